// Several trips for a vehicle. Before the recreate, some routes get an empty trip, which it fills like
// any other part of a route. Afterwards the reloads that nobody needs are taken out.
import { distance, onRoad } from "../distances";
import { Feature, has } from "../features";
import { LOOKS_FOR_SPARE, randomRoute } from "../fleet";
import { anchors, gaps } from "../iteration";
import { touched } from "../journal";
import { linkAfter, unlinkStop } from "../links";
import { exists } from "../list";
import { below, seldom } from "../random";
import { copyOf, isCustomer, isDepot, isRouted, Role, Route, Stop, VehicleType } from "../records";
import { settle } from "../settle";

/** One time in so many, a route loses a reload, and one time in so many it gets one within a trip. */
const RARELY: i32 = 16;

/** A copy of a depot that is on no route. */
export function spareReload(depot: Stop): Stop {
  let reload = depot.sibling;
  for (let looks = 0; exists(reload) && looks < LOOKS_FOR_SPARE; looks++, reload = reload.sibling) {
    if (!isRouted(reload)) return depot.sibling = reload;
  }
  const fresh = copyOf(depot, Role.Reload);
  if (!exists(reload)) reload = fresh;
  fresh.sibling = reload.sibling;
  reload.sibling = fresh;
  return depot.sibling = fresh;
}

@inline
export function mayReloadAt(type: VehicleType, stop: Stop): bool {
  if (!has(Feature.Trips) || stop.role != Role.Reload) return true;
  for (let i = 0; i < type.reloadDepots.length; i++) {
    if (type.reloadDepots.at(i).vertex == stop.vertex) return true;
  }
  return false;
}

/** The start of a trip, or at the position `route.reloads + 1` the route's end. */
function tripAt(route: Route, position: i32): Stop {
  let stop = route.depot;
  while (position > 0) position -= <i32> !isCustomer(stop = stop.next);
  return stop;
}

function addReload(before: Stop): void {
  const route = before.route, depots = route.type.reloadDepots;
  if (route.size == 0 || route.reloads >= route.type.maxReloads) return;
  const reload = spareReload(depots.at(below(depots.length)));
  linkAfter(before, reload);
  if (settle(route)) return anchors().push(reload);
  unlinkStop(reload);
  settle(route);
}

/** Gives whether the route is still feasible. Otherwise it has the reload back. */
function removeReload(reload: Stop): bool {
  const route = reload.route, before = reload.previous;
  unlinkStop(reload);
  if (settle(route)) return true;
  linkAfter(before, reload);
  settle(route);
  return false;
}

function addEmptyTrip(route: Route): void {
  const position = below(route.reloads + 2), trip = tripAt(route, position);
  addReload(position > 0 ? trip.previous : trip);
}

export function offerTrips(): void {
  if (!has(Feature.Trips)) return;
  const ruined = touched().length;
  if (ruined > 0 && seldom(RARELY)) {
    const route = touched().at(0);
    if (route.reloads > 0) removeReload(tripAt(route, 1 + below(route.reloads)));
  }
  if (gaps().length > 0 && seldom(RARELY)) addReload(gaps().at(0));
  for (let i = 0; i < ruined; i++) addEmptyTrip(touched().at(i));
  // A trip may suit the timetable of a vehicle that is not near.
  addEmptyTrip(randomRoute());
}

/** What a route is longer by for a reload. */
function detourOf(reload: Stop): f64 {
  const direct = distance(reload.previous, reload.next, reload.route.type);
  return direct == Infinity
    ? -Infinity
    : onRoad(reload.lengthIn) + onRoad(reload.lengthOut) - direct;
}

/** Of two reloads in a row, the one with the longer detour goes. */
export function dropEmptyTrips(): void {
  for (let i = 0; has(Feature.Trips) && i < touched().length; i++) {
    for (let stop = touched().at(i).depot.next; !isDepot(stop);) {
      const reload = stop, before = stop.previous;
      stop = stop.next;
      if (isCustomer(reload) || (isCustomer(before) && isCustomer(stop))) continue;
      const least = stop.role == Role.Reload ? max(0, detourOf(stop)) : 0;
      if (detourOf(reload) >= least && removeReload(reload) && before.role == Role.Reload) {
        stop = before;
      }
    }
  }
}
