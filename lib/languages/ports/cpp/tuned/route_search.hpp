// Exact because pairs are still taken in the reference's order, and only those that cannot improve
// are skipped. A pair whose two routes have not changed since it was last tried would fail again.
// New arcs can only add warp, so a move whose lengths alone outweigh what it cuts would fail too.
// And the screen of a small instance passes every improving move.
#pragma once
#include <memory>

#include "first_routes.hpp"
#include "routes.hpp"

namespace tuned {

// `SPAN` is that of the screen, or 0 for none.
template <bool IS_TIMED, int SPAN>
class PairSearch : public Kernel {
 public:
  PairSearch(Distances matrix, const Customers& data, const Neighbours& lists)
      : first_routes(matrix, data), plan(matrix, data, lists), near(lists) {}

  // Ends at a customer since whose last turn nothing has moved, for then all others have had theirs.
  std::int64_t solve(const int* seed) override {
    const auto [first, last] = first_routes.split(seed);
    plan.assign(first, last);
    Amount moves = 0;
    for (int u = 1; plan.visits[u].tried_at < moves; u = u + 1 < plan.d.n ? u + 1 : 1) {
      const Amount tried_at = std::exchange(plan.visits[u].tried_at, moves);
      for (std::uint64_t untried = -1;; moves++) {
        const std::uint64_t left = untried & candidates(u, tried_at);
        const int rank = left ? improve_once(u, left, moves + 1) : -1;
        if (rank < 0) break;
        untried = ~std::uint64_t{1} << rank;
      }
    }
    return plan.cost();
  }

 private:
  // A bit for each neighbour on another route that passes the screen. Without one, either route
  // must have changed since `tried_at`.
  std::uint64_t candidates(int u, Amount tried_at) const {
    if constexpr (SPAN > 0) return plan.screen.screen_neighbours(u);
    const Route* own = plan.visits[u].route;
    const Amount since = own->changed_at <= tried_at ? tried_at : -1;
    std::uint64_t bits = 0;
    for (auto v = near[u].rbegin(); v != near[u].rend(); ++v) {
      const Route* route = plan.visits[*v].route;
      bits = 2 * bits + ((route != own) & (route->changed_at > since));
    }
    return bits;
  }

  // Applies the first improving move of `u` with one of the neighbours that have a bit in `left`.
  // Gives that neighbour's rank, or -1.
  int improve_once(int u, std::uint64_t left, Amount now) {
    const Distances d = plan.d;
    const Visit& x = plan.visits[u];
    const int before_u = x.previous, after_u = x.next, *neighbours = near[u].data();
    const Amount cut_around_u = x.cut_before + x.cut_after;
    const Amount gain = cut_around_u - d[before_u][after_u] - plan.warp_between(before_u, after_u);
    for (; left; left &= left - 1) {
      const int v = neighbours[lowest_bit(left)];
      const Visit& y = plan.visits[v];
      const int before_v = y.previous, after_v = y.next;
      const Amount onward = d[u][after_v] - y.cut_after, crossed = onward + d[v][after_u];
      const Amount relocate = onward + d[v][u] - gain;
      const Amount swap = crossed + d[before_u][v] + d[before_v][u] - cut_around_u - y.cut_before;
      const Amount swap_tails = crossed - x.cut_after;

      // A sign bit says that a move fits and may improve, which spares an unpredictable branch.
      Route &a = *x.route, &b = *y.route;
      const auto fits = [&](Amount shift) { return ~((b.room - shift) | (a.room + shift)); };
      const Amount heavier = x.demand - y.demand, heavier_tail = x.load_after - y.load_after;
      const Amount may_relocate = relocate & ~(b.room - x.demand), may_swap = swap & fits(heavier);
      const Amount may_swap_tails = swap_tails & fits(heavier_tail);
      if ((may_relocate | may_swap | may_swap_tails) >= 0) continue;

      Amount shifted = x.demand;
      if ((may_relocate & (relocate + plan.warp_through(v, u, after_v))) < 0) {
        plan.enter(u, &b);
        plan.join(before_u, after_u);
        plan.join_through(v, u, after_v);
      } else if ((may_swap & (swap + plan.warp_through(before_u, v, after_u) +
                              plan.warp_through(before_v, u, after_v))) < 0) {
        shifted = heavier;
        plan.enter(u, &b);
        plan.enter(v, &a);
        plan.join_through(before_u, v, after_u);
        plan.join_through(before_v, u, after_v);
      } else {
        const Amount warp = plan.warp_between(u, after_v) + plan.warp_between(v, after_u);
        if ((may_swap_tails & (swap_tails + warp)) >= 0) continue;
        shifted = heavier_tail;
        for (int w = after_u; w != 0; w = plan.visits[w].next) plan.enter(w, &b);
        for (int w = after_v; w != 0; w = plan.visits[w].next) plan.enter(w, &a);
        plan.join(u, after_v);
        plan.join(v, after_u);
      }
      a = {a.room + shifted, now};
      b = {b.room - shifted, now};
      return lowest_bit(left);
    }
    return -1;
  }

  FirstRoutes first_routes;
  Routes<IS_TIMED, SPAN> plan;
  const Neighbours& near;
};

// Takes the narrowest screen that holds every vertex.
template <bool IS_TIMED>
class RouteSearch : public Kernel {
 public:
  RouteSearch(Distances d, const Customers& data, const Neighbours& near) {
    if (d.n > MAX_SCREENED) search.reset(new PairSearch<IS_TIMED, 0>(d, data, near));
    else if (d.n <= 32) search.reset(new PairSearch<IS_TIMED, 32>(d, data, near));
    else if (d.n <= 64) search.reset(new PairSearch<IS_TIMED, 64>(d, data, near));
    else if (d.n <= 96) search.reset(new PairSearch<IS_TIMED, 96>(d, data, near));
    else search.reset(new PairSearch<IS_TIMED, 128>(d, data, near));
  }

  std::int64_t solve(const int* seed) override { return search->solve(seed); }

 private:
  std::unique_ptr<Kernel> search;
};

}  // namespace tuned
