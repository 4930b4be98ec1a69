// Backhauls. On a trip, the customers that receive come before those that send, and at least one does.
// A ruin may leave a trip with only senders. That is a flaw, which the recreate is paid to mend.
import { Feature, has } from "../features";
import { flawPrice } from "../prices";
import { isCustomer, Stop } from "../records";

const NO_RECEIVER: i32 = -1, NO_SENDER: i32 = i32.MAX_VALUE;

@inline
export function noteBackhaul(stop: Stop): void {
  if (!has(Feature.Backhauls)) return;
  const trip = stop.trip;
  if (!isCustomer(stop)) {
    trip.lastReceiver = NO_RECEIVER;
    trip.firstSender = NO_SENDER;
  }
  if (stop.receives) trip.lastReceiver = stop.rank;
  if (stop.sends) trip.firstSender = min(trip.firstSender, stop.rank);
}

@inline
export function isLone(trip: Stop): bool {
  return has(Feature.Backhauls) && trip.lastReceiver == NO_RECEIVER &&
    trip.firstSender != NO_SENDER;
}

@inline
export function isInOrder(trip: Stop): bool {
  return !has(Feature.Backhauls) || trip.lastReceiver <= trip.firstSender;
}

/**
 * What the rule adds to the cost of a customer after a stop. It is Infinity where it forbids that.
 */
@inline
export function backhaulCost(customer: Stop, before: Stop): f64 {
  if (!has(Feature.Backhauls)) return 0;
  const trip = before.trip;
  if (customer.sends && before.rank < trip.lastReceiver) return Infinity;
  if (!customer.receives) return customer.sends && trip.lastReceiver == NO_RECEIVER ? Infinity : 0;
  return before.rank >= trip.firstSender ? Infinity : isLone(trip) ? -flawPrice : 0;
}

/** Whether the stops after `b` may follow `a`. */
@inline
export function mayTakeTail(a: Stop, b: Stop): bool {
  return !has(Feature.Backhauls) || a.rank < a.trip.firstSender || b.rank >= b.trip.lastReceiver;
}
