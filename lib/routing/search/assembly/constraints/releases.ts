// Release times. A trip starts only when the goods of all its customers are ready.
import { travelOut } from "../distances";
import { Feature, has } from "../features";
import { greater, lesser } from "../numbers";
import { isCustomer, isDepot, Stop } from "../records";

@inline
export function noteRelease(stop: Stop): void {
  if (has(Feature.Releases)) {
    stop.trip.ready = isCustomer(stop) ? greater(stop.trip.ready, stop.release) : 0;
  }
}

/** When service can start. At a depot, that is the loading. */
@inline
export function openingOf(stop: Stop): f64 {
  return has(Feature.Releases) ? greater(stop.open, stop.ready) : stop.open;
}

/** The stop after this one already has its latest arrival. */
@inline
export function setDeadline(stop: Stop): void {
  if (!has(Feature.Releases)) return;
  stop.readyBy = stop.next.latest - travelOut(stop) - stop.service;
  if (isDepot(stop)) stop.readyBy = lesser(stop.readyBy, stop.route.type.latestStart);
}

/**
 * Gives `target` the times that `before` has once its trip waits for the customer's goods, and says
 * whether the trip can wait so long.
 */
@inline
export function awaitGoods(target: Stop, before: Stop, customer: Stop): bool {
  target.departure = before.departure;
  target.workBefore = before.workBefore;
  target.latestLeaving = before.latestLeaving;
  if (!has(Feature.Releases)) return true;
  const trip = before.trip, work = trip.service + before.workBefore - trip.workBefore;
  target.departure = greater(before.departure, customer.release + work);
  return customer.release <= trip.readyBy;
}
