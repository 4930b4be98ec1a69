// What the search minimises. On its way it may overload a vehicle, or have a flaw such as an arc with
// no road, at a price. No one price suits every problem, so each rises while its rule is broken too
// often, and falls while it is not.
import { fullestOf } from "./constraints/loads";
import { onRoad } from "./distances";
import { Feature, has } from "./features";
import { routes, types } from "./fleet";
import { current, Totals, touched, working } from "./journal";
import { greater, lesser } from "./numbers";
import { Route, VehicleType } from "./records";

/** A price rises by up to this part at a time, to at most this many times where it started. */
const STEP: f64 = 0.002, RANGE: f64 = 1e6;
/** A unit of excess first costs this many times what it costs to carry a unit. */
const FIRST_MARKUP: f64 = 2;

/** What an arc between two customers costs, on average. It is the search's yardstick. */
export let usualArc: f64 = 0;
/** The least that a unit of length costs with any vehicle. */
export let leastRate: f64 = 1;
/**
 * Each route has a price of its own for a unit of excess. This follows their mean, and is that of a
 * new route.
 */
export let loadPrice: f64 = 0;
let firstLoadPrice: f64 = 0;
/** Until there are routes to go by, it outweighs every length. */
export let flawPrice: f64 = 1e12;

/**
 * Takes the yardstick from the routes as they are. A route's first price follows what its load
 * costs.
 */
export function calibratePrices(): void {
  let between: f64 = 0, arcs = 0, all: f64 = 0, load: f64 = 0;
  for (let r = 0; r < routes.length; r++) {
    const route = routes.at(r), depot = route.depot;
    if (route.size == 0) continue;
    between +=
      lengthCost(route.type, route.length - onRoad(depot.lengthIn) - onRoad(depot.lengthOut)) +
      route.type.costPerTime * route.travel;
    arcs += route.size - 1;
    all += costOf(route);
    load += fullestOf(route);
  }
  usualArc = all > 0 ? all / working().used : 1;
  if (between > 0 && arcs > 0) usualArc = between / arcs;
  flawPrice = usualArc;
  loadPrice = firstLoadPrice = FIRST_MARKUP * (all > 0 ? all : 1) / (load > 0 ? load : 1);
  // No route is overloaded now, so what is left of their price is only the error of its sum.
  working().excessCost = 0;
  leastRate = Infinity;
  for (let t = 0; t < types.length; t++) leastRate = min(leastRate, types.at(t).costPerLength);
  for (let r = 0; r < routes.length; r++) {
    const route = routes.at(r), own = FIRST_MARKUP * costOf(route) / fullestOf(route);
    route.price = route.size > 0 && own > 0 && own < Infinity ? own : loadPrice;
  }
}

function costOf(route: Route): f64 {
  return route.type.fixedCost + lengthCost(route.type, route.length) +
    route.type.costPerTime * route.travel;
}

/**
 * After each iteration, for the routes that it has looked at. Each is to be overloaded `share` of the time.
 * `floor` is the least price, as a multiple of the first.
 */
@inline
export function adjustPrices(share: f64, floor: f64): void {
  let excessCost = current().excessCost;
  for (let i = 0; i < touched().length; i++) {
    const route = touched().at(i), before = route.price;
    const price = route.size == 0
      ? loadPrice
      : before * (1 + STEP * (f64(route.excess > 0) - share));
    route.price = greater(firstLoadPrice * floor, lesser(firstLoadPrice * RANGE, price));
    excessCost += (route.price - before) * route.excess;
    loadPrice += (lesser(route.price, 2 * loadPrice) - loadPrice) * STEP / 2;
  }
  current().excessCost = working().excessCost = current().overloaded > 0 ? excessCost : 0;
  if (!has(Feature.MissingRoads | Feature.Backhauls)) return;
  const factor = current().flaws > 0 ? 1 + STEP : 1 - STEP * share;
  flawPrice = greater(usualArc, lesser(usualArc * RANGE, flawPrice * factor));
}

@inline
export function valueOf(totals: Totals): f64 {
  return totals.cost + totals.excessCost + flawPrice * totals.flaws;
}

@inline
export function lengthCost(type: VehicleType, length: f64): f64 {
  return has(Feature.Costs) ? type.costPerLength * length : length;
}

@inline
export function arcCost(type: VehicleType, length: f64, time: f64): f64 {
  if (has(Feature.MissingRoads) && length == Infinity) return flawPrice;
  return lengthCost(type, length) + (has(Feature.OwnTimes) ? type.costPerTime * time : 0);
}
