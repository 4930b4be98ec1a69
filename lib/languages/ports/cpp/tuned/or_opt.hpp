// Exact because moves are still taken in the reference's order, and only two kinds are skipped. The
// segments wholly before a move need only its three new arcs, and a move that fails the screen
// cannot improve.
#pragma once
#include "../tours.hpp"
#include "screen.hpp"

namespace tuned {

template <int SPAN>
class OrOpt : public Kernel {
 public:
  explicit OrOpt(Distances matrix) : d(matrix), screen(matrix) {}

  std::int64_t solve(const int* seed) override {
    const int n = d.n;
    std::copy(seed, seed + n + 1, s);
    for (int p = 0; p < n; p++) measure_arc(p);
    std::int64_t moves = 0;
    // Segments that end before `unsettled` cannot move. Rows `oldest` to `gathered` are at hand.
    int unsettled = 0, oldest = 1, gathered = 0;
    for (int i = 1; i < n; i++) {
      for (int length = std::max(1, unsettled - i); length <= least(MAX_SEGMENT, n - i); length++) {
        while (gathered < i + length - 1) gather_row(++gathered);
        const int p = first_arc(i, length);
        if (p < 0) continue;
        moves++;
        const int start = least(i, p + 1), middle = p < i ? i : i + length;
        const int end = std::max(i + length, p + 1), suitor = apply(start, middle, end);
        unsettled = suitor < start ? 0 : start;
        i = std::max(1, least(suitor, start - MAX_SEGMENT)) - 1;
        // Moving a long row's entries costs less than gathering them again.
        const bool is_kept = SPAN != 32 && i + 1 >= std::max(oldest, gathered - 7);
        oldest = i + 1;
        gathered = is_kept ? start - 1 : i;
        for (int row = oldest; row <= gathered; row++) {
          swap_sections(rows[row & 7], start, middle, end);
        }
        break;
      }
    }
    return moves;
  }

 private:
  using Vertex = typename Screen<SPAN>::Vertex;
  static constexpr int SIZE = (SPAN ? SPAN : MAX_VERTICES) + PADDING;
  // Moves are mostly near the start, where a short vector holds all the earlier segments.
  static constexpr int SHORT = 16;

  void measure_arc(int p) {
    arcs[p] = least(255, screen.coarsen(std::max(d[s[p]][s[p + 1]], d[s[p + 1]][s[p]])) + 1);
  }

  void gather_row(int position) {
    for (int start = 0; start < (SPAN ? SPAN : d.n + 1); start += VECTOR_BYTES) {
      store(rows[position & 7] + start, screen.template gather<VECTOR_BYTES>(s[position], s + start));
    }
  }

  int removal_gain(int i, int length) const {
    const int before = s[i - 1], after = s[i + length];
    return d[before][s[i]] + d[s[i + length - 1]][after] - d[before][after];
  }

  int insertion_cost(int i, int length, int p) const {
    return d[s[p]][s[i]] + d[s[i + length - 1]][s[p + 1]] - d[s[p]][s[p + 1]];
  }

  // The first arc into which a segment can move with a gain, or -1.
  int first_arc(int i, int length) {
    const Byte *to_first = rows[i & 7], *from_last = rows[(i + length - 1) & 7] + 1;
    const int n = d.n, gain = removal_gain(i, length);
    const auto coarse_gain = splat(gains[length - 1][i] = screen.coarsen(std::max(gain, 0)));
    for (int start = 0; start < n; start += 64) {
      std::uint64_t passed = 0;
      for (int k = 0; k < (SPAN ? least(SPAN, 64) : 64); k += VECTOR_BYTES) {
        const int p = start + k;
        passed |= bits_of(passes(load(to_first + p), load(from_last + p), load(arcs + p), coarse_gain))
                  << k;
      }
      passed &= low_bits(n - start) & ~(low_bits(i + length - start) ^ low_bits(i - 1 - start));
      for (; passed; passed &= passed - 1) {
        if (const int p = start + lowest_bit(passed); insertion_cost(i, length, p) < gain) return p;
      }
    }
    return -1;
  }

  // The first position below `limit` with a segment that ends before `changed` and gains by moving
  // into arc `p`, or else `limit`.
  int first_suitor(int p, int changed, int limit) const {
    for (int start = 1; start < least(limit, changed - 1); start += SHORT - 2) {
      const auto entering = screen.template gather<SHORT>(s[p], s + start);
      auto leaving = screen.template gather<SHORT>(s[p + 1], s + start);
      Vector<signed char, SHORT> any{};
      for (int length = 1; length <= MAX_SEGMENT; length++) {
        constexpr Vector<signed char, SHORT> LANE{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
        const signed char count = std::clamp(changed - length - start, 0, SHORT - 2);
        const auto coarse_gains = load<SHORT>(gains[length - 1] + start);
        any |= passes(entering, leaving, splat<SHORT>(arcs[p]), coarse_gains) & (LANE < count);
        leaving = shuffle<1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0>(leaving, leaving);
      }
      for (std::uint64_t passed = bits_of(any); passed; passed &= passed - 1) {
        const int i = start + lowest_bit(passed);
        for (int length = 1; length <= MAX_SEGMENT && i + length < changed; length++) {
          if (insertion_cost(i, length, p) < removal_gain(i, length)) return least(i, limit);
        }
      }
    }
    return limit;
  }

  // Copies run past their ends, so what follows the two sections is put back.
  template <class Item>
  static void swap_sections(Item* items, int start, int middle, int end) {
    const auto copy = [](Item* to, const Item* from, int count) {
      for (int k = 0; k == 0 || k < count; k += LANES<Item>) store(to + k, load(from + k));
    };
    Item spare[SIZE];
    const auto following = load(items + end);
    copy(spare, items + start, middle - start);
    copy(items + start, items + middle, end - middle);
    copy(items + start + end - middle, spare, middle - start);
    store(items + end, following);
  }

  // Makes a move, and gives the first position at which an unchanged segment can now move.
  int apply(int start, int middle, int end) {
    swap_sections(s, start, middle, end);
    swap_sections(arcs, start, middle, end);
    int suitor = start;
    for (const int p : {start - 1, start + end - middle - 1, end - 1}) {
      measure_arc(p);
      suitor = first_suitor(p, start, suitor);
    }
    return suitor;
  }

  const Distances d;
  const Screen<SPAN> screen;
  // By position: the vertex, a coarse length above its arc's, the coarse gain of taking out each
  // segment, and the coarse distances from the last eight vertices gathered.
  Vertex s[SIZE] = {};
  Byte arcs[SIZE] = {}, gains[MAX_SEGMENT][SIZE] = {}, rows[8][SIZE] = {};
};

}  // namespace tuned
