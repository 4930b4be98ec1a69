// What a vehicle may do, and whether there are enough of them.
import { count } from "../../../base/text/text.ts";
import { fleetSizeOf, mostRoutesIn } from "../../fleet.ts";
import { isDepot, type Problem } from "../../problem.ts";
import { type Assignment, pathOf, type Route, vertexInWords } from "../routes.ts";
import type { Violation } from "./violation.ts";

export function* forbiddenStops(
  problem: Problem,
  { number: route, vehicle, stops }: Route,
): Generator<Violation> {
  const { allowed, reloadDepots = [], maxReloads = Infinity } = vehicle;
  let reloads = 0;
  for (const [place, stop] of stops.entries()) {
    if (!isDepot(stop, problem)) {
      if (!allowed || allowed.has(stop)) continue;
      const message = `Route ${route} visits customer ${stop}, whom its vehicle may not serve`;
      yield { kind: "not-allowed", route, customer: stop, message };
    } else if (reloadDepots.includes(stop)) {
      reloads++;
    } else {
      const [verb, home] = place === 0
        ? ["start", vehicle.start]
        : ["end", place === stops.length - 1 ? vehicle.end : undefined];
      const depot = vertexInWords(stop, problem);
      const message = home === undefined || home === stop
        ? `Route ${route} stops at ${depot}, but its vehicle may not reload there`
        : `Route ${route} ${verb}s at ${depot}, but its vehicle must ${verb} at depot ${home}`;
      yield { kind: "reload", route, message };
    }
  }
  if (reloads <= maxReloads) return;
  const message = `Route ${route} reloads ${
    count(reloads, "time")
  }, but the limit is ${maxReloads}`;
  yield { kind: "reload", route, size: reloads - maxReloads, message };
}

export function* missingRoads(problem: Problem, route: Route): Generator<Violation> {
  const path = pathOf(route), { metric, travelTime } = route.vehicle.roads ?? problem;
  for (let i = 1; i < path.length; i++) {
    const [from, to] = [path[i - 1], path[i]];
    if (metric.between(from, to) < Infinity && travelTime?.(from, to) !== Infinity) continue;
    const message = `Route ${route.number} goes from ${vertexInWords(from, problem)} to ${
      vertexInWords(to, problem)
    }, but there is no road`;
    yield {
      kind: "no-road",
      route: route.number,
      ...!isDepot(to, problem) && { customer: to },
      message,
    };
  }
}

export function* tooManyRoutes(
  problem: Problem,
  routes: readonly Route[],
  assignment: Assignment,
): Generator<Violation> {
  const { vehicleTypes } = problem, fleet = fleetSizeOf(vehicleTypes);
  const most = mostRoutesIn(problem);
  if (routes.length > most) {
    const message = `There are ${routes.length} routes, but only ${count(most, "vehicle")}`;
    yield { kind: "vehicles", size: routes.length - most, message };
  } else if (assignment === "depot") {
    for (let depot = 0; depot < problem.depotCount; depot++) {
      const own = fleetSizeOf(vehicleTypes.filter(({ start }) => start === depot));
      const used = routes.filter(({ vehicle }) => vehicle.start === depot).length;
      if (used <= own) continue;
      const message = `${used} routes leave depot ${depot}, but it has only ${
        count(own, "vehicle")
      }`;
      yield { kind: "vehicles", size: used - own, message };
    }
  } else if (assignment === "place") {
    for (const { number: route } of routes.filter(({ number }) => number > fleet)) {
      const message = `Route ${route} is for vehicle ${route}, but there are only ${fleet}`;
      yield { kind: "vehicles", route, message };
    }
  }
}
