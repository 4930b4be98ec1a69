// 2-opt behind serve.sh, with some percent more work: extra_work PERCENT FILE. The same copies serve
// both sides of the comparison, so that only the work and the placement differ.
#include <cstdio>
#include <ctime>
#include <fstream>
#include <iterator>
#include <string>

#include "../../lib/languages/ports/cpp/tours.hpp"

[[gnu::noinline]] static long long solve(const Matrix& d, const int* seed) {
  return count_moves<two_opt_once>(d, Tour(seed, seed + d.n + 1));
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const int percent = std::stoi(argv[1]);
  std::ifstream file(argv[2]);
  const std::vector<int> words{std::istream_iterator<int>(file), std::istream_iterator<int>()};
  const int n = words[0], seed_count = words[1];
  const Matrix d(n, &words[2]);
  const auto seed_at = [&](int index) { return &words[2 + n * n + index * (n + 1)]; };

  std::puts("ready");
  std::fflush(stdout);
  int owed = 0, spare_seed = 0;
  for (int first, count; std::scanf("%d %d", &first, &count) == 2;) {
    const std::clock_t start = std::clock();
    long long checksum = 0;
    for (int seed = first; seed < first + count; seed++) {
      checksum += solve(d, seed_at(seed));
      // Another seed, since the branch predictor would remember this one.
      for (owed += percent; owed >= 100; owed -= 100) {
        [[maybe_unused]] volatile long long wasted = solve(d, seed_at(spare_seed++ % seed_count));
      }
    }
    std::printf("%lld %.6f\n", checksum, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    std::fflush(stdout);
  }
}
