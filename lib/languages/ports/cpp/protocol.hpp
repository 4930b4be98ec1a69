// The input file and the requests of a measuring process, as BROUTE's protocol gives them.
#pragma once
#include <chrono>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>

#include "split.hpp"

constexpr int USAGE_STATUS = 2, REFUSAL_STATUS = 3;

// What a request says to the whole solver, and what that adds to the answer.
struct Search {
  int stage_length = 16;
  long long least_costs = 0;
};

// An amount on a `#:` line makes two words.
inline std::vector<int> read_text(const char* path) {
  std::ifstream file(path);
  std::vector<int> words;
  for (std::string line, key; std::getline(file, line);) {
    std::istringstream numbers(line);
    const bool has_amounts = line.rfind("#:", 0) == 0 && numbers >> key >> key;
    for (long long number; numbers >> number;) {
      if (has_amounts) words.push_back(number >> 31);
      words.push_back(number & 0x7fffffff);
    }
  }
  if (words.empty()) throw std::runtime_error(std::string("found no instance in ") + path);
  return words;
}

inline std::vector<int> read_words(const char* path) {
  if (std::string name = path; name.size() > 4 && name.substr(name.size() - 4) == ".txt") {
    return read_text(path);
  }
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  file.exceptions(std::ios::failbit);
  std::vector<int> words(static_cast<std::size_t>(file.tellg()) / sizeof(int));
  file.seekg(0).read(reinterpret_cast<char*>(words.data()), words.size() * sizeof(int));
  return words;
}

inline Customers read_customers(const std::vector<int>& words) {
  const std::size_t n = words[0];
  const int* next = &words[2 + n * n + words[1] * (n + 1)];
  const auto take = [&](std::size_t count) {
    std::vector<std::int64_t> amounts;
    for (; amounts.size() < count; next += 2) amounts.push_back(next[0] * (1LL << 31) + next[1]);
    return amounts;
  };
  return {take(1)[0], take(n), take(n), take(n), take(n)};
}

inline long peak_memory_kib() {
  std::ifstream status("/proc/self/status");
  long kib = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kib;
  }
  return kib;
}

// Out of line, so that each benchmark is optimised as a hot function and not as part of main.
template <class Solve, class Prepare = void (*)()>
[[gnu::noinline]] void serve(const std::vector<int>& words, Solve solve, Prepare prepare = [] {}) {
  const std::size_t n = words[0];
  std::puts("ready");
  std::fflush(stdout);
  bool is_first = true;
  for (char request[64]; std::fgets(request, sizeof request, stdin); is_first = false) {
    std::size_t first = 0, count = 0;
    Search search;
    const int numbers = std::sscanf(request, "%zu %zu %d", &first, &count, &search.stage_length);
    const bool is_prepare = numbers < 2;
    const auto wall_start = std::chrono::steady_clock::now();
    const std::clock_t cpu_start = std::clock();
    if (is_prepare) prepare();
    long long checksum = 0;
    for (std::size_t seed = first; seed < first + count; seed++) {
      const int* tour = &words[2 + n * n + seed * (n + 1)];
      if constexpr (std::is_invocable_v<Solve, const int*, Search&>) {
        checksum += solve(tour, search);
      } else {
        checksum += solve(tour);
      }
    }
    const double cpu = static_cast<double>(std::clock() - cpu_start) / CLOCKS_PER_SEC;
    const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - wall_start;
    const long peak = is_first ? peak_memory_kib() : 0;
    std::printf("%lld %.6f %.9f %ld", checksum, cpu, wall.count(), peak);
    if (numbers == 3) std::printf(" %lld", search.least_costs);
    std::putchar('\n');
    std::fflush(stdout);
  }
}

inline int refuse_benchmark(const std::string& name) {
  std::fprintf(stderr, "this program has no benchmark \"%s\"\n", name.c_str());
  return USAGE_STATUS;
}

inline int refuse_for_labels(const char* label_limit) {
  std::fprintf(stderr, "the labels outgrew the memory limit of %s labels\n", label_limit);
  return REFUSAL_STATUS;
}
