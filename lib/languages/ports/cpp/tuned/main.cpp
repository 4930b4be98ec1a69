// The measuring process of the tuned track.
#include "../protocol.hpp"
#include "../route_search.hpp"
#include "bounded_search.hpp"
#include "espprc.hpp"
#include "lns.hpp"
#include "maxflow.hpp"
#include "or_opt.hpp"
#include "route_search.hpp"
#include "sisr/search.hpp"
#include "split.hpp"
#include "two_opt.hpp"

namespace tuned {

constexpr const char* BENCHMARKS[] = {
    "2-opt",   "Or-opt", "lns",      "espprc",       "espprc-index",
    "maxflow", "split",  "granular", "time-windows", "sisr"};

struct Problem {
  Distances d;
  std::int64_t label_limit;
  Customers customers;
  Neighbours near;
};

// Each kernel takes the narrowest lanes in which its sums are exact.
Kernel* prepare(const std::string& benchmark, const Problem& problem) {
  const auto& [d, label_limit, customers, near] = problem;
  if (benchmark == "2-opt") {
    if (d.longest() <= SHORT_DISTANCE) return new TwoOpt<std::int16_t>(d);
    return new TwoOpt<std::int32_t>(d);
  }
  if (benchmark == "Or-opt") {
    if (d.n < 32) return new OrOpt<32>(d);
    if (d.n < 64) return new OrOpt<64>(d);
    if (d.n < 96) return new OrOpt<96>(d);
    if (d.n < 128) return new OrOpt<128>(d);
    return new OrOpt<0>(d);
  }
  if (benchmark == "lns") {
    if ((d.longest() + 1LL) << gap_bits_for(d.n) < 1 << 28) return new Lns<std::int32_t>(d);
    return new Lns<std::int64_t>(d);
  }
  if (benchmark == "espprc" || benchmark == "espprc-index") {
    if (d.n <= RESOURCE_SETS) return new SetTable(d);
    return new BoundedSearch(d, label_limit);
  }
  if (benchmark == "maxflow") {
    if (d.n <= 64) return new Maxflow<1>(d);
    return new Maxflow<0>(d);
  }
  if (benchmark == "split") {
    if ((4LL * d.n + 80) * d.longest() < 1 << 30) return new Split<std::int32_t>(d, customers);
    return new Split<std::int64_t>(d, customers);
  }
  if (benchmark == "sisr") {
    if (d.is_symmetric()) return new sisr::Annealing<true>(d, customers, near);
    return new sisr::Annealing<false>(d, customers, near);
  }
  if (benchmark == "granular") return new RouteSearch<false>(d, customers, near);
  return new RouteSearch<true>(d, customers, near);
}

}  // namespace tuned

int main(int argc, char** argv) try {
  if (argc != 4) return USAGE_STATUS;
  const std::string benchmark = argv[1];
  if (std::count(std::begin(tuned::BENCHMARKS), std::end(tuned::BENCHMARKS), benchmark) == 0) {
    return refuse_benchmark(benchmark);
  }
  const std::vector<int> words = read_words(argv[2]);
  tuned::Problem problem{{&words[2], words[0]}, std::stoll(argv[3]), {}, {}};
  const bool is_solver = benchmark == "sisr";
  if (is_solver || benchmark == "split" || benchmark == "granular" || benchmark == "time-windows") {
    problem.customers = read_customers(words);
    const Matrix d(words[0], &words[2]);
    const std::size_t count = is_solver ? tuned::sisr::MOST_NEAR - 1 : NEIGHBOURS;
    for (int u = 0; u < d.n; u++) problem.near.push_back(nearest_customers(d, u, count));
  }
  // Preparing is real work, so the first pass has it.
  std::unique_ptr<tuned::Kernel> kernel;
  const auto solve = [&](const int* seed, Search& search) {
    if (!kernel) kernel.reset(tuned::prepare(benchmark, problem));
    return is_solver ? kernel->solve_as_asked(seed, search) : kernel->solve(seed);
  };
  serve(words, solve, [&] { delete tuned::prepare(benchmark, problem); });
} catch (const LabelLimitReached&) {
  return refuse_for_labels(argv[3]);
} catch (const tuned::NeverEnds&) {
  std::fputs("2-opt cycles, or wanders without end: the matrix is asymmetric\n", stderr);
  return REFUSAL_STATUS;
}
