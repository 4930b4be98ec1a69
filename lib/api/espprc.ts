import { inContext, InputError, shown } from "../base/text/errors.ts";
import { checkOptionNames } from "../base/text/suggest.ts";
import { RESOURCE_CAPACITY, RESOURCE_COUNT } from "../languages/kernels/label.ts";
import { labelLimitFor, lengthLimitOf } from "../languages/kernels/pricing.ts";
import { findBestRoute, type Route } from "../languages/tuned/labelling.ts";
import { scaledExactly } from "../problem/formats/stated.ts";
import { checkWhole, type MatrixInput } from "./input.ts";
import { type ScaledMatrix, toScaledMatrix } from "./scaled.ts";

/** The constraints of {@linkcode espprc}. The defaults are the benchmark's. */
export interface EspprcOptions {
  /** The greatest length of a route. The default is the sum of each vertex's shortest arc out. */
  lengthLimit?: number;
  /** Vertex `v` uses one unit of resource `r` if bit `r` of `v` is set. The default is 6. */
  resourceCount?: number;
  /** How many units there are of each resource. The default is 1. */
  capacity?: number;
  /** The search stops with an `InputError` rather than keep more labels. The default fits 512 MB. */
  labelLimit?: number;
}

/**
 * Finds the elementary route from vertex 0 and back with the least reduced cost, as in column
 * generation. Entering vertex `j`, 0 included, earns `duals[j]`. A route must be able to return
 * to 0 directly, within the length limit, from every vertex on it.
 *
 * @example
 * ```ts
 * import { espprc } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const distances = [[0, 1, 5], [5, 0, 1], [1, 5, 0]];
 * const route = espprc(distances, [0, 2.5, 4], { lengthLimit: 10 });
 * assert.deepEqual(route, { path: [0, 1, 2, 0], reducedCost: -3.5 });
 * ```
 */
export function espprc(
  distances: MatrixInput,
  duals: ArrayLike<number>,
  options: EspprcOptions = {},
): Route {
  return inContext(
    "Cannot run espprc",
    () => priceRoutes(toScaledMatrix(distances), duals, options),
  );
}

export function priceRoutes(
  matrix: ScaledMatrix,
  duals: ArrayLike<number>,
  options: EspprcOptions,
): Route {
  checkOptionNames(options, ["lengthLimit", "resourceCount", "capacity", "labelLimit"]);
  const { scale } = matrix.rounding;
  const { lengthLimit = lengthLimitOf(matrix) / scale, labelLimit = labelLimitFor(matrix.n) } =
    options;
  const { resourceCount = RESOURCE_COUNT, capacity = RESOURCE_CAPACITY } = options;
  if (duals?.length !== matrix.n) {
    throw new InputError(`found ${duals?.length ?? 0} duals, expected ${matrix.n}`);
  }
  const unsound = Array.from(duals).findIndex((dual) => !Number.isFinite(dual));
  if (unsound >= 0) {
    throw new InputError(`dual ${unsound} is ${shown(duals[unsound])}, expected a finite number`);
  }
  if (!(lengthLimit >= 0)) {
    throw new InputError(`lengthLimit is ${shown(lengthLimit)}, expected 0 or more`);
  }
  checkWhole("resourceCount", resourceCount, [0, 31]);
  checkWhole("capacity", capacity, [0, Number.MAX_SAFE_INTEGER]);
  checkWhole("labelLimit", labelLimit, [1, Number.MAX_SAFE_INTEGER]);
  const { path, reducedCost } = findBestRoute(matrix, {
    resourceCount,
    capacity,
    labelLimit,
    duals: Array.from(duals, (dual) => dual * scale),
    lengthLimit: scaledExactly(lengthLimit, scale),
  });
  return { path, reducedCost: reducedCost / scale };
}
