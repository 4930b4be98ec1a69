// Exact because pairs are still taken in the reference's order, and only two kinds of work are
// skipped. A pair whose two routes have not changed since it was last tried would fail again. And
// new arcs can only add warp, so a move whose lengths alone outweigh what it cuts cannot improve.
#pragma once
#include "routes.hpp"

namespace tuned {

using Neighbours = std::vector<std::vector<int>>;

template <bool IS_TIMED>
class RouteSearch : public Kernel {
 public:
  RouteSearch(Distances matrix, const Customers& data, const Neighbours& lists)
      : plan(matrix, data), near(lists) {}

  std::int64_t solve(const int* seed) override {
    const int n = plan.d.n;
    plan.split(seed);
    for (Visit& visit : plan.visits) visit.tried_at = -1;
    for (Amount moves = 0, before = -1; before < moves;) {
      before = moves;
      for (int u = 1; u < n; u++) {
        const Amount tried_at = std::exchange(plan.visits[u].tried_at, moves);
        const int* end = near[u].data() + near[u].size();
        for (const int* v = near[u].data();; v++) {
          Route& a = *plan.visits[u].route;
          v = improve_once(u, v, end, a.changed_at <= tried_at ? tried_at : -1);
          if (v == end) break;
          Route& b = *plan.visits[*v].route;
          a.changed_at = b.changed_at = ++moves;
          plan.renew(a);
          plan.renew(b);
        }
      }
    }
    std::int64_t cost = 0;
    for (const Route& route : plan.routes) cost += route.warp + plan.d[0][route.first];
    for (int v = 1; v < n; v++) cost += plan.d[v][plan.visits[v].next];
    return cost;
  }

 private:
  // Applies the first improving move of `u` with a neighbour in [at, end). Gives that, or `end`.
  const int* improve_once(int u, const int* at, const int* end, Amount since) {
    const Distances d = plan.d;
    Visit& x = plan.visits[u];
    Route& a = *x.route;
    const int before_u = x.previous, after_u = x.next;
    const Amount gain = x.cut_around - d[before_u][after_u] -
                        (IS_TIMED ? plan.warp_between(before_u, after_u) : 0);
    for (; at < end; at++) {
      const int v = *at;
      Visit& y = plan.visits[v];
      Route& b = *y.route;
      if (b.changed_at <= since) continue;
      const int before_v = y.previous, after_v = y.next;
      const Amount onward = d[u][after_v], back = d[v][after_u];
      const Amount relocate = onward + d[v][u] - y.cut_after - gain;
      const Amount swap = onward + back + d[before_u][v] + d[before_v][u] - x.cut_around - y.cut_around;
      const Amount swap_tails = onward + back - x.cut_after - y.cut_after;

      // Each is negative if its move fits and may improve. Sign bits spare unpredictable branches.
      const Amount heavier = x.demand - y.demand, ahead = x.load_so_far - y.load_so_far;
      const Amount may_relocate = relocate & ~(b.room - x.demand);
      const Amount may_swap = swap & ~((b.room - heavier) | (a.room + heavier));
      const Amount may_swap_tails = swap_tails & ~((b.room - ahead) | (a.room + ahead));
      if (((may_relocate | may_swap | may_swap_tails) & -Amount{&a != &b}) >= 0) continue;

      if (may_relocate < 0 && (!IS_TIMED || relocate + plan.warp_through(v, u, after_v) < 0)) {
        plan.link(a, before_u, after_u);
        y.next = u;
        x.next = after_v;
        break;
      }
      if (may_swap < 0 && (!IS_TIMED || swap + plan.warp_through(before_u, v, after_u) +
                                            plan.warp_through(before_v, u, after_v) < 0)) {
        plan.link(a, before_u, v);
        plan.link(b, before_v, u);
      } else if (may_swap_tails >= 0 || (IS_TIMED && swap_tails + plan.warp_between(u, after_v) +
                                                         plan.warp_between(v, after_u) >= 0)) {
        continue;
      }
      x.next = after_v;
      y.next = after_u;
      break;
    }
    return at;
  }

  Routes<IS_TIMED> plan;
  const Neighbours& near;
};

}  // namespace tuned
