// Routes as linked lists, in which vertex 0 is the depot at either end. Time warp takes one number
// a side, where a segment has four. That is exact because a route that leaves the depot as early as
// it may has the least warp, so what follows a prefix needs only its departure time, and what
// precedes a suffix only its latest arrival (Nagata, Bräysy and Dullaert, 2010). A change therefore
// spreads along a route only until it meets a time that stays the same.
import { capacity, closeOf, demandOf, openOf, serviceOf } from "./customers";
import { distance, VERTEX_ARRAY_BYTES, vertexCount } from "./memory";
import { noteCutAfter, noteCutBefore, noteLink, noteRoute } from "./pair_screen";

/** The bits of a `mode`, which is a constant in each copy of the search. */
export const TIMED: i32 = 1;
export const SCREENED: i32 = 2;

@unmanaged
export class Route {
  /** The capacity that is left. */
  room: i64;
  /** The count of moves when it last changed. */
  changedAt: i64;
}

@unmanaged
export class Visit {
  route: Route;
  previous: i32;
  next: i32;
  /** The length of the arc on each side, with the warp that arises on it. */
  cutBefore: i64;
  cutAfter: i64;
  /** The count of moves when its neighbours were last tried. */
  triedAt: i64;
  /** The demand of the customers after it. */
  loadAfter: i64;
  departure: i64;
  latestArrival: i64;
}

const ROUTES: usize = memory.data(4 * VERTEX_ARRAY_BYTES, 64);
const VISITS: usize = memory.data(16 * VERTEX_ARRAY_BYTES, 64);

export let routeCount: i32 = 0;

@inline
function routeAt(index: i32): Route {
  return changetype<Route>(ROUTES + (index << 4));
}

@inline
export function indexOf(route: Route): i32 {
  return <i32> (changetype<usize>(route) - ROUTES) >> 4;
}

@inline
export function visitOf(vertex: i32): Visit {
  return changetype<Visit>(VISITS + (vertex << 6));
}

/** Takes routes as the stops from `first` to `last`: their customers, with a 0 before and after each. */
@inline
export function assignRoutes(first: usize, last: usize, mode: i32): void {
  visitOf(0).departure = openOf(0);
  visitOf(0).latestArrival = closeOf(0);
  let count = 0, route = routeAt(0);
  for (let stop = first; stop < last; stop += 4) {
    const v = load<i32>(stop);
    link(v, load<i32>(stop, 4), mode);
    if (v == 0) {
      route = routeAt(count++);
      route.room = capacity();
      route.changedAt = 0;
      continue;
    }
    enter(v, route, mode);
    route.room -= demandOf(v);
    visitOf(v).triedAt = -1;
    if (mode & TIMED) renewDeparture(v, mode);
  }
  routeCount = count;
  for (let stop = last; stop > first; stop -= 4) {
    const v = load<i32>(stop);
    if (v == 0) continue;
    renewLoad(v);
    if (mode & TIMED) renewLatestArrival(v, mode);
  }
}

export function totalCost(mode: i32): i64 {
  let total: i64 = 0, emptyRoutes = <i64> routeCount;
  for (let v = 1; v < vertexCount; v++) {
    const visit = visitOf(v), isLast = <i64> (visit.next == 0);
    total += visit.cutBefore + isLast * visit.cutAfter;
    emptyRoutes -= isLast;
  }
  return total + emptyRoutes * (warpBetween(0, 0, mode) + distance(0, 0));
}

/** The warp that arises between the prefix up to `a` and the suffix from `b`. */
@inline
export function warpBetween(a: i32, b: i32, mode: i32): i64 {
  return mode & TIMED ? max(0, visitOf(a).departure + distance(a, b) - visitOf(b).latestArrival) : 0;
}

/** The same, with `v` between them. */
@inline
export function warpThrough(a: i32, v: i32, b: i32, mode: i32): i64 {
  if (!(mode & TIMED)) return 0;
  const atV = visitOf(a).departure + distance(a, v);
  const atB = withinWindow(v, atV) + serviceOf(v) + distance(v, b);
  return max(0, atV - closeOf(v)) + max(0, atB - visitOf(b).latestArrival);
}

@inline
export function enter(v: i32, route: Route, mode: i32): void {
  visitOf(v).route = route;
  if (mode & SCREENED) noteRoute(v, indexOf(route));
}

/** Joins the prefix up to `a` to the suffix from `b`. */
@inline
export function join(a: i32, b: i32, mode: i32): void {
  link(a, b, mode);
  spread(a, b, mode);
}

/** The same, with `v` between them. */
@inline
export function joinThrough(a: i32, v: i32, b: i32, mode: i32): void {
  link(a, v, mode);
  link(v, b, mode);
  renewLoad(v);
  if (mode & TIMED) {
    renewDeparture(v, mode);
    renewLatestArrival(v, mode);
  }
  spread(a, b, mode);
}

@inline
function link(a: i32, b: i32, mode: i32): void {
  visitOf(a).next = b;
  visitOf(b).previous = a;
  if (mode & SCREENED) noteLink(a, b);
  if (mode & TIMED) return;
  const length = distance(a, b);
  setCutAfter(a, length, mode);
  setCutBefore(b, length, mode);
}

@inline
function renewLoad(v: i32): void {
  const next = visitOf(v).next;
  visitOf(v).loadAfter = demandOf(next) + visitOf(next).loadAfter;
}

/** Renews the loads from `a` back, and the times from `b` on and from `a` back. */
@inline
function spread(a: i32, b: i32, mode: i32): void {
  for (let v = a; v != 0; v = visitOf(v).previous) renewLoad(v);
  if (!(mode & TIMED)) return;
  while (b != 0 && renewDeparture(b, mode)) b = visitOf(b).next;
  while (a != 0 && renewLatestArrival(a, mode)) a = visitOf(a).previous;
}

/** Says whether it has changed. */
@inline
function renewDeparture(v: i32, mode: i32): bool {
  const visit = visitOf(v), old = visit.departure;
  const into = <i64> distance(visit.previous, v), arrival = visitOf(visit.previous).departure + into;
  const departure = visit.departure = withinWindow(v, arrival) + serviceOf(v);
  setCutBefore(v, into + max(0, arrival - closeOf(v)), mode);
  setCutAfter(v, warpBetween(v, visit.next, mode) + distance(v, visit.next), mode);
  return departure != old;
}

/** Says whether it has changed. */
@inline
function renewLatestArrival(v: i32, mode: i32): bool {
  const visit = visitOf(v), old = visit.latestArrival, out = <i64> distance(v, visit.next);
  const latestDeparture = visitOf(visit.next).latestArrival - out;
  const latest = visit.latestArrival = withinWindow(v, latestDeparture - serviceOf(v));
  setCutAfter(v, out + max(0, visit.departure - latestDeparture), mode);
  return latest != old;
}

@inline
function setCutBefore(v: i32, cut: i64, mode: i32): void {
  visitOf(v).cutBefore = cut;
  if (mode & SCREENED) noteCutBefore(v, cut);
}

@inline
function setCutAfter(v: i32, cut: i64, mode: i32): void {
  visitOf(v).cutAfter = cut;
  if (mode & SCREENED) noteCutAfter(v, cut);
}

@inline
function withinWindow(v: i32, time: i64): i64 {
  return min(max(time, openOf(v)), closeOf(v));
}
