// The types of vehicle, and their routes. A route is made when no empty one of its type is at hand.
import { allocate } from "../../../base/assembly/heap";
import { capacityOf } from "./constraints/loads";
import { working } from "./journal";
import { addressOf, exists, List, newList } from "./list";
import { loadPrice } from "./prices";
import { below } from "./random";
import { copyOf, Role, Route, VehicleType } from "./records";
import { surveyAfresh } from "./settle";

/** So many routes or reloads are looked at for one that is not in use, before a new one is made. */
export const LOOKS_FOR_SPARE: i32 = 16;

export let types: List<VehicleType> = changetype<List<VehicleType>>(0);
/** All that have been made, the empty ones too. */
export let routes: List<Route> = changetype<List<Route>>(0);
let roomForRoutes: i32 = 64;
/** The most that may be in use, of all types together. */
export let maxRoutes: i32 = 0;

export function reserveFleet(typeCount: i32): void {
  types = newList<VehicleType>(typeCount);
  routes = newList<Route>(roomForRoutes);
}

export function limitRoutes(most: i32): void {
  maxRoutes = most;
}

function newRoute(type: VehicleType): Route {
  const route = changetype<Route>(allocate(offsetof<Route>())),
    depot = copyOf(type.start, Role.Depot);
  route.role = <u8> Role.NoStop;
  route.type = type;
  route.price = loadPrice;
  route.depot = depot.next = depot.previous = depot;
  route.spareCapacity = capacityOf(type, 0);
  depot.route = route;
  depot.open = type.open;
  depot.departure = type.open + depot.service;
  depot.latest = depot.close = type.close;
  if (routes.length == roomForRoutes) {
    const full = routes;
    routes = newList<Route>(roomForRoutes *= 2);
    memory.copy(addressOf(routes), addressOf(full), 4 * (1 + full.length));
  }
  routes.push(route);
  surveyAfresh(route);
  return route;
}

export function emptyRouteOf(type: VehicleType): Route {
  let route = type.spare;
  for (let looks = 0; exists(route) && looks < LOOKS_FOR_SPARE; looks++, route = route.sibling) {
    if (route.size == 0) return type.spare = route;
  }
  const fresh = newRoute(type);
  if (!exists(route)) route = fresh;
  fresh.sibling = route.sibling;
  route.sibling = fresh;
  return type.spare = fresh;
}

@inline
export function mayOpenRoute(type: VehicleType): bool {
  return type.free > 0 && working().used < maxRoutes;
}

@inline
export function randomType(): VehicleType {
  return types.at(below(types.length));
}

/** It may be empty. */
export function randomRoute(): Route {
  return routes.at(below(routes.length));
}
