// What a vehicle carries. A trip leaves with all its deliveries, and the load is checked there and
// after every stop.
import type { Pair, Problem } from "../../problem.ts";
import { carefulSum, exceeds, tidy } from "../amounts.ts";
import { type Route, tripsOf } from "../routes.ts";
import type { Violation } from "./violation.ts";

const onTrip = (index: number, trips: readonly unknown[]): string =>
  trips.length > 1 ? ` on trip ${index + 1}` : "";

/** `pairAt` has the pair of each customer that is in one. It names the fullest moment of each trip. */
export function* overloads(
  problem: Problem,
  route: Route,
  pairAt: ReadonlyMap<number, Pair>,
): Generator<Violation> {
  const { number, vehicle } = route, trips = tripsOf(route.stops, problem);
  for (const [kind, capacity] of vehicle.capacity.entries()) {
    const deliveries = problem.deliveries[kind], pickups = problem.pickups?.[kind];
    // A pair's load stays on board while the vehicle reloads.
    const onBoard = new Set<Pair>();
    for (const [index, customers] of trips.entries()) {
      let load = carefulSum([
        ...customers.map((customer) => deliveries[customer]),
        ...[...onBoard].map(({ amounts }) => amounts[kind]),
      ]);
      let peak = load, peakAfter: number | undefined;
      for (const customer of customers) {
        load += (pickups?.[customer] ?? 0) - deliveries[customer];
        const pair = pairAt.get(customer);
        if (pair?.pickup === customer && !onBoard.has(pair)) {
          onBoard.add(pair);
          load += pair.amounts[kind];
        } else if (pair?.delivery === customer && onBoard.delete(pair)) load -= pair.amounts[kind];
        if (exceeds(load, peak)) [peak, peakAfter] = [tidy(load), customer];
      }
      if (!exceeds(peak, capacity)) continue;
      const details = [
        vehicle.capacity.length > 1 && ` of load ${kind + 1}`,
        onTrip(index, trips),
        peakAfter !== undefined && ` after customer ${peakAfter}`,
      ].filter(Boolean).join("");
      const message = `Route ${number} carries ${peak}${details}, but the capacity is ${capacity}`;
      const at = peakAfter !== undefined && { customer: peakAfter };
      yield { kind: "capacity", route: number, ...at, size: tidy(peak - capacity), message };
    }
  }
}

export function* backhaulFaults(problem: Problem, route: Route): Generator<Violation> {
  const { hasBackhauls, deliveries, pickups = [] } = problem, { number } = route;
  if (!hasBackhauls) return;
  const has = (kinds: Problem["deliveries"]) => (customer: number): boolean =>
    kinds.some((amounts) => amounts[customer] > 0);
  const trips = tripsOf(route.stops, problem);
  for (const [index, customers] of trips.entries()) {
    const firstPickup = customers.findIndex(has(pickups));
    if (firstPickup < 0) continue;
    const customer = customers.slice(firstPickup + 1).find(has(deliveries));
    if (customer !== undefined) {
      const message =
        `Route ${number} delivers to customer ${customer} after it has picked up at ` +
        `customer ${customers[firstPickup]}`;
      yield { kind: "backhaul", route: number, customer, message };
    } else if (!customers.some(has(deliveries))) {
      const message = `Route ${number} only picks up${
        onTrip(index, trips)
      }, but it must make a delivery first`;
      yield { kind: "backhaul", route: number, message };
    }
  }
}
