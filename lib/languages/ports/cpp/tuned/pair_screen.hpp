// One-byte copies of the matrix and of the routes, which screen a customer's moves with a vector of
// others at once. What a move adds is never overstated, nor what it cuts understated, so the screen
// passes every improving move, and the exact numbers have the last word.
#pragma once
#include "../split.hpp"
#include "coarse_unit.hpp"

namespace tuned {

using Neighbours = std::vector<std::vector<int>>;

// Past this many vertices, the shuffles would cost more than the screen saves.
constexpr int MAX_SCREENED = 4 * VECTOR_BYTES;

// `SPAN` is the number of vertices, rounded up to a multiple of 32.
template <int SPAN>
class PairScreen {
 public:
  PairScreen(Distances d, const Customers& data, const Neighbours& lists, bool is_timed)
      : unit(d, TYPICAL_UNITS) {
    for (int a = 0; a < d.n; a++) {
      for (int b = 0; b < d.n; b++) {
        // Even the earliest departure may come too late.
        const std::int64_t warp = data.open[a] + data.service[a] + d[a][b] - data.close[b];
        from[a][b] = to[b][a] = unit.coarsen_cost(d[a][b] + (is_timed && warp > 0 ? warp : 0));
      }
      std::fill(std::copy(lists[a].begin(), lists[a].end(), near[a]), std::end(near[a]), a);
    }
  }

  void note_link(int a, int b) {
    next[a] = b;
    previous[b] = a;
  }
  void note_route(int v, int index) { route[v] = index; }
  void note_cut_before(int v, std::int64_t cut) { cut_before[v] = unit.coarsen_cost(cut); }
  void note_cut_after(int v, std::int64_t cut) { cut_after[v] = unit.coarsen_cost(cut); }

  // A bit for each neighbour of `u` that is on another route, and with which a move may improve.
  std::uint64_t screen_neighbours(int u) const {
    const Byte *from_before_u = from[previous[u]], *to_after_u = to[next[u]];
    // Cuts are rounded down, so each but the first in a sum gets a unit more.
    const auto one = splat(Byte{1}), tails_cut = capped_sum(splat(cut_after[u]), one);
    const auto relocate_cut = capped_sum(tails_cut, capped_sum(splat(cut_before[u]), one));
    const auto swap_cut = capped_sum(relocate_cut, one), bypass = splat(from_before_u[next[u]]);
    Byte passed[SPAN];
    for (int v = 0; v < SPAN; v += VECTOR_BYTES) {
      const auto onward = look_up<SPAN>(from[u], next + v), after_v = load(cut_after + v);
      const auto crossed = capped_sum(onward, load(to_after_u + v));
      const auto inward = capped_sum(look_up<SPAN>(to[u], previous + v), load(from_before_u + v));
      const auto relocate = capped_sum(onward, capped_sum(load(to[u] + v), bypass)) <=
                            capped_sum(after_v, relocate_cut);
      const auto swap = capped_sum(crossed, inward) <=
                        capped_sum(capped_sum(load(cut_before + v), after_v), swap_cut);
      const auto swap_tails = crossed <= capped_sum(after_v, tails_cut);
      store(passed + v, Vector<Byte>((relocate | swap | swap_tails) & (load(route + v) != route[u])));
    }
    std::uint64_t bits = 0;
    for (int k = 0; k < NEAR_BYTES; k += VECTOR_BYTES) {
      bits |= bits_of(look_up<SPAN>(passed, near[u] + k)) << k;
    }
    return bits;
  }

 private:
  // The coarse units in a typical distance. Sums of four must seldom reach 255.
  static constexpr double TYPICAL_UNITS = 48;
  static constexpr int NEAR_BYTES = 32;

  const CoarseUnit unit;
  // The least that each arc can cost, in rows by its start and by its end.
  alignas(64) Byte from[SPAN][SPAN] = {}, to[SPAN][SPAN] = {};
  // A customer's list is filled up with itself, which never passes.
  Byte near[SPAN][NEAR_BYTES] = {};
  // By vertex, the fields of its visit.
  Byte previous[SPAN] = {}, next[SPAN] = {}, route[SPAN] = {};
  Byte cut_before[SPAN] = {}, cut_after[SPAN] = {};
};

// A larger instance has no screen.
template <>
class PairScreen<0> {
 public:
  PairScreen(Distances, const Customers&, const Neighbours&, bool) {}
  void note_link(int, int) {}
  void note_route(int, int) {}
  void note_cut_before(int, std::int64_t) {}
  void note_cut_after(int, std::int64_t) {}
};

}  // namespace tuned
