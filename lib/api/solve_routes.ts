import { MAX_RANDOM_SEED } from "../base/statistics/random.ts";
import { startStopwatch } from "../base/system/stopwatch.ts";
import { inContext, InputError, shown } from "../base/text/errors.ts";
import { checkOptionNames, unknownName } from "../base/text/suggest.ts";
import type { SearchMetric } from "../problem/metric.ts";
import { fromPlain } from "../problem/plain_problem.ts";
import type { Problem } from "../problem/problem.ts";
import type { Violation } from "../problem/solutions/checks/violation.ts";
import { costOf, OBJECTIVES } from "../problem/solutions/costs.ts";
import { judge } from "../problem/solutions/judge.ts";
import {
  Annealing,
  isSeconds,
  type Limit,
  MAX_ITERATIONS,
  type RunOptions,
  SECONDS_RANGE,
} from "../routing/search/annealing.ts";
import { refuseImpossible } from "../routing/search/obstacles.ts";
import { isBounded, type SearchProblem } from "../routing/search/search_problem.ts";
import { checkWhole, type MatrixInput, toCustomers } from "./input.ts";
import { type InstanceTerms, termsOf, withMissingRoads, withTerms } from "./instance_input.ts";
import {
  checkProblem,
  CONSTRAINT_NAMES,
  type ConstraintOptions,
  fromPoints,
  isPoints,
  isProblem,
  type PointsInput,
  toConstraints,
} from "./problem_input.ts";
import { metricOf, toScaledMatrix } from "./scaled.ts";

/**
 * The constraints for {@linkcode solveRoutes}, and either `iterations` or `seconds`. The capacity and
 * the demands are whole numbers. They may be left out where there is another constraint.
 */
export interface SolveOptions extends ConstraintOptions {
  /** Ends after this many. The same number and seed give the same routes on every machine. */
  readonly iterations?: number;
  /** Ends after this long on the clock, counted from the call. */
  readonly seconds?: number;
  /** With `vehicles`, fewer routes win, and the cost only breaks ties. The default is `cost`. */
  readonly objective?: "cost" | "vehicles";
  /** Of the random numbers. The default is 1. */
  readonly seed?: number;
  /** Called at least 64 times, and about ten times a second in a long run. `false` stops the search. */
  readonly onProgress?: (progress: SolveProgress) => boolean | void;
}

/** How far {@linkcode solveRoutes} has come. */
export interface SolveProgress {
  /** Of the best routes so far. Infinity until they are feasible. */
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
  /**
   * Each has its depots at its ends, and at least one customer. But where a problem's vehicles differ,
   * the k-th route is the k-th vehicle's, and is empty if that is not used.
   */
  routes: number[][];
  /** The sum of their arcs, or their cost if a problem has prizes or costs of vehicles. */
  length: number;
  /** How many iterations were made. */
  iterations: number;
}

/** {@linkcode solveRoutes} ended before it had found feasible routes. They may still exist. */
export class InfeasibleError extends Error {
  /** The routes that came nearest to being feasible. */
  readonly attempt: SolveResult;
  /** What is wrong with them. */
  readonly violations: readonly Violation[];

  /** Takes at least one violation. */
  constructor(attempt: SolveResult, violations: readonly Violation[]) {
    super(`Found no feasible routes in ${attempt.iterations} iterations. ${violations[0].message}`);
    this.name = "InfeasibleError";
    this.attempt = attempt;
    this.violations = violations;
  }
}

