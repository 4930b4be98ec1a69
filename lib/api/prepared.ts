// A matrix that is checked and copied once, for any number of calls.
import { inContext } from "../base/text/errors.ts";
import type { Route } from "../languages/tuned/labelling.ts";
import { type EspprcOptions, priceRoutes } from "./espprc.ts";
import type { MatrixInput } from "./input.ts";
import { termsOf } from "./instance_input.ts";
import { maxFlow, type MaxFlowResult } from "./max_flow.ts";
import { Router, type RoutesResult, type RoutingOptions } from "./routes.ts";
import { metricOf, type Rounding, toScaledMatrix } from "./scaled.ts";
import { solveOn, type SolveOptions, type SolveResult } from "./solve_routes.ts";
import { TourImprover, type TourResult } from "./tours.ts";

/** The solvers of the same names, for one matrix. Lengths are in the matrix's own unit. */
export interface PreparedProblem {
  /** The number of vertices. */
  readonly n: number;
  /** How the distances were made whole. */
  readonly rounding: Rounding;
  /** As {@linkcode twoOpt}. */
  twoOpt(tour: ArrayLike<number>): TourResult;
  /** As {@linkcode orOpt}. */
  orOpt(tour: ArrayLike<number>): TourResult;
  /** As {@linkcode lns}. */
  lns(tour: ArrayLike<number>): TourResult;
  /** As {@linkcode espprc}. */
  espprc(duals: ArrayLike<number>, options?: EspprcOptions): Route;
  /** As {@linkcode split}. */
  split(tour: ArrayLike<number>, options: RoutingOptions): RoutesResult;
  /** As {@linkcode improveRoutes}. */
  improveRoutes(routes: readonly ArrayLike<number>[], options: RoutingOptions): RoutesResult;
  /** As {@linkcode solveRoutes}. */
  solveRoutes(options: SolveOptions): SolveResult;
  /** As {@linkcode maxFlow}, with the distances as capacities. */
  maxFlow(source: number, sink: number): MaxFlowResult;
}

/**
 * Checks and copies a matrix once, so that solvers can be called in a loop. Each solver prepares
 * what it needs on its first call. Later changes to `distances` have no effect.
 *
 * @param distances Numbers from 0 to 500,000,000. {@linkcode Rounding} says what becomes of fractions.
 *
 * @example
 * ```ts
 * import { prepareProblem } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const problem = prepareProblem([[0, 1, 1.5, 1], [1, 0, 1, 1.5], [1.5, 1, 0, 1], [1, 1.5, 1, 0]]);
 * assert.deepEqual([problem.rounding.scale, problem.rounding.isExact], [10, true]);
 * for (const tour of [[0, 2, 1, 3], [0, 1, 3, 2]]) assert.equal(problem.twoOpt(tour).length, 4);
 * ```
 */
export function prepareProblem(distances: MatrixInput): PreparedProblem {
  const matrix = inContext("Cannot prepare the problem", () => toScaledMatrix(distances));
  const [twoOpt, orOpt, lns] = (["2-opt", "Or-opt", "lns"] as const).map((name) =>
    new TourImprover(name, matrix)
  );
  const terms = termsOf(distances), metric = metricOf(matrix);
  const router = new Router(matrix, terms.windows);
  return {
    n: matrix.n,
    rounding: matrix.rounding,
    twoOpt: (tour) => twoOpt.improve(tour),
    orOpt: (tour) => orOpt.improve(tour),
    lns: (tour) => lns.improve(tour),
    espprc: (duals, options = {}) =>
      inContext("Cannot run espprc", () => priceRoutes(matrix, duals, options)),
    split: (tour, options) => inContext("Cannot run split", () => router.split(tour, options)),
    improveRoutes: (routes, options) =>
      inContext("Cannot improve the routes", () => router.improve(routes, options)),
    solveRoutes: (options) => solveOn({ n: matrix.n, metric, terms }, options),
    maxFlow: (source, sink) => maxFlow(matrix.given, source, sink),
  };
}
