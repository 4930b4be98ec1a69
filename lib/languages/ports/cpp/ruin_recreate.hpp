// The steps of a sisr iteration, and the routes that they change. sisr.hpp has the loop around them.
#pragma once
#include <cstdint>
#include <utility>

#include "customers.hpp"
#include "places.hpp"
#include "xorshift.hpp"

template <class Solution>
class RuinRecreate {
 public:
  RuinRecreate(const Matrix& matrix, const Customers& data)
      : d(matrix), capacity(data.capacity), demands(data.demands), near(d.n), current(d.n),
        working(d.n), best(d.n), route_of(d.n), is_touched(d.n) {
    std::int64_t total = 0;
    for (int u = 1; u < d.n; u++) {
      near[u] = nearest_customers(d, u, OTHERS_NEAR);
      near[u].insert(near[u].begin(), u);
      total += static_cast<std::int64_t>(d[u][near[u][std::min(TYPICAL_RANK, d.n - 2)]]);
    }
    start_temperature = 256 * total / (d.n - 1);
  }

  // Makes the first routes, and gives their cost.
  Cost start(const int* seed) {
    random.reseed(seed, d.n);
    current.routes.clear();
    working.routes.clear();
    best.routes.clear();
    std::fill(route_of.begin(), route_of.end(), NO_ROUTE);
    Cost cost = 0;
    for (int i = 1; i < d.n; i++) {
      if (route_of[seed[i]] != NO_ROUTE) continue;
      const int r = add_route();
      Route& route = current.routes[r];
      for (const int c : near[seed[i]]) {
        if (route_of[c] != NO_ROUTE || route.load + demands[c] > capacity) continue;
        current.insert_before(route, route.last_stop(), c);
        route.load += demands[c];
        route_of[c] = r;
      }
      working.copy_route(current, r);
      cost += cost_of(current, r);
    }
    keep_best();
    return cost;
  }

  void ruin() {
    int used = 0;
    for (const Route& route : current.routes) used += route.size() > 0;
    const int longest = std::min(LONGEST_STRING, (d.n - 1) / used);
    const std::size_t strings = 1 + random.below(39 - longest) / (longest + 1);
    for (const int c : near[1 + random.below(d.n - 1)]) {
      const int r = route_of[c];
      if (is_touched[r]) continue;
      touch(r);
      remove_string(working.routes[r], c, longest);
      if (touched.size() == strings) break;
    }
  }

  // Gives the change in cost since the ruin.
  Cost recreate() {
    order_removed();
    for (const int c : removed) {
      const std::int64_t most_load = capacity - demands[c];
      Place place = find_place(d, working, c, most_load, {});
      if (random.below(100) == 0) place = find_place(d, working, c, most_load, place);
      if (place.route == NO_ROUTE) {
        place.route = empty_route();
        place.stop = working.routes[place.route].last_stop();
      }
      Route& route = working.routes[place.route];
      working.insert_before(route, place.stop, c);
      route.load += demands[c];
      touch(place.route);
    }
    removed.clear();
    Cost change = 0;
    for (const int r : touched) change += cost_of(working, r) - cost_of(current, r);
    return change;
  }

  // Keeps the changed routes, or puts back the old ones.
  void settle(bool is_accepted) {
    for (const int r : touched) {
      is_touched[r] = false;
      if (is_accepted) {
        current.copy_route(working, r);
        // The depot gets a route too, which nothing reads.
        current.for_each_stop(current.routes[r], [&](int, int v) { route_of[v] = r; });
      } else {
        working.copy_route(current, r);
      }
    }
    touched.clear();
  }

  void keep_best() { best = current; }

  std::int64_t start_temperature;
  Xorshift random;

 private:
  static constexpr int LONGEST_STRING = 10, OTHERS_NEAR = 63, TYPICAL_RANK = 10;

  using Route = typename Solution::Route;

  int add_route() {
    current.routes.emplace_back();
    working.routes.emplace_back();
    return static_cast<int>(working.routes.size()) - 1;
  }

  void touch(int r) {
    if (!is_touched[r]) touched.push_back(r);
    is_touched[r] = true;
  }

  Cost cost_of(const Solution& solution, int r) const {
    const Route& route = solution.routes[r];
    if (route.size() == 0) return 0;
    Cost cost = 0;
    int a = 0;
    solution.for_each_stop(route, [&](int, int b) {
      cost += d[a][b];
      a = b;
    });
    return cost;
  }

  void cut(Route& route, int position, int count) {
    working.erase(route, position, count, [&](int c) {
      removed.push_back(c);
      route.load -= demands[c];
    });
  }

  void remove_string(Route& route, int c, int longest) {
    const int size = route.size();
    const int at = working.position_of(route, c);
    const int take = 1 + random.below(std::min(size, longest));
    int keep = 0;
    if (take > 1 && take < size && random.below(2) == 0) {
      keep = 1;
      while (take + keep < size && random.below(100) > 0) keep++;
    }
    const int span = take + keep;
    const int low = std::max(1, at - span + 1), high = std::min(at, size - span + 1);
    const int from = low + random.below(high - low + 1);
    const int head = keep > 0 ? 1 + random.below(take - 1) : take;
    cut(route, from, head);
    if (keep > 0) cut(route, from + keep, take - head);
  }

  Cost sort_key(int rule, int c) const {
    return rule < 8 ? -demands[c] : rule < 10 ? -d[0][c] : d[0][c];
  }

  void order_removed() {
    const int rule = random.below(11), count = removed.size();
    if (rule < 4) {
      for (int i = count - 1; i > 0; i--) std::swap(removed[i], removed[random.below(i + 1)]);
      return;
    }
    for (int i = 1; i < count; i++) {
      const int c = removed[i];
      const Cost key = sort_key(rule, c);
      int j = i;
      for (; j > 0 && sort_key(rule, removed[j - 1]) > key; j--) removed[j] = removed[j - 1];
      removed[j] = c;
    }
  }

  int empty_route() {
    for (std::size_t r = 0; r < working.routes.size(); r++) {
      if (working.routes[r].size() == 0) return r;
    }
    return add_route();
  }

  const Matrix& d;
  const std::int64_t capacity;
  const std::vector<std::int64_t> demands;
  std::vector<std::vector<int>> near;
  Solution current, working, best;
  std::vector<int> route_of, removed, touched;
  std::vector<char> is_touched;
};
