"""espprc and espprc-index, as in docs/definitions.md. layouts.py adapts `d[i][j]`."""
from __future__ import annotations

from collections import deque
from typing import Any

Matrix = list[list[int]]
Floats = list[list[float]]

RESOURCES = range(6)
RESOURCE_CAPACITY = 1


class LabelLimitReached(Exception):
    pass


class Label:
    """A path from vertex 0. A link to another label is that label, or its index."""

    __slots__ = ("cost", "length", "visited", "resources", "predecessor", "successors", "ignore")

    def __init__(self, cost: float, length: int, visited: list[bool], resources: list[int]) -> None:
        self.cost = cost
        self.length = length
        self.visited = visited
        self.resources = resources
        self.predecessor: Any = None
        self.successors: list[Any] = []
        self.ignore = False

    def has_room_for(self, v: int) -> bool:
        for r in RESOURCES:
            if self.resources[r] + ((v >> r) & 1) > RESOURCE_CAPACITY:
                return False
        return True

    def extend(self, v: int, reduced_cost: float, distance: int) -> Label:
        visited = self.visited[:]
        visited[v] = True
        resources = [self.resources[r] + ((v >> r) & 1) for r in RESOURCES]
        return Label(self.cost + reduced_cost, self.length + distance, visited, resources)

    def dominates(self, other: Label) -> bool:
        if self.cost > other.cost or self.length > other.length:
            return False
        for r in RESOURCES:
            if self.resources[r] > other.resources[r]:
                return False
        for v in range(len(self.visited)):
            if self.visited[v] and not other.visited[v]:
                return False
        return True


def load(d: Matrix, n: int, seed: list[int], reduced_costs: Floats) -> int:
    """Fills the reduced costs, and gives the length limit."""
    duals = [0] * n
    for i in range(n):
        duals[seed[i + 1]] = d[seed[i]][seed[i + 1]]
    length_limit = 0
    for i in range(n):
        least = 2**31 - 1
        for j in range(n):
            reduced_costs[i][j] = float(d[i][j] - duals[j])
            if j != i and d[i][j] < least:
                least = d[i][j]
        length_limit += least
    return length_limit


# layouts.py sets this, and reduces each `x if BY_INDEX else y` to the branch taken.
BY_INDEX = False


def ignore_successors(label: Label, labels: list[Label]) -> None:
    for link in label.successors:
        successor = labels[link] if BY_INDEX else link
        successor.ignore = True
        ignore_successors(successor, labels)


def survives(label: Label, links: list[Any], labels: list[Label]) -> bool:
    slot = 0
    while slot < len(links):
        old = labels[links[slot]] if BY_INDEX else links[slot]
        if old.dominates(label):
            return False
        if label.dominates(old):
            ignore_successors(old, labels)
            links[slot] = links[-1]
            links.pop()
        else:
            slot += 1
    return True


def espprc(d: Matrix, n: int, seed: list[int], reduced_costs: Floats, label_limit: int) -> int:
    length_limit = load(d, n, seed, reduced_costs)
    labels = [Label(0.0, 0, [False] * n, [0 for _ in RESOURCES])]
    lists: list[list[Any]] = [[] for _ in range(n)]
    lists[0].append(0 if BY_INDEX else labels[0])
    waiting = [False] * n
    queue = deque([0])
    label_count = 1

    while queue:
        u = queue.popleft()
        waiting[u] = False
        row_u = d[u]
        for link in lists[u]:
            label = labels[link] if BY_INDEX else link
            if label.ignore:
                continue
            for v in range(n):
                if v == u or label.visited[v] or not label.has_room_for(v):
                    continue
                if label.length + row_u[v] + d[v][0] > length_limit:
                    continue
                extended = label.extend(v, reduced_costs[u][v], row_u[v])
                extended.predecessor = link
                if not survives(extended, lists[v], labels):
                    continue
                if label_count >= label_limit:
                    raise LabelLimitReached
                if BY_INDEX:
                    labels.append(extended)
                added = label_count if BY_INDEX else extended
                label_count += 1
                lists[v].append(added)
                label.successors.append(added)
                if v != 0 and not waiting[v]:
                    waiting[v] = True
                    queue.append(v)
            label.ignore = True
    return int(min((labels[link] if BY_INDEX else link).cost for link in lists[0]))
