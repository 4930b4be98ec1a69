"""split for Numba: the loops of split.py, over NumPy arrays."""
from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from numba_tools import DEPOT, VERTEX, entry_point, helper

Distances = NDArray[np.int32]
Amounts = NDArray[np.int64]
Indices = NDArray[np.uint32]

UNREACHED = 2**62


@helper
def split(d: Distances, capacity: int, demands: Amounts, customers: Indices, potential: Amounts,
          predecessor: Indices) -> int:
    """Gives the least length. The route that ends with customer j starts after predecessor[j]."""
    m = len(customers)
    potential.fill(UNREACHED)
    potential[0] = 0
    for i in range(m):
        before = potential[i]
        load, length, last = 0, 0, DEPOT
        for j in range(i + 1, m + 1):
            v = customers[j - 1]
            load += demands[v]
            if load > capacity:
                break
            length += d[last, v]
            cost = before + length + d[v, 0]
            if cost < potential[j]:
                potential[j], predecessor[j] = cost, i
            last = v
    return int(potential[m])


@entry_point
def split_rotations(d: Distances, capacity: int, demands: Amounts, seed: Indices) -> int:
    m = len(d) - 1
    potential, predecessor = np.empty(m + 1, np.int64), np.empty(m + 1, np.uint32)
    customers = np.empty(2 * m, VERTEX)  # Twice over, so that a rotation is a slice.
    for i in range(m):
        customers[i] = customers[m + i] = seed[i + 1]
    total = 0
    for offset in range(m):
        total += split(d, capacity, demands, customers[offset:offset + m], potential, predecessor)
    return total
