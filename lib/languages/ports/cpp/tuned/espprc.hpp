// Exact because a route's reduced cost is its length less the duals of its vertices, and whether it
// is feasible depends on neither. Up to 64 vertices the feasible vertex sets are few. Each is found
// once, with its least length, and a seed only adds up its duals over them.
#pragma once
#include "pricing.hpp"

namespace tuned {

class SetTable : public PricingKernel {
 public:
  explicit SetTable(Distances matrix) : PricingKernel(matrix), indices(CODES), sets(1) {
    for (int v = 1; v < d.n; v++) {
      for (int r = 0, weight = 1; v >> r; weight *= r + 2, r++) {
        if (v >> r & 1) codes[v] += (lowest_bit(v) + 1) * weight;
      }
    }
    tabulate(0, 0, 0, 0);
    sums.resize(sets.size());
  }

  std::int64_t solve(const int* seed) override {
    take_duals(seed);
    std::int64_t best = 0;
    sums[0] = duals[0];
    for (std::size_t k = 1; k < sets.size(); k++) {
      sums[k] = sums[sets[k].parent] + duals[sets[k].vertex];
      best = least(best, sets[k].length - sums[k]);
    }
    return best;
  }

 private:
  // A set's code has a digit for each resource: 0, or 1 more than its user's lowest resource.
  static constexpr int CODES = 2 * 3 * 4 * 5 * 6 * 7;

  // An earlier set plus a vertex. Set 0 is empty.
  struct Set {
    int parent, vertex;
    std::int64_t length;
  };

  // Follows every feasible path on from `u`. A vertex's number is its set of resources.
  void tabulate(int u, int used, int code, std::int64_t length) {
    const int free = ALL_RESOURCES & ~used;
    for (int v = free; v > 0; v = (v - 1) & free) {
      if (v >= d.n) continue;
      const std::int64_t reached = length + d[u][v], whole = reached + d[v][0];
      if (whole > length_limit) continue;
      int& index = indices[code + codes[v]];
      if (!index) {
        index = sets.size();
        sets.push_back({indices[code], v, std::int64_t{1} << 60});
      }
      if (whole + d[0][0] <= length_limit) sets[index].length = least(sets[index].length, whole);
      tabulate(v, used | v, code + codes[v], reached);
    }
  }

  int codes[RESOURCE_SETS] = {};
  std::vector<int> indices;
  std::vector<Set> sets;
  std::vector<std::int64_t> sums;
};

}  // namespace tuned
