// Points, and the matrix of distances between them.
import { InputError } from "../text/errors.ts";
import type { DistanceMatrix } from "./instance.ts";
import { MAX_DISTANCE } from "./limits.ts";

/** x, y and z, or latitude, longitude and 0. */
export type Point = readonly [number, number, number];

/** A symmetric way to turn two points into a whole distance. */
export interface DistanceRule {
  readonly description: string;
  readonly space: "plane" | "3D" | "globe";
  /** What lengths are multiplied by, and a file's times with them. The default is 1. */
  readonly factor?: number;
  distance(a: Point, b: Point): number;
}

export const squared = (a: Point, b: Point): number => {
  const dx = a[0] - b[0], dy = a[1] - b[1], dz = a[2] - b[2];
  return dx * dx + dy * dy + dz * dz;
};
// Math.hypot is not rounded alike on all platforms. Math.sqrt is.
export const euclidean = (a: Point, b: Point): number => Math.sqrt(squared(a, b));

export const BROUTE_RULE: DistanceRule = {
  description: "floor(100 x Euclidean)",
  space: "plane",
  factor: 100,
  distance: (a, b) => Math.floor(100 * euclidean(a, b)),
};

/** The matrix of distances between points, with a zero diagonal. */
export function measurePoints(points: readonly Point[], rule: DistanceRule): DistanceMatrix {
  const n = points.length;
  const distances = new Int32Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const distance = rule.distance(points[i], points[j]);
      if (!(distance <= MAX_DISTANCE)) {
        throw new InputError(
          `vertices ${j} and ${i} are ${distance} apart under ${rule.description}, ` +
            `over the limit of ${MAX_DISTANCE}`,
        );
      }
      distances[i * n + j] = distances[j * n + i] = distance;
    }
  }
  return { n, distances };
}
