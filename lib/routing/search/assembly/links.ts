// Takes customers off routes and puts them on, and keeps the totals and the times up to date.
import { distance, onRoad } from "./distances";
import { save, working } from "./journal";
import { nowhere, Route, Stop } from "./records";
import { hasWindows } from "./setting";
import { updateTimes } from "./times";

/** Counts an arc in the totals, or with a sign of -1 counts it out. */
@inline
function count(route: Route, length: f64, sign: i32): void {
  working().cost += sign * onRoad(length);
  working().missingRoads += sign * <i32> (length == Infinity);
  route.spareTime -= sign * onRoad(length);
}

/** The caller has saved both stops and the route. */
@inline
export function link(from: Stop, to: Stop, route: Route): void {
  const length = from == to ? 0 : distance(from, to);
  from.next = to;
  to.previous = from;
  from.lengthOut = to.lengthIn = length;
  count(route, length, 1);
}

/** Counts out the arc that leaves a stop. */
@inline
export function unlink(from: Stop, route: Route): void {
  count(route, from.lengthOut, -1);
}

/** Removes so many customers after `before`. */
@inline
export function removeAfter(before: Stop, customers: i32): void {
  const route = before.route;
  save(route);
  save(before);
  unlink(before, route);
  let stop = before.next;
  for (let i = 0; i < customers; i++, stop = stop.next) {
    save(stop);
    unlink(stop, route);
    stop.route = nowhere();
    route.spareCapacity += stop.demand;
    route.spareTime += stop.service;
  }
  save(stop);
  link(before, stop, route);
  route.size -= customers;
  working().used -= <i32> (route.size == 0);
  if (hasWindows) updateTimes(before, stop);
}

/** Leaves the times to the caller, who has saved the customer. */
@inline
export function linkAfter(before: Stop, customer: Stop): void {
  const route = before.route, after = before.next;
  save(route);
  save(before);
  save(after);
  unlink(before, route);
  link(before, customer, route);
  link(customer, after, route);
  customer.route = route;
  // These equal no time, so the walks of updateTimes cannot end here.
  customer.departure = customer.latest = NaN;
  route.spareCapacity -= customer.demand;
  route.spareTime -= customer.service;
  working().used += <i32> (route.size++ == 0);
}

@inline
export function insertAfter(before: Stop, customer: Stop): void {
  linkAfter(before, customer);
  if (hasWindows) updateTimes(customer, customer);
}
