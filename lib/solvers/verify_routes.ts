import { ROUNDED_EUCLIDEAN_RULE, RULE_NAMES, ruleCalled } from "../formats/distance_rules.ts";
import { checkLoads, checkServiceTimes, checkWindows, FRACTIONS } from "../instance/customers.ts";
import type { Customers, Loads, TimeWindows } from "../instance/instance.ts";
import { checkVertexCount, MAX_POINTS } from "../instance/limits.ts";
import type { Point } from "../instance/points.ts";
import { type Constraints, type Metric, pointMetric } from "../instance/problem.ts";
import type { Routes } from "../solutions/costs.ts";
import { judge, type Judgement } from "../solutions/judge.ts";
import { inContext, InputError } from "../text/errors.ts";
import { unknownName } from "../text/suggest.ts";
import { parseDecimal } from "../text/text.ts";
import { checkLengths, checkWhole, flatten, type MatrixInput, placeOf, VERTEX } from "./input.ts";

/** Up to 100,000 places in the plane, which need no matrix. */
export interface PointsInput {
  /** x and y of each vertex, with the depot first. */
  readonly points: readonly ArrayLike<number>[];
  /**
   * How the straight line between two points is rounded: `native`, the default, to the nearest whole
   * number, `dimacs` down to one decimal, and `exact` not at all. `broute` is 100 times it, rounded down.
   */
  readonly distance?: "native" | "dimacs" | "exact" | "broute";
}

/** What {@linkcode verifyRoutes} holds routes to. Each part is optional, and may have fractions. */
export interface VerifyOptions extends Partial<Loads> {
  /** When service may start, and how long it takes. A window may close at Infinity. */
  readonly windows?: TimeWindows;
  /** The most that travel and service may add up to on one route. */
  readonly maxDuration?: number;
  /** The service times for `maxDuration`, where there are no `windows` to give them. */
  readonly service?: ArrayLike<number>;
  /** The most routes that there may be. */
  readonly vehicles?: number;
  /** A cost to check. It is right if the true cost, rounded to its digits, gives it. */
  readonly statedCost?: number | string;
}

const OPTION_NAMES: readonly (keyof VerifyOptions)[] = [
  "capacity",
  "demands",
  "windows",
  "maxDuration",
  "service",
  "vehicles",
  "statedCost",
];

/**
 * Checks routes from any solver: that they serve each customer once, and keep the constraints given.
 * Routes that do not are no error. The result lists what is wrong with them.
 *
 * @param distances Points, or a matrix with Infinity where there is no road. The loads and windows of
 * an instance count too, unless `options` has others.
 * @param routes Lists of vertices. The depot, 0, may stand at either end.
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
  distances: MatrixInput | PointsInput,
  routes: readonly ArrayLike<number>[],
  options: VerifyOptions = {},
): Judgement {
  return inContext("Cannot verify the routes", () => {
    // A misspelt constraint would go unchecked, and the routes would be called feasible.
    const stray = Object.keys(options).find((key) => !OPTION_NAMES.some((name) => name === key));
    if (stray !== undefined) throw unknownName("option", stray, OPTION_NAMES);
    const hasPoints = typeof distances === "object" && distances && "points" in distances;
    const { n, metric } = hasPoints ? fromPoints(distances) : fromMatrix(distances);
    const { loads, windows } = distances as Customers;
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const constraints = toConstraints({ ...loads, windows, ...Object.fromEntries(given) }, n);
    const statedCost = options.statedCost?.toString();
    if (statedCost !== undefined && Number.isNaN(parseDecimal(statedCost))) {
      throw new InputError(`statedCost is ${statedCost}, expected a number`);
    }
    return judge({ n, metric, ...constraints }, { routes: withoutDepot(routes), statedCost });
  });
}

function fromPoints({ points, distance = "native" }: PointsInput): { n: number; metric: Metric } {
  checkVertexCount(points?.length ?? 0, MAX_POINTS);
  if (!RULE_NAMES.includes(distance)) throw unknownName("distance", distance, RULE_NAMES);
  const places = Array.from(points, (point, v): Point => {
    if (point?.length === 2 && Array.from(point).every(Number.isFinite)) {
      return [point[0], point[1], 0];
    }
    throw new InputError(`point ${v} is ${JSON.stringify(point)}, expected x and y`);
  });
  const rule = ruleCalled(distance, ROUNDED_EUCLIDEAN_RULE);
  return { n: places.length, metric: pointMetric(places, rule) };
}

function fromMatrix(matrix: MatrixInput): { n: number; metric: Metric } {
  const { n, entries } = flatten(matrix);
  for (let i = 0; i < entries.length; i++) {
    if (typeof entries[i] === "number" && entries[i] >= 0) continue;
    throw new InputError(`${placeOf(i, n)} has the distance ${entries[i]}, expected 0 or more`);
  }
  return { n, metric: { between: (from, to) => from === to ? 0 : entries[from * n + to] } };
}

function toConstraints(options: VerifyOptions, n: number): Constraints {
  const { capacity, demands, windows, maxDuration, service, vehicles } = options;
  const loads = capacity === undefined && demands === undefined
    ? undefined
    : { capacity: capacity!, demands: demands! };
  checkLengths({ loads, windows, service }, n);
  if (windows && service) throw new InputError("found service times twice: windows has them too");
  if (vehicles !== undefined) checkWhole("vehicles", vehicles, [1, Number.MAX_SAFE_INTEGER]);
  if (maxDuration !== undefined && !(typeof maxDuration === "number" && maxDuration >= 0)) {
    throw new InputError(`maxDuration is ${maxDuration}, expected a number of 0 or more`);
  }
  const times = windows && checkWindows(windows, VERTEX, FRACTIONS);
  return {
    loads: loads && checkLoads(loads, VERTEX, FRACTIONS),
    windows: times,
    service: service ? checkServiceTimes(service, VERTEX) : times?.service,
    maxDuration,
    vehicles,
  };
}

function withoutDepot(routes: readonly ArrayLike<number>[]): Routes {
  if (!Array.isArray(routes)) throw new InputError("found no routes, expected a list of lists");
  return Array.from(routes, (route: ArrayLike<number>, i) => {
    const stops = typeof route === "object" && route?.length >= 0 ? Array.from(route) : [NaN];
    if (!stops.every(Number.isInteger)) {
      throw new InputError(`route ${i + 1} is not a list of whole numbers`);
    }
    return stops.slice(stops[0] === 0 ? 1 : 0, stops.at(-1) === 0 ? -1 : undefined);
  });
}
