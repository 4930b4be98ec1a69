// Joins two of the ruin's gaps crosswise: 2-opt within a route, and 2-opt* between two. Strings alone
// cannot move or turn a long part of a route, and the ruin has just made the room for it.
import { distance, onRoad } from "./distances";
import { save, working } from "./journal";
import { link, unlink } from "./links";
import { below } from "./random";
import { isDepot, Route, Stop } from "./records";
import { anchors, gaps } from "./ruin";
import { capacity, hasWindows, isReversible } from "./setting";
import { keepsWindows, updateTimes } from "./times";

/** Longer routes are crossed more seldom, so that on average a crossing walks no further than this. */
const MOST_WALKED: i32 = 500;

/** Turns round the stops after `before`, up to `last`. The depot may be among them. */
function reverse(before: Stop, last: Stop): void {
  const route = before.route, first = before.next, after = last.next;
  save(before);
  save(after);
  unlink(before, route);
  unlink(last, route);
  for (let stop = first; stop != after; stop = stop.previous) {
    const next = stop.next, lengthOut = stop.lengthOut;
    save(stop);
    stop.next = stop.previous;
    stop.previous = next;
    stop.lengthOut = stop.lengthIn;
    stop.lengthIn = lengthOut;
  }
  link(before, last, route);
  link(first, after, route);
}

/** The load of the customers after a stop, which are its tail. */
function tailLoad(stop: Stop): f64 {
  let load: f64 = 0;
  for (stop = stop.next; !isDepot(stop); stop = stop.next) load += stop.demand;
  return load;
}

/** Puts after `before` the customers from `first` to the end of their route. */
function adoptTail(before: Stop, first: Stop): void {
  const route = before.route, giver = first.route, depot = route.depot;
  save(before);
  save(depot);
  if (isDepot(first)) return link(before, depot, route);
  let last = first;
  for (let stop = first; !isDepot(stop); stop = stop.next) {
    save(last = stop);
    stop.route = route;
    countStop(giver, stop, -1);
    countStop(route, stop, 1);
  }
  link(before, first, route);
  last.next = depot;
  depot.previous = last;
  depot.lengthIn = last.lengthOut;
}

/** Counts a stop and the arc that leaves it in a route's totals, or with a sign of -1 out of them. */
@inline
function countStop(route: Route, stop: Stop, sign: i32): void {
  route.size += sign;
  route.spareCapacity -= sign * stop.demand;
  route.spareTime -= sign * (stop.service + onRoad(stop.lengthOut));
}

function swapTails(a: Stop, b: Stop): void {
  const afterA = a.next, afterB = b.next;
  unlink(a, a.route);
  unlink(b, b.route);
  adoptTail(a, afterB);
  adoptTail(b, afterA);
  working().used -= <i32> (a.route.size == 0) + <i32> (b.route.size == 0);
  if (!hasWindows) return;
  updateTimes(a, a.next);
  updateTimes(b, b.next);
}

/** Whether two routes have the spare capacity to exchange the tail of `a` for this load from `b`. */
@inline
function canExchange(a: Stop, b: Stop, load: f64): bool {
  const gain = load - tailLoad(a);
  return gain <= a.route.spareCapacity && -gain <= b.route.spareCapacity;
}

/** Joins `a` to the stop after `b`, and `b` to the stop after `a`. */
@inline
function crossForwards(a: Stop, b: Stop, longest: f64): void {
  const fromA = distance(a, b.next), fromB = distance(b, a.next);
  if (a.route == b.route || fromA + fromB >= longest) return;
  if (!keepsWindows(a, fromA, b.next) || !keepsWindows(b, fromB, a.next)) return;
  if (canExchange(a, b, tailLoad(b))) swapTails(a, b);
}

/** Joins `a` to `b`, and the stop after `a` to the stop after `b`. */
@inline
function crossBackwards(a: Stop, b: Stop, longest: f64): void {
  const afterA = a.next, afterB = b.next, route = b.route;
  if (afterA == b || afterB == a || distance(a, b) + distance(afterA, afterB) >= longest) return;
  if (a.route == route) reverse(a, b);
  else if (canExchange(a, b, capacity - route.spareCapacity - tailLoad(b))) {
    reverse(route.depot, route.depot.previous);
    swapTails(a, afterB);
  } else return;
  anchors().push(afterB);
}

/**
 * Tries one pair of gaps, if that adds less than `budget` to the cost. Gives false if a route is
 * then over the limit on its duration.
 */
export function crossGaps(budget: f64): bool {
  const count = gaps().length;
  if (count < 2) return true;
  const i = below(count), j = below(count - 1);
  const a = gaps().at(i), b = gaps().at(j + <i32> (j >= i));
  const routeA = a.route, routeB = b.route;
  // A later string may have taken the stop before an earlier one, and nowhere has the size 0.
  if (a == b || routeA.size == 0 || routeB.size == 0) return true;
  if (below(routeA.size + routeB.size) >= MOST_WALKED) return true;
  const longest = a.lengthOut + b.lengthOut + budget;
  if (isReversible && (routeA == routeB || below(2) == 0)) crossBackwards(a, b, longest);
  else crossForwards(a, b, longest);
  return routeA.spareTime >= 0 && routeB.spareTime >= 0;
}
