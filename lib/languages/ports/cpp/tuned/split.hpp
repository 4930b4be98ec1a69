// Exact because the length of a route from customer i to customer j is a term in i plus a term in j,
// so the best i for j is the least of a window that only moves forward (Vidal, 2016). Each rotation
// takes a lane. The window's older part keeps its least from each start, and the newer its least.
#pragma once
#include <array>

#include "../split.hpp"
#include "kernel.hpp"

namespace tuned {

template <class Cost>
class Split : public Kernel {
 public:
  Split(Distances matrix, const Customers& customers)
      : d(matrix), data(customers), m(d.n - 1), order(2 * m), terms(2 * m), costs(m + BLOCK) {
    starts.fill(std::numeric_limits<Cost>::max() / 2);
    starts[BLOCK] = 0;
  }

  std::int64_t solve(const int* seed) override {
    for (int j = 0; j < m; j++) order[j] = order[m + j] = seed[j + 1];
    Cost along = 0;
    std::int64_t carried = 0;
    for (int j = 0, first = 0, last = seed[m]; j < 2 * m; last = order[j++]) {
      const int v = order[j];
      along += d[last][v];
      carried += data.demands[v];
      while (carried > data.capacity) carried -= data.demands[order[first++]];
      terms[j] = {d[0][v] - along, along + d[v][0], first};
    }
    std::int64_t total = 0;
    for (int offset = 0; offset < m; offset += BLOCK) {
      total += split_block(offset, least(BLOCK, m - offset));
    }
    return total;
  }

 private:
  static constexpr int VECTORS = 4, BLOCK = VECTORS * LANES<Cost>;

  struct Terms {
    Cost entering, leaving;
    int earliest_start;
  };

  // A cost for each of several rotations.
  struct Block {
    static Block lesser(const Block& a, const Block& b, Cost term = 0) {
      Block result;
      for (int k = 0; k < VECTORS; k++) result.part[k] = least(a.part[k], b.part[k]) + term;
      return result;
    }
    // g++ would copy it through memory, in narrower pieces.
    Block& operator=(const Block& other) {
      for (int k = 0; k < VECTORS; k++) part[k] = other.part[k];
      return *this;
    }
    Block() = default;
    Block(const Block& other) { *this = other; }
    Vector<Cost> part[VECTORS];
  };

  // 0 in one lane, or in none, and unreached in the rest.
  Block start_of(int lane) const {
    Block block;
    for (int k = 0; k < VECTORS; k++) block.part[k] = load(&starts[BLOCK - lane + k * LANES<Cost>]);
    return block;
  }

  // The sum of the costs of `count` rotations from `offset` on.
  std::int64_t split_block(int offset, int count) {
    std::int64_t total = 0;
    Block potentials = start_of(BLOCK), newer = potentials;
    Block* const cost = costs.data();
    for (int j = 0, newer_start = 0; j < m + count - 1; j++) {
      const Terms term = terms[offset + j];
      const Block here = Block::lesser(potentials, start_of(least(j, BLOCK)), term.entering);
      const int first = std::max(0, term.earliest_start - offset);
      cost[j] = here;
      if (first < newer_start) {
        newer = Block::lesser(newer, here);
      } else {
        Block older = newer = here;
        for (int i = j - 1; i >= first; i--) cost[i] = older = Block::lesser(older, cost[i]);
        newer_start = j + 1;
      }
      potentials = Block::lesser(newer, cost[first], term.leaving);
      if (const int lane = j - (m - 1); lane >= 0) {
        Cost lanes[BLOCK];
        for (int k = 0; k < VECTORS; k++) store(lanes + k * LANES<Cost>, potentials.part[k]);
        total += lanes[lane];
      }
    }
    return total;
  }

  const Distances d;
  const Customers& data;
  const int m;
  // By position among the customers twice over.
  std::vector<int> order;
  std::vector<Terms> terms;
  std::vector<Block> costs;
  std::array<Cost, 2 * BLOCK> starts;
};

}  // namespace tuned
