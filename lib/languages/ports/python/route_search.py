"""granular and time-windows, as in docs/definitions.md.

layouts.py adapts `d[i][j]` to other layouts, and the flat one needs `n` wherever `d` is read.
"""
from __future__ import annotations

import sys
from heapq import nsmallest

Matrix = list[list[int]]
Segment = tuple[int, int, int, int]  # duration, warp, earliest start, latest start

NEIGHBOURS = 20
WARP = 1


def join_by_tests(a: Segment, travel: int, b: Segment) -> Segment:
    a_duration, a_warp, a_earliest, a_latest = a
    b_duration, b_warp, b_earliest, b_latest = b
    reach = a_duration - a_warp + travel
    earliest, latest = b_earliest - reach, b_latest - reach
    # Calls of max and min would slow CPython down.
    wait = earliest - a_latest if earliest > a_latest else 0
    late = a_earliest - latest if a_earliest > latest else 0
    return (a_duration + b_duration + travel + wait, a_warp + b_warp + late,
            (a_earliest if a_earliest > earliest else earliest) - wait,
            (a_latest if a_latest < latest else latest) + late)


def join_by_masks(a: Segment, travel: int, b: Segment) -> Segment:
    a_duration, a_warp, a_earliest, a_latest = a
    b_duration, b_warp, b_earliest, b_latest = b
    reach = a_duration - a_warp + travel
    earliest, latest = b_earliest - reach, b_latest - reach
    wait, late = positive_part(earliest - a_latest), positive_part(a_earliest - latest)
    return (a_duration + b_duration + travel + wait, a_warp + b_warp + late,
            a_earliest + positive_part(earliest - a_earliest) - wait,
            a_latest - positive_part(a_latest - latest) + late)


def positive_part(x: int) -> int:
    """max(0, x) with no test: x >> 63 is all ones if x is negative, and otherwise 0."""
    return x & ~(x >> 63)


# PyPy compiles a path for each way that the tests, or those inside max and min, can fall. A move
# has up to sixteen of them in a row, which makes hundreds of paths. CPython is quicker with tests.
join_segments = join_by_masks if sys.implementation.name == "pypy" else join_by_tests


def nearest_customers(d: Matrix, n: int, u: int) -> list[int]:
    return nsmallest(NEIGHBOURS, (v for v in range(1, n) if v != u), key=lambda v: d[u][v])


class Route:
    __slots__ = ("stops", "load", "prefixes", "suffixes", "warp")

    def __init__(self, stops: list[int]) -> None:
        self.stops, self.load, self.warp = stops, 0, 0
        self.prefixes: list[Segment] = []
        self.suffixes: list[Segment] = []


class Visit:
    __slots__ = ("vertex", "demand", "alone", "route", "position", "load_so_far")

    def __init__(self, vertex: int, demand: int, alone: Segment) -> None:
        self.vertex, self.demand, self.alone = vertex, demand, alone
        self.route, self.position, self.load_so_far = Route([]), 0, 0


