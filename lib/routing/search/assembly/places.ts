// Finds the cheapest place for a customer on either side of some stops. The two sides of a stop are
// the two lanes of a vector: lane 0 is for the arc into it, and lane 1 for the arc out of it.
import { backhaulCost } from "./constraints/backhauls";
import { spareLength, spareTravel } from "./constraints/limits";
import { excessBeside } from "./constraints/loads";
import { awaitGoods } from "./constraints/releases";
import { canGoOn, reach, sidesInTime } from "./constraints/windows";
import {
  distance,
  placeOf,
  planeDistance,
  planeDistances,
  travelIn,
  travelOut,
  travelTime,
} from "./distances";
import { Feature, has } from "./features";
import { addressOf } from "./list";
import { lanes } from "./numbers";
import { flawPrice } from "./prices";
import { Route, Stop, Stops, VehicleType } from "./records";

/** The best way so far to serve whoever is being put back. */
@unmanaged
export class Choice {
  /** What it adds to the value of the solution. */
  cost: f64;
  /** Empty until a place is found. */
  customer: Stop;
  before: Stop;
  beforePartner: Stop;

  @inline
  take(cost: f64, customer: Stop, before: Stop): void {
    this.cost = cost;
    this.customer = customer;
    this.before = before;
  }
}

const BEST: usize = memory.data(offsetof<Choice>(), 16),
  CLOCK: usize = memory.data(offsetof<Stop>(), 16);

@inline
export function best(): Choice {
  return changetype<Choice>(BEST);
}

/** Holds the times of a stop that is only being tried. */
@inline
export function clock(): Stop {
  return changetype<Stop>(CLOCK);
}

@inline
export function openingCost(route: Route): f64 {
  return has(Feature.Costs) && route.size == 0 ? route.type.fixedCost : 0;
}

/** 1 in the lanes that have no road. */
@inline
function flawsOf(lengths: v128): v128 {
  return v128.and(f64x2.splat(1), f64x2.eq(lengths, f64x2.splat(Infinity)));
}

@inline
function onRoads(lengths: v128): v128 {
  return has(Feature.MissingRoads)
    ? v128.and(lengths, f64x2.lt(lengths, f64x2.splat(Infinity)))
    : lengths;
}

@inline
export function lengthsBeside(stop: Stop): v128 {
  return v128.load(addressOf(stop), offsetof<Stop>("lengthIn"));
}

@inline
function detours(to: v128, from: v128, direct: v128): v128 {
  return f64x2.sub(f64x2.add(to, from), direct);
}

@inline
export function plusTimes(costs: v128, factor: f64, amounts: v128): v128 {
  return f64x2.add(costs, f64x2.mul(f64x2.splat(factor), amounts));
}

/**
 * The duration and the release times are slow to test, so they are left to the places that are
 * cheap.
 */
@inline
function keepsTimetable(customer: Stop, before: Stop, to: f64, from: f64): bool {
  return awaitGoods(clock(), before, customer) && reach(clock(), clock(), to, customer) &&
    canGoOn(clock(), from, before.next);
}

