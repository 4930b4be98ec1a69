// Judges the solutions of one run as they arrive, and keeps the best so far: the incumbent.
import { tryReading } from "../../../base/text/errors.ts";
import { compareScores, type Objective } from "../../../problem/solutions/costs.ts";
import { judge, type Judgement } from "../../../problem/solutions/judge.ts";
import type { Printed } from "../../../problem/solutions/printed.ts";
import { type SolutionFile, withVertices } from "../../../problem/solutions/solution_file.ts";
import type { RaceProblem } from "../instances.ts";
import type { Improvement } from "../results.ts";

/** Solutions this close came together, as when a program prints all that it has held back. */
const TOGETHER_SECONDS = 0.05;

/** The faults of a solution whose end is missing. */
const LACKS = ["missing", "group", "pair"];

export interface Judged {
  readonly solution: SolutionFile;
  readonly judgement: Judgement;
  /** In seconds from the start of the run. */
  readonly arrival: number;
}

/** One solution that a solver gave. */
export interface Answer {
  /** Absent if it cannot be read. */
  readonly judged?: Judged;
  /** What is wrong with it, unless it is feasible. */
  readonly fault?: string;
  /** Whether it may be only the start of a solution. */
  readonly mayBeCutOff: boolean;
}

export class Incumbent {
  /** The best feasible solution from within the limit, or the first after it if that is better. */
  best?: Judged;
  readonly improvements: Improvement[] = [];
  last?: Answer;
  #beforeLast?: Answer;
  /** How many answers before the last were wrong, and what was wrong with the first of them. */
  wrongCount = 0;
  firstFault?: string;
  #firstLateArrival?: number;
  #endsSolutions = false;

  constructor(
    readonly rules: RaceProblem & { readonly objective: Objective; readonly limit: number },
    readonly form?: number,
  ) {}

  add(found: Printed): void {
    const answer = this.#judge(found);
    // After solutions that had a last line, a few lines without one are a remark.
    if (answer.mayBeCutOff && this.#endsSolutions) return;
    this.#endsSolutions ||= found.isEnded;
    if (this.last?.fault !== undefined) {
      this.wrongCount++;
      this.firstFault ??= this.last.fault;
    }
    [this.#beforeLast, this.last] = [this.last, answer];
    if (answer.fault === undefined) this.#consider(answer.judged!);
  }

  /** For a solver that was stopped, perhaps in the middle of its last answer. */
  dropCutOffAnswer(): void {
    if (this.last?.mayBeCutOff) this.last = this.#beforeLast;
  }

  #judge(found: Printed): Answer {
    const { file, problem } = this.rules, { value, isEnded, arrival } = found;
    const { value: solution, fault } = value
      ? tryReading(() => withVertices(value, file))
      : { value, fault: found.fault };
    if (!solution) return { fault: `its routes cannot be read: ${fault}`, mayBeCutOff: !isEnded };
    const judgement = judge(problem, solution), { feasible, violations } = judgement;
    return {
      judged: { solution, judgement, arrival },
      fault: feasible ? undefined : violations[0].message,
      // Where customers have prizes, none is missed, so any fault may come from a missing end.
      mayBeCutOff: !isEnded &&
        violations.some(({ kind }) => problem.prizes || LACKS.includes(kind)),
    };
  }

  #consider(judged: Judged): void {
    const { arrival, judgement } = judged, { limit, objective } = this.rules;
    const isLate = arrival > limit;
    if (isLate && arrival > (this.#firstLateArrival ??= arrival) + TOGETHER_SECONDS) return;
    if (this.best && compareScores(judgement, this.best.judgement, objective) >= 0) return;
    this.best = judged;
    if (!isLate) this.improvements.push([arrival, judgement.cost]);
  }
}
