// Takes stops off routes and puts them on, and keeps the sums up to date. The caller then settles the
// route, which works out the rest.
import { distance, onRoad } from "./distances";
import { Feature, has } from "./features";
import { save, saveRoute, working } from "./journal";
import { lengthCost } from "./prices";
import { isCustomer, nowhere, Route, Stop } from "./records";

/** Counts an arc in the sums, or with a sign of -1 counts it out. */
@inline
export function countArc(route: Route, length: f64, sign: i32): void {
  const signed = sign * onRoad(length);
  route.length += signed;
  working().cost += lengthCost(route.type, signed);
  if (has(Feature.MissingRoads)) working().flaws += sign * <i32> (length == Infinity);
}

/** Likewise for a stop. */
@inline
export function countStop(route: Route, stop: Stop, sign: i32): void {
  if (has(Feature.Trips) && !isCustomer(stop)) route.reloads += sign;
  else route.size += sign;
  route.spareCapacity -= sign * stop.demand;
  if (has(Feature.Limits)) route.service += sign * stop.service;
  if (has(Feature.Prizes)) working().cost -= sign * stop.prize;
}

/** The caller has saved both stops and the route, and counted out the arc that this replaces. */
@inline
export function linkBy(from: Stop, to: Stop, route: Route, length: f64): void {
  from.next = to;
  to.previous = from;
  from.lengthOut = to.lengthIn = length;
  countArc(route, length, 1);
}

@inline
export function link(from: Stop, to: Stop, route: Route): void {
  linkBy(from, to, route, from == to ? 0 : distance(from, to, route.type));
}

/** Removes the stops between two. */
@inline
export function unlinkBetween(before: Stop, after: Stop): void {
  const route = before.route;
  saveRoute(route);
  save(before);
  save(after);
  countArc(route, before.lengthOut, -1);
  for (let stop = before.next; stop != after; stop = stop.next) {
    save(stop);
    countArc(route, stop.lengthOut, -1);
    countStop(route, stop, -1);
    stop.route = nowhere();
  }
  link(before, after, route);
}

export function unlinkStop(stop: Stop): void {
  unlinkBetween(stop.previous, stop.next);
}

@inline
export function linkAfter(before: Stop, stop: Stop): void {
  const route = before.route, after = before.next;
  saveRoute(route);
  save(before);
  save(stop);
  save(after);
  countArc(route, before.lengthOut, -1);
  link(before, stop, route);
  link(stop, after, route);
  countStop(route, stop, 1);
  stop.route = route;
  // These equal no time, so the walks of updateTimes cannot end here.
  if (has(Feature.Windows)) stop.departure = stop.latest = NaN;
}
