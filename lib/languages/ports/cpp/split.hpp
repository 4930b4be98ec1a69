// split, as in docs/definitions.md.
#pragma once
#include <cstdint>
#include <limits>

#include "customers.hpp"
#include "layouts.hpp"

class Splitter {
 public:
  Splitter(const Matrix& matrix, const Customers& data)
      : d(matrix), capacity(data.capacity), demands(data.demands), m(d.n - 1), customers(2 * m),
        potential(m + 1), predecessor(m + 1) {}

  std::int64_t split_rotations(const int* seed) {
    load(seed);
    std::int64_t total = 0;
    for (int offset = 0; offset < m; offset++) total += static_cast<std::int64_t>(split(offset));
    return total;
  }

  std::vector<std::vector<int>> split_into_routes(const int* seed) {
    load(seed);
    split(0);
    std::vector<std::vector<int>> routes;
    for (int j = m; j > 0; j = predecessor[j]) {
      std::vector<int>& stops = routes.emplace_back(j - predecessor[j] + 2, 0);
      std::copy(customers.begin() + predecessor[j], customers.begin() + j, stops.begin() + 1);
    }
    std::reverse(routes.begin(), routes.end());
    return routes;
  }

 private:
  void load(const int* seed) {
    for (int i = 0; i < m; i++) customers[i] = customers[m + i] = seed[i + 1];
  }

  Cost split(int offset) {
    const int count = m;
    const std::int64_t limit = capacity;
    std::fill(potential.begin(), potential.end(), std::numeric_limits<Cost>::max());
    potential[0] = 0;
    for (int i = 0; i < count; i++) {
      const Cost before = potential[i];
      std::int64_t load = 0;
      Cost length = 0;
      int last = 0;
      for (int j = i + 1; j <= count; j++) {
        const int v = customers[offset + j - 1];
        load += demands[v];
        if (load > limit) break;
        length += d[last][v];
        const Cost cost = before + length + d[v][0];
        if (cost < potential[j]) {
          potential[j] = cost;
          predecessor[j] = i;
        }
        last = v;
      }
    }
    return potential[count];
  }

  const Matrix& d;
  const std::int64_t capacity;
  const std::vector<std::int64_t> demands;
  const int m;
  std::vector<int> customers;
  std::vector<Cost> potential;
  std::vector<int> predecessor;
};
