// espprc and espprc-index, as in docs/definitions.md. A store keeps and links the labels.
#pragma once
#include <array>
#include <climits>
#include <cstdint>
#include <deque>
#include <memory>
#include <utility>

#include "layouts.hpp"

constexpr int RESOURCE_COUNT = 6;
constexpr int RESOURCE_CAPACITY = 1;

struct LabelLimitReached {};

struct LabelState {
  int vertex;
  double cost;
  Cost length;
  std::array<int, RESOURCE_COUNT> resources;
  std::vector<char> visited;
};

template <class Link, class BackLink = Link>
struct Label : LabelState {
  Label(LabelState&& state, BackLink from) : LabelState(std::move(state)), predecessor(from) {}
  BackLink predecessor;
  std::vector<Link> successors;
  bool ignore = false;
};

// Raw pointers, to labels that are allocated one by one and freed when the search ends.
struct PointerStore {
  struct Node : Label<Node*> {
    using Label<Node*>::Label;
  };
  using Link = Node*;
  Link add(LabelState&& state, Link from) {
    return nodes.emplace_back(std::make_unique<Node>(std::move(state), from)).get();
  }
  Node& operator[](Link link) { return *link; }
  std::vector<std::unique_ptr<Node>> nodes;
};

// Counted pointers. The link back is weak, or no label would ever be freed.
struct SharedStore {
  struct Node : Label<std::shared_ptr<Node>, std::weak_ptr<Node>> {
    using Label<std::shared_ptr<Node>, std::weak_ptr<Node>>::Label;
  };
  using Link = std::shared_ptr<Node>;
  Link add(LabelState&& state, const Link& from) {
    return std::make_shared<Node>(std::move(state), from);
  }
  Node& operator[](const Link& link) { return *link; }
};

struct IndexStore {
  using Link = int;
  Link add(LabelState&& state, Link from) {
    nodes.emplace_back(std::move(state), from);
    return static_cast<Link>(nodes.size()) - 1;
  }
  Label<Link>& operator[](Link link) { return nodes[link]; }
  std::vector<Label<Link>> nodes;
};

inline bool dominates(const LabelState& a, const LabelState& b) {
  if (a.cost > b.cost || a.length > b.length) return false;
  for (int r = 0; r < RESOURCE_COUNT; r++) {
    if (a.resources[r] > b.resources[r]) return false;
  }
  for (std::size_t v = 0; v < a.visited.size(); v++) {
    if (a.visited[v] && !b.visited[v]) return false;
  }
  return true;
}

template <class Store>
class Pricing {
 public:
  Pricing(const Matrix& matrix, std::int64_t limit)
      : d(matrix), n(d.n), label_limit(limit), duals(n), reduced_costs(n * n) {}

  std::int64_t espprc(const int* seed) {
    load(seed);
    Store labels;
    std::vector<std::vector<Link>> lists(n);
    std::vector<char> waiting(n);
    std::deque<int> queue{0};
    lists[0].push_back(labels.add({0, 0, 0, {}, std::vector<char>(n)}, Link{}));
    std::int64_t label_count = 1;

    while (!queue.empty()) {
      const int u = queue.front();
      queue.pop_front();
      waiting[u] = false;
      for (const Link& label : lists[u]) {
        if (labels[label].ignore) continue;
        for (int v = 0; v < n; v++) {
          if (!can_extend(labels[label], v)) continue;
          LabelState state = extend(labels[label], v);
          if (!survives(state, lists[v], labels)) continue;
          if (++label_count > label_limit) throw LabelLimitReached{};
          lists[v].push_back(labels.add(std::move(state), label));
          labels[label].successors.push_back(lists[v].back());
          if (v != 0 && !waiting[v]) {
            waiting[v] = true;
            queue.push_back(v);
          }
        }
        labels[label].ignore = true;
      }
    }
    double least = 0;
    for (const Link& label : lists[0]) least = std::min(least, labels[label].cost);
    return static_cast<std::int64_t>(least);
  }

 private:
  using Link = typename Store::Link;

  void load(const int* seed) {
    fill_entering_arcs(d, seed, duals);
    length_limit = 0;
    for (int i = 0; i < n; i++) {
      Distance least = BEYOND_ANY_DISTANCE;
      for (int j = 0; j < n; j++) {
        reduced_costs[i * n + j] = d[i][j] - duals[j];
        if (j != i) least = std::min(least, d[i][j]);
      }
      length_limit += least;
    }
  }

  bool can_extend(const LabelState& label, int v) const {
    if (v == label.vertex || label.visited[v]) return false;
    for (int r = 0; r < RESOURCE_COUNT; r++) {
      if (label.resources[r] + ((v >> r) & 1) > RESOURCE_CAPACITY) return false;
    }
    return label.length + d[label.vertex][v] + d[v][0] <= length_limit;
  }

  LabelState extend(const LabelState& label, int v) const {
    LabelState state = label;
    state.vertex = v;
    state.cost += reduced_costs[label.vertex * n + v];
    state.length += d[label.vertex][v];
    state.visited[v] = true;
    for (int r = 0; r < RESOURCE_COUNT; r++) state.resources[r] += (v >> r) & 1;
    return state;
  }

  static bool survives(const LabelState& label, std::vector<Link>& list, Store& labels) {
    for (std::size_t slot = 0; slot < list.size();) {
      if (dominates(labels[list[slot]], label)) return false;
      if (dominates(label, labels[list[slot]])) {
        ignore_successors(list[slot], labels);
        std::swap(list[slot], list.back());
        list.pop_back();
      } else {
        slot++;
      }
    }
    return true;
  }

  static void ignore_successors(const Link& label, Store& labels) {
    for (const Link& successor : labels[label].successors) {
      labels[successor].ignore = true;
      ignore_successors(successor, labels);
    }
  }

  const Matrix& d;
  const int n;
  const std::int64_t label_limit;
  std::vector<Distance> duals;
  std::vector<double> reduced_costs;
  Cost length_limit = 0;
};
