// One run of the whole solver, in short steps, so that its caller can report on it and stop it.
import { withDrawnTours } from "../instance/generate.ts";
import type { Loads } from "../instance/instance.ts";
import { Random } from "../instance/random.ts";
import { settingFor } from "../kernels/sisr/setting.ts";
import { cooled, STAGES } from "../kernels/sisr/sisr.ts";
import type { Problem } from "../kernels/solver.ts";
import { TunedSisr } from "../tuned/sisr.ts";
import { startStopwatch } from "./clock.ts";

/** The iterations between two looks at the clock. */
const BATCH = 128;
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
  readonly seconds: () => number;
  readonly #limit: Limit;
  readonly #kernel: TunedSisr;
  #temperature: number;
  #stage = 0;

  /** The time that it takes to set up counts against a limit of seconds. */
  constructor(
    problem: Problem & { readonly loads: Loads },
    limit: Limit,
    { seed, seconds = startStopwatch() }: { seed: number; seconds?: () => number },
  ) {
    this.seconds = seconds;
    this.#limit = limit;
    const setting = settingFor(problem);
    this.#temperature = setting.startTemperature;
    this.#kernel = new TunedSisr(problem, problem.loads, setting);
    this.#kernel.start(withDrawnTours(problem, 1, new Random(seed)).tours);
  }

  get isDone(): boolean {
    return this.#stage === STAGES;
  }

  /** How much of the limit is used up, from 0 to 1. */
  get share(): number {
    const limit = this.#limit;
    if (this.isDone) return 1;
    return "seconds" in limit
      ? Math.min(1, this.seconds() / limit.seconds)
      : this.iterations / limit.iterations;
  }

  get leastCost(): number {
    return this.#kernel.leastCost;
  }

  bestRoutes(): number[][] {
    return this.#kernel.finalRoutes();
  }

  /** Searches to the end of the stage, or for a tenth of a second if that is sooner. */
  step(): void {
    const end = this.seconds() + STEP_SECONDS;
    for (let count; (count = this.#nextBatch()) > 0;) {
      this.#kernel.iterate(count, this.#temperature);
      this.iterations += count;
      if (this.seconds() >= end) return;
    }
    this.#stage++;
    this.#temperature = cooled(this.#temperature);
  }

  /** Each stage has an equal part of the limit. Gives 0 once this one's is spent. */
  #nextBatch(): number {
    const limit = this.#limit, part = (this.#stage + 1) / STAGES;
    if ("seconds" in limit) return this.seconds() < part * limit.seconds ? BATCH : 0;
    return Math.min(BATCH, Math.floor(part * limit.iterations) - this.iterations);
  }
}
