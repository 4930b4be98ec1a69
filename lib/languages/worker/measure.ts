import { InputError } from "../../base/text/errors.ts";
import { type Instance, type SeedRange, seedTour, withSeeds } from "../../problem/instance.ts";
import type { Benchmark, KernelVariant } from "../benchmarks/benchmarks.ts";
import { toRoutingProblem } from "../kernels/neighbours.ts";
import { solveAll, type Solver } from "../kernels/solver.ts";

/** Runs an action and times it, in CPU seconds and on the clock. */
export type Timer = <T>(action: () => T) => { value: T; time: number; wallTime: number };

export interface MeterOptions {
  readonly variant: KernelVariant;
  readonly labelLimit: number;
  readonly timer: Timer;
}

/** The outcome of one pass over an instance's seed tours. */
export interface Measurement {
  /** The sum of the seeds' checksums. */
  checksum: bigint;
  /** CPU seconds of the whole process, so compiler and collector threads count. */
  time: number;
  /** Seconds on the clock. */
  wallTime: number;
}

/** Times one kernel on one instance, in this process. */
export class Meter {
  readonly #instance: Instance;
  readonly #timer: Timer;
  readonly #createSolver: () => Solver;
  #solver: Solver | undefined;

  constructor(benchmark: Benchmark, instance: Instance, options: MeterOptions) {
    const { variant, labelLimit, timer } = options;
    this.#instance = instance;
    this.#timer = timer;
    const problem = benchmark.uses ? toRoutingProblem(instance, benchmark.neighbours) : instance;
    this.#createSolver = () => benchmark.kernels[variant]!(problem, labelLimit);
    // Like-for-like set-up is never timed. Tuned set-up does real work, so the first pass has it.
    if (variant !== "tuned") this.#solver = this.#createSolver();
  }

  solve(seeds: SeedRange): Measurement {
    const part = withSeeds(this.#instance, seeds);
    return this.#measure(() => solveAll(this.#solver ??= this.#createSolver(), part));
  }

  /** Runs the whole solver with `stageLength` iterations in each stage. */
  search(seeds: SeedRange, stageLength: number): Measurement & { leastCosts: bigint } {
    const part = withSeeds(this.#instance, seeds), solver = this.#solver ??= this.#createSolver();
    if (!solver.search) throw new InputError("only a whole solver takes a number of iterations");
    let leastCosts = 0n;
    const measurement = this.#measure(() => {
      let checksum = 0n;
      for (let seed = 0; seed < part.seedCount; seed++) {
        const result = solver.search!(seedTour(part, seed), stageLength);
        checksum += BigInt(result.checksum);
        leastCosts += BigInt(result.leastCost);
      }
      return checksum;
    });
    return { ...measurement, leastCosts };
  }

  /** Does the work on the matrix once more, to see what it costs when warm. */
  prepare(): Measurement {
    return this.#measure(() => {
      this.#createSolver();
      return 0n;
    });
  }

  #measure(action: () => bigint): Measurement {
    const { value: checksum, time, wallTime } = this.#timer(action);
    return { checksum, time, wallTime };
  }
}
