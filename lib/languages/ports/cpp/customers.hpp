// What the customers ask for, and which are near each other.
#pragma once
#include <algorithm>
#include <utility>

#include "matrix.hpp"

constexpr std::size_t NEIGHBOURS = 20;

struct Customers {
  std::int64_t capacity;
  std::vector<std::int64_t> demands, open, close, service;
};

inline std::vector<int> nearest_customers(const Matrix& d, int u, std::size_t count = NEIGHBOURS) {
  std::vector<int> others;
  for (int v = 1; v < d.n; v++) {
    if (v != u) others.push_back(v);
  }
  const auto end = others.begin() + std::min(count, others.size());
  std::partial_sort(others.begin(), end, others.end(),
                    [&](int v, int w) { return std::pair(d[u][v], v) < std::pair(d[u][w], w); });
  return {others.begin(), end};
}
