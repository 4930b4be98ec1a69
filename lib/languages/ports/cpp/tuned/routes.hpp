// Routes as linked lists, in which vertex 0 is the depot at either end. Time warp takes one number
// a side. That is exact because a route that leaves the depot as early as it may has the least warp,
// so what follows a prefix needs only its departure, and what precedes a suffix its latest arrival.
// A change therefore spreads along a route only until it meets a time that stays the same.
#pragma once
#include "pair_screen.hpp"

namespace tuned {

using Amount = std::int64_t;

struct Route {
  // `room` is the capacity that is left, and `changed_at` a count of moves.
  Amount room, changed_at;
};

struct alignas(64) Visit {
  Route* route;
  int previous, next;
  // Its own, and that of the customers after it.
  Amount demand, load_after;
  // The length of the arc on each side, with the warp that arises on it.
  Amount cut_before, cut_after;
  // The count of moves when its neighbours were last tried.
  Amount tried_at;
  Amount departure, latest_arrival, open, close, service;

  Amount within_window(Amount time) const { return least(std::max(time, open), close); }
};

// Keeps the screen's copy of each visit up to date.
template <bool IS_TIMED, int SPAN>
class Routes {
 public:
  Routes(Distances matrix, const Customers& data, const Neighbours& near)
      : d(matrix), visits(d.n), screen(matrix, data, near, IS_TIMED), capacity(data.capacity),
        routes(d.n) {
    for (int v = 0; v < d.n; v++) {
      visits[v].demand = data.demands[v];
      visits[v].departure = visits[v].open = data.open[v];
      visits[v].latest_arrival = visits[v].close = data.close[v];
      visits[v].service = data.service[v];
    }
  }

  // Takes routes as the stops from `first` to `last`: their customers, with a 0 around each.
  void assign(const int* first, const int* last) {
    route_count = 0;
    Route* route = nullptr;
    for (const int* stop = first; stop < last; stop++) {
      link(stop[0], stop[1]);
      if (*stop == 0) {
        route = &routes[route_count++];
        *route = {capacity, 0};
        continue;
      }
      enter(*stop, route);
      route->room -= visits[*stop].demand;
      visits[*stop].tried_at = -1;
      if (IS_TIMED) renew_departure(*stop);
    }
    for (const int* stop = last; stop > first; stop--) {
      if (*stop == 0) continue;
      renew_load(*stop);
      if (IS_TIMED) renew_latest_arrival(*stop);
    }
  }

  Amount cost() const {
    Amount total = 0, empty_routes = route_count;
    for (int v = 1; v < d.n; v++) {
      const bool is_last = visits[v].next == 0;
      total += visits[v].cut_before + is_last * visits[v].cut_after;
      empty_routes -= is_last;
    }
    return total + empty_routes * (d[0][0] + warp_between(0, 0));
  }

  // The warp that arises between the prefix up to `a` and the suffix from `b`.
  Amount warp_between(int a, int b) const {
    return IS_TIMED ? excess(visits[a].departure + d[a][b], visits[b].latest_arrival) : 0;
  }

  // The same, with `v` between them.
  Amount warp_through(int a, int v, int b) const {
    if (!IS_TIMED) return 0;
    const Amount at_v = visits[a].departure + d[a][v];
    const Amount at_b = visits[v].within_window(at_v) + visits[v].service + d[v][b];
    return excess(at_v, visits[v].close) + excess(at_b, visits[b].latest_arrival);
  }

  // Joins the prefix up to `a` to the suffix from `b`.
  void join(int a, int b) {
    link(a, b);
    spread(a, b);
  }

  // The same, with `v` between them.
  void join_through(int a, int v, int b) {
    link(a, v);
    link(v, b);
    renew_load(v);
    if (IS_TIMED) {
      renew_departure(v);
      renew_latest_arrival(v);
    }
    spread(a, b);
  }

  void enter(int v, Route* route) {
    visits[v].route = route;
    screen.note_route(v, route - routes.data());
  }

  const Distances d;
  std::vector<Visit> visits;
  PairScreen<SPAN> screen;

 private:
  static Amount excess(Amount a, Amount b) { return std::max<Amount>(0, a - b); }

  void link(int a, int b) {
    visits[a].next = b;
    visits[b].previous = a;
    screen.note_link(a, b);
    if (IS_TIMED) return;
    const int length = d[a][b];
    screen.note_cut_after(a, visits[a].cut_after = length);
    screen.note_cut_before(b, visits[b].cut_before = length);
  }

  void renew_load(int v) {
    const Visit& next = visits[visits[v].next];
    visits[v].load_after = next.demand + next.load_after;
  }

  // Renews the loads from `a` back, and the times from `b` on and from `a` back.
  void spread(int a, int b) {
    for (int v = a; v != 0; v = visits[v].previous) renew_load(v);
    if (!IS_TIMED) return;
    while (b != 0 && renew_departure(b)) b = visits[b].next;
    while (a != 0 && renew_latest_arrival(a)) a = visits[a].previous;
  }

  // Says whether it has changed.
  bool renew_departure(int v) {
    Visit& visit = visits[v];
    const Amount into = d[visit.previous][v], arrival = visits[visit.previous].departure + into;
    const Amount old = std::exchange(visit.departure, visit.within_window(arrival) + visit.service);
    screen.note_cut_before(v, visit.cut_before = into + excess(arrival, visit.close));
    screen.note_cut_after(v, visit.cut_after = d[v][visit.next] + warp_between(v, visit.next));
    return visit.departure != old;
  }

  // Says whether it has changed.
  bool renew_latest_arrival(int v) {
    Visit& visit = visits[v];
    const Amount out = d[v][visit.next], latest_departure = visits[visit.next].latest_arrival - out;
    const Amount latest = visit.within_window(latest_departure - visit.service);
    screen.note_cut_after(v, visit.cut_after = out + excess(visit.departure, latest_departure));
    return std::exchange(visit.latest_arrival, latest) != latest;
  }

  const Amount capacity;
  std::vector<Route> routes;
  int route_count = 0;
};

}  // namespace tuned
