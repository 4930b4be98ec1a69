// The cost of routes, and whether a cost that a file states is right.
import type { Metric, RoutingProblem } from "../instance/problem.ts";
import { parseDecimal } from "../text/text.ts";
import { carefulSum, exceeds, shortened } from "./amounts.ts";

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

/** Whether `cost`, rounded to the digits of `stated`, gives it. `4.37324e+06` has six digits. */
export function isStatedRightly(stated: string, cost: number): boolean {
  const [, decimals = "", exponent = "0"] = /(?:\.(\d*))?(?:e(.+))?$/i.exec(stated)!;
  const halfUnit = 10 ** (Number(exponent) - decimals.length) / 2, value = parseDecimal(stated);
  return !exceeds(cost, value, halfUnit) && !exceeds(value, cost, halfUnit);
}

export function formatCost(cost: number, { isUnrounded }: Pick<Metric, "isUnrounded">): string {
  return isUnrounded ? shortened(cost) : String(cost);
}

/** How far a cost lies above the best known one, in percent. */
export function gapOf(cost: number, bestKnown: number): number | undefined {
  return bestKnown > 0 ? 100 * (cost - bestKnown) / bestKnown : undefined;
}
