// Pairs. A pickup and its delivery are taken out together, and put back together on one route.
import { distance, onRoad, travelOut, travelTime } from "../distances";
import { Feature, has } from "../features";
import { exists } from "../list";
import { best, clock, openingCost } from "../places";
import { arcCost } from "../prices";
import { isDepot, Stop, Stops } from "../records";
import { backhaulCost } from "./backhauls";
import { isWithinLimits } from "./limits";
import { addedExcess, hasRoomForPair } from "./loads";
import { awaitGoods } from "./releases";
import { mayVisit } from "./sites";
import { canGoOn, reach } from "./windows";

/** The times at the delivery. Those on the way there are in `clock()`. */
const AT_DELIVERY: usize = memory.data(offsetof<Stop>(), 16);

let looks: u32 = 0;

@inline
export function isPaired(stop: Stop): bool {
  return has(Feature.Pairs) && exists(stop.partner);
}

/** Where all pairs must be served, it is enough to see to their pickups. */
@inline
export function followsItsPickup(stop: Stop): bool {
  return isPaired(stop) && !stop.isPickup && !has(Feature.Prizes | Feature.Groups);
}

@inline
export function notePair(stop: Stop): void {
  if (!has(Feature.Pairs) || isDepot(stop)) return;
  stop.openPairs = stop.previous.openPairs + (isPaired(stop) ? stop.isPickup ? 1 : -1 : 0);
}

/** Whether a route can be cut after a stop with no pair parted. */
@inline
export function isBetweenPairs(stop: Stop): bool {
  return !has(Feature.Pairs) || stop.openPairs == 0;
}

/** Tries every two places on the route of each of some stops. `reward` is taken off their cost. */
export function tryPairNear(pickup: Stop, stops: Stops, reward: f64): void {
  looks++;
  for (let i = 0; i < stops.length; i++) {
    const route = stops.at(i).route;
    if (
      route.lastLook == looks || !mayVisit(route.type, pickup) ||
      !mayVisit(route.type, pickup.partner)
    ) continue;
    route.lastLook = looks;
    const cost = openingCost(route) - reward;
    let before = route.depot;
    do {
      if (has(Feature.Windows) && before.departure > pickup.close) break;
      tryPickupAfter(pickup, before, cost);
    } while (!isDepot(before = before.next));
  }
}

/** The other rules on loads, for one end on its own. Settling the route checks both together. */
@inline
function ownLoadCost(customer: Stop, before: Stop): f64 {
  const hasOwn = customer.receives || customer.sends;
  return !hasOwn
    ? 0
    : addedExcess(customer, before) > 0
    ? Infinity
    : backhaulCost(customer, before);
}

@inline
function tryPickupAfter(pickup: Stop, before: Stop, cost: f64): void {
  const type = before.route.type, after = before.next;
  if (has(Feature.Windows) && pickup.open > after.latest) return;
  const to = distance(before, pickup, type), timeTo = travelTime(before, pickup, type, to);
  const from = distance(pickup, after, type), timeFrom = travelTime(pickup, after, type, from);
  cost += arcCost(type, to, timeTo) - arcCost(type, before.lengthOut, travelOut(before)) +
    ownLoadCost(pickup, before);
  // A delivery right after the pickup can shorten the way only where a detour can.
  const alone = cost + arcCost(type, from, timeFrom);
  if ((alone >= best().cost && !has(Feature.Matrix)) || !hasRoomForPair(pickup, before)) return;
  if (
    has(Feature.Windows) &&
    !(awaitGoods(clock(), before, pickup) && reach(clock(), clock(), timeTo, pickup))
  ) return;
  const length = onRoad(to) - onRoad(before.lengthOut), travel = timeTo - travelOut(before);
  tryDeliveryAfter(pickup, before, pickup, after, cost, length, travel);
  for (
    let stop = after, time = timeFrom;
    alone < best().cost && !isDepot(stop);
    time = travelOut(stop), stop = stop.next
  ) {
    if (
      has(Feature.Windows) &&
      (clock().departure + time > stop.latest || !reach(clock(), clock(), time, stop))
    ) return;
    if (
      !hasRoomForPair(pickup, stop) ||
      (has(Feature.Windows) && clock().departure > pickup.partner.close)
    ) return;
    tryDeliveryAfter(
      pickup,
      before,
      stop,
      stop.next,
      alone - arcCost(type, stop.lengthOut, travelOut(stop)),
      length + onRoad(from) - onRoad(stop.lengthOut),
      travel + timeFrom - travelOut(stop),
    );
  }
}

/** The three sums have all changes but the arcs into and out of the delivery. */
@inline
function tryDeliveryAfter(
  pickup: Stop,
  beforePickup: Stop,
  before: Stop,
  after: Stop,
  cost: f64,
  length: f64,
  travel: f64,
): void {
  const delivery = pickup.partner, route = after.route, type = route.type;
  if (has(Feature.Windows) && delivery.open > after.latest) return;
  const to = distance(before, delivery, type), timeTo = travelTime(before, delivery, type, to);
  const from = distance(delivery, after, type), timeFrom = travelTime(delivery, after, type, from);
  cost += arcCost(type, to, timeTo) + arcCost(type, from, timeFrom) +
    ownLoadCost(delivery, after.previous);
  if (cost >= best().cost) return;
  const service = pickup.service + delivery.service, there = changetype<Stop>(AT_DELIVERY);
  if (
    !isWithinLimits(route, length + onRoad(to) + onRoad(from), travel + timeTo + timeFrom, service)
  ) return;
  if (
    has(Feature.Windows) &&
    !(reach(there, clock(), timeTo, delivery) && canGoOn(there, timeFrom, after))
  ) return;
  best().take(cost, pickup, beforePickup);
  best().beforePartner = before;
}
