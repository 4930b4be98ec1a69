// Exact because each unplanned vertex keeps the key of its best insertion: the cost, and in the low
// bits the gap between two kept vertices in which the arc lies. A key whose arc is gone is too low,
// never too high, so it is renewed only when it comes out least. Once a tour repeats within a seed,
// so do the iterations after it.
#pragma once
#include <limits>

#include "../tours.hpp"
#include "kernel.hpp"

namespace tuned {

inline int gap_bits_for(int n) { return 32 - __builtin_clz(n / 2); }

template <class Key>
class Lns : public Kernel {
 public:
  explicit Lns(Distances d)
      : n(d.n), stride(round_up(n, LANES<Key>)), gap_bits(gap_bits_for(n)),
        rows(d.copy<Key>(false, stride, gap_bits)),
        columns(d.is_symmetric() ? std::vector<Key>() : d.copy<Key>(true, stride, gap_bits)),
        leaving(rows.data()), entering(columns.empty() ? leaving : columns.data()), keys(stride),
        places(stride, ABSENT), arcs(n), tours((LNS_ITERATIONS + 1) * (n + 1)) {}

  std::int64_t solve(const int* seed) override {
    std::int64_t totals[LNS_ITERATIONS + 1] = {};
    std::copy(seed, seed + n, tour(0));
    for (int done = 0; done < LNS_ITERATIONS; done++) {
      for (int earlier = done - 1; earlier >= 0; earlier--) {
        if (!std::equal(tour(done), tour(done) + n, tour(earlier))) continue;
        const int period = done - earlier, remaining = LNS_ITERATIONS - done;
        return (totals[done] - totals[earlier]) * (1 + remaining / period) +
               totals[earlier + remaining % period];
      }
      totals[done + 1] = totals[done] + rebuild(tour(done), tour(done + 1));
    }
    return totals[LNS_ITERATIONS];
  }

 private:
  static constexpr Key ABSENT = std::numeric_limits<Key>::max() / 2 + 1;

  struct Arc {
    // `next` is the next arc in the gap, or 0. `base` is the gap less the arc's length.
    int tail, head, next;
    Key base;
  };

  int* tour(int iteration) { return &tours[iteration * (n + 1)]; }

  Arc make_arc(int tail, int head, int gap, int next) const {
    return {tail, head, next, gap - leaving[tail * stride + head]};
  }

  Key key_of(const Arc& arc, int v) const {
    return entering[v * stride + arc.tail] + leaving[v * stride + arc.head] + arc.base;
  }

  // Lets `update` lower each vector of keys. Gives the least, with its place in the low bits.
  template <class Update>
  Key choose(Update update) {
    const Key mask = -(Key{1} << gap_bits), *place = places.data();
    Key* key = keys.data();
    Vector<Key> best = splat(ABSENT);
    for (int v = 0, end = stride; v < end; v += LANES<Key>) {
      const Vector<Key> lowered = update(load(key + v), v);
      store(key + v, lowered);
      best = least(best, (lowered & mask) + load(place + v));
    }
    return least_lane<Key>(best);
  }

  [[gnu::always_inline]] Key offer(const Arc& a, const Arc& b) {
    const Key *from_a = leaving + a.tail * stride, *to_a = entering + a.head * stride;
    const Key *from_b = leaving + b.tail * stride, *to_b = entering + b.head * stride;
    return choose([=, base_a = a.base, base_b = b.base](Vector<Key> known, int v) {
      const Vector<Key> in_a = load(from_a + v) + load(to_a + v) + base_a;
      return least(known, least(in_a, load(from_b + v) + load(to_b + v) + base_b));
    });
  }

  // The first arc of a gap in which `v` still has its key, or -1.
  int find_arc(int v, int gap) const {
    int arc = gap;
    do {
      if (key_of(arcs[arc], v) == keys[v]) return arc;
    } while ((arc = arcs[arc].next));
    return -1;
  }

  // One iteration. Gives the sum of its insertion costs.
  std::int64_t rebuild(const int* s, int* result) {
    const int gaps = (n + 1) / 2, low = (1 << gap_bits) - 1;
    for (int place = 0; place < n / 2; place++) {
      places[s[2 * place + 1]] = place;
      keys[s[2 * place + 1]] = ABSENT;
    }
    for (int gap = 0; gap < gaps; gap++) {
      arcs[gap] = make_arc(s[2 * gap], s[least(2 * gap + 2, n)], gap, 0);
    }
    for (int gap = 1; gap < gaps - 1; gap += 2) offer(arcs[gap], arcs[gap + 1]);
    Key chosen = offer(arcs[0], arcs[gaps - 1]);

    std::int64_t total = 0;
    for (int count = gaps; count < n;) {
      const int v = s[2 * (chosen & low) + 1], gap = keys[v] & low, arc = find_arc(v, gap);
      if (arc < 0) {
        Key key = ABSENT;
        for (int other = 0; other < count; other++) key = least(key, key_of(arcs[other], v));
        keys[v] = key;
        chosen = choose([](Vector<Key> known, int) { return known; });
        continue;
      }
      total += chosen >> gap_bits;
      places[v] = ABSENT;
      arcs[count] = make_arc(v, arcs[arc].head, gap, arcs[arc].next);
      arcs[arc] = make_arc(arcs[arc].tail, v, gap, count);
      chosen = offer(arcs[arc], arcs[count++]);
    }

    for (int i = 0, gap = 0, arc = 0; i < n; i++) {
      result[i] = arcs[arc].tail;
      const int next = arcs[arc].next;
      gap += next == 0;
      arc = next | (gap & -(next == 0));
    }
    return total;
  }

  const int n, stride, gap_bits;
  // The matrix and its transpose, shifted past the gap bits.
  const std::vector<Key> rows, columns;
  const Key *const leaving, *const entering;
  // By vertex: its best key, and its place in the list, or ABSENT while it is in the tour.
  std::vector<Key> keys, places;
  std::vector<Arc> arcs;
  std::vector<int> tours;
};

}  // namespace tuned
