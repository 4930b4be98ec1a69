"""sisr, as in docs/definitions.md, with its ruin and its recreate in C++.

Python runs each iteration, accepts or rejects it, cools, and decides which routes are the best.
Both sides draw on one stream of random numbers, which the core holds.
"""
from __future__ import annotations

import sys

from call_counter import calls_in_iterations
from protocol import Instance, Search, require, serve
from steps_core import Core

STAGES = 64


def allowance(core: Core, temperature: int) -> int:
    halvings = 0
    while halvings < 16 and core.below(2) == 0:
        halvings += 1
    fraction: int = core.below(256)
    return temperature * (256 * halvings + fraction) // 65536


def search(core: Core, seed: list[int], stage_length: int) -> tuple[int, int]:
    """Gives the checksum and the least cost."""
    cost = least_cost = core.start(seed)
    checksum, temperature = 0, core.start_temperature()
    for _ in range(STAGES):
        for _ in range(stage_length):
            core.ruin()
            change = core.recreate()
            is_accepted = change <= allowance(core, temperature)
            core.settle(is_accepted)
            if is_accepted:
                cost += change
            if cost < least_cost:
                least_cost = cost
                core.keep_best()
        checksum += cost
        temperature = temperature * 13 // 14
    return checksum + least_cost, least_cost


def main(benchmark: str, path: str, _label_limit: str) -> None:
    require(benchmark, ["sisr"])
    instance, request = Instance(path), Search()
    capacity, columns = instance.customers()
    core = Core(instance.n, instance.cells, capacity, columns[0])
    seeds = [seed.tolist() for seed in instance.seeds]
    serve(seeds, request.solver(lambda seed, length: search(core, seed, length)), request,
          lambda: calls_in_iterations(core, lambda one, length: search(one, seeds[0], length)))


if __name__ == "__main__":
    main(*sys.argv[1:])
