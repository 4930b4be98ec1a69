import { inContext, InputError } from "../base/text/errors.ts";
import { checkOptionNames } from "../base/text/suggest.ts";
import { toRoutingProblem } from "../languages/kernels/neighbours.ts";
import { splitter } from "../languages/kernels/split.ts";
import { type RouteImprover, tunedRouteSearch } from "../languages/tuned/kernels.ts";
import { scaledExactly } from "../problem/formats/stated.ts";
import type { Loads, TimeWindows } from "../problem/instance.ts";
import { checkWhole, type MatrixInput, toClosedTour, toCustomers } from "./input.ts";
import { termsOf } from "./instance_input.ts";
import { givenLength, type ScaledMatrix, toScaledMatrix } from "./scaled.ts";

/** The vehicles and the customers of a problem with several routes. */
export interface RoutingOptions extends Loads {
  /** With these, a route's time warp is measured: how late it is in all. The default is an instance's own. */
  readonly windows?: TimeWindows;
}

/** What a solver over several routes ends with. */
export interface RoutesResult {
  /** Each has 0 at both ends, and at least one customer. */
  routes: number[][];
  /** The sum of their arcs. */
  length: number;
  /** How late they are in all, if a late vehicle is put back to the closing time. 0 with no windows. */
  timeWarp: number;
}

type CheckedProblem = ScaledMatrix & { loads: Loads; windows?: TimeWindows };

/**
 * Cuts a tour into the routes of least total length that fit the capacity, keeping the order of its
 * customers. Windows do not change the cuts, and only give the time warp.
 *
 * @param distances Numbers from 0 to 500,000,000. {@linkcode Rounding} says what becomes of fractions.
 * @param tour Starts at 0. The closing 0 may be left out.
 *
 * @example
 * ```ts
 * import { split } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const line = [[0, 1, 2, 3], [1, 0, 1, 2], [2, 1, 0, 1], [3, 2, 1, 0]];
 * const result = split(line, [0, 1, 2, 3], { capacity: 2, demands: [0, 1, 1, 1] });
 * assert.deepEqual(result, { routes: [[0, 1, 0], [0, 2, 3, 0]], length: 8, timeWarp: 0 });
 * ```
 */
export function split(
  distances: MatrixInput,
  tour: ArrayLike<number>,
  options: RoutingOptions,
): RoutesResult {
  return inContext(
    "Cannot run split",
    () => new Router(toScaledMatrix(distances), termsOf(distances).windows).split(tour, options),
  );
}

/**
 * Relocates and swaps customers between routes, and swaps the routes' tails, until no such move with
 * one of a customer's 20 nearest makes them cheaper. The cost is the length, plus the time warp if
 * there are windows. No route is added, and one that ends up empty is left out.
 *
 * @param routes Every customer once, within the capacity. The depot at either end may be left out.
 *
 * @example
 * ```ts
 * import { improveRoutes } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const line = [[0, 1, 2], [1, 0, 1], [2, 1, 0]];
 * const loads = { capacity: 2, demands: [0, 1, 1] };
 * assert.deepEqual(improveRoutes(line, [[1], [2]], loads).routes, [[0, 2, 1, 0]]);
 *
 * // One vehicle could not serve both in time.
 * const windows = { open: [0, 0, 0], close: [99, 2, 2], service: [0, 9, 9] };
 * const result = improveRoutes(line, [[1], [2]], { ...loads, windows });
 * assert.deepEqual(result, { routes: [[0, 1, 0], [0, 2, 0]], length: 6, timeWarp: 0 });
 * ```
 */
export function improveRoutes(
  distances: MatrixInput,
  routes: readonly ArrayLike<number>[],
  options: RoutingOptions,
): RoutesResult {
  return inContext(
    "Cannot improve the routes",
    () =>
      new Router(toScaledMatrix(distances), termsOf(distances).windows).improve(routes, options),
  );
}

/** Both solvers on one matrix, for customers that may differ from call to call. */
export class Router {
  #improver: RouteImprover | undefined;

  /** `ownWindows` are an instance's, which count unless a call gives others. */
  constructor(readonly matrix: ScaledMatrix, readonly ownWindows?: TimeWindows) {}

  split(tour: ArrayLike<number>, options: RoutingOptions): RoutesResult {
    const problem = this.#withCustomers(options);
    return describe(
      problem,
      splitter(problem, problem.loads).splitIntoRoutes(toClosedTour(tour, problem.n)),
    );
  }

  improve(routes: readonly ArrayLike<number>[], options: RoutingOptions): RoutesResult {
    const problem = this.#withCustomers(options);
    const improver = this.#improver ??= tunedRouteSearch(toRoutingProblem(problem), false);
    improver.improve(toClosedRoutes(routes, problem), problem);
    return describe(problem, improver.finalRoutes().filter(({ length }) => length > 2));
  }

  /** With fractional distances, times are scaled and rounded as those are. */
  #withCustomers(options: RoutingOptions): CheckedProblem {
    checkOptionNames(options, ["capacity", "demands", "windows"]);
    const { n, rounding: { scale } } = this.matrix;
    const scaled = (times: ArrayLike<number>): ArrayLike<number> =>
      times && scale > 1
        ? Array.from(times, (time) => Math.round(scaledExactly(time, scale)))
        : times;
    const given = options?.windows ?? this.ownWindows;
    const windows = given &&
      { open: scaled(given.open), close: scaled(given.close), service: scaled(given.service) };
    return {
      ...this.matrix,
      ...toCustomers({ loads: options ?? {}, windows }, n),
    } as CheckedProblem;
  }
}

function toClosedRoutes(
  routes: readonly ArrayLike<number>[],
  { n, loads }: CheckedProblem,
): number[][] {
  if (!Array.isArray(routes)) throw new InputError("found no routes, expected an array of them");
  const isVisited = new Uint8Array(n);
  const closed = routes.map((route: ArrayLike<number>, index) => {
    const customers = Array.from(route ?? []).filter((v, k) =>
      v !== 0 || (k > 0 && k < route.length - 1)
    );
    for (const v of customers) {
      checkWhole(`a customer of route ${index}`, v, [1, n - 1]);
      if (isVisited[v]++) throw new InputError(`route ${index} visits customer ${v} a second time`);
    }
    const load = customers.reduce((total, v) => total + loads.demands[v], 0);
    if (load > loads.capacity) {
      throw new InputError(
        `route ${index} carries ${load}, above the capacity of ${loads.capacity}`,
      );
    }
    return [0, ...customers, 0];
  });
  const missing = isVisited.indexOf(0, 1);
  if (missing > 0) throw new InputError(`no route visits customer ${missing}`);
  return closed.filter(({ length }) => length > 2);
}

function describe(problem: CheckedProblem, routes: number[][]): RoutesResult {
  const { n, distances, windows } = problem;
  let [length, timeWarp] = [0, 0];
  for (const stops of routes) {
    length += givenLength(problem, stops);
    for (let k = 1, time = windows?.open[0] ?? 0; windows && k < stops.length; k++) {
      const [a, b] = [stops[k - 1], stops[k]];
      time = Math.max(windows.open[b], time + windows.service[a] + distances[a * n + b]);
      timeWarp += Math.max(0, time - windows.close[b]);
      time = Math.min(time, windows.close[b]);
    }
  }
  return { routes, length, timeWarp: timeWarp / problem.rounding.scale };
}
