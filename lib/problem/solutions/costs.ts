// The cost of routes, and how two costs compare.
import { costsItsDistance } from "../fleet.ts";
import type { Metric } from "../metric.ts";
import { type Problem, type Terms, travelTimeOn } from "../problem.ts";
import { carefulSum, exceeds, shortened } from "./amounts.ts";
import { alongArcs, type Route, type Routes, withVehicles } from "./routes.ts";

/** With `vehicles`, fewer routes win, and the cost only breaks ties. */
export const OBJECTIVES = ["cost", "vehicles"] as const;
export type Objective = typeof OBJECTIVES[number];

export interface Score {
  readonly cost: number;
  /** How many routes are not empty. */
  readonly routes: number;
}

/** Below 0 if `a` is the better, and 0 if neither is. */
export function compareScores(a: Score, b: Score, objective: Objective = "cost"): number {
  return (objective === "vehicles" && a.routes - b.routes) ||
    Number(exceeds(a.cost, b.cost)) - Number(exceeds(b.cost, a.cost));
}

/** Stops that are no vertices are left out. An arc that does not exist makes it Infinity. */
export function costOf(problem: Problem, routes: Routes): number {
  return costOfRoutes(problem, withVehicles(problem, routes));
}

/** What the vehicles cost, and then the prizes of the customers that were left out. */
export function costOfRoutes(problem: Problem, routes: readonly Route[]): number {
  const lost = Float64Array.from(problem.prizes ?? []).fill(0, 0, problem.depotCount);
  for (const { stops } of problem.prizes ? routes : []) for (const stop of stops) lost[stop] = 0;
  return carefulSum([...routes.flatMap((route) => costTermsOf(problem, route)), ...lost]);
}

function costTermsOf(problem: Problem, route: Route): number[] {
  const { fixedCost, costPerDistance, costPerTime, roads = problem } = route.vehicle;
  const travelTime = travelTimeOn(roads);
  const arcs = alongArcs(route, (from, to) => {
    const distance = roads.metric.between(from, to);
    if (distance === Infinity) return distance;
    return costPerDistance * distance + (costPerTime && costPerTime * travelTime(from, to));
  });
  return [fixedCost, ...arcs];
}

/** Whether the cost of routes is simply their length. */
export function isCostLength({ prizes, vehicleTypes }: Terms): boolean {
  return !prizes && vehicleTypes.every(costsItsDistance);
}

export function formatCost(cost: number, { isUnrounded }: Pick<Metric, "isUnrounded">): string {
  return isUnrounded ? shortened(cost) : String(cost);
}

/** How far a cost lies above the best known one, in percent. */
export function gapOf(cost: number, bestKnown: number): number | undefined {
  return bestKnown === 0 ? undefined : 100 * (cost - bestKnown) / Math.abs(bestKnown);
}
