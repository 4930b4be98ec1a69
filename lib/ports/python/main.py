"""A measuring process. It takes a layout, then follows BROUTE's protocol of requests."""
from __future__ import annotations

import re
import sys
import time
from array import array
from pathlib import Path
from typing import Any, Callable

from layouts import load_kernels, make_matrix
from sisr_setting import setting_for

USAGE_STATUS = 2
REFUSAL_STATUS = 3
STAGE_LENGTH = 16
ON_MATRIX = ("2-opt", "Or-opt", "lns", "maxflow")
ON_ROUTES = ("split", "granular", "time-windows")
ON_LISTS = (*ON_MATRIX, "espprc", "espprc-index", *ON_ROUTES, "sisr")
BENCHMARKS = {"nested": ON_LISTS, "flat": ON_LISTS, "numpy": ON_MATRIX,
              "numba": (*ON_MATRIX, *ON_ROUTES, "sisr")}
Solve = Callable[[Any], Any]


class Search:
    """What a request says to the whole solver, and what that adds to the answer."""
    stage_length = STAGE_LENGTH
    least_costs = 0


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


def read_customers(rest: Any, n: int) -> tuple[int, list[list[int]]]:
    """Gives the capacity, and the demands, opening, closing and service times."""
    capacity, *amounts = [high * 2**31 + low for high, low in zip(rest[::2], rest[1::2])]
    return capacity, [amounts[i:i + n] for i in range(0, 4 * n, n)]


def make_whole_solver(layout: str, cells: list[int], n: int, rest: Any, search: Search) -> Solve:
    d = make_matrix(cells, n, layout)
    capacity, columns = read_customers(rest, n)
    near, temperature = setting_for(cells, n)
    tables: list[Any] = [columns[0], near]
    if layout == "numba":
        import numpy
        from numba_tools import VERTEX
        tables = [numpy.array(columns[0], numpy.int64), numpy.array(near, VERTEX)]
    demands, near = tables
    kernel = load_kernels("sisr", layout, False, entry="search")["search"]

    def solve(seed: list[int]) -> int:
        checksum, least_cost = kernel(
            d, n, capacity, demands, near, temperature, seed, search.stage_length)
        search.least_costs += least_cost
        return int(checksum)
    return solve


def make_route_solver(layout: str, benchmark: str, cells: list[int], n: int, rest: Any) -> Solve:
    d = make_matrix(cells, n, layout)
    capacity, columns = read_customers(rest, n)
    splitter = load_kernels("split", layout, False)["Splitter"](d, n, capacity, columns[0])
    if benchmark == "split":
        return lambda seed: splitter.split_rotations(seed)
    make_search = load_kernels("route_search", layout, False)["RouteSearch"]
    search = make_search(d, n, capacity, columns, benchmark == "time-windows")
    return lambda seed: search.solve(splitter.split_into_routes(seed))


def make_numba_route_solver(benchmark: str, cells: list[int], n: int, rest: Any) -> Solve:
    import numpy
    from numba_route_search import make_problem, solve
    from numba_split import split_rotations
    from route_search import nearest_customers
    d = make_matrix(cells, n, "numba")
    capacity, columns = read_customers(rest, n)
    if benchmark == "split":
        demands = numpy.array(columns[0], numpy.int64)
        return lambda seed: split_rotations(d, capacity, demands, seed)
    rows = make_matrix(cells, n, "nested")
    near = [nearest_customers(rows, n, u) for u in range(n)]
    problem = make_problem(d, capacity, columns, near, benchmark == "time-windows")
    return lambda seed: solve(problem, seed)


def read_words(path: Path) -> array[int]:
    """In text, an amount on a `#:` line makes two words."""
    if path.suffix != ".txt":
        return array("i", path.read_bytes())
    words = array("i")
    for line in path.read_text().splitlines():
        if line.startswith("#:"):
            words.extend(word for token in line.split()[2:] for word in divmod(int(token), 2**31))
        else:
            words.extend(map(int, line.partition("#")[0].split()))
    return words


def peak_memory_kib() -> str:
    status = Path("/proc/self/status")
    match = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
    return match[1] if match else "0"


def serve(seeds: Any, solve: Solve, search: Search) -> None:
    print("ready", flush=True)
    for index, request in enumerate(iter(sys.stdin.readline, "")):
        first, count, *stage_length = map(int, request.split())
        search.stage_length = stage_length[0] if stage_length else STAGE_LENGTH
        search.least_costs = 0
        chosen = seeds[first:first + count]
        wall_start, cpu_start = time.perf_counter(), time.process_time()
        checksum = sum(int(solve(seed)) for seed in chosen)
        cpu, wall = time.process_time() - cpu_start, time.perf_counter() - wall_start
        least = [search.least_costs] if stage_length else []
        print(checksum, cpu, wall, peak_memory_kib() if index == 0 else 0, *least, flush=True)


def main(layout: str, benchmark: str, path: str, label_limit: str) -> None:
    if benchmark not in BENCHMARKS[layout]:
        print(f'this program has no benchmark "{benchmark}"', file=sys.stderr)
        sys.exit(USAGE_STATUS)
    words = read_words(Path(path))
    n = words[0]
    cells, end = words[2:2 + n * n].tolist(), 2 + n * n + words[1] * (n + 1)
    search = Search()
    if benchmark == "sisr":
        solve = make_whole_solver(layout, cells, n, words[end:], search)
    elif benchmark in ON_ROUTES and layout == "numba":
        solve = make_numba_route_solver(benchmark, cells, n, words[end:])
    elif benchmark in ON_ROUTES:
        solve = make_route_solver(layout, benchmark, cells, n, words[end:])
    else:
        solve = make_solver(layout, benchmark, cells, n, int(label_limit))
    seeds: Any = [words[i:i + n + 1].tolist() for i in range(2 + n * n, end, n + 1)]
    if layout == "numba":
        import numpy
        from numba_tools import VERTEX
        seeds = numpy.array(seeds, VERTEX)
    serve(seeds, solve, search)


if __name__ == "__main__":
    main(*sys.argv[1:])
