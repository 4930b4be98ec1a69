"""A measuring process. It takes a layout, then follows BROUTE's protocol of requests."""
from __future__ import annotations

import sys
from typing import Any

from layouts import load_kernels, make_matrix
from protocol import REFUSAL_STATUS, Instance, Search, Solve, require, serve
from sisr_setting import setting_for

ON_MATRIX = ("2-opt", "Or-opt", "lns", "maxflow")
ON_ROUTES = ("split", "granular", "time-windows")
ON_LISTS = (*ON_MATRIX, "espprc", "espprc-index", *ON_ROUTES, "sisr")
BENCHMARKS = {"nested": ON_LISTS, "flat": ON_LISTS, "numpy": ON_MATRIX,
              "numba": (*ON_MATRIX, *ON_ROUTES, "sisr")}


def make_solver(layout: str, benchmark: str, cells: list[int], n: int, label_limit: int) -> Solve:
    d = make_matrix(cells, n, layout)

    def zeros() -> Any:
        return make_matrix([0.0] * (n * n), n, layout)

    if benchmark == "maxflow":
        maxflow = load_kernels("maxflow", layout, False)["maxflow"]
        capacity, flow = zeros(), zeros()
        no_flow = zeros() if layout in ("nested", "flat") else 0.0  # An array can be filled.
        return lambda seed: maxflow(d, n, seed, capacity, flow, no_flow)

    if benchmark.startswith("espprc"):
        kernels = load_kernels("espprc", layout, benchmark == "espprc-index")
        reduced_costs = zeros()

        def price(seed: list[int]) -> int:
            try:
                return int(kernels["espprc"](d, n, seed, reduced_costs, label_limit))
            except kernels["LabelLimitReached"]:
                message = f"the labels outgrew the memory limit of {label_limit} labels"
                print(message, file=sys.stderr)
                sys.exit(REFUSAL_STATUS)
        return price

    kernels = load_kernels("tours", layout, False)
    kernel = kernels[{"2-opt": "two_opt", "Or-opt": "or_opt", "lns": "lns"}[benchmark]]
    if layout == "numba":
        from numba_tools import on_list_copy
        on_copy = on_list_copy(kernel)
        return lambda seed: on_copy(d, n, seed)
    return lambda seed: kernel(d, n, seed[:])


def make_whole_solver(layout: str, instance: Instance, search: Search) -> Solve:
    cells, n = instance.cells.tolist(), instance.n
    d = make_matrix(cells, n, layout)
    capacity, columns = instance.customers()
    near, temperature = setting_for(cells, n)
    tables: list[Any] = [columns[0], near]
    if layout == "numba":
        import numpy
        from numba_tools import VERTEX
        tables = [numpy.array(columns[0], numpy.int64), numpy.array(near, VERTEX)]
    demands, near = tables
    kernel = load_kernels("sisr", layout, False, entry="search")["search"]
    return search.solver(lambda seed, stage_length: kernel(
        d, n, capacity, demands, near, temperature, seed, stage_length))


def make_route_solver(layout: str, benchmark: str, instance: Instance) -> Solve:
    cells, n = instance.cells.tolist(), instance.n
    d = make_matrix(cells, n, layout)
    capacity, columns = instance.customers()
    splitter = load_kernels("split", layout, False)["Splitter"](d, n, capacity, columns[0])
    if benchmark == "split":
        return lambda seed: splitter.split_rotations(seed)
    make_search = load_kernels("route_search", layout, False)["RouteSearch"]
    search = make_search(d, n, capacity, columns, benchmark == "time-windows")
    return lambda seed: search.solve(splitter.split_into_routes(seed))


def make_numba_route_solver(benchmark: str, instance: Instance) -> Solve:
    import numpy
    from numba_route_search import make_problem, solve
    from numba_split import split_rotations
    from route_search import nearest_customers
    cells, n = instance.cells.tolist(), instance.n
    d = make_matrix(cells, n, "numba")
    capacity, columns = instance.customers()
    if benchmark == "split":
        demands = numpy.array(columns[0], numpy.int64)
        return lambda seed: split_rotations(d, capacity, demands, seed)
    rows = make_matrix(cells, n, "nested")
    near = [nearest_customers(rows, n, u) for u in range(n)]
    problem = make_problem(d, capacity, columns, near, benchmark == "time-windows")
    return lambda seed: solve(problem, seed)


def main(layout: str, benchmark: str, path: str, label_limit: str) -> None:
    require(benchmark, BENCHMARKS[layout])
    instance, search = Instance(path), Search()
    if benchmark == "sisr":
        solve = make_whole_solver(layout, instance, search)
    elif benchmark in ON_ROUTES and layout == "numba":
        solve = make_numba_route_solver(benchmark, instance)
    elif benchmark in ON_ROUTES:
        solve = make_route_solver(layout, benchmark, instance)
    else:
        cells = instance.cells.tolist()
        solve = make_solver(layout, benchmark, cells, instance.n, int(label_limit))
    seeds: Any = [seed.tolist() for seed in instance.seeds]
    if layout == "numba":
        import numpy
        from numba_tools import VERTEX
        seeds = numpy.array(seeds, VERTEX)
    serve(seeds, solve, search)


if __name__ == "__main__":
    main(*sys.argv[1:])
