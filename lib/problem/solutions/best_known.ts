// Whether routes may be compared with the best known solution, and with what cost.
import { listConstraints } from "../constraints.ts";
import type { Problem } from "../problem.ts";
import { exceeds } from "./amounts.ts";
import { formatCost, gapOf, type Objective, type Score } from "./costs.ts";
import { judge, type Solution } from "./judge.ts";

/** How the problem being worked on differs from the one in its file. */
export interface Changes {
  /** The names of the constraints that are not kept. */
  readonly dropped: readonly string[];
  /** Where the capacity is not the file's own. */
  readonly capacityRule?: string;
}

export interface BestScore extends Score {
  /** Whether published results must use exactly this many routes. */
  readonly isCountFixed?: boolean;
}

/**
 * Without a cost, the caveat says why there is no gap. With one, it says why shorter routes would
 * be no record. It completes a sentence about the solution.
 */
export type BestKnown =
  | BestScore & { readonly caveat?: string }
  | { readonly cost?: undefined; readonly routes?: undefined; readonly caveat: string };

export function bestKnownOf(
  problem: Problem,
  solution: Solution,
  { dropped, capacityRule }: Changes,
): BestKnown {
  if (dropped.length > 0) {
    return { caveat: `solves the problem with what is ignored here: ${listConstraints(dropped)}` };
  }
  if (capacityRule) return { caveat: "is for the file's own capacity, and another is in use" };
  const { feasible, cost, routes, violations: [first] } = judge(problem, solution);
  if (!feasible) return { caveat: `is not feasible here. ${first.message}` };
  if (!first) return { cost, routes };
  const shown = formatCost(cost, problem.metric);
  const caveat =
    `costs ${shown} under this rule, and not the ${solution.statedCost} that it states`;
  return { cost, routes, caveat };
}

/**
 * Many published solutions keep to a number of vehicles that their instance file does not state. So
 * routes that are shorter, but more or even fewer in number, may solve an easier problem, and have no gap.
 */
export function undercutsWithOtherFleet(own: Score, best: BestScore): boolean {
  const isOther = best.isCountFixed ? own.routes !== best.routes : own.routes > best.routes;
  return isOther && exceeds(best.cost, own.cost);
}

/** In percent, for feasible routes. Under the objective `vehicles`, only equal numbers of routes have one. */
export function gapTo(best: BestKnown, own: Score, objective?: Objective): number | undefined {
  if (best.cost === undefined) return undefined;
  const isOther = objective === "vehicles"
    ? own.routes !== best.routes
    : undercutsWithOtherFleet(own, best);
  return isOther ? undefined : gapOf(own.cost, best.cost);
}
