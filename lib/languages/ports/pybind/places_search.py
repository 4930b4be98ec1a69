"""sisr, as in docs/definitions.md, with only the search for a cheapest place in C++.

The rest is the Python port's own sisr.py. Each change to the routes is also made in the core.
"""
from __future__ import annotations

import sys
from typing import Any

from call_counter import calls_in_iterations
from places_core import Core
from protocol import Instance, Search, require, serve
from sisr import (NO_ROUTE, STAGES, Matrix, Random, Routes, allowance, below, copy_solution,
                  cost_change, empty_route, order_removed, reseed, ruin, settle, start)
from sisr_setting import setting_for


def recreate(core: Core, demands: list[int], random: Random, working: Routes, loads: list[int],
             removed: list[int], touched: list[int], is_touched: list[bool]) -> None:
    for c in removed:
        r, position = core.find_place(c, NO_ROUTE, 0)
        if below(random, 100) == 0:
            r, position = core.find_place(c, r, position)
        if r == NO_ROUTE:
            r, position = empty_route(working, loads), 1
        core.insert(r, position, c)
        working[r].insert(position, c)
        loads[r] += demands[c]
        if not is_touched[r]:
            is_touched[r] = True
            touched.append(r)
    removed.clear()


def search(core: Core, d: Matrix, n: int, capacity: int, demands: list[int], near: Matrix,
           temperature: int, seed: list[int], stage_length: int) -> tuple[int, int]:
    """Gives the checksum and the least cost."""
    random = reseed(n, seed)
    route_of, is_touched = [NO_ROUTE] * n, [False] * n
    removed: list[int] = []
    touched: list[int] = []
    current, current_loads, cost = start(d, n, capacity, demands, near, seed, route_of)
    core.start(current, current_loads)
    working, loads = [stops[:] for stops in current], current_loads[:]
    best, best_loads = [stops[:] for stops in current], current_loads[:]
    checksum, least_cost = 0, cost
    for _ in range(STAGES):
        for _ in range(stage_length):
            ruin(n, demands, near, random, working, loads, route_of, removed, touched, is_touched)
            for c in removed:
                core.remove(route_of[c], c)
            order_removed(d, n, demands, random, removed)
            recreate(core, demands, random, working, loads, removed, touched, is_touched)
            change = cost_change(d, n, current, current_loads, working, touched)
            is_accepted = change <= allowance(random, temperature)
            for r in touched:
                core.settle(r, is_accepted)
            settle(is_accepted, current, current_loads, working, loads, route_of, touched,
                   is_touched)
            if is_accepted:
                cost += change
            if cost < least_cost:
                least_cost = cost
                copy_solution(best, best_loads, current, current_loads)
        checksum += cost
        temperature = temperature * 13 // 14
    return checksum + least_cost, least_cost


def main(benchmark: str, path: str, _label_limit: str) -> None:
    require(benchmark, ["sisr"])
    instance, request = Instance(path), Search()
    cells, n = instance.cells.tolist(), instance.n
    d = [cells[i * n:(i + 1) * n] for i in range(n)]
    capacity, (demands, *_) = instance.customers()
    near, temperature = setting_for(cells, n)
    core = Core(n, instance.cells, capacity, demands)
    seeds = [seed.tolist() for seed in instance.seeds]

    def run(one: Any, seed: list[int], stage_length: int) -> tuple[int, int]:
        return search(one, d, n, capacity, demands, near, temperature, seed, stage_length)

    serve(seeds, request.solver(lambda seed, length: run(core, seed, length)), request,
          lambda: calls_in_iterations(core, lambda one, length: run(one, seeds[0], length)))


if __name__ == "__main__":
    main(*sys.argv[1:])
