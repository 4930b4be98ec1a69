"""sisr, as in docs/definitions.md.

It is plain functions on plain lists, so that Numba compiles the very code that the others run.
So a solution is two lists: each route's stops, and each route's load.
layouts.py adapts `d[i][j]` to other layouts, and the flat one needs `n` wherever `d` is read.
"""
from __future__ import annotations

Matrix = list[list[int]]
Routes = list[list[int]]
Random = list[int]  # one item, the state

DEPOT = 0  # For Numba, layouts.py gives it the type of a vertex.
STAGES = 64
LONGEST_STRING = 10
NO_ROUTE = -1
NO_COST = 2**30 - 1
LOW_32_BITS = 2**32 - 1


def step(x: int) -> int:
    x ^= (x << 13) & LOW_32_BITS
    x ^= x >> 17
    return x ^ (x << 5) & LOW_32_BITS


def reseed(n: int, seed: list[int]) -> Random:
    x = 2463534242
    for i in range(1, n):
        x = (step(x) + seed[i]) & LOW_32_BITS or 1
    return [x]


def below(random: Random, limit: int) -> int:
    x = random[0] = step(random[0])
    return (x >> 1) % limit


def add_route(routes: Routes, loads: list[int]) -> None:
    routes.append([DEPOT, DEPOT])
    loads.append(0)


def cost_of(d: Matrix, n: int, stops: list[int]) -> int:
    if len(stops) == 2:
        return 0
    cost, a = 0, DEPOT
    for k in range(1, len(stops)):
        b = stops[k]
        cost += d[a][b]
        a = b
    return cost


def start(d: Matrix, n: int, capacity: int, demands: list[int], near: Matrix, seed: list[int],
          route_of: list[int]) -> tuple[Routes, list[int], int]:
    routes: Routes = []
    loads: list[int] = []
    cost = 0
    for i in range(1, n):
        if route_of[seed[i]] != NO_ROUTE:
            continue
        stops, load = [DEPOT], 0
        for c in near[seed[i]]:
            if route_of[c] == NO_ROUTE and load + demands[c] <= capacity:
                stops.append(c)
                load += demands[c]
                route_of[c] = len(loads)
        stops.append(DEPOT)
        routes.append(stops)
        loads.append(load)
        cost += cost_of(d, n, stops)
    return routes, loads, cost


def cut(demands: list[int], stops: list[int], position: int, count: int, removed: list[int]) -> int:
    """Gives the load that is taken off."""
    load = 0
    for k in range(position, position + count):
        removed.append(stops[k])
        load += demands[stops[k]]
    del stops[position:position + count]
    return load


def remove_string(demands: list[int], random: Random, stops: list[int], c: int, longest: int,
                  removed: list[int]) -> int:
    """Gives the load that is taken off."""
    size, at = len(stops) - 2, stops.index(c)
    take, keep = 1 + below(random, min(size, longest)), 0
    if 1 < take < size and below(random, 2) == 0:
        keep = 1
        while take + keep < size and below(random, 100) > 0:
            keep += 1
    span = take + keep
    low, high = max(1, at - span + 1), min(at, size - span + 1)
    position = low + below(random, high - low + 1)
    head = 1 + below(random, take - 1) if keep > 0 else take
    load = cut(demands, stops, position, head, removed)
    if keep > 0:
        load += cut(demands, stops, position + keep, take - head, removed)
    return load


