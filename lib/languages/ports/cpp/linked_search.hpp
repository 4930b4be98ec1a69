// granular with routes as doubly linked lists of nodes, as hybrid genetic search (HGS) keeps them.
// It tries the moves of route_search.hpp in the same order, and renews both routes after each move.
#pragma once
#include <cstdint>

#include "route_search.hpp"

class LinkedSearch {
 public:
  LinkedSearch(const Matrix& distances, const Customers& data)
      : matrix(distances), capacity(data.capacity), splitter(distances, data), nodes(matrix.n) {
    for (int v = 0; v < matrix.n; v++) {
      nodes[v].vertex = v;
      nodes[v].demand = data.demands[v];
      near.push_back(nearest_customers(matrix, v));
    }
  }

  std::int64_t solve(const int* seed) {
    const std::vector<std::vector<int>> first_routes = splitter.split_into_routes(seed);
    std::vector<Route> routes(first_routes.size());
    for (std::size_t r = 0; r < routes.size(); r++) fill(routes[r], first_routes[r]);
    while (sweep()) continue;
    Cost cost = 0;
    for (const Route& route : routes) {
      const Node* node = &route.depot;
      do {
        cost += d(node->vertex, node->next->vertex);
        node = node->next;
      } while (node != &route.depot);
    }
    return static_cast<std::int64_t>(cost);
  }

 private:
  struct Route;

  struct Node {
    int vertex = 0;
    Node *previous = nullptr, *next = nullptr;
    Route* route = nullptr;
    std::int64_t demand = 0, load_so_far = 0;
  };

  // A ring through its own depot node, so that every customer has a node on either side.
  struct Route {
    Node depot;
    std::int64_t load = 0;
  };

  Cost d(int from, int to) const { return matrix[from][to]; }

  static void link(Node& from, Node& to) {
    from.next = &to;
    to.previous = &from;
  }

  static void put_between(Node& before, Node& node, Node& after) {
    link(before, node);
    link(node, after);
  }

  // Ends the route of `node` with the customers `first` to `last`. A depot as `first` means none.
  static void attach_tail(Node& node, Node& first, Node& last) {
    Node& depot = node.route->depot;
    if (first.vertex == 0) return link(node, depot);
    link(node, first);
    link(last, depot);
  }

  static void renew(Route& route) {
    std::int64_t load = 0;
    for (Node* node = route.depot.next; node != &route.depot; node = node->next) {
      node->route = &route;
      node->load_so_far = load += node->demand;
    }
    route.load = load;
  }

  void fill(Route& route, const std::vector<int>& stops) {
    Node* last = &route.depot;
    for (std::size_t k = 1; k + 1 < stops.size(); k++) {
      link(*last, nodes[stops[k]]);
      last = last->next;
    }
    link(*last, route.depot);
    renew(route);
  }

  bool relocate(Node& u, Node& v) {
    if (v.route->load + u.demand > capacity) return false;
    const int x = u.vertex, before_x = u.previous->vertex, after_x = u.next->vertex;
    const int y = v.vertex, after_y = v.next->vertex;
    const Cost change = d(before_x, after_x) + d(y, x) + d(x, after_y) - d(before_x, x) -
                        d(x, after_x) - d(y, after_y);
    if (change >= 0) return false;
    link(*u.previous, *u.next);
    put_between(v, u, *v.next);
    return true;
  }

  bool swap(Node& u, Node& v) {
    const std::int64_t shift = v.demand - u.demand;
    if (u.route->load + shift > capacity || v.route->load - shift > capacity) return false;
    const int x = u.vertex, before_x = u.previous->vertex, after_x = u.next->vertex;
    const int y = v.vertex, before_y = v.previous->vertex, after_y = v.next->vertex;
    const Cost change = d(before_x, y) + d(y, after_x) - d(before_x, x) - d(x, after_x) +
                        d(before_y, x) + d(x, after_y) - d(before_y, y) - d(y, after_y);
    if (change >= 0) return false;
    Node &before_u = *u.previous, &after_u = *u.next;
    put_between(*v.previous, u, *v.next);
    put_between(before_u, v, after_u);
    return true;
  }

  bool swap_tails(Node& u, Node& v) {
    const std::int64_t shift = u.load_so_far - v.load_so_far;
    if (v.route->load + shift > capacity || u.route->load - shift > capacity) return false;
    const int x = u.vertex, after_x = u.next->vertex, y = v.vertex, after_y = v.next->vertex;
    const Cost change = d(x, after_y) + d(y, after_x) - d(x, after_x) - d(y, after_y);
    if (change >= 0) return false;
    Node &after_u = *u.next, &last_of_u = *u.route->depot.previous;
    attach_tail(u, *v.next, *v.route->depot.previous);
    attach_tail(v, after_u, last_of_u);
    return true;
  }

  bool sweep() {
    bool has_moved = false;
    for (int x = 1; x < matrix.n; x++) {
      Node& u = nodes[x];
      for (const int y : near[x]) {
        Node& v = nodes[y];
        if (u.route == v.route) continue;
        Route &a = *u.route, &b = *v.route;
        if (relocate(u, v) || swap(u, v) || swap_tails(u, v)) {
          renew(a);
          renew(b);
          has_moved = true;
        }
      }
    }
    return has_moved;
  }

  const Matrix& matrix;
  const std::int64_t capacity;
  Splitter splitter;
  std::vector<Node> nodes;
  std::vector<std::vector<int>> near;
};
