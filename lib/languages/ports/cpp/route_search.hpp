// granular and time-windows, as in docs/definitions.md.
#pragma once
#include <cstdint>
#include <utility>

#include "split.hpp"

struct Segment {
  Cost duration, warp, earliest, latest;
};

inline Segment join_segments(const Segment& a, Cost travel, const Segment& b) {
  const Cost reach = a.duration - a.warp + travel;
  const Cost wait = std::max<Cost>(0, b.earliest - reach - a.latest);
  const Cost late = std::max<Cost>(0, a.earliest + reach - b.latest);
  return {a.duration + b.duration + travel + wait, a.warp + b.warp + late,
          std::max(a.earliest, b.earliest - reach) - wait,
          std::min(a.latest, b.latest - reach) + late};
}

template <bool IS_TIMED>
class RouteSearch {
 public:
  RouteSearch(const Matrix& distances, const Customers& data)
      : matrix(distances), capacity(data.capacity), splitter(distances, data) {
    for (int v = 0; v < matrix.n; v++) {
      const Segment alone{static_cast<Cost>(data.service[v]), 0, static_cast<Cost>(data.open[v]),
                          static_cast<Cost>(data.close[v])};
      visits.push_back({v, data.demands[v], alone, nullptr, 0, 0});
      near.push_back(nearest_customers(matrix, v));
    }
  }

  std::int64_t solve(const int* seed) {
    std::vector<Route> routes;
    for (std::vector<int>& stops : splitter.split_into_routes(seed)) {
      routes.push_back({std::move(stops), 0, {}, {}, 0});
    }
    for (Route& route : routes) renew(route);
    while (sweep()) continue;
    Cost cost = 0;
    for (const Route& route : routes) {
      cost += route.warp;
      for (std::size_t k = 1; k < route.stops.size(); k++) {
        cost += d(route.stops[k - 1], route.stops[k]);
      }
    }
    return static_cast<std::int64_t>(cost);
  }

 private:
  struct Route {
    std::vector<int> stops;
    std::int64_t load;
    std::vector<Segment> prefixes, suffixes;
    Cost warp;
  };

  struct Visit {
    int vertex;
    std::int64_t demand;
    Segment alone;
    Route* route;
    int position;
    std::int64_t load_so_far;
  };

  Cost d(int from, int to) const { return matrix[from][to]; }

  void renew(Route& route) {
    const std::vector<int>& stops = route.stops;
    const int last = static_cast<int>(stops.size()) - 1;
    route.load = 0;
    for (int position = 1; position < last; position++) {
      Visit& visit = visits[stops[position]];
      visit.route = &route;
      visit.position = position;
      visit.load_so_far = route.load += visit.demand;
    }
    if (!IS_TIMED) return;
    route.prefixes.resize(last + 1);
    route.suffixes.resize(last + 1);
    route.prefixes[0] = route.suffixes[last] = visits[0].alone;
    for (int k = 1; k <= last; k++) {
      route.prefixes[k] =
          join_segments(route.prefixes[k - 1], d(stops[k - 1], stops[k]), visits[stops[k]].alone);
    }
    for (int k = last - 1; k >= 0; k--) {
      route.suffixes[k] =
          join_segments(visits[stops[k]].alone, d(stops[k], stops[k + 1]), route.suffixes[k + 1]);
    }
    route.warp = route.prefixes[last].warp;
  }

  Cost warp_of_two(const Route& head, int i, const Route& tail, int j) const {
    return join_segments(head.prefixes[i], d(head.stops[i], tail.stops[j]), tail.suffixes[j]).warp;
  }

  Cost warp_of_three(const Route& route, int i, const Visit& middle, int j) const {
    const Segment start =
        join_segments(route.prefixes[i], d(route.stops[i], middle.vertex), middle.alone);
    return join_segments(start, d(middle.vertex, route.stops[j]), route.suffixes[j]).warp;
  }

  bool relocate(const Visit& u, const Visit& v) {
    Route &a = *u.route, &b = *v.route;
    const int i = u.position, j = v.position, x = u.vertex, y = v.vertex;
    if (b.load + u.demand > capacity) return false;
    const int before_x = a.stops[i - 1], after_x = a.stops[i + 1], after_y = b.stops[j + 1];
    Cost change = d(before_x, after_x) + d(y, x) + d(x, after_y) - d(before_x, x) -
                  d(x, after_x) - d(y, after_y);
    if (IS_TIMED) {
      change += warp_of_two(a, i - 1, a, i + 1) + warp_of_three(b, j, u, j + 1) - a.warp - b.warp;
    }
    if (change >= 0) return false;
    a.stops.erase(a.stops.begin() + i);
    b.stops.insert(b.stops.begin() + j + 1, x);
    return true;
  }

  bool swap(const Visit& u, const Visit& v) {
    Route &a = *u.route, &b = *v.route;
    const int i = u.position, j = v.position, x = u.vertex, y = v.vertex;
    const std::int64_t shift = v.demand - u.demand;
    if (a.load + shift > capacity || b.load - shift > capacity) return false;
    const int before_x = a.stops[i - 1], after_x = a.stops[i + 1];
    const int before_y = b.stops[j - 1], after_y = b.stops[j + 1];
    Cost change = d(before_x, y) + d(y, after_x) - d(before_x, x) - d(x, after_x) +
                  d(before_y, x) + d(x, after_y) - d(before_y, y) - d(y, after_y);
    if (IS_TIMED) {
      change += warp_of_three(a, i - 1, v, i + 1) + warp_of_three(b, j - 1, u, j + 1) - a.warp -
                b.warp;
    }
    if (change >= 0) return false;
    std::swap(a.stops[i], b.stops[j]);
    return true;
  }

  bool swap_tails(const Visit& u, const Visit& v) {
    Route &a = *u.route, &b = *v.route;
    const int i = u.position, j = v.position, x = u.vertex, y = v.vertex;
    const std::int64_t shift = u.load_so_far - v.load_so_far;
    if (b.load + shift > capacity || a.load - shift > capacity) return false;
    const int after_x = a.stops[i + 1], after_y = b.stops[j + 1];
    Cost change = d(x, after_y) + d(y, after_x) - d(x, after_x) - d(y, after_y);
    if (IS_TIMED) {
      change += warp_of_two(a, i, b, j + 1) + warp_of_two(b, j, a, i + 1) - a.warp - b.warp;
    }
    if (change >= 0) return false;
    const std::vector<int> tail(a.stops.begin() + i + 1, a.stops.end());
    a.stops.resize(i + 1);
    a.stops.insert(a.stops.end(), b.stops.begin() + j + 1, b.stops.end());
    b.stops.resize(j + 1);
    b.stops.insert(b.stops.end(), tail.begin(), tail.end());
    return true;
  }

  bool sweep() {
    bool has_moved = false;
    for (int x = 1; x < matrix.n; x++) {
      const Visit& u = visits[x];
      for (const int y : near[x]) {
        const Visit& v = visits[y];
        if (u.route == v.route) continue;
        Route &a = *u.route, &b = *v.route;
        if (relocate(u, v) || swap(u, v) || swap_tails(u, v)) {
          renew(a);
          renew(b);
          has_moved = true;
        }
      }
    }
    return has_moved;
  }

  const Matrix& matrix;
  const std::int64_t capacity;
  Splitter splitter;
  std::vector<Visit> visits;
  std::vector<std::vector<int>> near;
};
