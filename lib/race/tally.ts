// Judges the solutions of one run as they arrive, and keeps the one that counts.
import type { Improvement } from "../results/race.ts";
import { costOf } from "../solutions/costs.ts";
import { judge, type Judgement } from "../solutions/judge.ts";
import { readSolution, type SolutionFile } from "../solutions/solution_file.ts";
import { InputError } from "../text/errors.ts";
import type { RaceProblem } from "./instances.ts";

export interface Judged {
  readonly solution: SolutionFile;
  readonly judgement: Judgement;
  /** In seconds from the start of the run. */
  readonly arrival: number;
}

export class Tally {
  /** The best feasible solution from within the limit, or else the first from after it. */
  counted?: Judged;
  firstInfeasible?: Judged;
  /** Why the last one that could not be read could not. */
  unreadable?: string;
  readonly improvements: Improvement[] = [];

  constructor(readonly problem: RaceProblem, readonly limit: number) {}

  add(content: string | Uint8Array, arrival: number): void {
    const { problem, counted } = this, isLate = arrival > this.limit;
    if (counted && isLate) return;
    const solution = this.#read(content);
    // Adding up a cost is much quicker than judging.
    if (!solution || (counted && costOf(problem, solution.routes) >= counted.judgement.cost)) {
      return;
    }
    const judged = { solution, arrival, judgement: judge(problem, solution) };
    if (!judged.judgement.feasible) {
      this.firstInfeasible ??= judged;
      return;
    }
    this.counted = judged;
    if (!isLate) this.improvements.push([arrival, judged.judgement.cost]);
  }

  #read(content: string | Uint8Array): SolutionFile | undefined {
    try {
      const source = typeof content === "string" ? content : () => [content];
      return readSolution(source, content.length, this.problem);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.unreadable = error.message;
    }
  }
}