class RouteSearch:
    def __init__(self, d: Matrix, n: int, capacity: int, columns: Matrix, is_timed: bool) -> None:
        self.d, self.n, self.capacity, self.is_timed = d, n, capacity, is_timed
        self.visits = [Visit(v, demand, (service, 0, earliest, latest))
                       for v, (demand, earliest, latest, service) in enumerate(zip(*columns))]
        self.near = [nearest_customers(d, n, u) for u in range(n)]

    def solve(self, start: list[list[int]]) -> int:
        d, n = self.d, self.n
        routes = [Route(stops) for stops in start]
        for route in routes:
            self.renew(route)
        while self.sweep(n):
            pass
        length = sum(d[x][y] for route in routes for x, y in zip(route.stops, route.stops[1:]))
        return length + sum(route.warp for route in routes)

    def renew(self, route: Route) -> None:
        d, n, visits, stops = self.d, self.n, self.visits, route.stops  # noqa: F841
        last = len(stops) - 1
        load = 0
        for position in range(1, last):
            visit = visits[stops[position]]
            load += visit.demand
            visit.route, visit.position, visit.load_so_far = route, position, load
        route.load = load
        if not self.is_timed:
            return
        prefixes = route.prefixes = [visits[0].alone] * (last + 1)
        suffixes = route.suffixes = [visits[0].alone] * (last + 1)
        for k in range(1, last + 1):
            v = stops[k]
            prefixes[k] = join_segments(prefixes[k - 1], d[stops[k - 1]][v], visits[v].alone)
        for k in range(last - 1, -1, -1):
            v = stops[k]
            suffixes[k] = join_segments(visits[v].alone, d[v][stops[k + 1]], suffixes[k + 1])
        route.warp = prefixes[last][WARP]

    def warp_of_two(self, head: Route, i: int, tail: Route, j: int) -> int:
        d, n = self.d, self.n  # noqa: F841
        travel = d[head.stops[i]][tail.stops[j]]
        return join_segments(head.prefixes[i], travel, tail.suffixes[j])[WARP]

    def warp_of_three(self, route: Route, i: int, middle: Visit, j: int) -> int:
        d, n = self.d, self.n  # noqa: F841
        start = join_segments(route.prefixes[i], d[route.stops[i]][middle.vertex], middle.alone)
        return join_segments(start, d[middle.vertex][route.stops[j]], route.suffixes[j])[WARP]

    def relocate(self, d: Matrix, n: int, u: Visit, v: Visit) -> bool:
        a, b = u.route, v.route
        if b.load + u.demand > self.capacity:
            return False
        i, j, x, y = u.position, v.position, u.vertex, v.vertex
        before_x, after_x, after_y = a.stops[i - 1], a.stops[i + 1], b.stops[j + 1]
        change = (d[before_x][after_x] + d[y][x] + d[x][after_y]
                  - d[before_x][x] - d[x][after_x] - d[y][after_y])
        if self.is_timed:
            change += (self.warp_of_two(a, i - 1, a, i + 1) + self.warp_of_three(b, j, u, j + 1)
                       - a.warp - b.warp)
        if change >= 0:
            return False
        b.stops.insert(j + 1, a.stops.pop(i))
        return True

    def swap(self, d: Matrix, n: int, u: Visit, v: Visit) -> bool:
        a, b = u.route, v.route
        shift = v.demand - u.demand
        if a.load + shift > self.capacity or b.load - shift > self.capacity:
            return False
        i, j, x, y = u.position, v.position, u.vertex, v.vertex
        before_x, after_x = a.stops[i - 1], a.stops[i + 1]
        before_y, after_y = b.stops[j - 1], b.stops[j + 1]
        change = (d[before_x][y] + d[y][after_x] - d[before_x][x] - d[x][after_x]
                  + d[before_y][x] + d[x][after_y] - d[before_y][y] - d[y][after_y])
        if self.is_timed:
            change += (self.warp_of_three(a, i - 1, v, i + 1) - a.warp
                       + self.warp_of_three(b, j - 1, u, j + 1) - b.warp)
        if change >= 0:
            return False
        a.stops[i], b.stops[j] = y, x
        return True

    def swap_tails(self, d: Matrix, n: int, u: Visit, v: Visit) -> bool:
        a, b = u.route, v.route
        shift = u.load_so_far - v.load_so_far
        if b.load + shift > self.capacity or a.load - shift > self.capacity:
            return False
        i, j, x, y = u.position, v.position, u.vertex, v.vertex
        after_x, after_y = a.stops[i + 1], b.stops[j + 1]
        change = d[x][after_y] + d[y][after_x] - d[x][after_x] - d[y][after_y]
        if self.is_timed:
            change += (self.warp_of_two(a, i, b, j + 1) + self.warp_of_two(b, j, a, i + 1)
                       - a.warp - b.warp)
        if change >= 0:
            return False
        a.stops[i + 1:], b.stops[j + 1:] = b.stops[j + 1:], a.stops[i + 1:]
        return True

    def sweep(self, n: int) -> bool:
        d, visits = self.d, self.visits
        has_moved = False
        for x in range(1, n):
            u = visits[x]
            for y in self.near[x]:
                v = visits[y]
                a, b = u.route, v.route
                if a is not b and (self.relocate(d, n, u, v) or self.swap(d, n, u, v)
                                   or self.swap_tails(d, n, u, v)):
                    self.renew(a)
                    self.renew(b)
                    has_moved = True
        return has_moved
