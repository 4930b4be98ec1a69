// Joins two of the ruin's gaps crosswise: 2-opt within a route, and 2-opt* between two. Strings alone
// cannot move or turn a long part of a route, and the ruin has just made the room for it.
import { mayTakeTail } from "./constraints/backhauls";
import { capacityOf } from "./constraints/loads";
import { isBetweenPairs } from "./constraints/pairs";
import { canGoOn } from "./constraints/windows";
import { distance, travelTime } from "./distances";
import { Feature, has, hasLoadProfile } from "./features";
import { anchors, gaps } from "./iteration";
import { save, saveRoute } from "./journal";
import { countArc, countStop, link, linkBy } from "./links";
import { lengthCost } from "./prices";
import { below } from "./random";
import { isDepot, Stop } from "./records";
import { settle, settleGap } from "./settle";

/**
 * Longer routes are crossed more seldom, so that on average a crossing walks no further than this.
 */
const MOST_WALKED: i32 = 500;

/** Whether a part of a route can be driven backwards at the same cost. */
@inline
function canTurn(): bool {
  return has(Feature.Symmetry) && !has(Feature.Windows | Feature.Pairs);
}

/** Whether a whole route can, and stays feasible. */
@inline
function isReversible(): bool {
  return canTurn() && !has(Feature.OtherEnds) && !hasLoadProfile();
}

/**
 * Turns round the stops after `before`, up to `last`. Only a reversible route's depot may be among
 * them.
 */
function reverse(before: Stop, last: Stop): void {
  const route = before.route, first = before.next, after = last.next;
  save(before);
  save(after);
  countArc(route, before.lengthOut, -1);
  countArc(route, last.lengthOut, -1);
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

/** The demands of the customers after a stop, which are its tail. */
function tailLoad(stop: Stop): f64 {
  let load: f64 = 0;
  for (stop = stop.next; !isDepot(stop); stop = stop.next) load += stop.demand;
  return load;
}

/** Puts after `before` the stops from `first` to the end of their route. */
function adoptTail(before: Stop, first: Stop): void {
  const route = before.route, giver = first.route;
  const hasSameRoads = route.type.lengths == giver.type.lengths;
  save(before);
  save(route.depot);
  for (let stop = first; !isDepot(stop); before = stop, stop = stop.next) {
    save(stop);
    countArc(giver, stop.lengthOut, -1);
    countStop(giver, stop, -1);
    countStop(stop.route = route, stop, 1);
    if (stop != first && hasSameRoads) linkBy(before, stop, route, stop.lengthIn);
    else link(before, stop, route);
  }
  link(before, route.depot, route);
}

/** Gives whether both routes are feasible. Doing it again undoes it. */
export function swapTails(a: Stop, b: Stop): bool {
  const afterA = a.next, afterB = b.next;
  saveRoute(a.route);
  saveRoute(b.route);
  countArc(a.route, a.lengthOut, -1);
  countArc(b.route, b.lengthOut, -1);
  adoptTail(a, afterB);
  adoptTail(b, afterA);
  const isFeasible = settleGap(a);
  return settleGap(b) && isFeasible;
}

/** Swaps the tails only if that is feasible. Gives false if the routes are broken even so. */
@inline
function tryTails(a: Stop, b: Stop, tolerated: f64): bool {
  const routeA = a.route, routeB = b.route, excess = routeA.excess + routeB.excess;
  if (swapTails(a, b) && routeA.excess + routeB.excess <= excess + tolerated) return true;
  return a.route == routeA && b.route == routeB && swapTails(a, b);
}

/**
 * Whether two routes can exchange the tail of `a` for this load from `b`. Trips have a capacity
 * each.
 */
@inline
function canExchange(a: Stop, b: Stop, load: f64, tolerated: f64): bool {
  const gain = load - tailLoad(a);
  return has(Feature.Trips) ||
    (gain <= max(0, a.route.spareCapacity) + tolerated &&
      -gain <= max(0, b.route.spareCapacity) + tolerated);
}

/** Whether the stops after `b` may follow `a`, over an arc of this length. */
@inline
function mayFollow(a: Stop, b: Stop, length: f64): bool {
  return isBetweenPairs(a) && mayTakeTail(a, b) &&
    canGoOn(a, travelTime(a, b.next, a.route.type, length), b.next);
}

/** Joins `a` to the stop after `b`, and `b` to the stop after `a`. */
@inline
function crossForwards(a: Stop, b: Stop, budget: f64, tolerated: f64): bool {
  const fromA = distance(a, b.next, a.route.type), fromB = distance(b, a.next, b.route.type);
  if (!isAffordable(a, b, fromA + fromB, budget)) return true;
  if (!mayFollow(a, b, fromA) || !mayFollow(b, a, fromB)) return true;
  return !canExchange(a, b, tailLoad(b), tolerated) || tryTails(a, b, tolerated);
}

@inline
function isAffordable(a: Stop, b: Stop, length: f64, budget: f64): bool {
  return lengthCost(a.route.type, length - a.lengthOut - b.lengthOut) < budget;
}

function comesBefore(a: Stop, b: Stop): bool {
  do a = a.next; while (a != b && !isDepot(a));
  return !isDepot(a);
}

/** Joins `a` to `b`, and the stop after `a` to the stop after `b`. */
@inline
function crossBackwards(a: Stop, b: Stop, budget: f64, tolerated: f64): bool {
  const afterA = a.next, afterB = b.next, route = b.route, type = route.type;
  if (afterA == b || afterB == a) return true;
  if (!isAffordable(a, b, distance(a, b, type) + distance(afterA, afterB, type), budget)) {
    return true;
  }
  if (a.route == route) {
    reverse(a, b);
    anchors().push(afterB);
    if (settle(route)) return true;
    reverse(a, afterA);
    return settle(route);
  }
  if (!canExchange(a, b, capacityOf(type, 0) - route.spareCapacity - tailLoad(b), tolerated)) {
    return true;
  }
  reverse(route.depot, route.depot.previous);
  anchors().push(afterB);
  return tryTails(a, afterB, tolerated);
}

/**
 * Tries one pair of gaps, if that adds less than `budget` to the cost, and no more than the tolerated
 * excess. Gives false if a route is then infeasible.
 */
export function crossGaps(budget: f64, tolerated: f64): bool {
  const count = gaps().length;
  if (count < 2) return true;
  const i = below(count), j = below(count - 1);
  const a = gaps().at(i), b = gaps().at(j + <i32> (j >= i));
  const routeA = a.route, routeB = b.route;
  // A later string may have taken the stop before an earlier one, and nowhere has the size 0.
  if (a == b || routeA.size == 0 || routeB.size == 0) return true;
  if (below(routeA.size + routeB.size) >= MOST_WALKED) return true;
  if (routeA != routeB && (!isReversible() || below(2) == 0)) {
    return crossForwards(a, b, budget, tolerated);
  }
  if (!canTurn()) return true;
  const isInOrder = isReversible() || comesBefore(a, b);
  return crossBackwards(isInOrder ? a : b, isInOrder ? b : a, budget, tolerated);
}
