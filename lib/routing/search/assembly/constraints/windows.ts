// Time windows. Each stop keeps the earliest departure and the latest arrival, by which a change to a
// route is tested in constant time.
import { travelIn, travelOut } from "../distances";
import { Feature, has } from "../features";
import { save } from "../journal";
import { greater, lanes, lesser } from "../numbers";
import { isDepot, Route, Stop } from "../records";
import { extendBeginning, extendEnding, isShortEnough, startClock } from "./duration";
import { openingOf, setDeadline } from "./releases";

/**
 * Gives `target` the times that `stop` has if the vehicle comes from `previous`, and says whether it
 * is in time there.
 */
@inline
export function reach(target: Stop, previous: Stop, travel: f64, stop: Stop): bool {
  const arrival = previous.departure + travel;
  target.departure = greater(arrival, openingOf(stop)) + stop.service;
  extendBeginning(target, previous, travel, stop);
  return arrival <= stop.close;
}

/** Whether a vehicle that goes straight from one stop to another is in time from there on. */
@inline
export function canGoOn(from: Stop, travel: f64, to: Stop): bool {
  return !has(Feature.Windows) ||
    (from.departure + travel <= to.latest && isShortEnough(from, travel, to));
}

@inline
function latestArrival(stop: Stop): f64 {
  return lesser(stop.close, stop.next.latest - travelOut(stop) - stop.service);
}

/**
 * For routes that are not surveyed. Works out `latest` from `back` towards the start of the route,
 * and `departure` from `on` towards its end. Each walk ends where a window absorbs the change.
 */
export function updateTimes(back: Stop, on: Stop): void {
  for (let stop = on; !isDepot(stop); stop = stop.next) {
    const before = stop.departure;
    save(stop);
    reach(stop, stop.previous, travelIn(stop), stop);
    if (stop.departure == before) break;
  }
  for (let stop = back; !isDepot(stop); stop = stop.previous) {
    const latest = latestArrival(stop);
    if (latest == stop.latest) break;
    save(stop);
    stop.latest = latest;
  }
}

/** Works out all of a route's times, and says whether it keeps to them. */
export function surveyTimes(route: Route): bool {
  const depot = route.depot, start = openingOf(depot);
  depot.departure = start + depot.service;
  startClock(depot);
  let isInTime = start <= route.type.latestStart;
  for (let stop = depot.next; stop != depot; stop = stop.next) {
    if (!reach(stop, stop.previous, travelIn(stop), stop)) isInTime = false;
  }
  for (let stop = depot.previous; stop != depot; stop = stop.previous) {
    stop.latest = latestArrival(stop);
    extendEnding(stop);
    setDeadline(stop);
  }
  setDeadline(depot);
  return route.size == 0 || (isInTime && canGoOn(depot.previous, travelIn(depot), depot));
}

/** Settling a route that is not surveyed tests only one arc. This tests all. */
export function isInTime(route: Route): bool {
  for (
    let stop = route.depot.previous;
    has(Feature.Windows) && stop != route.depot;
    stop = stop.previous
  ) {
    if (!canGoOn(stop.previous, travelIn(stop), stop)) return false;
  }
  return true;
}

/** On which sides of a stop the customer's window, and all later ones, would be kept. */
@inline
export function sidesInTime(customer: Stop, stop: Stop, to: v128, from: v128): v128 {
  const arrival = f64x2.add(lanes(stop.previous.departure, stop.departure), to);
  const start = f64x2.pmax(arrival, f64x2.splat(customer.open));
  const onward = f64x2.add(f64x2.add(start, f64x2.splat(customer.service)), from);
  return v128.and(
    f64x2.le(start, f64x2.splat(customer.close)),
    f64x2.le(onward, lanes(stop.latest, stop.next.latest)),
  );
}

/** Likewise, but only by the stop's own times and a distance that is no longer than the travel. */
@inline
export function sidesMaybeInTime(customer: Stop, stop: Stop, distance: f64): v128 {
  const done = f64x2.add(
    lanes(customer.open + customer.service, stop.departure),
    f64x2.splat(distance),
  );
  return f64x2.le(done, lanes(stop.latest, customer.close));
}
