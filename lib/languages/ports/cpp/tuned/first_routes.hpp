// Splits the tour as it stands, with the terms of split.hpp and a queue for the window (Vidal, 2016).
#pragma once
#include "../split.hpp"
#include "kernel.hpp"

namespace tuned {

class FirstRoutes {
 public:
  FirstRoutes(Distances matrix, const Customers& customers)
      : d(matrix), data(customers), starts(d.n), ends(d.n), stops(2 * d.n) {}

  // The first and the last of the stops: each route's customers, with a 0 before and after them.
  std::pair<const int*, const int*> split(const int* s) {
    std::int64_t potential = 0, along = 0;
    for (int j = 1, head = 0, tail = 0; j < d.n; j++) {
      const int v = s[j];
      along += d[s[j - 1]][v];
      const std::int64_t carried = ends[j].load = ends[j - 1].load + data.demands[v];
      const std::int64_t cost = potential + d[0][v] - along;
      // An equal cost stays, since a tie goes to the earliest start.
      while (tail > head && starts[tail - 1].cost > cost) tail--;
      starts[tail++] = {j, cost};
      while (carried - ends[starts[head].position - 1].load > data.capacity) head++;
      ends[j].best_start = starts[head].position;
      potential = starts[head].cost + along + d[v][0];
    }
    int* first = &stops.back();
    for (int j = d.n - 1; j > 0; *--first = 0) {
      for (const int start = ends[j].best_start; j >= start; j--) *--first = s[j];
    }
    return {first, &stops.back()};
  }

 private:
  struct Start {
    int position;
    std::int64_t cost;
  };
  struct End {
    int best_start;
    std::int64_t load;
  };

  const Distances d;
  const Customers& data;
  std::vector<Start> starts;
  std::vector<End> ends;
  std::vector<int> stops;
};

}  // namespace tuned
