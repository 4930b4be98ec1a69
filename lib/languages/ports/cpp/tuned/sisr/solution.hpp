// The routes that an iteration changes, the current ones to go back to, and the best ones.
#pragma once
#include "bounds.hpp"
#include "order.hpp"
#include "scan.hpp"

namespace tuned::sisr {

template <bool IS_SYMMETRIC>
class Solution {
 public:
  Solution(Distances matrix, const Customers& data)
      : d(matrix), capacity(data.capacity), demands(data.demands),
        transposed(IS_SYMMETRIC ? std::vector<int>() : d.copy<int>(true, d.n)), bounds(d, data),
        touched_bits(d.n / WORD + 1), saved_at(d.n) {}

  const Route& route(int r) const { return working[r]; }
  bool fits(int c, int r) const { return working[r].carried + demands[c] <= capacity; }
  bool is_touched(unsigned r) const { return touched_bits[r / WORD] >> r % WORD & 1; }

  void clear() {
    const Route empty;
    for (int r = 0; r < route_count; r++) {
      working[r].copy_from(empty);
      current[r].copy_from(empty);
      bounds.renew(r, empty);
    }
    std::fill(saved_at.begin(), saved_at.end(), -1);
    used = route_count = 0;
  }

  // Moves `count` customers of a route to `removed`.
  void cut(int r, int first, int count, int* removed) {
    Route& route = working[r];
    const Head* heads = route.heads() + first;
    std::int64_t saved = route.length(first + count), carried = route.carried;
    for (int i = 0; i < count; i++) {
      carried -= demands[removed[i] = heads[i]];
      saved += route.length(first + i);
    }
    const bool is_emptied = count == route.size;
    const int bridge = is_emptied ? 0 : d[heads[-1]][heads[count]];
    route.erase(first, count);
    route.set_length(first, bridge);
    route.carried = carried;
    change += bridge - saved;
    used -= is_emptied;
    touch(r);
  }

  // The touched routes come first. One of them is usually best, and then few others need a look.
  [[gnu::always_inline]] int cheapest_place(int c) const {
    Offer best = NO_OFFER;
    for (int first = 0; first < route_count; first += WORD) {
      const std::uint64_t routes = touched_bits[first / WORD];
      if (routes) best = least(best, best_offer(c, first, routes));
    }
    const int to_beat = (best >> 32) + BIAS;
    for (int first = 0; first < route_count; first += WORD) {
      const std::uint64_t routes = bounds.hopeful(c, first, to_beat) & ~touched_bits[first / WORD];
      if (routes) best = least(best, best_offer(c, first, routes));
    }
    return static_cast<int>(best);
  }

  // With a biased length of 0, an arc looks like what lies past the end of its route.
  [[gnu::noinline]] int second_place(int c, int passed) {
    Route& route = working[passed >> ARC_BITS];
    const int arc = passed & low_bits(ARC_BITS), length = route.length(arc);
    route.set_length(arc, -BIAS);
    const int place = cheapest_place(c);
    route.set_length(arc, length);
    return place;
  }

  // Gives the place in the first empty route.
  int open_route() {
    int r = 0;
    while (r < route_count && working[r].size > 0) r++;
    if (r == static_cast<int>(working.size())) {
      for (std::vector<Route>* copy : {&working, &current, &best}) copy->emplace_back();
    }
    working[r].set_length(0, 0);
    used++;
    route_count = std::max(route_count, r + 1);
    return r << ARC_BITS;
  }

  // Gives the route.
  [[gnu::always_inline]] int insert(int c, int place) {
    const int r = place >> ARC_BITS, arc = place & low_bits(ARC_BITS);
    Route& route = working[r];
    const int length_to = lengths_to(c)[route.heads()[arc - 1]];
    const int length_from = d[c][route.heads()[arc]];
    change += length_to + length_from - route.length(arc);
    route.carried += demands[c];
    route.insert(arc, c, length_to, length_from);
    touch(r);
    return r;
  }

  // Call this before accepting a change that is no new best.
  void save_best_routes(std::int64_t least_cost) {
    for (int i = 0; i < touched_count; i++) {
      const int r = touched[i];
      if (saved_at[r] != least_cost) best[r].copy_from(current[r]);
      saved_at[r] = least_cost;
    }
  }

  // Each has 0 at both ends.
  std::vector<std::vector<int>> best_routes(std::int64_t least_cost) const {
    std::vector<std::vector<int>> routes;
    for (int r = 0; r < route_count; r++) {
      const Route& route = saved_at[r] == least_cost ? best[r] : current[r];
      if (route.size > 0) routes.emplace_back(route.heads() - 1, route.heads() + route.size + 1);
    }
    return routes;
  }

  void accept() {
    settle([&](int r) {
      current[r].copy_from(working[r]);
      bounds.renew(r, working[r]);
    });
    used_before = used;
  }

  void undo() {
    settle([&](int r) { working[r].copy_from(current[r]); });
    used = used_before;
  }

  // In the cost, since the last accept or undo.
  std::int64_t change = 0;
  // The routes that are not empty.
  int used = 0;

 private:
  const int* lengths_to(int c) const { return IS_SYMMETRIC ? d[c] : &transposed[c * d.n]; }

  void touch(unsigned r) {
    if (is_touched(r)) return;
    touched[touched_count++] = r;
    touched_bits[r / WORD] |= std::uint64_t{1} << r % WORD;
  }

  template <class Action>
  void settle(Action action) {
    for (int i = 0; i < touched_count; i++) {
      action(touched[i]);
      touched_bits[touched[i] / WORD] = 0;
    }
    change = touched_count = 0;
  }

  [[gnu::always_inline]] Offer best_offer(int c, int first, std::uint64_t routes) const {
    Scan<IS_SYMMETRIC> scan(lengths_to(c), d[c]);
    for (; routes; routes &= routes - 1) {
      const int r = first + lowest_bit(routes);
      if (fits(c, r) && working[r].size > 0) scan.add(r, working[r]);
    }
    return scan.best();
  }

  const Distances d;
  const std::int64_t capacity;
  const std::vector<std::int64_t> demands;
  const std::vector<int> transposed;
  // They hold for the current routes, and so for the working ones that are not touched.
  Bounds bounds;
  std::vector<Route> working, current, best;
  std::vector<std::uint64_t> touched_bits;
  // By route: the least cost at the time when its best copy was made.
  std::vector<std::int64_t> saved_at;
  int used_before = 0, touched_count = 0;
  // Routes from this number on have had no customer.
  int route_count = 0;
  unsigned touched[2 * MOST_REMOVED];
};

}  // namespace tuned::sisr
