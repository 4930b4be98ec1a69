// Settles how routes for a problem are judged, once for `verify`, `solve` and `race`: under which
// distance rule, and against which best known cost.
import { quotePath } from "../../base/text/errors.ts";
import { VEHICLE_COUNT } from "../constraints.ts";
import type { ProblemFile, ProblemOptions } from "../formats/problem_file.ts";
import { type BestKnown, bestKnownOf } from "./best_known.ts";
import type { Solution } from "./judge.ts";
import { chooseRule, type RuledProblem, type Witnesses } from "./rule_choice.ts";

/** The best known solution, and its file. */
export type Reference = BestKnown & { readonly path: string };

export interface Convention {
  readonly problem: RuledProblem;
  /** Why the rule is this one. It follows the rule's name. */
  readonly reason: string;
  readonly reference?: Reference;
  /** What the user should know of the file under this rule. */
  readonly notes: readonly string[];
}

const WINDOWS_ADVICE = "results with time windows are often published under --distance dimacs or " +
  "exact, which can change what is late";

export function settleConvention(
  file: ProblemFile & { readonly options: ProblemOptions },
  witnesses: Witnesses<Solution & { readonly path: string }>,
): Convention {
  const { metrics, capacityRule, options: { distance } } = file;
  const { problem, witness, isRight } = chooseRule(file, witnesses), { metric } = problem;
  const isOpen = !distance && !witness && metrics.length > 1;
  const reason = distance
    ? "as --distance asks"
    : witness
    ? `the rule under which ${quotePath(witness.path)} ${
      isRight ? "costs" : "comes nearest to"
    } what it states`
    : !isOpen
    ? "the only rule for this file"
    : `as the file names ${metric.isUnrounded ? "no" : "this"} rule`;
  const advice = isOpen && problem.windows && !metric.isUnrounded ? [WINDOWS_ADVICE] : [];
  const notes = [...file.notes, ...metric.notes, ...advice];

  const { known } = witnesses;
  if (!known) return { problem, reason, notes };
  const dropped = file.ignored.filter((name) => name !== VEHICLE_COUNT);
  const best = bestKnownOf(problem, known, { dropped, capacityRule });
  const isInDoubt = known.statedCost === undefined && (distance || metric !== metrics[0]);
  const doubt = isInDoubt && { caveat: "states no cost, so it may be for another distance rule" };
  const fitsNoRule = !distance && !file.options.isOpen && best.cost !== undefined && best.caveat &&
    { caveat: `states the cost ${known.statedCost}, which fits no distance rule` };
  return {
    problem,
    reason,
    notes,
    reference: { ...doubt, ...best, ...fitsNoRule, path: known.path },
  };
}
