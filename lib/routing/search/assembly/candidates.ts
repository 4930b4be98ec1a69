// The stops beside which a removed customer is tried.
import { get } from "../../../base/assembly/heap";
import { addedExcess, excessBeside } from "./constraints/loads";
import { mayVisit } from "./constraints/sites";
import { sidesMaybeInTime } from "./constraints/windows";
import { Feature, has, hasLoadProfile } from "./features";
import { emptyRouteOf, mayOpenRoute, routes, types } from "./fleet";
import { anchors, MOST_ANCHORS } from "./iteration";
import { newList } from "./list";
import { lesser } from "./numbers";
import { lengthsBeside, plusTimes } from "./places";
import { leastRate } from "./prices";
import { below } from "./random";
import { isRouted, nearDistances, Stop, Stops, vertexCount } from "./records";

export let candidates: Stops = changetype<Stops>(0);

/** A route of one customer has two stops, and may have two reloads. */
export function reserveCandidates(typeCount: i32): void {
  candidates = newList<Stop>(4 * vertexCount + typeCount + MOST_ANCHORS);
}

/**
 * Not those of an emptied route, whose vehicle may have been taken since, nor where the excess
 * alone costs `bound`.
 */
@inline
export function addAnchors(customer: Stop, bound: f64): void {
  const list = candidates;
  let count = list.length;
  for (let i = 0, length = anchors().length; i < length; i++) {
    const stop = anchors().at(i), route = stop.route;
    list.put(count, stop);
    count += <i32> (route.size > 0) & <i32> mayVisit(route.type, customer) &
      <i32> (hasLoadProfile() || route.price * addedExcess(customer, stop) < bound);
  }
  list.length = count;
}

/** Whether a route of its own might cost less than `bound`. */
@inline
export function mayPayAlone(customer: Stop, bound: f64): bool {
  return has(Feature.OtherEnds | Feature.Matrix) || 2 * leastRate * customer.fromDepot < bound;
}

/** Of so many types, from a random one on. */
@inline
export function addEmptyRoutes(customer: Stop, typeCount: i32): void {
  const count = has(Feature.Types) ? min(types.length, typeCount) : 1;
  const first = has(Feature.Types) ? below(types.length) : 0;
  for (let t = first; t < first + count; t++) {
    const type = types.at(t < types.length ? t : t - types.length);
    if (!mayOpenRoute(type) || !mayVisit(type, customer)) continue;
    candidates.push((type.spare.size == 0 ? type.spare : emptyRouteOf(type)).depot);
  }
}

/**
 * On which sides of a neighbour a customer might cost less than `bound`. An arc is met first at its
 * nearer end, so the way to its other end is no shorter, unless that is a depot.
 */
@inline
function hopefulSides(customer: Stop, stop: Stop, distance: f64, bound: f64, tolerated: f64): v128 {
  const fromDepot = has(Feature.OtherEnds) ? 0 : customer.fromDepot, route = stop.route;
  const excess = excessBeside(customer, stop);
  let least = f64x2.sub(f64x2.splat(distance + lesser(distance, fromDepot)), lengthsBeside(stop));
  if (has(Feature.Costs)) least = f64x2.mul(least, f64x2.splat(route.type.costPerLength));
  let sides = f64x2.le(excess, f64x2.splat(tolerated));
  // Where time has a cost of its own, lengths give no bound.
  if (!has(Feature.OwnTimes)) {
    sides = v128.and(sides, f64x2.lt(plusTimes(least, route.price, excess), f64x2.splat(bound)));
  }
  const travel = has(Feature.OwnTimes | Feature.MissingRoads) ? 0 : distance;
  return has(Feature.Windows) ? v128.and(sides, sidesMaybeInTime(customer, stop, travel)) : sides;
}

/**
 * It stops where an arc would have to be longer than the customer's last two together, as few are.
 */
@inline
export function addHopefulNeighbours(customer: Stop, bound: f64, tolerated: f64): void {
  const list = candidates, near = customer.near, distances = nearDistances(customer);
  const detour = has(Feature.Costs) ? bound / leastRate : bound;
  const furthest = 0.5 * (detour + customer.lengthIn + customer.lengthOut);
  let count = list.length;
  for (let k = 0, length = near.length; k < length; k++) {
    const stop = near.at(k), distance = <f64> get<f32>(distances, k);
    if (distance > furthest) break;
    const isHopeful = v128.any_true(hopefulSides(customer, stop, distance, bound, tolerated));
    list.put(count, stop);
    count += <i32> isHopeful & <i32> isRouted(stop) & <i32> mayVisit(stop.route.type, customer);
  }
  list.length = count;
}

/** The first few that are on a route. */
export function addNeighbours(customer: Stop, most: i32): void {
  const end = candidates.length + most;
  for (let k = 0; k < customer.near.length && candidates.length < end; k++) {
    if (isRouted(customer.near.at(k))) candidates.push(customer.near.at(k));
  }
}

/** Both sides of every second stop are all the arcs. */
export function addAll(customer: Stop): void {
  for (let r = 0; r < routes.length; r++) {
    const route = routes.at(r);
    if (route.size == 0 || !mayVisit(route.type, customer)) continue;
    const arcs = route.size + route.reloads + 1;
    for (let i = 0, stop = route.depot; i < arcs; i += 2, stop = stop.next.next) {
      candidates.push(stop);
    }
  }
  addEmptyRoutes(customer, types.length);
}
