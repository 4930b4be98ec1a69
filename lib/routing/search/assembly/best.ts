// The best solution so far, and how to read its routes.
import { auditTotals } from "./audit";
import { routes } from "./fleet";
import { keepChanges, nextInBest, working } from "./journal";
import { isDepot, Stop } from "./records";
import { unassigned } from "./unassigned";

/** Of the best solution. Its faults are its unassigned customers, flaws and overloaded routes. */
export let leastFaults: i32 = i32.MAX_VALUE;
export let leastCost: f64 = Infinity;
export let routesOfBest: i32 = i32.MAX_VALUE;
let countsRoutes: bool = false;

/** Lets fewer routes win, whatever they cost. */
export function countRoutesFirst(): void {
  countsRoutes = true;
}

/** Whether the first routes are finished. */
@inline
export function isStarted(): bool {
  return leastFaults < i32.MAX_VALUE;
}

@inline
export function faultCount(): i32 {
  return unassigned.length + working().flaws + working().overloaded;
}

export function accept(): void {
  auditTotals();
  const faults = faultCount(), cost = working().cost, used = working().used;
  const isBest = faults != leastFaults
    ? faults < leastFaults
    : countsRoutes && used != routesOfBest
    ? used < routesOfBest
    : cost < leastCost;
  keepChanges(isBest);
  if (!isBest) return;
  leastFaults = faults;
  leastCost = cost;
  routesOfBest = used;
}

/** Some of them are empty. */
export function routeCount(): i32 {
  return routes.length;
}

export function typeOfRoute(r: i32): i32 {
  return routes.at(r).type.number;
}

let reading: Stop = changetype<Stop>(0);

export function readRoute(r: i32): void {
  reading = routes.at(r).depot;
}

/** The next vertex of the route that is being read, or -1 at its end. */
export function readStop(): i32 {
  reading = nextInBest(reading);
  return isDepot(reading) ? -1 : reading.vertex;
}
