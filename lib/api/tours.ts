import { inContext } from "../base/text/errors.ts";
import type { Solver } from "../languages/kernels/solver.ts";
import { tunedLns, tunedOrOpt, tunedTwoOpt } from "../languages/tuned/kernels.ts";
import { type MatrixInput, toClosedTour } from "./input.ts";
import { givenLength, type ScaledMatrix, toScaledMatrix } from "./scaled.ts";

const KERNELS = { "2-opt": tunedTwoOpt, "Or-opt": tunedOrOpt, "lns": tunedLns };
type Name = keyof typeof KERNELS;

/** What a tour heuristic ends with. */
export interface TourResult {
  /** The vertices in order, with 0 at both ends. */
  tour: number[];
  /** The sum of its arcs. */
  length: number;
  /** The benchmark's checksum for this one starting tour. */
  checksum: number;
}

/** One heuristic on one matrix. A call allocates nothing but its result. */
export class TourImprover {
  readonly #context: string;
  readonly #seed: Int32Array;
  readonly #seen: Uint8Array;
  #solver: Solver | undefined;

  constructor(readonly name: Name, readonly matrix: ScaledMatrix) {
    this.#context = `Cannot run ${name}`;
    this.#seed = new Int32Array(matrix.n + 1);
    this.#seen = new Uint8Array(matrix.n);
  }

  improve(start: ArrayLike<number>): TourResult {
    return inContext(this.#context, () => {
      const seed = this.#copy(start) ?? toClosedTour(start, this.matrix.n);
      const solver = this.#solver ??= KERNELS[this.name](this.matrix);
      const checksum = solver.solve(seed), final = solver.finalTour!();
      const tour = new Array<number>(final.length);
      for (let i = 0; i < tour.length; i++) tour[i] = final[i];
      return { tour, length: givenLength(this.matrix, tour), checksum };
    });
  }

  /** Nothing where the tour is unsound, so that the slower check can say why. */
  #copy(tour: ArrayLike<number>): Int32Array | undefined {
    const { n } = this.matrix, seed = this.#seed, seen = this.#seen.fill(0);
    if (tour?.[0] !== 0 || !(tour.length === n || (tour.length === n + 1 && tour[n] === 0))) return;
    for (let i = 0; i < n; i++) {
      const vertex = tour[i];
      if (typeof vertex !== "number" || seen[vertex] !== 0) return;
      seen[vertex] = 1;
      seed[i] = vertex;
    }
    return seed;
  }
}

function improve(name: Name, distances: MatrixInput, tour: ArrayLike<number>): TourResult {
  return new TourImprover(name, inContext(`Cannot run ${name}`, () => toScaledMatrix(distances)))
    .improve(tour);
}

/**
 * Reverses sections of a tour until none improves it. The checksum counts the reversals. The move
 * ignores the reversed section's own length, so on a very asymmetric matrix it can cycle, which
 * raises an `InputError`.
 *
 * @param distances Numbers from 0 to 500,000,000. {@linkcode Rounding} says what becomes of fractions.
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
  return improve("2-opt", distances, tour);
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
  return improve("Or-opt", distances, tour);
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
  return improve("lns", distances, tour);
}
