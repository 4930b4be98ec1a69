import { inContext } from "../text/errors.ts";
import { type DistanceMatrix, tourLength } from "../instance/instance.ts";
import type { Solver } from "../kernels/solver.ts";
import { tunedLns, tunedOrOpt, tunedTwoOpt } from "../tuned/kernels.ts";
import { type MatrixInput, toClosedTour, toDistanceMatrix } from "./input.ts";

/** What a tour heuristic ends with. */
export interface TourResult {
  /** The vertices in order, with 0 at both ends. */
  tour: number[];
  /** The sum of its arcs. */
  length: number;
  /** The benchmark's checksum for this one starting tour. */
  checksum: number;
}

function improve(
  create: (matrix: DistanceMatrix) => Solver,
  distances: MatrixInput,
  start: ArrayLike<number>,
): TourResult {
  const matrix = toDistanceMatrix(distances);
  const seed = toClosedTour(start, matrix.n);
  const solver = create(matrix);
  const checksum = solver.solve(seed);
  const tour = Array.from(solver.finalTour!());
  return { tour, length: tourLength(matrix, tour), checksum };
}

/**
 * Reverses sections of a tour until none improves it. The checksum counts the reversals. The move
 * ignores the reversed section's own length, so on a very asymmetric matrix it can cycle, which
 * raises an `InputError`.
 *
 * @param distances Whole numbers from 0 to 500,000,000.
 * @param tour Starts at 0. The closing 0 may be left out.
 *
 * @example
 * ```ts
 * import { twoOpt } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const square = [[0, 10, 14, 10], [10, 0, 10, 14], [14, 10, 0, 10], [10, 14, 10, 0]];
 * assert.deepEqual(twoOpt(square, [0, 2, 1, 3]), { tour: [0, 1, 2, 3, 0], length: 40, checksum: 1 });
 * ```
 */
export function twoOpt(distances: MatrixInput, tour: ArrayLike<number>): TourResult {
  return inContext("Cannot run 2-opt", () => improve(tunedTwoOpt, distances, tour));
}

/**
 * Moves segments of one to three vertices until no move improves the tour. The checksum counts the
 * moves. The arguments are those of {@linkcode twoOpt}, and any asymmetry is fine.
 *
 * @example
 * ```ts
 * import { orOpt } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const oneWay = [[0, 1, 9], [9, 0, 1], [1, 9, 0]];
 * assert.deepEqual(orOpt(oneWay, [0, 2, 1]), { tour: [0, 1, 2, 0], length: 3, checksum: 1 });
 * ```
 */
export function orOpt(distances: MatrixInput, tour: ArrayLike<number>): TourResult {
  return inContext("Cannot run Or-opt", () => improve(tunedOrOpt, distances, tour));
}

/**
 * Ten times, takes out every other vertex and puts them back by cheapest insertion. The result is
 * the last tour, which need not be the shortest. The checksum is the sum of the insertion costs.
 * The arguments are those of {@linkcode twoOpt}.
 *
 * @example
 * ```ts
 * import { lns } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const square = [[0, 10, 14, 10], [10, 0, 10, 14], [14, 10, 0, 10], [10, 14, 10, 0]];
 * assert.equal(lns(square, [0, 2, 1, 3]).length, 40);
 * ```
 */
export function lns(distances: MatrixInput, tour: ArrayLike<number>): TourResult {
  return inContext("Cannot run lns", () => improve(tunedLns, distances, tour));
}
