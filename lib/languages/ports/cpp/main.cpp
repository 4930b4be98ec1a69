// The measuring process of the like-for-like track.
#include "array_solution.hpp"
#include "espprc.hpp"
#include "linked_search.hpp"
#include "linked_solution.hpp"
#include "maxflow.hpp"
#include "protocol.hpp"
#include "route_search.hpp"
#include "sisr.hpp"
#include "tours.hpp"

#ifdef SHARED_LABELS
using ReferenceStore = SharedStore;
#else
using ReferenceStore = PointerStore;
#endif

#ifdef LINKED_ROUTES
using GranularSearch = LinkedSearch;
using SisrSolution = LinkedSolution;
#else
using GranularSearch = RouteSearch<false>;
using SisrSolution = ArraySolution;
#endif

// A variant has only the benchmarks that it changes.
static bool is_in_variant([[maybe_unused]] const std::string& benchmark) {
#if defined(NESTED_MATRIX) || defined(STATIC_TOURS)
  return benchmark == "2-opt" || benchmark == "Or-opt" || benchmark == "lns";
#elif defined(SHARED_LABELS)
  return benchmark == "espprc";
#elif defined(LINKED_ROUTES)
  return benchmark == "granular" || benchmark == "sisr";
#else
  return true;
#endif
}

int main(int argc, char** argv) try {
  if (argc != 4) return USAGE_STATUS;
  const std::string benchmark = argv[1];
  if (!is_in_variant(benchmark)) return refuse_benchmark(benchmark);
  const std::vector<int> words = read_words(argv[2]);
  const std::int64_t label_limit = std::stoll(argv[3]);
  const Matrix d(words[0], &words[2]);
  const auto copy = [&](const int* seed) { return Tour(seed, seed + d.n + 1); };

  if (benchmark == "2-opt") {
    serve(words, [&](const int* s) { return count_moves<two_opt_once>(d, copy(s)); });
  } else if (benchmark == "Or-opt") {
    serve(words, [&](const int* s) { return count_moves<or_opt_once>(d, copy(s)); });
  } else if (benchmark == "lns") {
    serve(words, [&](const int* s) { return lns(d, copy(s)); });
  } else if (benchmark == "espprc") {
    Pricing<ReferenceStore> pricing(d, label_limit);
    serve(words, [&](const int* s) { return pricing.espprc(s); });
  } else if (benchmark == "espprc-index") {
    Pricing<IndexStore> pricing(d, label_limit);
    serve(words, [&](const int* s) { return pricing.espprc(s); });
  } else if (benchmark == "maxflow") {
    FlowNetwork network(d);
    serve(words, [&](const int* s) { return network.maxflow(s); });
  } else if (benchmark == "split") {
    Splitter splitter(d, read_customers(words));
    serve(words, [&](const int* s) { return splitter.split_rotations(s); });
  } else if (benchmark == "granular") {
    GranularSearch search(d, read_customers(words));
    serve(words, [&](const int* s) { return search.solve(s); });
  } else if (benchmark == "time-windows") {
    RouteSearch<true> search(d, read_customers(words));
    serve(words, [&](const int* s) { return search.solve(s); });
  } else if (benchmark == "sisr") {
    Sisr<SisrSolution> sisr(d, read_customers(words));
    serve(words, [&](const int* s, Search& search) {
      const auto [checksum, least_cost] = sisr.search(s, search.stage_length);
      search.least_costs += least_cost;
      return checksum;
    });
  } else {
    return refuse_benchmark(benchmark);
  }
} catch (const LabelLimitReached&) {
  return refuse_for_labels(argv[3]);
}
