"""A measuring process. It takes a layout, then follows BROUTE's protocol of requests."""
from __future__ import annotations

import re
import sys
import time
from array import array
from pathlib import Path
from typing import Any, Callable

from layouts import load_kernels, make_matrix

REFUSAL_STATUS = 3
Solve = Callable[[Any], Any]


def make_solver(layout: str, benchmark: str, cells: list[int], n: int, label_limit: int) -> Solve:
    d = make_matrix(cells, n, layout)

    def zeros() -> Any:
        return make_matrix([0.0] * (n * n), n, layout)

    if benchmark == "maxflow":
        maxflow = load_kernels("maxflow", layout, False)["maxflow"]
        capacity, flow, no_flow = zeros(), zeros(), zeros()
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
        from numba import njit
        # Copying inside compiled code spares Numba from converting a Python list on each call.
        on_copy = njit(lambda matrix, size, seed: kernel(matrix, size, list(seed)))
        return lambda seed: on_copy(d, n, seed)
    return lambda seed: kernel(d, n, seed[:])


def make_route_solver(layout: str, benchmark: str, cells: list[int], n: int, rest: Any) -> Solve:
    d = make_matrix(cells, n, layout)
    capacity, *amounts = [high * 2**31 + low for high, low in zip(rest[::2], rest[1::2])]
    columns = [amounts[i:i + n] for i in range(0, 4 * n, n)]
    splitter = load_kernels("split", layout, False)["Splitter"](d, n, capacity, columns[0])
    if benchmark == "split":
        return lambda seed: splitter.split_rotations(seed)
    make_search = load_kernels("route_search", layout, False)["RouteSearch"]
    search = make_search(d, n, capacity, columns, benchmark == "time-windows")
    return lambda seed: search.solve(splitter.split_into_routes(seed))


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


def serve(seeds: Any, solve: Solve) -> None:
    print("ready", flush=True)
    for index, request in enumerate(iter(sys.stdin.readline, "")):
        first, count = map(int, request.split())
        chosen = seeds[first:first + count]
        wall_start, cpu_start = time.perf_counter(), time.process_time()
        checksum = sum(int(solve(seed)) for seed in chosen)
        cpu, wall = time.process_time() - cpu_start, time.perf_counter() - wall_start
        print(checksum, cpu, wall, peak_memory_kib() if index == 0 else 0, flush=True)


def main(layout: str, benchmark: str, path: str, label_limit: str) -> None:
    words = read_words(Path(path))
    n = words[0]
    cells, end = words[2:2 + n * n].tolist(), 2 + n * n + words[1] * (n + 1)
    if end < len(words):
        solve = make_route_solver(layout, benchmark, cells, n, words[end:])
    else:
        solve = make_solver(layout, benchmark, cells, n, int(label_limit))
    seeds: Any = [words[i:i + n + 1].tolist() for i in range(2 + n * n, end, n + 1)]
    if layout == "numba":
        import numpy
        seeds = numpy.array(seeds, numpy.int32)
    serve(seeds, solve)


if __name__ == "__main__":
    main(*sys.argv[1:])
