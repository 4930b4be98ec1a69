// Capacities. Where a vehicle only delivers one kind of load, a sum for each route will do. Otherwise
// each stop keeps a profile: what is on board there, and the most before and after it on its trip.
import { get } from "../../../../base/assembly/heap";
import { Feature, has, hasLoadProfile } from "../features";
import { greater, lanes } from "../numbers";
import { isCustomer, kindCount, loadAt, Route, Stop, VehicleType } from "../records";

@inline
export function capacityOf(type: VehicleType, kind: i32): f64 {
  return get<f64>(type.capacities, kind);
}

/** A pair's load may span several trips, where its excess is hard to foresee. So it has none. */
@inline
export function mayOverload(): bool {
  return !has(Feature.Pairs);
}

/** The greatest load of the first kind. */
@inline
export function fullestOf(route: Route): f64 {
  return hasLoadProfile() ? route.fullest : capacityOf(route.type, 0) - route.spareCapacity;
}

/** Renews the route's profile, and gives the load above the capacity, over all trips and kinds. */
@inline
export function excessOf(route: Route): f64 {
  if (!hasLoadProfile()) return greater(0, -route.spareCapacity);
  let excess: f64 = 0;
  for (let kind = kindCount() - 1; kind >= 0; kind--) excess += surveyKind(route, kind);
  return excess;
}

function surveyKind(route: Route, kind: i32): f64 {
  const capacity = capacityOf(route.type, kind);
  let trip = route.depot, ofPairs: f64 = 0, excess: f64 = 0;
  route.fullest = 0;
  do {
    // What the trip leaves with is known only at its end, so the first walk counts from 0.
    const start = loadAt(trip, kind);
    let stop = trip.next, deliveries: f64 = 0, change = ofPairs, most = ofPairs;
    start.onBoard = start.fullestBefore = ofPairs;
    for (; isCustomer(stop); stop = stop.next) {
      const load = loadAt(stop, kind);
      deliveries += load.delivery;
      if (has(Feature.Pairs)) ofPairs += load.ofPair;
      load.onBoard = change += load.pickup - load.delivery + load.ofPair;
      load.fullestBefore = most = greater(most, change);
    }
    most = 0;
    for (let back = stop.previous;; back = back.previous) {
      const load = loadAt(back, kind);
      load.fullestBefore += deliveries;
      load.fullestAfter = most = greater(most, load.onBoard += deliveries);
      if (back == trip) break;
    }
    excess += greater(0, most - capacity);
    route.fullest = greater(route.fullest, most);
    trip = stop;
  } while (trip != route.depot);
  return excess;
}

/** The excess that a customer adds after a stop, not counting its pair's load. */
@inline
export function addedExcess(customer: Stop, before: Stop): f64 {
  const route = before.route;
  if (!hasLoadProfile()) return greater(0, customer.demand - greater(0, route.spareCapacity));
  let excess: f64 = 0;
  for (let kind = 0; kind < kindCount(); kind++) {
    const own = loadAt(customer, kind), load = loadAt(before, kind);
    const most = greater(
      capacityOf(route.type, kind),
      greater(load.fullestBefore, load.fullestAfter),
    );
    excess += greater(
      0,
      greater(load.fullestBefore + own.delivery, load.fullestAfter + own.pickup) - most,
    );
  }
  return excess;
}

/** The same for both sides of a stop. */
@inline
export function excessBeside(customer: Stop, stop: Stop): v128 {
  if (!hasLoadProfile()) return f64x2.splat(addedExcess(customer, stop));
  return lanes(addedExcess(customer, stop.previous), addedExcess(customer, stop));
}

/** Whether the load of a pair fits on the arc that leaves a stop. */
@inline
export function hasRoomForPair(pickup: Stop, stop: Stop): bool {
  for (let kind = 0; kind < kindCount(); kind++) {
    const onBoard = loadAt(stop, kind).onBoard + loadAt(pickup, kind).ofPair;
    if (onBoard > capacityOf(stop.route.type, kind)) return false;
  }
  return true;
}
