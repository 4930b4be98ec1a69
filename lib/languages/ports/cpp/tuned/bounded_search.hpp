// espprc by branch and bound. Exact because a path is dropped only if no completion could beat the
// best route so far. The bound is the best completion with no length limit and no free vertex (one
// that uses no resource), less the most that each unvisited free vertex could save in any route.
#pragma once
#include "pricing.hpp"

namespace tuned {

class BoundedSearch : public PricingKernel {
 public:
  BoundedSearch(Distances matrix, std::int64_t limit)
      : PricingKernel(matrix), n(d.n), label_limit(limit), completions(RESOURCE_SETS * n),
        detours(n, INT_MAX), savings(n), steps(n * (8 + n / RESOURCE_SETS)) {
    for (int free = RESOURCE_SETS; free < n; free += RESOURCE_SETS) {
      int detour = INT_MAX;
      for (int x = 0; x < n; x++) {
        for (int y = 0; y < n && x != free; y++) {
          detour = least(detour, y == free ? INT_MAX : d[x][free] + d[free][y] - d[x][y]);
        }
      }
      detours[free] = detour;
    }
  }

  std::int64_t solve(const int* seed) override {
    take_duals(seed);
    fill_completions();
    std::int64_t saving = 0;
    for (int free = RESOURCE_SETS; free < n; free += RESOURCE_SETS) {
      saving += savings[free] = std::max<std::int64_t>(0, duals[free] - detours[free]);
    }
    best = paths = 0;
    extend(0, 0, 0, 0, saving, steps.data());
    if (paths <= label_limit) return best;
    // The bounds are too weak here, so labels take over.
    const Matrix matrix(n, d.cells);
    return Pricing<IndexStore>(matrix, label_limit).espprc(seed);
  }

 private:
  static constexpr std::int64_t VISITED = -1;

  struct Step {
    int vertex;
    // Of the cost from here on.
    std::int64_t bound;
  };

  // Lists the vertices that fit after `used`, but for free ones. Gives the list's end.
  Step* list_steps(Step* list, int used) const {
    const int unused = ALL_RESOURCES ^ used, size = n;
    for (int resources = unused; resources > 0; resources = (resources - 1) & unused) {
      const std::int64_t* after = &completions[(used | resources) * size];
      for (int v = resources; v < size; v += RESOURCE_SETS) *list++ = {v, after[v] - duals[v]};
    }
    return list;
  }

  void fill_completions() {
    for (int used = ALL_RESOURCES; used >= 0; used--) {
      const Step* end = list_steps(steps.data(), used);
      for (int resources = used;; resources = (resources - 1) & used) {
        for (int u = resources; u < n; u += RESOURCE_SETS) {
          std::int64_t cost = d[u][0] - duals[0];
          for (const Step* step = steps.data(); step < end; step++) {
            cost = least(cost, step->bound + d[u][step->vertex]);
          }
          completions[used * n + u] = cost;
        }
        if (resources == 0) break;
      }
    }
  }

  // Tries the steps from `u`, best bound first. `saving` is that of all unvisited free vertices.
  void extend(int u, int used, std::int64_t cost, std::int64_t length, std::int64_t saving,
              Step* list) {
    const int* from_u = d[u];
    if (++paths > label_limit) return;
    if (u != 0 && length + from_u[0] + d[0][0] <= length_limit) {
      best = least(best, cost + from_u[0] - duals[0]);
    }
    Step* end = list_steps(list, used);
    for (int v = RESOURCE_SETS; v < n; v += RESOURCE_SETS) {
      if (savings[v] != VISITED) *end++ = {v, completions[used * n + v] - duals[v] + savings[v]};
    }
    while (paths <= label_limit) {
      Step* chosen = nullptr;
      std::int64_t bound = best - cost + saving;
      for (Step* step = list; step < end; step++) {
        const std::int64_t other = step->bound + from_u[step->vertex];
        chosen = other < bound ? step : chosen;
        bound = least(bound, other);
      }
      if (!chosen) return;
      const int v = chosen->vertex;
      *chosen = *--end;
      if (length + from_u[v] + d[v][0] > length_limit) continue;
      const std::int64_t own = std::exchange(savings[v], VISITED);
      extend(v, used | (v & ALL_RESOURCES), cost + from_u[v] - duals[v], length + from_u[v],
             saving - own, end);
      savings[v] = own;
    }
  }

  const int n;
  const std::int64_t label_limit;
  // By resources used, then vertex: the least cost of going on to the depot.
  std::vector<std::int64_t> completions;
  // By free vertex: its least detour between any two others, and its saving or VISITED.
  std::vector<std::int64_t> detours, savings;
  // A stack of the steps that each path has yet to try.
  std::vector<Step> steps;
  std::int64_t paths = 0, best = 0;
};

}  // namespace tuned
