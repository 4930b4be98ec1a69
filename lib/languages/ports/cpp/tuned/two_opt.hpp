// Exact because pairs are still taken in the reference's order. After a move at (a, b) the earlier
// rows need only the columns a..b, and a table of each vertex's distances from the start of the tour
// lets a column meet many rows at once.
#pragma once
#include <climits>

#include "intrinsics.hpp"
#include "kernel.hpp"

namespace tuned {

// Up to this distance, the sum or difference of two fits 16 bits.
constexpr int SHORT_DISTANCE = 16383;
constexpr int MAX_ASYMMETRIC_MOVES = 2'000'000;

struct NeverEnds {};

template <class Lane>
class TwoOpt : public Kernel {
 public:
  explicit TwoOpt(Distances matrix)
      : distances(matrix), n(matrix.n), can_cycle(!matrix.is_symmetric()),
        // An odd number of cache lines spreads a column over the whole cache.
        stride((round_up(n * sizeof(Lane), 64) | 64) / sizeof(Lane)), table(n * stride + PADDING),
        done_arcs(n + PADDING), tour(n + PADDING), arcs(n + PADDING), tabulated(n, -1) {}

  // The tour alone decides the next move, so one that comes back proves a cycle (Brent's method).
  std::int64_t solve(const int* seed) override {
    std::copy(seed, seed + n + 1, tour.begin());
    if (!can_cycle) return search(INT_MAX);
    const int batch = 32 * n;
    std::vector<int> saved;
    for (int batches = 0; batches * batch <= MAX_ASYMMETRIC_MOVES; batches++) {
      if (const int moves = search(batch); moves < batch) return batches * batch + moves;
      if (saved == tour) break;
      if ((batches & (batches - 1)) == 0) saved = tour;
    }
    throw NeverEnds{};
  }

 private:
  // Longer than any two arcs. Past the tour's end, it stops every scan.
  static constexpr int ENDLESS = 1 << 30;

  int search(int move_limit) {
    const Distances d = distances;
    const int* s = tour.data();
    for (int i = 0; i < d.n; i++) arcs[i] = d[s[i]][s[i + 1]];
    arcs[d.n] = ENDLESS;
    // The positions before `ready` are in the table.
    int moves = 0, ready = 0;
    for (int a = 0; a < d.n - 2 && moves < move_limit;) {
      const int *from_a = d[s[a]], *from_next = d[s[a + 1]], arc = arcs[a];
      std::ptrdiff_t b = a + 1;
      const auto next_fails = [&] {
        b++;
        return from_a[s[b]] + from_next[s[b + 1]] - arcs[b] >= arc;
      };
      // Unrolled by hand, since g++ unrolls no loop that lacks a bound.
      while (next_fails() && next_fails() && next_fails() && next_fails()) continue;
      if (b == d.n) {
        done_arcs[a++] = static_cast<Lane>(arc);
        continue;
      }
      moves++;
      reverse(d, a, b);
      while (ready <= a) tabulate(d, ready++);
      a = first_row(a, b);
      ready = a + 1;
    }
    return moves;
  }

  void reverse(Distances d, int low, int high) {
    int* s = tour.data();
    int before = s[low], after = s[high + 1];
    do {
      const int first = s[high], last = s[low + 1];
      s[low + 1] = first;
      s[high] = last;
      arcs[low] = d[before][first];
      arcs[high] = d[last][after];
      before = first;
      after = last;
    } while (++low < --high);
    arcs[low] = d[before][s[low + 1]];
  }

  void tabulate(Distances d, int position) {
    if (tabulated[position] == tour[position]) return;
    const int* row = d[tabulated[position] = tour[position]];
    Lane* cell = &table[position];
    const std::ptrdiff_t step = stride;
#pragma GCC unroll 4
    for (int v = 0; v < d.n; v++, cell += step) *cell = static_cast<Lane>(row[v]);
  }

  // The first row before `a` that improves with a column in a..b, or else `a`.
  int first_row(int a, int b) const {
    for (int row = 0; row < a; row += LANES<Lane>) {
      const Vector<Lane> removed = load(&done_arcs[row]);
      Vector<Lane> added = removed;
      const Lane* to_x = &table[tour[a] * stride + row];
      for (int column = a; column <= b; column++) {
        const Lane* to_y = &table[tour[column + 1] * stride + row];
        added = least(added, load(to_x) + load(to_y + 1) - static_cast<Lane>(arcs[column]));
        to_x = to_y;
      }
      const std::uint64_t rows = bits_of(added < removed) & low_bits((a - row) * sizeof(Lane));
      if (rows) return row + lowest_bit(rows) / sizeof(Lane);
    }
    return a;
  }

  const Distances distances;
  const int n;
  const bool can_cycle;
  const int stride;
  // By vertex and position: the distance from the tour's vertex at that position.
  std::vector<Lane> table;
  // By position. `tabulated` is the vertex whose distances the table has there.
  std::vector<Lane> done_arcs;
  std::vector<int> tour, arcs, tabulated;
};

}  // namespace tuned
