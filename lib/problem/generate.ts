import { Random } from "../base/statistics/random.ts";
import { inContext } from "../base/text/errors.ts";
import { checkOptionNames } from "../base/text/suggest.ts";
import type { Customers, DistanceMatrix, Instance } from "./instance.ts";
import { checkSeedCount, checkVertexCount } from "./limits.ts";
import { BROUTE_RULE, measurePoints, type Point, ruleInWords } from "./points.ts";

/** The number of seed tours in the paper's files, and in ours unless told otherwise. */
export const DEFAULT_SEED_COUNT = 1000;

/** Completes "Distances were ...". */
export const GENERATED_DISTANCE_RULE: string = `${
  ruleInWords(BROUTE_RULE)
}, and shortened to obey the triangle inequality`;

/** What {@linkcode generateInstance} makes. */
export interface GenerateOptions {
  /** The number of vertices, from 2 to 5,000. */
  n: number;
  /** The number of seed tours. The default is 1000. */
  seeds?: number;
  /** Seeds the random generator. The default is 1. */
  seed?: number;
}

/**
 * Makes an instance by the paper's recipe: whole coordinates in [0, 100), distances of
 * floor(100 × Euclidean) shortened to obey the triangle inequality, and random seed tours. The
 * matrix is symmetric, and the same options give the same instance on every platform.
 *
 * @example
 * ```ts
 * import { generateInstance } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const instance = generateInstance({ n: 20, seeds: 5, seed: 7 });
 * assert.equal(instance.distances.length, 20 * 20);
 * assert.deepEqual(instance, generateInstance({ n: 20, seeds: 5, seed: 7 }));
 * ```
 */
export function generateInstance(options: GenerateOptions): Instance {
  const { n, seeds = DEFAULT_SEED_COUNT, seed = 1 } = options;
  return inContext("Cannot generate an instance", () => {
    checkOptionNames(options, ["n", "seeds", "seed"]);
    checkVertexCount(n);
    checkSeedCount(seeds, n);
    const random = new Random(seed);
    const points = Array.from(
      { length: n },
      (): Point => [random.below(100), random.below(100), 0],
    );
    const matrix = measurePoints(points, BROUTE_RULE);
    shortenToShortestPaths(matrix);
    return withDrawnTours(matrix, seeds, random);
  });
}

/** Adds `seedCount` random seed tours to a matrix. */
export function withDrawnTours(
  matrix: DistanceMatrix & Customers,
  seedCount: number,
  random: Random,
): Instance {
  const { n } = matrix;
  checkSeedCount(seedCount, n);
  const tours = new Int32Array(seedCount * (n + 1));
  for (let start = 0; start < tours.length; start += n + 1) {
    for (let vertex = 1; vertex < n; vertex++) tours[start + vertex] = vertex;
    random.shuffle(tours.subarray(start + 1, start + n));
  }
  return { ...matrix, seedCount, tours };
}

/** Floyd-Warshall on one triangle, mirrored, so that the matrix stays symmetric. */
function shortenToShortestPaths({ n, distances }: DistanceMatrix): void {
  for (let via = 0; via < n; via++) {
    const viaRow = via * n;
    for (let i = 1; i < n; i++) {
      const row = i * n;
      const toVia = distances[viaRow + i];
      for (let j = 0; j < i; j++) {
        const detour = toVia + distances[viaRow + j];
        if (detour < distances[row + j]) distances[row + j] = distances[j * n + i] = detour;
      }
    }
  }
}
