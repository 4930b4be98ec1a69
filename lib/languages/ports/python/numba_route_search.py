"""granular and time-windows for Numba: the moves of route_search.py, over NumPy arrays.

Where that file has objects, this has arrays of records. A route is a number, and its stops and
segments are rows with room for the longest route that fits a vehicle.
"""
from __future__ import annotations

from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import NDArray

from numba_split import Amounts, Distances, Indices, split
from numba_tools import VERTEX, entry_point, helper, inlined

Record = Any  # An item of an array of records, which compiled code reads like an object.
Records = NDArray[Any]
Index = Union[int, np.uint32, np.int64]


class Segment(NamedTuple):
    duration: int
    warp: int
    earliest: int
    latest: int


def record_type(**fields: type) -> np.dtype[Any]:
    return np.dtype((np.record, list(fields.items())))


SEGMENT = record_type(duration=np.int64, warp=np.int64, earliest=np.int64, latest=np.int64)
ROUTE = record_type(stop_count=np.int64, load=np.int64, warp=np.int64)
# Unsigned, like vertices. A move widens a position, so that i and i + 1 have one type, and a helper
# is compiled once for both.
VISIT = record_type(route=np.uint32, position=np.uint32, load_so_far=np.int64)


class Problem(NamedTuple):
    d: Distances
    capacity: int
    demands: Amounts
    alone: Records  # each vertex's own segment
    near: Indices
    most_stops: int
    is_timed: bool


class Solution(NamedTuple):
    routes: Records
    visits: Records
    stops: Indices
    prefixes: Records
    suffixes: Records


def make_problem(d: Distances, capacity: int, columns: list[list[int]], near: list[list[int]],
                 is_timed: bool) -> Problem:
    demands = np.array(columns[0], np.int64)
    alone = np.array([(service, 0, earliest, latest)
                      for _, earliest, latest, service in zip(*columns)], SEGMENT)
    most_customers = int(np.count_nonzero(np.sort(demands[1:]).cumsum() <= capacity))
    # The depot's row is never read, but an array needs one of the same length.
    rows = np.array([near[1], *near[1:]], VERTEX)
    return Problem(d, capacity, demands, alone, rows, most_customers + 2, is_timed)


@inlined
def join_segments(a: Segment, travel: int, b: Segment) -> Segment:
    reach = a.duration - a.warp + travel
    earliest, latest = b.earliest - reach, b.latest - reach
    wait, late = max(0, earliest - a.latest), max(0, a.earliest - latest)
    return Segment(a.duration + b.duration + travel + wait, a.warp + b.warp + late,
                   max(a.earliest, earliest) - wait, min(a.latest, latest) + late)


@inlined
def store(place: Record, segment: Segment) -> None:
    place.duration, place.warp = segment.duration, segment.warp
    place.earliest, place.latest = segment.earliest, segment.latest


@inlined
def renew(p: Problem, s: Solution, r: Index) -> None:
    d, alone, stops, prefixes, suffixes = p.d, p.alone, s.stops, s.prefixes, s.suffixes
    route = s.routes[r]
    last = route.stop_count - 1
    load = 0
    for position in range(1, last):
        load += p.demands[stops[r, position]]
        visit = s.visits[stops[r, position]]
        visit.route, visit.position, visit.load_so_far = r, position, load
    route.load = load
    if not p.is_timed:
        return
    prefixes[r, 0] = suffixes[r, last] = alone[0]
    for k in range(1, last + 1):
        v = stops[r, k]
        store(prefixes[r, k], join_segments(prefixes[r, k - 1], d[stops[r, k - 1], v], alone[v]))
    for k in range(last - 1, -1, -1):
        v = stops[r, k]
        store(suffixes[r, k], join_segments(alone[v], d[v, stops[r, k + 1]], suffixes[r, k + 1]))
    route.warp = prefixes[r, last].warp


@inlined
def warp_of_two(p: Problem, s: Solution, head: Index, i: Index, tail: Index, j: Index) -> int:
    travel = p.d[s.stops[head, i], s.stops[tail, j]]
    return join_segments(s.prefixes[head, i], travel, s.suffixes[tail, j]).warp


@inlined
def warp_of_three(p: Problem, s: Solution, r: Index, i: Index, middle: Index, j: Index) -> int:
    start = join_segments(s.prefixes[r, i], p.d[s.stops[r, i], middle], p.alone[middle])
    return join_segments(start, p.d[middle, s.stops[r, j]], s.suffixes[r, j]).warp