def ruin(n: int, demands: list[int], near: Matrix, random: Random, working: Routes,
         loads: list[int], route_of: list[int], removed: list[int], touched: list[int],
         is_touched: list[bool]) -> None:
    used = 0
    for stops in working:
        if len(stops) > 2:
            used += 1
    longest = min(LONGEST_STRING, (n - 1) // used)
    strings = 1 + below(random, 39 - longest) // (longest + 1)
    for c in near[1 + below(random, n - 1)]:
        r = route_of[c]
        if is_touched[r]:
            continue
        is_touched[r] = True
        touched.append(r)
        loads[r] -= remove_string(demands, random, working[r], c, longest, removed)
        if len(touched) == strings:
            break


def sort_key(d: Matrix, n: int, demands: list[int], rule: int, c: int) -> int:
    return -demands[c] if rule < 8 else -d[0][c] if rule < 10 else d[0][c]


def order_removed(d: Matrix, n: int, demands: list[int], random: Random,
                  removed: list[int]) -> None:
    rule = below(random, 11)
    if rule < 4:
        for i in range(len(removed) - 1, 0, -1):
            j = below(random, i + 1)
            removed[i], removed[j] = removed[j], removed[i]
        return
    for i in range(1, len(removed)):
        c, j = removed[i], i
        key = sort_key(d, n, demands, rule, c)
        while j > 0 and sort_key(d, n, demands, rule, removed[j - 1]) > key:
            removed[j] = removed[j - 1]
            j -= 1
        removed[j] = c


def find_place(d: Matrix, n: int, working: Routes, loads: list[int], c: int, most_load: int,
               passed_route: int, passed_position: int) -> tuple[int, int]:
    from_c = d[c]
    least, best_route, best_position = NO_COST, NO_ROUTE, 0
    for r in range(len(loads)):
        if loads[r] > most_load:
            continue
        stops = working[r]
        if len(stops) == 2:
            continue
        a = DEPOT
        for position in range(1, len(stops)):
            b = stops[position]
            cost = d[a][c] + from_c[b] - d[a][b]
            if cost < least and (r != passed_route or position != passed_position):
                least, best_route, best_position = cost, r, position
            a = b
    return best_route, best_position


def empty_route(working: Routes, loads: list[int]) -> int:
    for r in range(len(working)):
        if len(working[r]) == 2:
            return r
    add_route(working, loads)
    return len(working) - 1


def recreate(d: Matrix, n: int, capacity: int, demands: list[int], random: Random, working: Routes,
             loads: list[int], removed: list[int], touched: list[int],
             is_touched: list[bool]) -> None:
    for c in removed:
        most_load = capacity - demands[c]
        r, position = find_place(d, n, working, loads, c, most_load, NO_ROUTE, 0)
        if below(random, 100) == 0:
            r, position = find_place(d, n, working, loads, c, most_load, r, position)
        if r == NO_ROUTE:
            r, position = empty_route(working, loads), 1
        working[r].insert(position, c)
        loads[r] += demands[c]
        if not is_touched[r]:
            is_touched[r] = True
            touched.append(r)
    removed.clear()


def allowance(random: Random, temperature: int) -> int:
    halvings = 0
    while halvings < 16 and below(random, 2) == 0:
        halvings += 1
    return temperature * (256 * halvings + below(random, 256)) // 65536


def cost_change(d: Matrix, n: int, current: Routes, current_loads: list[int], working: Routes,
                touched: list[int]) -> int:
    while len(current) < len(working):
        add_route(current, current_loads)
    change = 0
    for r in touched:
        change += cost_of(d, n, working[r]) - cost_of(d, n, current[r])
    return change


def settle(is_accepted: bool, current: Routes, current_loads: list[int], working: Routes,
           loads: list[int], route_of: list[int], touched: list[int],
           is_touched: list[bool]) -> None:
    for r in touched:
        is_touched[r] = False
        stops = current[r]
        if is_accepted:
            stops[:] = working[r]
            current_loads[r] = loads[r]
            for k in range(1, len(stops) - 1):
                route_of[stops[k]] = r
        else:
            working[r][:] = stops
            loads[r] = current_loads[r]
    touched.clear()


def copy_solution(routes: Routes, loads: list[int], source: Routes,
                  source_loads: list[int]) -> None:
    while len(routes) < len(source):
        add_route(routes, loads)
    for r in range(len(source)):
        routes[r][:] = source[r]
        loads[r] = source_loads[r]


def search(d: Matrix, n: int, capacity: int, demands: list[int], near: Matrix, temperature: int,
           seed: list[int], stage_length: int) -> tuple[int, int]:
    """Gives the checksum and the least cost."""
    random = reseed(n, seed)
    route_of, is_touched = [NO_ROUTE] * n, [False] * n
    removed, touched = [DEPOT][:0], route_of[:0]  # Numba could not tell the type of a bare [].
    current, current_loads, cost = start(d, n, capacity, demands, near, seed, route_of)
    working, loads, best, best_loads = [[DEPOT, DEPOT]], [0], [[DEPOT, DEPOT]], [0]
    copy_solution(working, loads, current, current_loads)
    copy_solution(best, best_loads, current, current_loads)
    checksum, least_cost = 0, cost
    for _ in range(STAGES):
        for _ in range(stage_length):
            ruin(n, demands, near, random, working, loads, route_of, removed, touched, is_touched)
            order_removed(d, n, demands, random, removed)
            recreate(d, n, capacity, demands, random, working, loads, removed, touched, is_touched)
            change = cost_change(d, n, current, current_loads, working, touched)
            is_accepted = change <= allowance(random, temperature)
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
