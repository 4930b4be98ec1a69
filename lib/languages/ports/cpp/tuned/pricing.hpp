// The espprc problem that a seed tour stands for.
#pragma once
#include "../espprc.hpp"
#include "kernel.hpp"

namespace tuned {

// Vertex `v` uses the resources in `v % RESOURCE_SETS`, and there is one unit of each.
constexpr int RESOURCE_SETS = 1 << RESOURCE_COUNT, ALL_RESOURCES = RESOURCE_SETS - 1;

class PricingKernel : public Kernel {
 protected:
  explicit PricingKernel(Distances matrix) : d(matrix), duals(d.n) {
    for (int i = 0; i < d.n; i++) {
      int shortest = INT_MAX;
      for (int j = 0; j < d.n; j++) shortest = least(shortest, j == i ? INT_MAX : d[i][j]);
      length_limit += shortest;
    }
  }

  void take_duals(const int* seed) {
    for (int i = 0; i < d.n; i++) duals[seed[i + 1]] = d[seed[i]][seed[i + 1]];
  }

  const Distances d;
  std::vector<std::int64_t> duals;
  std::int64_t length_limit = 0;
};

}  // namespace tuned
