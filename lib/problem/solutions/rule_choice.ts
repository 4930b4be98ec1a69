// Chooses a problem's distance rule. The literature uses one file under several, and only the cost
// that a solution states can show which is meant.
import { distinct } from "../../base/text/lists.ts";
import type { RuledMetric } from "../formats/metrics.ts";
import type { ProblemFile } from "../formats/problem_file.ts";
import type { Problem } from "../problem.ts";
import { exceeds } from "./amounts.ts";
import { costOf } from "./costs.ts";
import { judge, type Solution } from "./judge.ts";
import { type Agreement, agreementOf } from "./stated_cost.ts";

/** A wrong cost points to a rule only if that is this many times nearer, and so not by chance. */
const CLEARLY_NEARER = 10;

export interface RuledProblem extends Problem {
  readonly metric: RuledMetric;
}

export interface RuleChoice<Witness> {
  readonly problem: RuledProblem;
  /** The solution whose stated cost chose the rule. Without one, the rule is the default. */
  readonly witness?: Witness;
  /** Whether that cost is right under the rule, and not merely nearest. */
  readonly isRight?: boolean;
}

export interface Witnesses<Witness> {
  /** The best known solution. */
  readonly known?: Witness;
  /** The solution being checked. It has a say only if the best known one states no cost. */
  readonly own?: Witness;
}

interface Candidate extends Agreement {
  readonly problem: RuledProblem;
}

/** `published` is the rule of an instance's published results. It is the default, and wins any doubt. */
export function chooseRule<Witness extends Solution>(
  { terms, metrics }: Pick<ProblemFile, "terms" | "metrics">,
  { known, own }: Witnesses<Witness>,
  published?: RuledMetric,
): RuleChoice<Witness> {
  const problems = distinct([published ?? metrics[0], ...metrics]).map((metric) => ({
    ...terms,
    metric,
  }));
  const witness = [known, own].find((one) => one?.statedCost !== undefined);
  if (!witness || problems.length === 1) return { problem: problems[0] };
  const { routes, statedCost } = witness;
  const isFeasible = ({ problem }: Candidate): boolean => judge(problem, { routes }).feasible;
  const candidates = problems.map((problem) => ({
    problem,
    ...agreementOf(statedCost!, costOf(problem, routes)),
  }));

  if (published && candidates[0].isRight) return { problem: problems[0], witness, isRight: true };
  const right = candidates.filter(({ isRight }) => isRight)
    .sort((a, b) => Number(isExactHit(b)) - Number(isExactHit(a)));
  if (right.length > 0) {
    const { problem } = (right.length > 1 && right.find(isFeasible)) || right[0];
    return { problem, witness, isRight: true };
  }
  // The solution being checked must not escape a fault by stating a wrong cost.
  if (witness !== known) return { problem: problems[0] };
  const nearest = candidates.reduce((best, other) =>
    CLEARLY_NEARER * other.error < best.error && isFeasible(other) ? other : best
  );
  return nearest === candidates[0]
    ? { problem: problems[0] }
    : { problem: nearest.problem, witness };
}

/**
 * Whether the stated cost has all the digits that a rounding rule gives, and each is right. Short
 * of that, which of two right rules is nearer is an accident of the stated cost's own rounding.
 */
function isExactHit({ problem: { metric }, error, lastDigit }: Candidate): boolean {
  return error < lastDigit / 100 && !metric.isUnrounded && !exceeds(lastDigit, 1 / metric.scale);
}
