// Finds the cheapest two places on a route for a pickup and its delivery. For each place of the pickup
// it drives on, with the times in `clock()`, until the vehicle is late or full.
import { backhaulCost } from "./constraints/backhauls";
import { isWithinLimits } from "./constraints/limits";
import { addedExcess, hasRoomForPair } from "./constraints/loads";
import { awaitGoods } from "./constraints/releases";
import { mayVisit } from "./constraints/sites";
import { canGoOn, reach } from "./constraints/windows";
import { distance, onRoad, travelOut, travelTime } from "./distances";
import { Feature, has } from "./features";
import { best, clock, openingCost } from "./places";
import { arcCost } from "./prices";
import { isDepot, Stop, Stops } from "./records";

/** The times at the delivery. */
const AT_DELIVERY: usize = memory.data(offsetof<Stop>(), 16);

let looks: u32 = 0;

/** Tries the route of each of some stops, once. `reward` is taken off the cost. */
export function tryPairNear(pickup: Stop, stops: Stops, reward: f64): void {
  looks++;
  for (let i = 0; i < stops.length; i++) {
    const route = stops.at(i).route;
    const isAllowed = mayVisit(route.type, pickup) && mayVisit(route.type, pickup.partner);
    if (route.lastLook == looks || !isAllowed) continue;
    route.lastLook = looks;
    const cost = openingCost(route) - reward;
    let before = route.depot;
    do {
      if (isAfter(before.departure, pickup.close)) break;
      if (!isAfter(pickup.open, before.next.latest)) tryPickupAfter(pickup, before, cost);
    } while (!isDepot(before = before.next));
  }
}

@inline
function isAfter(time: f64, deadline: f64): bool {
  return has(Feature.Windows) && time > deadline;
}

/** Moves the clock on to a stop, and says whether that is in time. */
@inline
function driveTo(stop: Stop, travel: f64): bool {
  return !has(Feature.Windows) || reach(clock(), clock(), travel, stop);
}

/** The other rules on loads, for one end on its own. Settling the route checks both together. */
@inline
function ownLoadCost(customer: Stop, before: Stop): f64 {
  if (!customer.receives && !customer.sends) return 0;
  return addedExcess(customer, before) > 0 ? Infinity : backhaulCost(customer, before);
}

@inline
function tryPickupAfter(pickup: Stop, before: Stop, cost: f64): void {
  const type = before.route.type, after = before.next, delivery = pickup.partner;
  const to = distance(before, pickup, type), timeTo = travelTime(before, pickup, type, to);
  const from = distance(pickup, after, type), timeFrom = travelTime(pickup, after, type, from);
  cost += arcCost(type, to, timeTo) - arcCost(type, before.lengthOut, travelOut(before)) +
    ownLoadCost(pickup, before);
  const alone = cost + arcCost(type, from, timeFrom);
  // Only in a matrix can the way by the delivery be shorter than the straight one.
  if ((alone >= best().cost && !has(Feature.Matrix)) || !hasRoomForPair(pickup, before)) return;
  if (has(Feature.Windows) && !awaitGoods(clock(), before, pickup)) return;
  if (!driveTo(pickup, timeTo)) return;

  let length = onRoad(to) - onRoad(before.lengthOut), travel = timeTo - travelOut(before);
  if (tryDelivery(delivery, pickup, after, cost, length, travel)) best().before = before;
  length += onRoad(from);
  travel += timeFrom;
  for (let stop = after, time = timeFrom; !isDepot(stop); stop = stop.next) {
    if (alone >= best().cost || isAfter(clock().departure + time, stop.latest)) return;
    if (!driveTo(stop, time) || isAfter(clock().departure, delivery.close)) return;
    if (!hasRoomForPair(pickup, stop)) return;
    time = travelOut(stop);
    const rest = alone - arcCost(type, stop.lengthOut, time),
      shorter = length - onRoad(stop.lengthOut);
    if (tryDelivery(delivery, stop, stop.next, rest, shorter, travel - time)) {
      best().before = before;
    }
  }
}

/**
 * The three sums have all changes but the arcs into and out of the delivery. Gives whether this is
 * the best so far. The caller then notes the pickup's place.
 */
@inline
function tryDelivery(
  delivery: Stop,
  before: Stop,
  after: Stop,
  cost: f64,
  length: f64,
  travel: f64,
): bool {
  if (isAfter(delivery.open, after.latest)) return false;
  const route = after.route, type = route.type, there = changetype<Stop>(AT_DELIVERY);
  const to = distance(before, delivery, type), timeTo = travelTime(before, delivery, type, to);
  const from = distance(delivery, after, type), timeFrom = travelTime(delivery, after, type, from);
  cost += arcCost(type, to, timeTo) + arcCost(type, from, timeFrom) +
    ownLoadCost(delivery, after.previous);
  if (cost >= best().cost) return false;
  length += onRoad(to) + onRoad(from);
  travel += timeTo + timeFrom;
  if (!isWithinLimits(route, length, travel, delivery.service + delivery.partner.service)) {
    return false;
  }
  const isInTime = !has(Feature.Windows) ||
    (reach(there, clock(), timeTo, delivery) && canGoOn(there, timeFrom, after));
  if (!isInTime) return false;
  best().cost = cost;
  best().customer = delivery.partner;
  best().beforePartner = before;
  return true;
}
