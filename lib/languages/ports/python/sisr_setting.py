"""What sisr works out once for an instance, untimed. No layout or compiler applies to it."""
from __future__ import annotations

from heapq import nsmallest

OTHERS_NEAR = 63
TYPICAL_RANK = 10


def setting_for(cells: list[int], n: int) -> tuple[list[list[int]], int]:
    """Gives each customer with its nearest others, and the starting temperature."""
    near, total = [], 0
    for u in range(1, n):
        row = cells[u * n:(u + 1) * n]
        others = nsmallest(OTHERS_NEAR, (v for v in range(1, n) if v != u), key=row.__getitem__)
        near.append([u, *others])
        total += row[near[-1][min(TYPICAL_RANK, n - 2)]]
    # The depot's row is never read, but an array needs one of the same length.
    return [near[0], *near], 256 * total // (n - 1)
