"""maxflow, as in lib/kernels. layouts.py adapts `d[i][j]` to other layouts."""
from __future__ import annotations

Floats = list[list[float]]

UNREACHED = -1


def search(capacity: Floats, flow: Floats, n: int) -> list[int]:
    predecessor = [UNREACHED] * n
    predecessor[0] = 0
    queue = [0]
    head = 0
    while head < len(queue):
        u = queue[head]
        head += 1
        row_capacity = capacity[u]
        row_flow = flow[u]
        for j in range(1, n):
            if predecessor[j] == UNREACHED and row_capacity[j] > row_flow[j]:
                predecessor[j] = u
                queue.append(j)
    return predecessor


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


def maxflow(d: list[list[int]], n: int, seed: list[int], capacity: Floats, flow: Floats) -> int:
    thresholds = [0] * n
    for i in range(n):
        thresholds[seed[i + 1]] = d[seed[i]][seed[i + 1]]
    for i in range(n):
        for j in range(n):
            capacity[i][j] = d[i][j] / 1000.0 if d[i][j] > thresholds[j] else 0.0
    total = 0.0
    for sink in range(1, n):
        for i in range(n):
            row_flow = flow[i]
            for j in range(n):
                row_flow[j] = 0.0
        sink_flow = 0.0
        predecessor = search(capacity, flow, n)
        while predecessor[sink] != UNREACHED:
            sink_flow += augment(capacity, flow, n, predecessor, sink)
            predecessor = search(capacity, flow, n)
        total += sink_flow
    return int(total)