/** Infinity on a side where the customer cannot be, or adds more excess than is tolerated. */
@inline
function costsBeside(customer: Stop, stop: Stop, least: v128, tolerated: f64): v128 {
  const route = stop.route, type = route.type, previous = stop.previous, next = stop.next;
  const direct = lengthsBeside(stop);
  let to: v128, from: v128;
  if (has(Feature.Plane) && !has(Feature.OtherEnds)) {
    const outer = planeDistances(placeOf(customer), previous, next);
    const inner = f64x2.splat(planeDistance(customer, stop));
    to = f64x2.shuffle(outer, inner, 0, 2);
    from = f64x2.shuffle(inner, outer, 0, 3);
  } else {
    to = lanes(distance(previous, customer, type), distance(stop, customer, type));
    from = lanes(distance(customer, stop, type), distance(customer, next, type));
  }
  const length = detours(onRoads(to), onRoads(from), onRoads(direct));
  let timeTo = onRoads(to), timeFrom = onRoads(from), travel = length, costs = length;
  if (has(Feature.Costs)) {
    costs = plusTimes(f64x2.splat(openingCost(route)), type.costPerLength, length);
  }
  if (has(Feature.OwnTimes)) {
    timeTo = travelTimes(previous, customer, stop, customer, type, to);
    timeFrom = travelTimes(customer, stop, customer, next, type, from);
    travel = detours(timeTo, timeFrom, lanes(travelIn(stop), travelOut(stop)));
    costs = plusTimes(costs, type.costPerTime, travel);
  }
  if (has(Feature.MissingRoads)) {
    costs = plusTimes(costs, flawPrice, detours(flawsOf(to), flawsOf(from), flawsOf(direct)));
  }
  if (has(Feature.Backhauls)) {
    costs = f64x2.add(costs, lanes(backhaulCost(customer, previous), backhaulCost(customer, stop)));
  }

  const excess = excessBeside(customer, stop);
  costs = plusTimes(costs, route.price, excess);
  let isOpen = f64x2.le(excess, f64x2.splat(tolerated));
  if (has(Feature.Limits)) {
    isOpen = v128.and(isOpen, f64x2.le(length, f64x2.splat(spareLength(route))));
    isOpen = v128.and(isOpen, f64x2.le(travel, f64x2.splat(spareTravel(route, customer.service))));
  }
  if (has(Feature.Windows)) {
    isOpen = v128.and(isOpen, sidesInTime(customer, stop, timeTo, timeFrom));
  }
  costs = v128.bitselect(costs, f64x2.splat(Infinity), isOpen);

  if (!has(Feature.Duration | Feature.Releases)) return costs;
  const cheap = i64x2.bitmask(f64x2.lt(costs, least));
  if (
    cheap & 1 &&
    !keepsTimetable(
      customer,
      previous,
      f64x2.extract_lane(timeTo, 0),
      f64x2.extract_lane(timeFrom, 0),
    )
  ) {
    costs = f64x2.replace_lane(costs, 0, Infinity);
  }
  if (
    cheap & 2 &&
    !keepsTimetable(customer, stop, f64x2.extract_lane(timeTo, 1), f64x2.extract_lane(timeFrom, 1))
  ) {
    costs = f64x2.replace_lane(costs, 1, Infinity);
  }
  return costs;
}

/** Of the arcs from `a` to `b` and from `c` to `d`. */
@inline
function travelTimes(a: Stop, b: Stop, c: Stop, d: Stop, type: VehicleType, lengths: v128): v128 {
  return lanes(
    travelTime(a, b, type, f64x2.extract_lane(lengths, 0)),
    travelTime(c, d, type, f64x2.extract_lane(lengths, 1)),
  );
}

/**
 * Takes the cheapest place, less `reward`, if that is the best so far. No branch depends on a cost.
 */
export function tryBeside(customer: Stop, stops: Stops, reward: f64, tolerated: f64): void {
  const bound = best().cost + reward;
  let least = f64x2.splat(bound), chosen = i32x4.splat(changetype<i32>(customer));
  for (let i = 0, count = stops.length; i < count; i++) {
    const stop = stops.at(i), costs = costsBeside(customer, stop, least, tolerated);
    chosen = v128.bitselect(i32x4.splat(changetype<i32>(stop)), chosen, f64x2.lt(costs, least));
    least = f64x2.pmin(least, costs);
  }
  const before = f64x2.extract_lane(least, 0), after = f64x2.extract_lane(least, 1);
  const cost = before < after ? before : after;
  if (cost >= bound) return;
  const ahead = changetype<Stop>(i32x4.extract_lane(chosen, 0));
  best().take(
    cost - reward,
    customer,
    select(ahead.previous, changetype<Stop>(i32x4.extract_lane(chosen, 2)), before < after),
  );
}
