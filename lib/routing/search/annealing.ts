// Cools a search from its first temperature to its last, within a limit of time or of iterations.
import type { Search } from "./search.ts";

/** After each stage, the temperature falls by a fourteenth. So it ends at about a hundredth. */
const STAGES = 64;
const cooled = (temperature: number): number => Math.floor(temperature * 13 / 14);
/** The iterations between two looks at the clock. */
const BATCH = 16;
const STEP_SECONDS = 0.1;

export const MAX_ITERATIONS = 1e12;
export const MAX_SECONDS = 1e7;
export const SECONDS_RANGE: string = `a number above 0, up to ${MAX_SECONDS}`;

export function isSeconds(value: number): boolean {
  return typeof value === "number" && value > 0 && value <= MAX_SECONDS;
}

export type Limit = { readonly iterations: number } | { readonly seconds: number };

export class Annealing {
  iterations = 0;
  #stage = 0;

  constructor(readonly search: Search, readonly limit: Limit, readonly seconds: () => number) {}

  get isDone(): boolean {
    return this.#stage === STAGES;
  }

  /** How much of the limit is used up, from 0 to 1. */
  get share(): number {
    const { limit } = this;
    if (this.isDone) return 1;
    return "seconds" in limit
      ? Math.min(1, this.seconds() / limit.seconds)
      : this.iterations / limit.iterations;
  }

  /** Each step searches to the end of a stage, or for a tenth of a second if that is sooner. */
  *steps(): Generator<Annealing> {
    for (let temperature = this.search.startTemperature; !this.isDone;) {
      if (this.#finishesStage(temperature)) {
        this.#stage++;
        temperature = cooled(temperature);
      }
      yield this;
    }
  }

  #finishesStage(temperature: number): boolean {
    const end = this.seconds() + STEP_SECONDS;
    for (let count; (count = this.#nextBatch()) > 0;) {
      this.search.iterate(count, temperature);
      this.iterations += count;
      if (this.seconds() >= end) return false;
    }
    return true;
  }

  /** Each stage has an equal part of the limit. Gives 0 once this one's is spent. */
  #nextBatch(): number {
    const { limit } = this, part = (this.#stage + 1) / STAGES;
    if ("seconds" in limit) return this.seconds() < part * limit.seconds ? BATCH : 0;
    return Math.min(BATCH, Math.floor(part * limit.iterations) - this.iterations);
  }
}