/**
 * Finds short routes that keep all constraints, by ruin
 * and recreate under simulated annealing. The call blocks until the limit is reached, so in a
 * browser it belongs in a worker.
 *
 * It throws an {@linkcode InputError} for a problem that is plainly impossible, and an
 * {@linkcode InfeasibleError} if it finds no feasible routes.
 *
 * @param problem What {@linkcode readProblem} gives. Or
 * else points, or a matrix of numbers from 0 to 500,000,000 with Infinity where there is
 * no road. {@linkcode Rounding} says what becomes of fractions. The constraints of an instance count
 * too, unless `options` has others.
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
export function solveRoutes(
  problem: Problem | MatrixInput | PointsInput,
  options: SolveOptions,
): SolveResult {
  const seconds = startStopwatch();
  if (isProblem(problem)) return search(() => fromProblem(problem, options), options, seconds);
  const places = inContext(CANNOT_SOLVE, (): Places => {
    if (isPoints(problem)) return fromPoints(problem);
    const matrix = toScaledMatrix(problem, { mayLackRoads: true });
    return { n: matrix.n, metric: metricOf(matrix) };
  });
  return solveOn({ ...places, terms: termsOf(problem) }, options, seconds);
}

const CANNOT_SOLVE = "Cannot solve the problem";
const RUN_OPTIONS = ["iterations", "seconds", "objective", "seed", "onProgress"] as const;

type Places = Pick<SearchProblem, "n" | "metric">;

export function solveOn(
  places: Places & { terms: InstanceTerms },
  options: SolveOptions,
  seconds: () => number = startStopwatch(),
): SolveResult {
  return search(() => fromPlaces(places, options ?? {}), options, seconds);
}

function search(
  makeProblem: () => SearchProblem,
  options: SolveOptions,
  seconds: () => number,
): SolveResult {
  const run = inContext(CANNOT_SOLVE, () => {
    const problem = makeProblem();
    refuseImpossible(problem);
    return new Annealing(problem, { ...checkRunOptions(options ?? {}), seconds });
  });
  const { search } = run, { problem } = search;
  while (!run.isDone) {
    run.step();
    if (!options.onProgress) continue;
    const { iterations, share } = run;
    const length = search.leastCost < Infinity ? costOf(problem, search.bestRoutes()) : Infinity;
    if (options.onProgress({ length, iterations, seconds: seconds(), share }) === false) break;
  }
  const routes = search.bestRoutes(true),
    { feasible, cost, violations } = judge(problem, { routes });
  const result = { routes, length: cost, iterations: run.iterations };
  if (feasible) return result;
  throw new InfeasibleError(result, violations);
}

function fromProblem(problem: Problem, options: SolveOptions): SearchProblem {
  const metric = checkProblem(problem, options).metric as SearchMetric;
  checkOptionNames(options, [...CONSTRAINT_NAMES, ...RUN_OPTIONS]);
  if (!metric.scale) throw new InputError("found distances that are not those of readProblem");
  if (!isBounded(problem)) throw new InputError("it has no demands, and none are invented");
  return { ...problem, metric };
}

function fromPlaces(
  { n, metric: own, terms }: Places & { terms: InstanceTerms },
  given: SolveOptions,
): SearchProblem {
  checkOptionNames(given, [...CONSTRAINT_NAMES, ...RUN_OPTIONS]);
  const options = withTerms(given, terms), { capacity, demands } = options;
  const metric = withMissingRoads(own, terms),
    problem = fromPlain({ n, metric, ...toConstraints(options, n) });
  if (problem.deliveries.length > 0 || !isBounded(problem)) {
    toCustomers({ loads: { capacity: capacity!, demands: demands! } }, n);
  }
  return { ...problem, metric };
}

function checkRunOptions(options: SolveOptions): Omit<RunOptions, "seconds"> {
  const { seed = 1, objective = "cost", onProgress } = options;
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw new InputError(`onProgress is ${shown(onProgress)}, expected a function`);
  }
  if (!OBJECTIVES.includes(objective)) {
    throw unknownName("objective", String(objective), OBJECTIVES);
  }
  checkWhole("seed", seed, [0, MAX_RANDOM_SEED]);
  return { limit: toLimit(options), seed, objective };
}

function toLimit({ iterations, seconds }: SolveOptions): Limit {
  if (iterations !== undefined && seconds === undefined) {
    checkWhole("iterations", iterations, [1, MAX_ITERATIONS]);
    return { iterations };
  }
  if (seconds !== undefined && iterations === undefined) {
    if (isSeconds(seconds)) return { seconds };
    throw new InputError(`seconds is ${shown(seconds)}, expected ${SECONDS_RANGE}`);
  }
  const found = seconds === undefined ? "no limit" : "two limits";
  throw new InputError(`found ${found}, expected either iterations or seconds`);
}
