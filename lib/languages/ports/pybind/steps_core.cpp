// The ruin and the recreate of the C++ port, as a module for steps_search.py. The routes stay here.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "array_solution.hpp"
#include "ruin_recreate.hpp"

namespace py = pybind11;

struct Core {
  Core(int n, const py::buffer& cells, std::int64_t capacity, std::vector<std::int64_t> demands)
      : d(n, static_cast<const int*>(cells.request().ptr)),
        steps(d, {capacity, std::move(demands), {}, {}, {}}) {}

  const Matrix d;
  RuinRecreate<ArraySolution> steps;
};

PYBIND11_MODULE(steps_core, module) {
  using Seed = std::vector<int>;
  py::class_<Core>(module, "Core")
      .def(py::init<int, const py::buffer&, std::int64_t, std::vector<std::int64_t>>())
      .def("start_temperature", [](Core& core) { return core.steps.start_temperature; })
      .def("start", [](Core& core, const Seed& seed) { return core.steps.start(seed.data()); })
      .def("ruin", [](Core& core) { core.steps.ruin(); })
      .def("recreate", [](Core& core) { return core.steps.recreate(); })
      .def("settle", [](Core& core, bool is_accepted) { core.steps.settle(is_accepted); })
      .def("keep_best", [](Core& core) { core.steps.keep_best(); })
      .def("below", [](Core& core, std::uint32_t limit) { return core.steps.random.below(limit); });
}
