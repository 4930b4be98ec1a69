import type { Loads } from "../instance/instance.ts";
import { MAX_RANDOM_SEED } from "../instance/random.ts";
import { nearestCustomers } from "../kernels/neighbours.ts";
import { OTHERS_NEAR } from "../kernels/sisr/setting.ts";
import { inContext, InputError } from "../text/errors.ts";
import { Annealing, isSeconds, type Limit, MAX_ITERATIONS, SECONDS_RANGE } from "./annealing.ts";
import { startStopwatch } from "./clock.ts";
import { checkWhole, type MatrixInput, toCustomers } from "./input.ts";
import { givenLength, type ScaledMatrix, toScaledMatrix } from "./scaled.ts";

/** The vehicles and customers for {@linkcode solveRoutes}, and either `iterations` or `seconds`. */
export interface SolveOptions extends Loads {
  /** Ends after this many. The same number and seed give the same routes on every machine. */
  readonly iterations?: number;
  /** Ends after this long on the clock, counted from the call. */
  readonly seconds?: number;
  /** Of the random numbers. The default is 1. */
  readonly seed?: number;
  /** Called at least 64 times, and about ten times a second in a long run. `false` stops the search. */
  readonly onProgress?: (progress: SolveProgress) => boolean | void;
}

/** How far {@linkcode solveRoutes} has come. */
export interface SolveProgress {
  /** Of the best routes so far. */
  length: number;
  /** The iterations so far. */
  iterations: number;
  /** The seconds so far. */
  seconds: number;
  /** How much of the limit is used up, from 0 to 1. */
  share: number;
}

/** The best solution that {@linkcode solveRoutes} met. */
export interface SolveResult {
  /** Each has 0 at both ends, and at least one customer. */
  routes: number[][];
  /** The sum of their arcs. */
  length: number;
  /** How many iterations were made. */
  iterations: number;
}

/**
 * Finds short routes from vertex 0 that serve each customer once within the capacity, with as many
 * vehicles as it likes. It is the `sisr` benchmark's search: ruin and recreate under simulated
 * annealing. The call blocks until the limit is reached, so in a browser it belongs in a worker.
 *
 * @param distances Numbers from 0 to 500,000,000. {@linkcode Rounding} says what becomes of fractions.
 *
 * @example
 * ```ts
 * import { solveRoutes } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const line = [[0, 1, 2, 3], [1, 0, 1, 2], [2, 1, 0, 1], [3, 2, 1, 0]];
 * const result = solveRoutes(line, { capacity: 2, demands: [0, 1, 1, 1], iterations: 1000 });
 * assert.deepEqual([result.length, result.routes.length], [8, 2]);
 * ```
 */
export function solveRoutes(distances: MatrixInput, options: SolveOptions): SolveResult {
  const seconds = startStopwatch();
  const matrix = inContext(CANNOT_SOLVE, () => toScaledMatrix(distances));
  return new RouteSolver(matrix).solve(options, seconds);
}

const CANNOT_SOLVE = "Cannot solve the problem";

/** The solver on one matrix, for customers that may differ from call to call. */
export class RouteSolver {
  #near: readonly Int32Array[] | undefined;

  constructor(readonly matrix: ScaledMatrix) {}

  solve(options: SolveOptions, seconds: () => number = startStopwatch()): SolveResult {
    const { matrix } = this;
    const { loads, limit, seed } = inContext(CANNOT_SOLVE, () => checkOptions(options, matrix.n));
    const near = this.#near ??= nearestCustomers(matrix, OTHERS_NEAR);
    const search = new Annealing({ ...matrix, loads, near }, limit, { seed, seconds });
    const best = (): SolveResult => {
      const routes = search.bestRoutes();
      const length = routes.reduce((sum, route) => sum + givenLength(matrix, route), 0);
      return { routes, length, iterations: search.iterations };
    };
    while (!search.isDone) {
      search.step();
      if (!options.onProgress) continue;
      const { length, iterations } = best();
      const progress = { length, iterations, seconds: seconds(), share: search.share };
      if (options.onProgress(progress) === false) break;
    }
    return best();
  }
}

function checkOptions(
  options: SolveOptions,
  n: number,
): { loads: Loads; limit: Limit; seed: number } {
  const loads = toCustomers({ loads: options ?? {} }, n).loads!;
  const { seed = 1, onProgress } = options;
  if ("windows" in options && options.windows) {
    throw new InputError("found time windows, which this solver would not keep to");
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new InputError(`onProgress is ${onProgress}, expected a function`);
  }
  checkWhole("seed", seed, [0, MAX_RANDOM_SEED]);
  return { loads, limit: toLimit(options), seed };
}

function toLimit({ iterations, seconds }: SolveOptions): Limit {
  if (iterations !== undefined && seconds === undefined) {
    checkWhole("iterations", iterations, [1, MAX_ITERATIONS]);
    return { iterations };
  }
  if (seconds !== undefined && iterations === undefined) {
    if (isSeconds(seconds)) return { seconds };
    throw new InputError(`seconds is ${seconds}, expected ${SECONDS_RANGE}`);
  }
  const found = seconds === undefined ? "no limit" : "two limits";
  throw new InputError(`found ${found}, expected either iterations or seconds`);
}
