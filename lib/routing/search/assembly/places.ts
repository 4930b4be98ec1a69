// Finds the cheapest place for a customer on either side of some stops. The two sides of a stop
// are the two lanes of a vector, and no branch depends on what a place costs.
import { distance, isPlane, placeOf, planeDistance, planeDistances } from "./distances";
import { penalty } from "./penalty";
import { addressOf, Stop, Stops } from "./records";
import { hasWindows } from "./setting";

/** What the place last found adds to the cost. It is Infinity if there was none. */
export let placeCost: f64 = 0;

@inline
function pair(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}

/** Puts `value` in the lanes that have no road. */
@inline
function withNoRoadAs(lengths: v128, value: f64): v128 {
  return v128.bitselect(lengths, f64x2.splat(value), f64x2.lt(lengths, f64x2.splat(Infinity)));
}

@inline
function detours(to: v128, from: v128, direct: v128): v128 {
  return f64x2.sub(f64x2.add(to, from), direct);
}

/** On which sides of a stop the customer's window, and all later ones, would be kept. */
@inline
function sidesInTime(customer: Stop, stop: Stop, to: v128, from: v128): v128 {
  const arrival = f64x2.add(pair(stop.previous.departure, stop.departure), to);
  const start = f64x2.pmax(arrival, f64x2.splat(customer.open));
  const onward = f64x2.add(f64x2.add(start, f64x2.splat(customer.service)), from);
  return v128.and(
    f64x2.le(start, f64x2.splat(customer.close)),
    f64x2.le(onward, pair(stop.latest, stop.next.latest)),
  );
}

/** Lane 0 is for the arc into a stop, and lane 1 for the arc out of it. */
@inline
function search(customer: Stop, stops: Stops, inPlane: bool, isTimed: bool): Stop {
  const place = placeOf(customer), service = customer.service;
  let least = f64x2.splat(Infinity), chosen = i32x4.splat(changetype<i32>(customer));
  for (let i = 0, count = stops.length; i < count; i++) {
    const stop = stops.at(i), direct = v128.load(addressOf(stop), offsetof<Stop>("lengthIn"));
    let to: v128, from: v128, costs: v128, travel: v128;
    if (inPlane) {
      const outer = planeDistances(place, stop.previous, stop.next);
      const inner = f64x2.splat(planeDistance(customer, stop));
      to = f64x2.shuffle(outer, inner, 0, 2);
      from = f64x2.shuffle(inner, outer, 0, 3);
      costs = travel = detours(to, from, direct);
    } else {
      to = pair(distance(stop.previous, customer), distance(stop, customer));
      from = pair(distance(customer, stop), distance(customer, stop.next));
      costs = detours(
        withNoRoadAs(to, penalty), withNoRoadAs(from, penalty), withNoRoadAs(direct, penalty),
      );
      to = withNoRoadAs(to, 0);
      from = withNoRoadAs(from, 0);
      travel = detours(to, from, withNoRoadAs(direct, 0));
    }
    let isOpen = f64x2.le(travel, f64x2.splat(stop.route.spareTime - service));
    if (isTimed) isOpen = v128.and(isOpen, sidesInTime(customer, stop, to, from));
    costs = v128.bitselect(costs, f64x2.splat(Infinity), isOpen);
    chosen = v128.bitselect(i32x4.splat(changetype<i32>(stop)), chosen, f64x2.lt(costs, least));
    least = f64x2.pmin(least, costs);
  }
  const before = f64x2.extract_lane(least, 0), after = f64x2.extract_lane(least, 1);
  placeCost = min(before, after);
  const ahead = changetype<Stop>(i32x4.extract_lane(chosen, 0));
  return select(ahead.previous, changetype<Stop>(i32x4.extract_lane(chosen, 2)), before < after);
}

/** Gives the stop after which the customer costs least. The stops' routes can still carry it. */
export function cheapestBeside(customer: Stop, stops: Stops): Stop {
  // Each call is compiled on its own, without the tests that it does not need.
  if (!isPlane()) return search(customer, stops, false, hasWindows);
  return hasWindows ? search(customer, stops, true, true) : search(customer, stops, true, false);
}
