// The cost of routes, and whether a cost that a file states is right.
import type { Metric, RoutingProblem } from "../problem.ts";
import { carefulSum, shortened } from "./amounts.ts";

/** Each route lists its customers, without the depot. */
export type Routes = readonly (readonly number[])[];

export function isCustomer(stop: number, n: number): boolean {
  return Number.isInteger(stop) && stop >= 1 && stop < n;
}

/** Stops that are no customers are left out. An arc that does not exist makes it Infinity. */
export function costOf({ n, metric }: RoutingProblem, routes: Routes): number {
  return carefulSum(routes.flatMap((route) => {
    const stops = route.filter((stop) => isCustomer(stop, n));
    return [...stops, 0].map((stop, i) => metric.between(stops[i - 1] ?? 0, stop));
  }));
}

export function formatCost(cost: number, { isUnrounded }: Pick<Metric, "isUnrounded">): string {
  return isUnrounded ? shortened(cost) : String(cost);
}

/** How far a cost lies above the best known one, in percent. */
export function gapOf(cost: number, bestKnown: number): number | undefined {
  return bestKnown > 0 ? 100 * (cost - bestKnown) / bestKnown : undefined;
}
