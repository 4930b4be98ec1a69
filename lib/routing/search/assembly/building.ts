// Builds a solution from given routes, and takes routes away from one.
import { accept, faultCount, isStarted } from "./best";
import { followsItsPickup } from "./constraints/pairs";
import { isOptional, setOptimism } from "./constraints/prizes";
import { spareReload } from "./constraints/trips";
import { isInTime } from "./constraints/windows";
import { emptyRouteOf, limitRoutes, mayOpenRoute, routes, types } from "./fleet";
import { anchors } from "./iteration";
import { keepChanges, touched, working } from "./journal";
import { linkAfter, unlinkBetween } from "./links";
import { calibratePrices } from "./prices";
import { centres, depotCount, isCustomer, isRouted, Route, Stops } from "./records";
import { Outcome, Reach, serve } from "./recreate";
import { settle, settleAround, undoChanges } from "./settle";
import { unassigned } from "./unassigned";

/**
 * The first routes serve nearly every optional customer, since closing routes is easier than
 * opening them.
 */
const FIRST_OPTIMISM: f64 = 1000;

/** Whether the search has taken routes away, to see how few will do. */
export let isHunting: bool = false;

/** Gives false, and changes nothing, if the route is infeasible or no such vehicle is free. */
export function addRoute(typeNumber: i32, stops: Stops): bool {
  const type = types.at(typeNumber);
  if (!mayOpenRoute(type)) return false;
  touched().length = 0;
  const route = emptyRouteOf(type), depot = route.depot;
  for (let i = 0; i < stops.length; i++) {
    const stop = stops.at(i);
    linkAfter(depot.previous, stop.vertex < depotCount ? spareReload(stop) : stop);
  }
  const isFeasible = settleAround(route, depot.previous, depot.next) && route.excess == 0 &&
    isInTime(route);
  if (isFeasible) keepChanges(false);
  else undoChanges();
  return isFeasible;
}

/**
 * Puts each customer that is still on no route near its neighbours, or else among the unassigned.
 * No route is overloaded then.
 */
export function complete(): void {
  setOptimism(isStarted() ? 1 : FIRST_OPTIMISM);
  for (let i = 0; i < centres.length; i++) {
    const customer = centres.at(i);
    if (isRouted(customer)) continue;
    anchors().length = touched().length = 0;
    if (serve(customer, Reach.Near, 0, Infinity) == Outcome.Done) keepChanges(false);
    else {
      undoChanges();
      if (!isOptional(customer)) unassigned.push(customer);
    }
  }
  calibratePrices();
  accept();
}

function empty(route: Route): void {
  touched().length = 0;
  unlinkBetween(route.depot, route.depot);
  settle(route);
  keepChanges(false);
}

/** The best solution stays as it is. */
export function clearRoutes(): void {
  for (let r = 0; r < routes.length; r++) empty(routes.at(r));
  unassigned.length = 0;
  isHunting = false;
}

/**
 * If the solution is feasible, allows one route fewer, and leaves a small one's customers
 * unassigned.
 */
export function dropRoute(): void {
  if (faultCount() > 0 || working().used == 0) return;
  isHunting = true;
  let smallest = routes.at(0);
  for (let r = 0; r < routes.length; r++) {
    const route = routes.at(r);
    if (smallest.size == 0 || (route.size > 0 && route.size < smallest.size)) smallest = route;
  }
  for (let stop = smallest.depot.next; stop != smallest.depot; stop = stop.next) {
    if (isCustomer(stop) && !isOptional(stop) && !followsItsPickup(stop)) unassigned.push(stop);
  }
  empty(smallest);
  limitRoutes(working().used);
  accept();
}
