// Exact because it draws the reference's random numbers and chooses the reference's places, ties
// included. It skips a route only where a lower bound is above the cost of a place already found.
// The rest is bookkeeping. Each arc keeps its length, so a place needs only the customer's own
// distances, and the cost is updated as arcs come and go. A route of the best solution is copied
// only when it is about to be lost.
#pragma once
#include "solution.hpp"

namespace tuned::sisr {

// A customer and its nearest others.
constexpr int MOST_NEAR = 64;

template <bool IS_SYMMETRIC>
class Annealing : public Kernel {
 public:
  Annealing(Distances d, const Customers& data, const std::vector<std::vector<int>>& nearest)
      : n(d.n), near_count(std::min(MOST_NEAR, n - 1)), near(n * MOST_NEAR), route_of(n),
        order(d, data.demands), solution(d, data) {
    std::int64_t total = 0;
    for (int u = 1; u < n; u++) {
      Head* list = &near[u * MOST_NEAR];
      list[0] = u;
      std::copy(nearest[u].begin(), nearest[u].end(), list + 1);
      total += d[u][list[std::min(TYPICAL_RANK, n - 2)]];
    }
    start_temperature = 256 * total / (n - 1);
  }

  std::int64_t solve(const int* seed) override {
    Search usual;
    return solve_as_asked(seed, usual);
  }

  std::int64_t solve_as_asked(const int* seed, Search& request) override {
    start(seed);
    std::int64_t checksum = 0, temperature = start_temperature;
    for (int stage = 0; stage < STAGES; stage++) {
      for (int i = 0; i < request.stage_length; i++) iterate(temperature);
      checksum += cost;
      temperature = temperature * 13 / 14;
    }
    request.least_costs += least_cost;
    return checksum + least_cost;
  }

  std::vector<std::vector<int>> best_routes() const { return solution.best_routes(least_cost); }

 private:
  static constexpr int STAGES = 64, LONGEST_STRING = 10, TYPICAL_RANK = 10, NO_ROUTE = -1;

  void start(const int* seed) {
    random.reseed(seed, n);
    solution.clear();
    std::fill(route_of.begin(), route_of.end(), NO_ROUTE);
    cost = 0;
    for (int i = 1; i < n; i++) {
      if (route_of[seed[i]] != NO_ROUTE) continue;
      for (int k = 0, place = solution.open_route(); k < near_count; k++) {
        const int c = near[seed[i] * MOST_NEAR + k];
        if (route_of[c] != NO_ROUTE || !solution.fits(c, place >> ARC_BITS)) continue;
        route_of[c] = solution.insert(c, place++);
      }
      cost += solution.change;
      solution.accept();
    }
    least_cost = cost;
  }

  // Gives how many it put at `out`.
  int remove_string(int r, int c, int longest, int* out) {
    const int size = solution.route(r).size, at = solution.route(r).arc_to(c);
    const int take = 1 + random.below(std::min(size, longest));
    int keep = 0;
    if (take > 1 && take < size && random.below(2) == 0) {
      keep = 1;
      while (take + keep < size && random.below(100) > 0) keep++;
    }
    const int span = take + keep;
    const int low = std::max(0, at - span + 1), high = std::min(at, size - span);
    const int first = low + random.below(high - low + 1);
    const int head = keep > 0 ? 1 + random.below(take - 1) : take;
    solution.cut(r, first, head, out);
    if (keep > 0) solution.cut(r, first + keep, take - head, out + head);
    return take;
  }

  // Gives how many it removed.
  int ruin(int* removed) {
    const int longest = std::min(LONGEST_STRING, (n - 1) / solution.used);
    int strings = 1 + random.below(39 - longest) / (longest + 1), count = 0;
    const Head* nearby = &near[(1 + random.below(n - 1)) * MOST_NEAR];
    for (int k = 0; k < near_count; k++) {
      const int c = nearby[k], r = route_of[c];
      if (solution.is_touched(r)) continue;
      count += remove_string(r, c, longest, removed + count);
      if (--strings == 0) break;
    }
    return count;
  }

  // Gives the route.
  int put_back(int c) {
    int place = solution.cheapest_place(c);
    if (random.below(100) == 0 && place != NO_PLACE) place = solution.second_place(c, place);
    return solution.insert(c, place == NO_PLACE ? solution.open_route() : place);
  }

  std::int64_t allowance(std::int64_t temperature) {
    int halvings = 0;
    while (halvings < 16 && random.below(2) == 0) halvings++;
    return temperature * (256 * halvings + random.below(256)) >> 16;
  }

  void iterate(std::int64_t temperature) {
    int removed[MOST_REMOVED], placed_in[MOST_REMOVED];
    const int count = ruin(removed);
    order.arrange(removed, count, random);
    for (int i = 0; i < count; i++) placed_in[i] = put_back(removed[i]);
    if (solution.change > allowance(temperature)) return solution.undo();
    cost += solution.change;
    if (cost < least_cost) least_cost = cost;
    else solution.save_best_routes(least_cost);
    solution.accept();
    for (int i = 0; i < count; i++) route_of[removed[i]] = placed_in[i];
  }

  const int n, near_count;
  std::vector<Head> near;
  // By customer, in the current solution.
  std::vector<int> route_of;
  const Order order;
  Solution<IS_SYMMETRIC> solution;
  Xorshift random;
  std::int64_t start_temperature, cost = 0, least_cost = 0;
};

}  // namespace tuned::sisr
