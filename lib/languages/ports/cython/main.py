"""A measuring process. It follows BROUTE's protocol, and leaves the timed work to kernels.pyx."""
from __future__ import annotations

import sys

from kernels import Sisr, Tours
from protocol import Instance, Search, Solve, require, serve
from sisr_setting import setting_for

TOUR_METHODS = {"2-opt": "two_opt", "Or-opt": "or_opt", "lns": "lns"}


def main(benchmark: str, path: str, _label_limit: str) -> None:
    require(benchmark, [*TOUR_METHODS, "sisr"])
    instance, search = Instance(path), Search()
    n = instance.n
    d = memoryview(instance.cells).cast("B").cast("i", (n, n))
    solve: Solve
    if benchmark == "sisr":
        capacity, columns = instance.customers()
        near, temperature = setting_for(instance.cells.tolist(), n)
        solve = search.solver(Sisr(d, capacity, columns[0], near, temperature).search)
    else:
        solve = getattr(Tours(d), TOUR_METHODS[benchmark])
    serve(instance.seeds, solve, search)


if __name__ == "__main__":
    main(*sys.argv[1:])
