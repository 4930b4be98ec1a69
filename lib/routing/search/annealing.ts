// Runs the search within a limit of time or of iterations, in steps between which a caller can act.
import { Search, type SearchOptions } from "./search.ts";
import type { SearchProblem } from "./search_problem.ts";

/** A run has at least this many steps, and none takes much longer than this. */
const STAGES = 64, STEP_SECONDS = 0.1;
/** The iterations between two looks at the clock. */
const BATCH = 16;

export const MAX_ITERATIONS = 1e12;
export const MAX_SECONDS = 1e7;
export const SECONDS_RANGE: string = `a number above 0, up to ${MAX_SECONDS}`;

export function isSeconds(value: number): boolean {
  return typeof value === "number" && value > 0 && value <= MAX_SECONDS;
}

export type Limit = { readonly iterations: number } | { readonly seconds: number };

export interface RunOptions extends SearchOptions {
  readonly limit: Limit;
  /** The time so far. What it takes to set up the search counts against a limit of seconds. */
  seconds(): number;
}

export class Annealing {
  readonly search: Search;
  readonly seconds: () => number;
  iterations = 0;
  readonly #limit: Limit;
  /** The share of the limit that setting up took. The search's phases divide the rest. */
  readonly #setUpShare: number;
  #stage = 0;

  constructor(problem: SearchProblem, options: RunOptions) {
    this.search = new Search(problem, options);
    this.seconds = options.seconds;
    this.#limit = options.limit;
    this.#setUpShare = this.#shareAt(this.seconds());
  }

  get isDone(): boolean {
    return this.#stage === STAGES;
  }

  /** How much of the limit is used up, from 0 to 1. */
  get share(): number {
    return this.isDone ? 1 : Math.min(1, this.#shareAt(this.seconds()));
  }

  /** Searches to the end of a stage, or for a tenth of a second if that is sooner. */
  step(): void {
    const limit = this.#limit, part = (this.#stage + 1) / STAGES, start = this.seconds();
    const last = "iterations" in limit ? Math.floor(part * limit.iterations) : Infinity;
    for (
      let now = start;
      this.#shareAt(now) < part && this.iterations < last;
      now = this.seconds()
    ) {
      if (now >= start + STEP_SECONDS) return;
      const count = Math.min(BATCH, last - this.iterations);
      this.search.iterate(count, (this.#shareAt(now) - this.#setUpShare) / (1 - this.#setUpShare));
      this.iterations += count;
    }
    this.#stage++;
  }

  #shareAt(seconds: number): number {
    const limit = this.#limit;
    return "seconds" in limit ? seconds / limit.seconds : this.iterations / limit.iterations;
  }
}
