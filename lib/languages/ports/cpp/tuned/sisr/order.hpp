// Puts the removed customers in order. A sort counts the lesser keys, which takes no branch.
#pragma once
#include "../../xorshift.hpp"
#include "../intrinsics.hpp"
#include "../kernel.hpp"

namespace tuned::sisr {

// The rule for `strings` allows no more.
constexpr int MOST_REMOVED = 32;

class Order {
 public:
  Order(Distances d, const std::vector<std::int64_t>& demands) : n(d.n), ranks(3 * n) {
    for (int u = 1; u < d.n; u++) {
      int heavier = 0, further = 0, nearer = 0;
      for (int v = 1; v < d.n; v++) {
        heavier += demands[v] > demands[u];
        further += d[0][v] > d[0][u];
        nearer += d[0][v] < d[0][u];
      }
      ranks[u] = heavier;
      ranks[n + u] = further;
      ranks[2 * n + u] = nearer;
    }
  }

  void arrange(int* removed, int count, Xorshift& random) const {
    const int rule = random.below(11);
    if (rule < 4) {
      for (int i = count - 1; i > 0; i--) std::swap(removed[i], removed[random.below(i + 1)]);
      return;
    }
    // A key has a customer's rank, then its place in the list, which settles ties, and then itself.
    const int* rank = &ranks[((rule >= 8) + (rule >= 10)) * n];
    int keys[MOST_REMOVED];
    std::fill_n(keys, MOST_REMOVED, INT32_MAX);
    for (int i = 0; i < count; i++) {
      keys[i] = (rank[removed[i]] * MOST_REMOVED + i) << CUSTOMER_BITS | removed[i];
    }
    for (int i = 0; i < count; i++) {
      int place = 0;
      for (const int other : keys) place += other < keys[i];
      removed[place] = keys[i] & low_bits(CUSTOMER_BITS);
    }
  }

 private:
  static constexpr int CUSTOMER_BITS = 13;

  const int n;
  // For each of the three sorts, by customer: how many others must come before it.
  std::vector<int> ranks;
};

}  // namespace tuned::sisr
