// A unit of length so large that most distances fit a byte.
#pragma once
#include <cmath>

#include "intrinsics.hpp"
#include "kernel.hpp"

namespace tuned {

class CoarseUnit {
 public:
  // Gives a typical distance `typical_units`.
  CoarseUnit(Distances d, double typical_units) {
    // A sample's geometric mean, which a few huge distances cannot skew.
    double logarithms = 0;
    for (int i = 0; i < d.n; i++) logarithms += std::log(d[i][(i * 7 + 1 + d.n / 2) % d.n] + 1.0);
    scale = std::ldexp(std::min(4.0, typical_units / std::exp(logarithms / d.n)), 32);
    ceiling = (std::uint64_t{255} << 32) / scale + 1;
  }

  // A length of up to two distances in coarse units, rounded down, and at most 255.
  Byte coarsen(std::uint64_t length) const { return least<std::uint64_t>(length * scale >> 32, 255); }

  // The same for a cost with time warp in it, whose product with the scale could overflow.
  Byte coarsen_cost(std::uint64_t cost) const { return coarsen(least(cost, ceiling)); }

 private:
  // The coarse units in 2^32 of the matrix's own, and the length from which all are 255.
  std::uint64_t scale, ceiling;
};

}  // namespace tuned
