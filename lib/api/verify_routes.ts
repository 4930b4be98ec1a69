import { inContext, InputError, shown } from "../base/text/errors.ts";
import { checkOptionNames } from "../base/text/suggest.ts";
import { parseDecimal } from "../base/text/text.ts";
import type { Metric } from "../problem/metric.ts";
import { fromPlain } from "../problem/plain_problem.ts";
import type { Problem } from "../problem/problem.ts";
import { judge, type Judgement } from "../problem/solutions/judge.ts";
import type { Routes } from "../problem/solutions/routes.ts";
import { flatten, type MatrixInput, placeOf } from "./input.ts";
import { termsOf, withMissingRoads, withTerms } from "./instance_input.ts";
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

/** What {@linkcode verifyRoutes} holds routes to. The demands may have fractions too. */
export interface VerifyOptions extends ConstraintOptions {
  /** A cost to check. It is right by the same rule as in `broute verify`. */
  readonly statedCost?: number | string;
}

/**
 * Checks routes from any solver: that they serve each customer once, and keep the constraints given.
 * Routes that do not are no error. The result lists what is wrong with them.
 *
 * @param problem What {@linkcode readProblem} gives, which has its own constraints. Or else points, or a
 * matrix with Infinity where there is no road. The constraints of an instance count too, unless
 * `options` has others.
 * @param routes Lists of vertices. A route's depot may stand at either end. Where vehicles differ,
 * the k-th route is that of the k-th vehicle, and empty routes count.
 *
 * @example
 * ```ts
 * import { verifyRoutes } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const points = [[0, 0], [3, 4], [6, 8]], loads = { capacity: 5, demands: [0, 3, 3] };
 * assert.equal(verifyRoutes({ points }, [[1], [2]], loads).cost, 30);
 * const { feasible, violations } = verifyRoutes({ points }, [[1, 2]], loads);
 * assert.equal(feasible, false);
 * assert.equal(violations[0].message, "Route 1 carries 6, but the capacity is 5");
 * ```
 */
export function verifyRoutes(
  problem: Problem | MatrixInput | PointsInput,
  routes: readonly ArrayLike<number>[],
  options: VerifyOptions = {},
): Judgement {
  return inContext("Cannot verify the routes", () => {
    checkOptionNames(options, [...CONSTRAINT_NAMES, "statedCost"]);
    const whole = isProblem(problem)
      ? checkProblem(problem, options)
      : withConstraints(problem, options);
    const statedCost = options.statedCost?.toString();
    if (statedCost !== undefined && Number.isNaN(parseDecimal(statedCost))) {
      throw new InputError(`statedCost is ${shown(options.statedCost)}, expected a number`);
    }
    return judge(whole, { routes: checkRoutes(routes), statedCost });
  });
}

function withConstraints(distances: MatrixInput | PointsInput, options: VerifyOptions): Problem {
  const { n, metric } = isPoints(distances) ? fromPoints(distances) : fromMatrix(distances);
  const terms = termsOf(distances), constraints = toConstraints(withTerms(options, terms), n);
  return fromPlain({ n, metric: withMissingRoads(metric, terms), ...constraints });
}

function fromMatrix(matrix: MatrixInput): { n: number; metric: Metric } {
  const { n, entries } = flatten(matrix);
  for (let i = 0; i < entries.length; i++) {
    if (entries[i] >= 0) continue;
    throw new InputError(`${placeOf(i, n)} has the distance ${entries[i]}, expected 0 or more`);
  }
  return { n, metric: { between: (from, to) => from === to ? 0 : entries[from * n + to] } };
}

function checkRoutes(routes: readonly ArrayLike<number>[]): Routes {
  if (!Array.isArray(routes)) throw new InputError("found no routes, expected a list of lists");
  return Array.from(routes, (route: ArrayLike<number>, i) => {
    const stops = typeof route === "object" && route?.length >= 0 ? Array.from(route) : [NaN];
    if (!stops.every(Number.isInteger)) {
      throw new InputError(`route ${i + 1} is not a list of whole numbers`);
    }
    return stops;
  });
}
