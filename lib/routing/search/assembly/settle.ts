// After a route's links have changed, works out what follows from them, and whether it is feasible.
// The choice of a place tests the same rules beforehand, but this has the last word.
import { isInOrder, isLone, noteBackhaul } from "./constraints/backhauls";
import { isWithinLimits } from "./constraints/limits";
import { excessOf, mayOverload } from "./constraints/loads";
import { notePair } from "./constraints/pairs";
import { noteRelease } from "./constraints/releases";
import { mayVisit } from "./constraints/sites";
import { mayReloadAt } from "./constraints/trips";
import { canGoOn, surveyTimes, updateTimes } from "./constraints/windows";
import { travelOut, travelTime } from "./distances";
import { Feature, has, isSurveyed } from "./features";
import { restoreRecords, save, touched, working } from "./journal";
import { unlinkBetween } from "./links";
import { isCustomer, Route, Stop } from "./records";

/** Numbers the stops and their trips, and says whether the vehicle may visit them in that order. */
function surveyStops(route: Route): bool {
  const type = route.type, depot = route.depot;
  let stop = depot, trip = depot, rank = 0, loneTrips = 0, travel: f64 = 0, isAllowed = true;
  do {
    const next = stop.next;
    stop.rank = rank++;
    stop.trip = trip;
    notePair(stop);
    noteRelease(stop);
    noteBackhaul(stop);
    if (!mayVisit(type, stop) || !mayReloadAt(type, stop)) isAllowed = false;
    if (has(Feature.OwnTimes)) {
      travel += stop.timeOut = next.timeIn = next == stop
        ? 0
        : travelTime(stop, next, type, stop.lengthOut);
    }
    if (has(Feature.Trips | Feature.Backhauls) && !isCustomer(next)) {
      if (!isInOrder(trip)) isAllowed = false;
      loneTrips += <i32> isLone(trip);
      trip = next;
    }
    stop = next;
  } while (stop != depot);
  route.loneTrips = loneTrips;
  route.travel = travel;
  return isAllowed && route.reloads <= type.maxReloads;
}

@inline
function survey(route: Route): bool {
  const isAllowed = surveyStops(route);
  return (!has(Feature.Windows) || surveyTimes(route)) && isAllowed;
}

/** A vehicle has been taken into use, or out of it. */
function countVehicle(route: Route): void {
  const type = route.type, sign = route.size > 0 ? 1 : -1;
  route.isUsed = route.size > 0;
  save(type);
  type.free -= sign;
  working().used += sign;
  working().cost += sign * type.fixedCost;
}

/**
 * The change lies between two stops. Their times are worked out from `back` backwards, and from
 * `on` onwards.
 */
@inline
export function settleAround(route: Route, back: Stop, on: Stop): bool {
  if (has(Feature.Trips) && route.size == 0) unlinkBetween(route.depot, route.depot);
  if (route.isUsed != route.size > 0) countVehicle(route);
  let isFeasible = true;
  if (isSurveyed()) {
    const loneTrips = route.loneTrips, travel = route.travel;
    isFeasible = survey(route);
    working().flaws += route.loneTrips - loneTrips;
    if (has(Feature.OwnTimes)) working().cost += route.type.costPerTime * (route.travel - travel);
  } else if (has(Feature.Windows)) {
    updateTimes(back, on);
    isFeasible = canGoOn(back, travelOut(back), back.next);
  }
  const excess = excessOf(route);
  working().excessCost += route.price * (excess - route.excess);
  working().overloaded += <i32> (excess > 0) - <i32> (route.excess > 0);
  route.excess = excess;
  return isFeasible && isWithinLimits(route, 0, 0, 0) && (mayOverload() || excess == 0);
}

/** For a route that is surveyed, or has no windows. */
export function settle(route: Route): bool {
  return settleAround(route, route.depot, route.depot);
}

/** After a change to the arc that leaves a stop. */
export function settleGap(before: Stop): bool {
  return settleAround(before.route, before, before.next);
}

/** For a route whose sums are right, but whose stops know nothing of it. */
export function surveyAfresh(route: Route): void {
  if (!isSurveyed()) return;
  survey(route);
  excessOf(route);
}

export function undoChanges(): void {
  restoreRecords();
  for (let i = 0; isSurveyed() && i < touched().length; i++) surveyAfresh(touched().at(i));
}
