// Routes as linked lists, in which vertex 0 is the depot at either end. Time warp takes two numbers
// a side. That is exact because a route that leaves the depot as early as it may has the least warp,
// so what follows a prefix needs only its departure, and what precedes a suffix its latest arrival.
#pragma once
#include "../split.hpp"
#include "kernel.hpp"

namespace tuned {

using Amount = std::int64_t;

struct Route {
  // `room` is the capacity that is left, and `changed_at` a count of moves.
  Amount room, warp, changed_at;
  int first;
};

struct alignas(64) Visit {
  Route* route;
  int previous, next;
  Amount demand, load_so_far;
  // The most that could be saved by cutting the arc after it, or the arcs on both sides.
  Amount cut_after, cut_around;
  // The count of moves when its neighbours were last tried.
  Amount tried_at;
  Amount open, close, service, departure, warp_up_to, latest_arrival;

  Amount within_window(Amount time) const { return least(std::max(time, open), close); }
};

template <bool IS_TIMED>
struct Routes {
  Routes(Distances matrix, const Customers& data)
      : d(matrix), capacity(data.capacity), visits(d.n), starts(d.n), ends(d.n) {
    for (int v = 0; v < d.n; v++) {
      visits[v].demand = data.demands[v];
      visits[v].departure = visits[v].open = data.open[v];
      visits[v].latest_arrival = visits[v].close = data.close[v];
      visits[v].service = data.service[v];
    }
    routes.reserve(d.n);
  }

  void link(Route& route, int from, int to) { (from == 0 ? route.first : visits[from].next) = to; }

  // The warp that arises between the prefix up to `a` and the suffix from `b`.
  Amount warp_between(int a, int b) const {
    return excess(visits[a].departure + d[a][b], visits[b].latest_arrival);
  }

  Amount warp_through(int a, int v, int b) const {
    const Amount at_v = visits[a].departure + d[a][v];
    const Amount at_b = visits[v].within_window(at_v) + visits[v].service + d[v][b];
    return excess(at_v, visits[v].close) + excess(at_b, visits[b].latest_arrival);
  }

  // Renews all that depends on the order of a route.
  void renew(Route& route) {
    const Distances distances = d;
    int last = 0;
    Amount carried = 0, into = distances[0][route.first], time = visits[0].open, warp = 0;
    for (int v = route.first; v != 0; last = v, v = visits[v].next) {
      Visit& visit = visits[v];
      const Amount out = distances[v][visit.next];
      visit.route = &route;
      visit.previous = last;
      visit.load_so_far = carried += visit.demand;
      visit.cut_after = out;
      visit.cut_around = into + out;
      if (IS_TIMED) {
        visit.warp_up_to = warp += excess(time + into, visit.close);
        visit.departure = time = visit.within_window(time + into) + visit.service;
      }
      into = out;
    }
    route.room = capacity - carried;
    if (!IS_TIMED) return;

    const Amount whole = route.warp = warp + excess(time + into, visits[0].close);
    time = visits[0].close;
    warp = 0;
    for (int v = last; v != 0; v = visits[v].previous) {
      Visit& visit = visits[v];
      const Amount latest = time - visit.cut_after - visit.service;
      visit.cut_after += whole - visit.warp_up_to - warp;
      visit.cut_around += whole - visits[visit.previous].warp_up_to - warp;
      warp += excess(visit.open, latest);
      visit.latest_arrival = time = visit.within_window(latest);
    }
  }

  // Splits the tour as it stands, with the terms of split.hpp and a queue for the window.
  void split(const int* s) {
    Amount potential = 0, along = 0;
    for (int j = 1, head = 0, tail = 0; j < d.n; j++) {
      const int v = s[j];
      along += d[s[j - 1]][v];
      const Amount carried = ends[j].load = ends[j - 1].load + visits[v].demand;
      const Amount cost = potential + d[0][v] - along;
      // An equal cost stays, since a tie goes to the earliest start.
      while (tail > head && starts[tail - 1].cost > cost) tail--;
      starts[tail++] = {j, cost};
      while (carried - ends[starts[head].position - 1].load > capacity) head++;
      ends[j].best_start = starts[head].position;
      potential = starts[head].cost + along + d[v][0];
      visits[v].next = s[j + 1];
    }
    routes.clear();
    for (int j = d.n - 1; j > 0; j = ends[j].best_start - 1) {
      visits[s[j]].next = 0;
      renew(routes.emplace_back(Route{0, 0, 0, s[ends[j].best_start]}));
    }
  }

  static Amount excess(Amount a, Amount b) { return std::max<Amount>(0, a - b); }

  struct Start {
    int position;
    Amount cost;
  };
  struct End {
    int best_start;
    Amount load;
  };

  const Distances d;
  const Amount capacity;
  std::vector<Visit> visits;
  std::vector<Route> routes;
  std::vector<Start> starts;
  std::vector<End> ends;
};

}  // namespace tuned
