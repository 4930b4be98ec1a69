// Chooses a problem's distance rule. The literature uses one file under several, and only the cost
// that a solution states can show which is meant.
import type { RuledMetric } from "../formats/metrics.ts";
import type { ProblemFile } from "../formats/problem_file.ts";
import type { RoutingProblem } from "../instance/problem.ts";
import { costOf, isStatedRightly } from "./costs.ts";
import type { Solution } from "./judge.ts";

export interface RuledProblem extends RoutingProblem {
  readonly metric: RuledMetric;
}

export interface RuleChoice<Witness> {
  readonly problem: RuledProblem;
  /** The solution that has its stated cost under the rule. Without one, the rule is the default. */
  readonly witness?: Witness;
}

/** The first rule under which the first of `solutions` has its stated cost, or else the second has. */
export function chooseRule<Witness extends Solution>(
  { n, constraints, nameOf, metrics }: ProblemFile,
  solutions: readonly Witness[],
): RuleChoice<Witness> {
  const problems = metrics.map((metric) => ({ n, metric, nameOf, ...constraints }));
  for (const witness of problems.length > 1 ? solutions : []) {
    const { routes, statedCost } = witness;
    if (statedCost === undefined) continue;
    const problem = problems.find((one) => isStatedRightly(statedCost, costOf(one, routes)));
    if (problem) return { problem, witness };
  }
  return { problem: problems[0] };
}
