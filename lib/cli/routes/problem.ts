// Reads the problem that `solve`, `verify` or `race` is given, and settles its distance rule.
import type { LoadedProblem } from "../../campaign/problem_files.ts";
import { bestKnownCost, type NamedSolution } from "../../campaign/solution_files.ts";
import { RULE_NAMES } from "../../formats/distance_rules.ts";
import type { ProblemOptions } from "../../formats/problem_file.ts";
import type { Reference } from "../../report/verdicts.ts";
import { chooseRule, type RuledProblem } from "../../solutions/rule_choice.ts";
import { quotePath } from "../../text/errors.ts";
import type { Arguments, Flags } from "../arguments.ts";
import { readCapacity, READING_FLAGS } from "../reading.ts";

export const PROBLEM_FLAGS: Flags = {
  "ignore-constraints": {
    help: "count only the customers and the capacity, as if the file had no time windows, " +
      "further depots or the like",
  },
  distance: {
    value: "RULE",
    help: "how coordinates become distances: by the file's own rule (native), or as the straight " +
      "line cut off after one decimal (dimacs), not rounded (exact), or times 100 and rounded " +
      "down (broute). The default is the rule under which a solution has its stated cost, or else native",
  },
  capacity: READING_FLAGS.capacity,
  "read-as": READING_FLAGS["read-as"],
};

export function readProblemOptions(args: Arguments): ProblemOptions {
  return {
    ignoresConstraints: args.has("ignore-constraints"),
    distance: args.choice("distance", RULE_NAMES),
    capacity: readCapacity(args),
    readAs: args.list("read-as"),
  };
}

export interface Ruling {
  readonly problem: RuledProblem;
  /** Why the rule is this one. It follows the rule's name. */
  readonly reason: string;
  readonly reference?: Reference;
}

export interface RulingOptions {
  /** The solution beside the file. */
  readonly known?: NamedSolution;
  /** The one being checked. */
  readonly own?: NamedSolution;
  onNote(text: string): void;
}

/** Chooses the rule, and says what was assumed of the file. */
export function settleRule(file: LoadedProblem, { known, own, onNote }: RulingOptions): Ruling {
  const { path, metrics, options: { distance, ignoresConstraints }, capacityRule } = file;
  const { problem, witness } = chooseRule(file, [known, own].filter((one) => one !== undefined));
  const isOpen = !distance && !witness && metrics.length > 1;
  const reason = distance
    ? "as --distance asks"
    : isOpen
    ? "by default"
    : witness
    ? `the rule under which ${quotePath(witness.path)} costs what it states`
    : "the only rule for this file";
  const advice = isOpen && problem.windows
    ? [
      "results with time windows are often published under --distance dimacs or exact, which can change what is late",
    ]
    : [];
  for (const text of [...file.notes, ...problem.metric.notes, ...advice]) {
    onNote(`${quotePath(path)}: ${text}`);
  }
  const dropped = ignoresConstraints ? file.asked : [];
  // If the best known solution is the one being checked, the verdict lists its faults, so no note
  // does.
  const cost = known && bestKnownCost({ ...problem, vehicles: file.vehicles }, known, {
    dropped,
    capacityRule,
    onNote: known === own ? () => {} : onNote,
  });
  return {
    problem,
    reason,
    reference: cost === undefined ? undefined : { cost, path: known!.path },
  };
}
