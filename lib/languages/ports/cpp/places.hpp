// The search for a customer's cheapest place, in which sisr spends most of its time.
#pragma once
#include "matrix.hpp"

constexpr int NO_ROUTE = -1;

struct Place {
  int route = NO_ROUTE, stop = 0;
};

// Among the routes with no more than `most_load`, and at any place but `passed`. Inlined, the
// usual call loses its test of `passed`, which clang++ would otherwise keep.
template <class Solution>
[[gnu::always_inline]] inline Place find_place(const Matrix& d, const Solution& working, int c,
                                               std::int64_t most_load, Place passed) {
  const Distance* from_c = d[c];
  const int route_count = working.routes.size();
  Distance least = BEYOND_ANY_DISTANCE;
  Place place;
  for (int r = 0; r < route_count; r++) {
    const auto& route = working.routes[r];
    if (route.load > most_load || route.size() == 0) continue;
    const Distance* from_a = d[0];
    working.for_each_stop(route, [&](int stop, int b) {
      const Distance cost = from_a[c] + from_c[b] - from_a[b];
      if (cost < least && (r != passed.route || stop != passed.stop)) {
        least = cost;
        place = {r, stop};
      }
      from_a = d[b];
    });
  }
  return place;
}
