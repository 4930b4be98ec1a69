// The general search: ruin and recreate under simulated annealing, as in sisr.ts, for problems of
// any size, with time windows, a limit on duration, a fleet and missing roads. It looks only near
// the ruin, so an iteration takes no longer in a larger problem. All lengths are whole numbers.
import { unassigned, placeOneUnassigned, reserveUnassigned } from "./unassigned";
import { crossGaps } from "./crossing";
import { distance } from "./distances";
import {
  current, keepChanges, nextInBest, reserveJournal, undoChanges, working,
} from "./journal";
import { linkAfter } from "./links";
import { orderRemoved } from "./order";
import { adjustPenalty, penalty } from "./penalty";
import { halvings } from "./random";
import {
  copyStop, newStops, nowhere, reserveRecords, routeAt, Stop, stopAt, Stops, vehicleCount,
  vertexCount,
} from "./records";
import { insertNearby, reserveCandidates } from "./recreate";
import { removed, ruin } from "./ruin";
import { capacity, hasWindows, usualArc } from "./setting";
import { updateTimes } from "./times";

export { useFormula, useMatrix } from "./distances";
export { reseed } from "./random";
export { configure } from "./setting";

/** The centres of the ruins, in turn. Each is near the last, so its stops are still in the cache. */
let centres: Stops = changetype<Stops>(0);
let turn: i32 = 0;

/** Of the best solution: its customers unassigned and arcs without a road, and then its cost. */
export let leastFaults: i32 = i32.MAX_VALUE;
export let leastCost: f64 = Infinity;

export function reserve(vertices: i32, vehicles: i32): void {
  reserveRecords(vertices, vehicles);
  reserveJournal();
  reserveCandidates();
  reserveUnassigned();
  centres = newStops(vertices);
}

export function setPlace(vertex: i32, x: f64, y: f64, z: f64): void {
  const stop = stopAt(vertex);
  stop.x = x;
  stop.y = y;
  stop.z = z;
}

export function setNeeds(vertex: i32, demand: f64, open: f64, close: f64, service: f64): void {
  const stop = stopAt(vertex);
  stop.vertex = vertex;
  stop.index = <u16> vertex;
  stop.route = nowhere();
  stop.demand = demand;
  stop.open = open;
  stop.close = close;
  stop.service = service;
}

export function lengthBetween(from: i32, to: i32): f64 {
  return distance(stopAt(from), stopAt(to));
}

/** Customers take their turns as centres in the order in which they are added. */
export function addCustomer(vertex: i32, neighbours: i32): void {
  const customer = stopAt(vertex);
  customer.near = newStops(neighbours);
  customer.fromDepot = lengthBetween(0, vertex);
  centres.push(customer);
}

export function addNeighbour(vertex: i32, neighbour: i32): void {
  stopAt(vertex).near.push(stopAt(neighbour));
}

export function openRoutes(maxDuration: f64): void {
  for (let r = 0; r < vehicleCount; r++) {
    const route = routeAt(r), depot = route.depot;
    copyStop(depot, stopAt(0));
    depot.next = depot.previous = depot;
    depot.route = route;
    depot.departure = depot.open;
    depot.latest = depot.close;
    route.spareCapacity = capacity;
    route.spareTime = maxDuration;
  }
}

export function appendToRoute(r: i32, vertex: i32): void {
  linkAfter(routeAt(r).depot.previous, stopAt(vertex));
}

/** Ends the building of the first routes. */
export function start(): void {
  for (let r = 0; hasWindows && r < vehicleCount; r++) {
    updateTimes(routeAt(r).depot.previous, routeAt(r).depot.next);
  }
  for (let v = 1; v < vertexCount; v++) {
    if (stopAt(v).route == nowhere()) unassigned.push(stopAt(v));
  }
  accept();
}

function accept(): void {
  const faults = unassigned.length + working().missingRoads, cost = working().cost;
  const isBest = faults < leastFaults || (faults == leastFaults && cost < leastCost);
  keepChanges(isBest);
  if (!isBest) return;
  leastFaults = faults;
  leastCost = cost;
}

/** Gives whether the change is to be kept. It gives up once the routes are too long for that. */
function ruinAndRecreate(centre: Stop, allowance: f64): bool {
  const most = current().cost + penalty * current().missingRoads + allowance;
  if (!ruin(centre) || !crossGaps(most - working().cost)) return false;
  orderRemoved();
  for (let i = 0; i < removed().length; i++) {
    if (!insertNearby(removed().at(i)) || working().cost > most) return false;
  }
  return working().cost + penalty * working().missingRoads <= most;
}

/** The temperature is in usual arcs. */
export function iterate(count: i32, temperature: f64): void {
  for (let i = 0; i < count; i++) {
    turn = turn + 1 < centres.length ? turn + 1 : 0;
    adjustPenalty();
    const isKept = unassigned.length > 0
      ? placeOneUnassigned()
      : ruinAndRecreate(centres.at(turn), temperature * usualArc * halvings());
    if (isKept) accept();
    else undoChanges();
  }
}

/** In the best solution. Both give 0 for the depot. */
export function firstOfRoute(r: i32): i32 {
  return nextInBest(routeAt(r).depot).vertex;
}

export function nextAfter(vertex: i32): i32 {
  return nextInBest(stopAt(vertex)).vertex;
}
