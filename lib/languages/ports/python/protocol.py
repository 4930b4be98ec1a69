"""The input file and the requests of a measuring process, as BROUTE's protocol gives them."""
from __future__ import annotations

import re
import sys
import time
from array import array
from pathlib import Path
from typing import Any, Callable, Optional, Sequence

USAGE_STATUS = 2
REFUSAL_STATUS = 3
STAGE_LENGTH = 16
Solve = Callable[[Any], Any]


class Instance:
    """`cells` is the distance matrix, row by row. `seeds` are the tours to start from."""

    def __init__(self, path: str) -> None:
        words = read_words(Path(path))
        self.n = n = words[0]
        start = 2 + n * n
        end = start + words[1] * (n + 1)
        self.cells, self.rest = words[2:start], words[end:]
        self.seeds = [words[i:i + n + 1] for i in range(start, end, n + 1)]

    def customers(self) -> tuple[int, list[list[int]]]:
        """Gives the capacity, and the demands, opening, closing and service times."""
        n, rest = self.n, self.rest
        capacity, *amounts = [high * 2**31 + low for high, low in zip(rest[::2], rest[1::2])]
        return capacity, [amounts[i:i + n] for i in range(0, 4 * n, n)]


class Search:
    """What a request says to the whole solver, and what that adds to the answer."""
    stage_length = STAGE_LENGTH
    least_costs = 0

    def solver(self, run: Callable[[Any, int], Any]) -> Solve:
        """`run` takes a seed and a stage length, and gives the checksum and the least cost."""
        def solve(seed: Any) -> int:
            checksum, least_cost = run(seed, self.stage_length)
            self.least_costs += least_cost
            return int(checksum)
        return solve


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


def require(benchmark: str, benchmarks: Sequence[str]) -> None:
    if benchmark not in benchmarks:
        print(f'this program has no benchmark "{benchmark}"', file=sys.stderr)
        sys.exit(USAGE_STATUS)


def serve(seeds: Any, solve: Solve, search: Search,
          count_calls: Optional[Callable[[], int]] = None) -> None:
    print("ready", flush=True)
    for index, request in enumerate(iter(sys.stdin.readline, "")):
        if count_calls and request.strip() == "calls":
            print(count_calls(), 0, flush=True)
            continue
        first, count, *stage_length = map(int, request.split())
        search.stage_length = stage_length[0] if stage_length else STAGE_LENGTH
        search.least_costs = 0
        chosen = seeds[first:first + count]
        wall_start, cpu_start = time.perf_counter(), time.process_time()
        checksum = sum(int(solve(seed)) for seed in chosen)
        cpu, wall = time.process_time() - cpu_start, time.perf_counter() - wall_start
        least = [search.least_costs] if stage_length else []
        print(checksum, cpu, wall, peak_memory_kib() if index == 0 else 0, *least, flush=True)
