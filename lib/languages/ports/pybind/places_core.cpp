// The C++ port's search for a cheapest place, as a module for places_search.py. It has its own copy
// of the routes, and Python tells it of each change, so that no list is converted.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "array_solution.hpp"
#include "places.hpp"

namespace py = pybind11;

class Core {
 public:
  Core(int n, const py::buffer& cells, std::int64_t limit, std::vector<std::int64_t> amounts)
      : d(n, static_cast<const int*>(cells.request().ptr)), capacity(limit),
        demands(std::move(amounts)), current(n), working(n) {}

  void start(const std::vector<std::vector<int>>& routes, const std::vector<std::int64_t>& loads) {
    working.routes.clear();
    for (std::size_t r = 0; r < routes.size(); r++) working.routes.push_back({routes[r], loads[r]});
    current = working;
  }

  void remove(int r, int c) {
    auto& route = working.routes[r];
    working.erase(route, working.position_of(route, c), 1, [&](int) { route.load -= demands[c]; });
  }

  std::pair<int, int> find(int c, int passed_route, int passed_stop) const {
    const Place place = find_place(d, working, c, capacity - demands[c], {passed_route, passed_stop});
    return {place.route, place.stop};
  }

  void insert(std::size_t r, int stop, int c) {
    if (r == working.routes.size()) {
      working.routes.emplace_back();
      current.routes.emplace_back();
    }
    working.insert_before(working.routes[r], stop, c);
    working.routes[r].load += demands[c];
  }

  void settle(int r, bool is_accepted) {
    if (is_accepted) current.copy_route(working, r);
    else working.copy_route(current, r);
  }

 private:
  const Matrix d;
  const std::int64_t capacity;
  const std::vector<std::int64_t> demands;
  ArraySolution current, working;
};

PYBIND11_MODULE(places_core, module) {
  py::class_<Core>(module, "Core")
      .def(py::init<int, const py::buffer&, std::int64_t, std::vector<std::int64_t>>())
      .def("start", &Core::start)
      .def("remove", &Core::remove)
      .def("find_place", &Core::find)
      .def("insert", &Core::insert)
      .def("settle", &Core::settle);
}
