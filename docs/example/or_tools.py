"""OR-Tools as a solver for `broute race`: python3 or_tools.py INSTANCE SECONDS

It reads a VRPLIB file with a capacity, x and y, and the depot as node 1, such
as those of set X. It prints each better solution as soon as it has one.
"""
import math
import sys
import time

from ortools.constraint_solver import pywrapcp, routing_enums_pb2

words = open(sys.argv[1]).read().replace(":", " ").split()
size, capacity = (int(words[words.index(key) + 1]) for key in ("DIMENSION", "CAPACITY"))


def section(name: str, width: int) -> list[list[float]]:
    """A section's rows, each without the number of its node."""
    first = words.index(name) + 1
    starts = range(first, first + size * width, width)
    return [[float(word) for word in words[at + 1:at + width]] for at in starts]


points = section("NODE_COORD_SECTION", 3)
demands = [int(demand) for demand, in section("DEMAND_SECTION", 2)]
distances = [[int(math.dist(a, b) + 0.5) for b in points] for a in points]
vehicles = 2 * sum(demands) // capacity + 1  # Enough, even if each is only half full.

manager = pywrapcp.RoutingIndexManager(size, vehicles, 0)
model = pywrapcp.RoutingModel(manager)
model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(distances))
model.AddDimension(model.RegisterUnaryTransitVector(demands), 0, capacity, True, "load")
best = math.inf


def print_if_better() -> None:
    global best
    if model.CostVar().Max() >= best:
        return
    best = model.CostVar().Max()
    for vehicle in range(vehicles):
        route, index = [], model.NextVar(model.Start(vehicle)).Value()
        while not model.IsEnd(index):
            route.append(manager.IndexToNode(index))
            index = model.NextVar(index).Value()
        print(f"Route #{vehicle + 1}:", *route)
    print("Cost", best, flush=True)


model.AddAtSolutionCallback(print_if_better)
search = pywrapcp.DefaultRoutingSearchParameters()
search.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.PATH_CHEAPEST_ARC
search.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
seconds_left = float(sys.argv[2]) - time.process_time()  # A race counts the start too.
search.time_limit.FromMilliseconds(max(100, int(1000 * seconds_left)))
model.SolveWithParameters(search)
