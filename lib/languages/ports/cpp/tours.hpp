// 2-opt, Or-opt and lns, as in docs/definitions.md.
#pragma once
#include <cstdint>

#include "layouts.hpp"

constexpr int MAX_SEGMENT = 3;
constexpr int LNS_ITERATIONS = 10;

inline bool two_opt_once(const Matrix& d, Tour& s) {
  const int n = d.n;
  for (int a = 0; a < n - 2; a++) {
    const Distance* from_a = d[s[a]];
    const Distance* from_next = d[s[a + 1]];
    const Distance arc_a = from_a[s[a + 1]];
    int x = s[a + 2];
    for (int b = a + 2; b < n; b++) {
      const int y = s[b + 1];
      if (arc_a + d[x][y] > from_a[x] + from_next[y]) {
        std::reverse(s.begin() + a + 1, s.begin() + b + 1);
        return true;
      }
      x = y;
    }
  }
  return false;
}

inline bool or_opt_once(const Matrix& d, Tour& s) {
  const int n = d.n;
  for (int i = 1; i < n; i++) {
    const int first = s[i];
    const Distance* from_before = d[s[i - 1]];
    for (int end = i + 1; end <= std::min(i + MAX_SEGMENT, n); end++) {
      const Distance* from_last = d[s[end - 1]];
      const Distance gain = from_before[first] + from_last[s[end]] - from_before[s[end]];
      const auto first_arc = [&](int start, int stop) {
        const Distance* from_x = d[s[start]];
        for (int p = start; p < stop; p++) {
          const int y = s[p + 1];
          if (from_x[first] + from_last[y] - from_x[y] < gain) return p;
          from_x = d[y];
        }
        return -1;
      };
      if (const int p = first_arc(0, i - 1); p >= 0) {
        std::rotate(s.begin() + p + 1, s.begin() + i, s.begin() + end);
        return true;
      }
      if (const int p = first_arc(end, n); p >= 0) {
        std::rotate(s.begin() + i, s.begin() + end, s.begin() + p + 1);
        return true;
      }
    }
  }
  return false;
}

template <bool improve_once(const Matrix&, Tour&)>
std::int64_t count_moves(const Matrix& d, Tour tour) {
  std::int64_t moves = 0;
  while (improve_once(d, tour)) moves++;
  return moves;
}

inline Distance insert_cheapest(const Matrix& d, Tour& s, Tour& unplanned) {
  Distance best_cost = BEYOND_ANY_DISTANCE;
  std::size_t best_index = 0, best_position = 0;
  for (std::size_t index = 0; index < unplanned.size(); index++) {
    const int v = unplanned[index];
    const Distance* from_v = d[v];
    // With the row carried over, both lookups in it are a base and an index, and need no sum.
    const Distance* from_x = d[s[0]];
    for (std::size_t position = 1; position < s.size(); position++) {
      const int y = s[position];
      const Distance cost = from_x[v] + from_v[y] - from_x[y];
      if (cost < best_cost) {
        best_cost = cost;
        best_index = index;
        best_position = position;
      }
      from_x = d[y];
    }
  }
  s.insert(s.begin() + best_position, unplanned[best_index]);
  unplanned.erase(unplanned.begin() + best_index);
  return best_cost;
}

inline std::int64_t lns(const Matrix& d, Tour tour) {
  Tour unplanned;
  Cost total = 0;
  for (int iteration = 0; iteration < LNS_ITERATIONS; iteration++) {
    for (std::size_t position = 1; position + 1 < tour.size(); position++) {
      unplanned.push_back(tour[position]);
      tour.erase(tour.begin() + position);
    }
    while (unplanned.size() > 0) total += insert_cheapest(d, tour, unplanned);
  }
  return static_cast<std::int64_t>(total);
}
