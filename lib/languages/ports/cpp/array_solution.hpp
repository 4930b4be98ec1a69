// The routes of sisr as arrays. linked_solution.hpp has the other way to keep them.
//
// A route's stops are its customers, and then the depot that ends it. Each kind of solution names a
// stop by the number with which it reaches that stop at once. A position counts customers from 1.
#pragma once
#include <algorithm>
#include <cstdint>
#include <vector>

// Each route is an array, with the depot at both ends. A stop is named by its position.
struct ArraySolution {
  struct Route {
    std::vector<int> stops{0, 0};
    std::int64_t load = 0;
    int size() const { return static_cast<int>(stops.size()) - 2; }
    int last_stop() const { return size() + 1; }
  };

  explicit ArraySolution(int /* vertex_count */) {}

  // Calls visit(stop, vertex) along the route.
  template <class Visit>
  void for_each_stop(const Route& route, Visit visit) const {
    for (int stop = 1, end = route.stops.size(); stop < end; stop++) visit(stop, route.stops[stop]);
  }

  int position_of(const Route& route, int customer) const {
    return std::find(route.stops.begin(), route.stops.end(), customer) - route.stops.begin();
  }

  void insert_before(Route& route, int stop, int customer) {
    route.stops.insert(route.stops.begin() + stop, customer);
  }

  // Takes out `count` customers in a row, and calls leave(customer) for each.
  template <class Leave>
  void erase(Route& route, int position, int count, Leave leave) {
    const auto first = route.stops.begin() + position, last = first + count;
    std::for_each(first, last, leave);
    route.stops.erase(first, last);
  }

  void copy_route(const ArraySolution& other, int r) { routes[r] = other.routes[r]; }

  std::vector<Route> routes;
};