@inlined
def relocate(p: Problem, s: Solution, x: Index, y: Index) -> bool:
    d, stops, u, v = p.d, s.stops, s.visits[x], s.visits[y]
    a, b, i, j = u.route, v.route, np.int64(u.position), np.int64(v.position)
    route_a, route_b = s.routes[a], s.routes[b]
    if route_b.load + p.demands[x] > p.capacity:
        return False
    before_x, after_x, after_y = stops[a, i - 1], stops[a, i + 1], stops[b, j + 1]
    change = (d[before_x, after_x] + d[y, x] + d[x, after_y]
              - d[before_x, x] - d[x, after_x] - d[y, after_y])
    if p.is_timed:
        change += (warp_of_two(p, s, a, i - 1, a, i + 1) + warp_of_three(p, s, b, j, x, j + 1)
                   - route_a.warp - route_b.warp)
    if change >= 0:
        return False
    route_a.stop_count -= 1
    for k in range(i, route_a.stop_count):
        stops[a, k] = stops[a, k + 1]
    for k in range(route_b.stop_count, j + 1, -1):
        stops[b, k] = stops[b, k - 1]
    stops[b, j + 1] = x
    route_b.stop_count += 1
    return True


@inlined
def swap(p: Problem, s: Solution, x: Index, y: Index) -> bool:
    d, stops, u, v = p.d, s.stops, s.visits[x], s.visits[y]
    a, b, i, j = u.route, v.route, np.int64(u.position), np.int64(v.position)
    route_a, route_b = s.routes[a], s.routes[b]
    shift = p.demands[y] - p.demands[x]
    if route_a.load + shift > p.capacity or route_b.load - shift > p.capacity:
        return False
    before_x, after_x = stops[a, i - 1], stops[a, i + 1]
    before_y, after_y = stops[b, j - 1], stops[b, j + 1]
    change = (d[before_x, y] + d[y, after_x] - d[before_x, x] - d[x, after_x]
              + d[before_y, x] + d[x, after_y] - d[before_y, y] - d[y, after_y])
    if p.is_timed:
        change += (warp_of_three(p, s, a, i - 1, y, i + 1) - route_a.warp
                   + warp_of_three(p, s, b, j - 1, x, j + 1) - route_b.warp)
    if change >= 0:
        return False
    stops[a, i], stops[b, j] = y, x
    return True


@inlined
def swap_tails(p: Problem, s: Solution, x: Index, y: Index) -> bool:
    d, stops, u, v = p.d, s.stops, s.visits[x], s.visits[y]
    a, b, i, j = u.route, v.route, np.int64(u.position), np.int64(v.position)
    route_a, route_b = s.routes[a], s.routes[b]
    shift = u.load_so_far - v.load_so_far
    if route_b.load + shift > p.capacity or route_a.load - shift > p.capacity:
        return False
    after_x, after_y = stops[a, i + 1], stops[b, j + 1]
    change = d[x, after_y] + d[y, after_x] - d[x, after_x] - d[y, after_y]
    if p.is_timed:
        change += (warp_of_two(p, s, a, i, b, j + 1) + warp_of_two(p, s, b, j, a, i + 1)
                   - route_a.warp - route_b.warp)
    if change >= 0:
        return False
    tail_a, tail_b = route_a.stop_count - i, route_b.stop_count - j
    # Past the end of the shorter tail, what is exchanged is unused room.
    for k in range(1, max(tail_a, tail_b)):
        stops[a, i + k], stops[b, j + k] = stops[b, j + k], stops[a, i + k]
    route_a.stop_count, route_b.stop_count = i + tail_b, j + tail_a
    return True


@inlined
def sweep(p: Problem, s: Solution) -> bool:
    has_moved = False
    for customer in range(1, len(p.d)):
        x = VERTEX(customer)
        for k in range(p.near.shape[1]):
            y = p.near[x, k]
            a, b = s.visits[x].route, s.visits[y].route
            if a != b and (relocate(p, s, x, y) or swap(p, s, x, y) or swap_tails(p, s, x, y)):
                renew(p, s, a)
                renew(p, s, b)
                has_moved = True
    return has_moved


@helper
def split_into_routes(p: Problem, seed: Indices) -> Solution:
    """Fills in the stops, and leaves the rest to `renew`."""
    n = len(p.d)
    predecessor = np.empty(n, np.uint32)
    split(p.d, p.capacity, p.demands, seed[1:n], np.empty(n, np.int64), predecessor)
    count, j = 0, n - 1
    while j > 0:
        count, j = count + 1, predecessor[j]
    rows, timed_rows = (count, p.most_stops), (count if p.is_timed else 0, p.most_stops)
    s = Solution(np.empty(count, ROUTE), np.empty(n, VISIT), np.empty(rows, VERTEX),
                 np.empty(timed_rows, SEGMENT), np.empty(timed_rows, SEGMENT))
    j = n - 1
    for r in range(count - 1, -1, -1):
        i = predecessor[j]
        for k in range(1, j - i + 1):
            s.stops[r, k] = seed[i + k]
        s.stops[r, 0] = s.stops[r, j - i + 1] = 0
        s.routes[r].stop_count, s.routes[r].warp = j - i + 2, 0
        j = i
    return s


@entry_point
def solve(p: Problem, seed: Indices) -> int:
    s = split_into_routes(p, seed)
    for r in range(len(s.routes)):
        renew(p, s, np.uint32(r))
    while sweep(p, s):
        pass
    cost = 0
    for r in range(len(s.routes)):
        cost += s.routes[r].warp
        for k in range(1, s.routes[r].stop_count):
            cost += p.d[s.stops[r, k - 1], s.stops[r, k]]
    return cost
