// The random numbers of sisr.
#pragma once
#include <algorithm>
#include <cstdint>

class Xorshift {
 public:
  void reseed(const int* seed, int n) {
    state = 2463534242u;
    for (int i = 1; i < n; i++) state = std::max<std::uint32_t>(step() + seed[i], 1);
  }

  int below(std::uint32_t limit) { return (step() >> 1) % limit; }

 private:
  std::uint32_t step() {
    state ^= state << 13;
    state ^= state >> 17;
    return state ^= state << 5;
  }

  std::uint32_t state = 1;
};
