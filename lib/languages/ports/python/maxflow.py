"""maxflow, as in docs/definitions.md. layouts.py adapts `d[i][j]`."""
from __future__ import annotations

Floats = list[list[float]]

UNREACHED = -1
IS_NESTED = True  # Settled by layouts.py before this is compiled.


def search(
    capacity: Floats, flow: Floats, n: int, predecessor: list[int], queue: list[int],
) -> None:
    predecessor[0] = queue[0] = 0
    head, tail = 0, 1
    while head < tail:
        u = queue[head]
        head += 1
        row_capacity = capacity[u]
        row_flow = flow[u]
        for j in range(1, n):
            if predecessor[j] == UNREACHED and row_capacity[j] > row_flow[j]:
                predecessor[j] = u
                queue[tail] = j
                tail += 1


def augment(capacity: Floats, flow: Floats, n: int, predecessor: list[int], sink: int) -> float:
    added = 1e300
    j = sink
    while j != 0:
        i = predecessor[j]
        added = min(added, capacity[i][j] - flow[i][j])
        j = i
    j = sink
    while j != 0:
        i = predecessor[j]
        flow[i][j] += added
        j = i
    return added


def clear(cells: Floats, zeros: Floats) -> None:
    """For an array, `zeros` is the one number 0.0."""
    if IS_NESTED:
        for row, zero_row in zip(cells, zeros):
            row[:] = zero_row
    else:
        cells[:] = zeros


def maxflow(
    d: list[list[int]], n: int, seed: list[int], capacity: Floats, flow: Floats, zeros: Floats,
) -> int:
    thresholds = [0] * n
    for i in range(n):
        thresholds[seed[i + 1]] = d[seed[i]][seed[i + 1]]
    for i in range(n):
        for j in range(n):
            capacity[i][j] = d[i][j] / 1000.0 if d[i][j] > thresholds[j] else 0.0
    unreached, predecessor, queue = [UNREACHED] * n, [0] * n, [0] * n
    total = 0.0
    for sink in range(1, n):
        clear(flow, zeros)
        sink_flow = 0.0
        while True:
            predecessor[:] = unreached
            search(capacity, flow, n, predecessor, queue)
            if predecessor[sink] == UNREACHED:
                break
            sink_flow += augment(capacity, flow, n, predecessor, sink)
        total += sink_flow
    return int(total)
