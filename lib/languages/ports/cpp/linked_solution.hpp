// The routes of sisr as linked lists, with the same methods as in array_solution.hpp.
#pragma once
#include <cstdint>
#include <vector>

// Each route is a doubly linked list. A stop is named by its vertex. A link is a vertex too, and
// not a pointer, so that it means the same in a copy of the solution. The depot, 0, ends a list.
struct LinkedSolution {
  struct Links {
    int previous = 0, next = 0;
  };

  struct Route {
    Links depot;
    int customer_count = 0;
    std::int64_t load = 0;
    int size() const { return customer_count; }
    int last_stop() const { return 0; }
  };

  explicit LinkedSolution(int vertex_count) : links(vertex_count) {}

  template <class Visit>
  void for_each_stop(const Route& route, Visit visit) const {
    for (int v = route.depot.next; v != 0; v = links[v].next) visit(v, v);
    visit(0, 0);
  }

  int position_of(const Route&, int customer) const {
    int position = 0;
    for (int v = customer; v != 0; v = links[v].previous) position++;
    return position;
  }

  void insert_before(Route& route, int stop, int customer) {
    link(route, links_of(route, stop).previous, customer);
    link(route, customer, stop);
    route.customer_count++;
  }

  template <class Leave>
  void erase(Route& route, int position, int count, Leave leave) {
    int v = route.depot.next;
    for (int k = 1; k < position; k++) v = links[v].next;
    const int before = links[v].previous;
    for (int k = 0; k < count; k++, v = links[v].next) leave(v);
    link(route, before, v);
    route.customer_count -= count;
  }

  // This overwrites the links of customers that were on other routes, so those must be copied too.
  void copy_route(const LinkedSolution& other, int r) {
    routes[r] = other.routes[r];
    for (int v = routes[r].depot.next; v != 0; v = other.links[v].next) links[v] = other.links[v];
  }

  std::vector<Route> routes;

 private:
  Links& links_of(Route& route, int v) { return v == 0 ? route.depot : links[v]; }

  void link(Route& route, int from, int to) {
    links_of(route, from).next = to;
    links_of(route, to).previous = from;
  }

  std::vector<Links> links;
};
