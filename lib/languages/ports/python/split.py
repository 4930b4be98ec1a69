"""split, as in docs/definitions.md. layouts.py adapts `d[i][j]`."""
from __future__ import annotations

Matrix = list[list[int]]

UNREACHED = 2**62


class Splitter:
    def __init__(self, d: Matrix, n: int, capacity: int, demands: list[int]) -> None:
        self.d, self.n, self.capacity, self.demands = d, n, capacity, demands
        self.predecessor = [0] * n

    def split_rotations(self, seed: list[int]) -> int:
        customers = seed[1:-1] * 2
        return sum(self.split(customers, offset) for offset in range(self.n - 1))

    def split_into_routes(self, seed: list[int]) -> list[list[int]]:
        customers = seed[1:-1]
        self.split(customers, 0)
        routes = []
        j = self.n - 1
        while j > 0:
            routes.append([0, *customers[self.predecessor[j]:j], 0])
            j = self.predecessor[j]
        return routes[::-1]

    def split(self, customers: list[int], offset: int) -> int:
        d, n, capacity, demands = self.d, self.n, self.capacity, self.demands
        potential, predecessor = [UNREACHED] * n, self.predecessor
        potential[0] = 0
        for i in range(n - 1):
            before = potential[i]
            load = length = last = 0
            for j in range(i + 1, n):
                v = customers[offset + j - 1]
                load += demands[v]
                if load > capacity:
                    break
                length += d[last][v]
                cost = before + length + d[v][0]
                if cost < potential[j]:
                    potential[j], predecessor[j] = cost, i
                last = v
        return potential[n - 1]
