// What the search takes.
import { constraintsOf } from "../../problem/constraints.ts";
import { mostRoutesIn } from "../../problem/fleet.ts";
import type { SearchMetric } from "../../problem/metric.ts";
import type { Problem, Terms } from "../../problem/problem.ts";

export interface SearchProblem extends Problem {
  readonly metric: SearchMetric;
}

/**
 * Whether there is any constraint. Without one, the user has most likely left the demands out by
 * mistake.
 */
export function isBounded(terms: Terms): boolean {
  return terms.deliveries.length > 0 || mostRoutesIn(terms) < Infinity ||
    constraintsOf(terms).length > 0;
}

/** Whether anything depends on when a vehicle is where. */
export function isTimed({ windows, releases, vehicleTypes }: Terms): boolean {
  return Boolean(windows || releases) || vehicleTypes.some(({ shift }) => shift);
}
