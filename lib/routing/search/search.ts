// What the two searches take, and what they offer to the cooling that drives them.
import type { SearchMetric } from "../../problem/metric.ts";
import type { Constraints, PlainProblem } from "../../problem/plain_problem.ts";

/** Its demands and its capacity are whole numbers. */
export interface SearchProblem extends PlainProblem {
  readonly metric: SearchMetric;
}

export interface Search {
  /** A whole number, in a unit of the search's own. */
  readonly startTemperature: number;
  /** Of the best routes so far, in the problem's unit. Infinity while they are known to be infeasible. */
  readonly leastCost: number;
  iterate(count: number, temperature: number): void;
  /** Each lists its customers, and none is empty. */
  bestRoutes(): number[][];
}

/** Whether there is any constraint. Without one, the user has most likely left the demands out by mistake. */
export function isBounded({ loads, windows, maxDuration, vehicles }: Constraints): boolean {
  return [loads, windows, maxDuration, vehicles].some((one) => one !== undefined);
}
