// The limits on a route's length, on its travel time, and on its work, which is travel and service.
import { Feature, has } from "../features";
import { lesser } from "../numbers";
import { Route } from "../records";

@inline
export function spareLength(route: Route): f64 {
  return route.type.maxLength - route.length;
}

/** How much more it may travel, if it also has this much more service. */
@inline
export function spareTravel(route: Route, service: f64): f64 {
  const type = route.type, travel = has(Feature.OwnTimes) ? route.travel : route.length;
  return lesser(type.maxTravel, type.maxWork - route.service - service) - travel;
}

@inline
export function isWithinLimits(route: Route, length: f64, travel: f64, service: f64): bool {
  return !has(Feature.Limits) ||
    (length <= spareLength(route) && travel <= spareTravel(route, service));
}
