// Whether routes may be compared with the best known solution, and with what cost.
import { listConstraints } from "../formats/constraints.ts";
import type { RoutingProblem } from "../instance/problem.ts";
import { formatCost } from "./costs.ts";
import { judge, type Solution } from "./judge.ts";

/** How the problem being worked on differs from the one in its file. */
export interface Changes {
  /** The names of the constraints that are not kept. */
  readonly dropped: readonly string[];
  /** Where the capacity is not the file's own. */
  readonly capacityRule?: string;
}

/** Either a cost, or why there is none. Both texts complete a sentence about the solution. */
export type BestKnown =
  | { readonly cost: number; readonly remark?: string }
  | { readonly cost?: undefined; readonly obstacle: string };

export function bestKnownOf(
  problem: RoutingProblem,
  solution: Solution,
  { dropped, capacityRule }: Changes,
): BestKnown {
  if (dropped.length > 0) {
    return {
      obstacle: `solves the problem with what is ignored here: ${listConstraints(dropped)}`,
    };
  }
  if (capacityRule) return { obstacle: "is for the file's own capacity, and another is in use" };
  const { feasible, cost, violations: [first] } = judge(problem, solution);
  if (!feasible) return { obstacle: `is not feasible under this rule. ${first.message}` };
  if (!first) return { cost };
  const shown = formatCost(cost, problem.metric);
  return {
    cost,
    remark: `costs ${shown} under this rule, and not the ${solution.statedCost} that it states`,
  };
}
