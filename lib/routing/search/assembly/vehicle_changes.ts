// Gives a route another vehicle, which may be of another size or from another depot: a free one, or
// that of another route, in exchange.
import { capacityOf, fullestOf } from "./constraints/loads";
import { mayVisit } from "./constraints/sites";
import { swapTails } from "./crossing";
import { distance, onRoad } from "./distances";
import { Feature, has } from "./features";
import { emptyRouteOf, randomRoute, randomType, types } from "./fleet";
import { anchors } from "./iteration";
import { touched, working } from "./journal";
import { exists } from "./list";
import { greater } from "./numbers";
import { lengthCost, valueOf } from "./prices";
import { below, seldom } from "./random";
import { Route, VehicleType } from "./records";

/** So many types of vehicle are weighed for a route. */
const TYPES_WEIGHED: i32 = 12;
/** One ruin in so many changes a vehicle at random. */
const SHAKES: i32 = 20;

/** What `bestChange` found: the route whose vehicle to take, which may be empty. */
let donor: Route = changetype<Route>(0);

/**
 * About what a route would cost with such a vehicle. It takes the roads and the times to be the
 * same.
 */
function costWith(route: Route, type: VehicleType): f64 {
  const depot = route.depot, first = depot.next, last = depot.previous;
  if (!mayVisit(type, first) || !mayVisit(type, last)) return Infinity;
  let length = route.length;
  if (type.start != route.type.start || type.end != route.type.end) {
    length += distance(type.start, first, type) - onRoad(depot.lengthOut) - onRoad(depot.lengthIn);
    if (exists(type.end)) length += distance(last, type.end, type);
  }
  const time = has(Feature.OwnTimes) ? type.costPerTime * route.travel : 0;
  return type.fixedCost + lengthCost(type, length) + time +
    route.price * greater(0, fullestOf(route) - capacityOf(type, 0));
}

/** Gives about what the best change of vehicle saves, or 0. */
function bestChange(route: Route): f64 {
  if (route.size == 0) return 0;
  const own = route.type, cost = costWith(route, own);
  let most: f64 = 0;
  for (let i = 0, first = below(types.length); i < min(types.length, TYPES_WEIGHED); i++) {
    const type = types.at((first + i) % types.length);
    const saving = type.free > 0 && type != own ? cost - costWith(route, type) : 0;
    if (saving <= most) continue;
    most = saving;
    donor = emptyRouteOf(type);
  }
  for (let i = -1; i < touched().length; i++) {
    const other = i < 0 ? randomRoute() : touched().at(i);
    // Where both types have free vehicles, neither route needs the other's.
    if (other.size == 0 || other.type == own || (own.free > 0 && other.type.free > 0)) continue;
    const saving = cost - costWith(route, other.type) + costWith(other, other.type) -
      costWith(other, own);
    if (saving <= most) continue;
    most = saving;
    donor = other;
  }
  return most;
}

/**
 * Undoes it if it is infeasible, or leaves the value above `most`. Gives false if the routes are
 * broken.
 */
function tryExchange(route: Route, other: Route, most: f64): bool {
  return (swapTails(route.depot, other.depot) && valueOf(working()) < most) ||
    swapTails(route.depot, other.depot);
}

/**
 * After the recreate, gives the changed routes their best vehicles, unless even that would leave the
 * value above `most`. Gives false if the routes are broken.
 */
export function refitVehicles(most: f64): bool {
  if (!has(Feature.Types)) return true;
  const count = touched().length;
  let lacking = valueOf(working()) - most;
  for (let i = 0; i < count && lacking > 0; i++) lacking -= bestChange(touched().at(i));
  for (let i = 0; i < count && lacking <= 0; i++) {
    const route = touched().at(i);
    if (bestChange(route) > 0 && !tryExchange(route, donor, valueOf(working()))) return false;
  }
  return true;
}

function nearOrFarRoute(): Route {
  return below(2) == 0 ? randomRoute() : touched().at(below(touched().length));
}

/** At times gives a ruined route any other vehicle, which the recreate can then fill as suits it. */
export function shakeVehicle(): bool {
  if (!has(Feature.Types) || touched().length == 0 || !seldom(SHAKES)) return true;
  const route = touched().at(below(touched().length)), type = randomType();
  const other = type.free > 0 ? emptyRouteOf(type) : nearOrFarRoute();
  if (route.size == 0 || other.type == route.type || (other.size == 0 && other.type.free == 0)) {
    return true;
  }
  anchors().push(other.depot);
  return tryExchange(route, other, Infinity);
}
