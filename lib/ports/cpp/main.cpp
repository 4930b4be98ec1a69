// A measuring process. It follows the protocol of lib/runners/protocol.ts.
#include <chrono>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <string>

#include "espprc.hpp"
#include "maxflow.hpp"
#include "route_search.hpp"
#include "tours.hpp"

#ifdef SHARED_LABELS
using ReferenceStore = SharedStore;
#else
using ReferenceStore = PointerStore;
#endif

namespace {

constexpr int REFUSAL_STATUS = 3;

std::vector<int> read_words(const char* path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  file.exceptions(std::ios::failbit);
  std::vector<int> words(static_cast<std::size_t>(file.tellg()) / sizeof(int));
  file.seekg(0).read(reinterpret_cast<char*>(words.data()), words.size() * sizeof(int));
  return words;
}

Customers read_customers(const std::vector<int>& words) {
  const std::size_t n = words[0];
  const int* next = &words[2 + n * n + words[1] * (n + 1)];
  const auto take = [&](std::size_t count) {
    std::vector<std::int64_t> amounts;
    for (; amounts.size() < count; next += 2) amounts.push_back(next[0] * (1LL << 31) + next[1]);
    return amounts;
  };
  return {take(1)[0], take(n), take(n), take(n), take(n)};
}

long peak_memory_kib() {
  std::ifstream status("/proc/self/status");
  long kib = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kib;
  }
  return kib;
}

// Out of line, so that each benchmark is optimised as a hot function and not as part of main.
template <class Solve>
[[gnu::noinline]] void serve(const std::vector<int>& words, Solve solve) {
  const std::size_t n = words[0];
  std::puts("ready");
  std::fflush(stdout);
  bool is_first = true;
  for (std::size_t first, count; std::scanf("%zu %zu", &first, &count) == 2; is_first = false) {
    const auto wall_start = std::chrono::steady_clock::now();
    const std::clock_t cpu_start = std::clock();
    long long checksum = 0;
    for (std::size_t seed = first; seed < first + count; seed++) {
      checksum += solve(&words[2 + n * n + seed * (n + 1)]);
    }
    const double cpu = static_cast<double>(std::clock() - cpu_start) / CLOCKS_PER_SEC;
    const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - wall_start;
    const long peak = is_first ? peak_memory_kib() : 0;
    std::printf("%lld %.6f %.9f %ld\n", checksum, cpu, wall.count(), peak);
    std::fflush(stdout);
  }
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 4) return 2;
  const std::string benchmark = argv[1];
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
    RouteSearch<false> search(d, read_customers(words));
    serve(words, [&](const int* s) { return search.solve(s); });
  } else if (benchmark == "time-windows") {
    RouteSearch<true> search(d, read_customers(words));
    serve(words, [&](const int* s) { return search.solve(s); });
  } else {
    return 2;
  }
} catch (const LabelLimitReached&) {
  std::fprintf(stderr, "the labels outgrew the memory limit of %s labels\n", argv[3]);
  return REFUSAL_STATUS;
}
