// Routes as linked lists, in which vertex 0 is the depot at either end. Time warp takes two numbers
// a side, where a segment has four. That is exact because a route that leaves the depot as early as
// it may has the least warp, so what follows a prefix needs only its departure time, and what
// precedes a suffix only its latest arrival (Nagata, Bräysy and Dullaert, 2010).
import { capacity, closeOf, demandOf, openOf, serviceOf } from "./customers";
import { distance, VERTEX_ARRAY_BYTES } from "./memory";

@unmanaged
export class Route {
  /** The capacity that is left. */
  room: i64;
  warp: i64;
  /** The count of moves when it last changed. */
  changedAt: i64;
  first: i32;
}

@unmanaged
export class Visit {
  route: Route;
  previous: i32;
  next: i32;
  /** Its own demand included. */
  loadSoFar: i64;
  /** The most that could be saved by cutting the arc after it, or the arcs on both sides. */
  cutAfter: i64;
  cutAround: i64;
  /** The count of moves when its neighbours were last tried. */
  triedAt: i64;
  departure: i64;
  warpUpTo: i64;
  latestArrival: i64;
}

const ROUTES: usize = memory.data(8 * VERTEX_ARRAY_BYTES, 64);
const VISITS: usize = memory.data(32 * VERTEX_ARRAY_BYTES, 64);

@inline
export function routeAt(index: i32): Route {
  return changetype<Route>(ROUTES + (index << 5));
}

@inline
export function visitOf(vertex: i32): Visit {
  return changetype<Visit>(VISITS + (vertex << 7));
}

export function prepareRoutes(): void {
  visitOf(0).departure = openOf(0);
  visitOf(0).latestArrival = closeOf(0);
}

@inline
export function link(route: Route, from: i32, to: i32): void {
  if (from == 0) route.first = to;
  else visitOf(from).next = to;
}

@inline
function withinWindow(v: i32, time: i64): i64 {
  return min(max(time, openOf(v)), closeOf(v));
}

/** The warp that arises between the prefix up to `a` and the suffix from `b`. */
@inline
export function warpBetween(a: i32, b: i32): i64 {
  return max(0, visitOf(a).departure + distance(a, b) - visitOf(b).latestArrival);
}

/** The same, with `v` between them. */
@inline
export function warpThrough(a: i32, v: i32, b: i32): i64 {
  const atV = visitOf(a).departure + distance(a, v);
  const atB = withinWindow(v, atV) + serviceOf(v) + distance(v, b);
  return max(0, atV - closeOf(v)) + max(0, atB - visitOf(b).latestArrival);
}

/** Renews all that depends on the order of a route. */
@inline
export function renew(route: Route, isTimed: bool): void {
  let last = 0, carried: i64 = 0, into = <i64> distance(0, route.first);
  let time = openOf(0), warp: i64 = 0;
  for (let v = route.first; v != 0; last = v, v = visitOf(v).next) {
    const visit = visitOf(v), out = <i64> distance(v, visit.next);
    visit.route = route;
    visit.previous = last;
    visit.loadSoFar = carried += demandOf(v);
    visit.cutAfter = out;
    visit.cutAround = into + out;
    if (isTimed) {
      visit.warpUpTo = warp += max(0, time + into - closeOf(v));
      visit.departure = time = withinWindow(v, time + into) + serviceOf(v);
    }
    into = out;
  }
  route.room = capacity() - carried;
  if (!isTimed) return;

  const whole = route.warp = warp + max(0, time + into - closeOf(0));
  time = closeOf(0);
  warp = 0;
  for (let v = last; v != 0; v = visitOf(v).previous) {
    const visit = visitOf(v), latest = time - visit.cutAfter - serviceOf(v);
    visit.cutAfter += whole - visit.warpUpTo - warp;
    visit.cutAround += whole - visitOf(visit.previous).warpUpTo - warp;
    warp += max(0, openOf(v) - latest);
    visit.latestArrival = time = withinWindow(v, latest);
  }
}
