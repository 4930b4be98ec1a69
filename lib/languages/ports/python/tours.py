"""2-opt, Or-opt and lns, as in docs/definitions.md. layouts.py adapts `d[i][j]`."""
from __future__ import annotations

Matrix = list[list[int]]
Tour = list[int]

MAX_SEGMENT = 3
LNS_ITERATIONS = 10


def two_opt_once(d: Matrix, n: int, s: Tour) -> bool:
    for a in range(n - 2):
        row_a = d[s[a]]
        row_next = d[s[a + 1]]
        arc_a = row_a[s[a + 1]]
        x = s[a + 2]
        for b in range(a + 2, n):
            y = s[b + 1]
            if arc_a + d[x][y] > row_a[x] + row_next[y]:
                s[a + 1:b + 1] = s[b:a:-1]
                return True
            x = y
    return False


def two_opt(d: Matrix, n: int, tour: Tour) -> int:
    moves = 0
    while two_opt_once(d, n, tour):
        moves += 1
    return moves


def or_opt_once(d: Matrix, n: int, s: Tour) -> bool:
    for i in range(1, n):
        first = s[i]
        row_before = d[s[i - 1]]
        for end in range(i + 1, min(i + MAX_SEGMENT, n) + 1):
            row_last = d[s[end - 1]]
            gain = row_before[first] + row_last[s[end]] - row_before[s[end]]
            for start, stop in ((0, i - 1), (end, n)):
                row_x = d[s[start]]
                for p in range(start, stop):
                    y = s[p + 1]
                    if row_x[first] + row_last[y] - row_x[y] < gain:
                        move_segment(s, i, end, p)
                        return True
                    row_x = d[y]
    return False


def move_segment(s: Tour, i: int, end: int, p: int) -> None:
    if p < i:
        s[p + 1:end] = s[i:end] + s[p + 1:i]
    else:
        s[i:p + 1] = s[end:p + 1] + s[i:end]


def or_opt(d: Matrix, n: int, tour: Tour) -> int:
    moves = 0
    while or_opt_once(d, n, tour):
        moves += 1
    return moves


def insert_cheapest(d: Matrix, n: int, s: Tour, unplanned: Tour) -> int:
    best_cost, best_index, best_position = 2**31 - 1, 0, 0
    for index, v in enumerate(unplanned):
        row_v = d[v]
        row_x = d[s[0]]
        for position in range(1, len(s)):
            y = s[position]
            cost = row_x[v] + row_v[y] - row_x[y]
            if cost < best_cost:
                best_cost, best_index, best_position = cost, index, position
            row_x = d[y]
    s.insert(best_position, unplanned.pop(best_index))
    return int(best_cost)  # A sum of NumPy's 32-bit integers would wrap.


def lns(d: Matrix, n: int, tour: Tour) -> int:
    total = 0
    for _ in range(LNS_ITERATIONS):
        unplanned = [tour.pop(position) for position in range(1, n // 2 + 1)]
        while unplanned:
            total += insert_cheapest(d, n, tour, unplanned)
    return total
