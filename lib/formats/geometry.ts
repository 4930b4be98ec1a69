import type { DistanceMatrix } from "../instance/instance.ts";
import { checkVertexCount, MAX_DISTANCE } from "../instance/limits.ts";
import { BROUTE_RULE, type DistanceRule, measurePoints, type Point } from "../instance/points.ts";
import { InputError } from "../text/errors.ts";
import type { Stated } from "./stated.ts";

/** `broute` is the paper's floor(100 × Euclidean), and `native` the file's own rule. */
export type DistanceChoice = "native" | "broute";

/** What a file of another format says about distances, with its depot first. */
export type Geometry =
  & { readonly stated?: Stated }
  & (
    | { readonly points: readonly Point[]; readonly nativeRule: DistanceRule }
    /** `factor` is what the file's numbers have already been multiplied by. */
    | { readonly n: number; readonly weights: Float64Array; readonly factor?: number }
  );

/** Whole distances, and a phrase that says how they were made. */
export interface Measured {
  matrix: DistanceMatrix;
  description: string;
  /** What the file's own unit was multiplied by. */
  factor: number;
}

/** Turns a file's points or weights into whole distances. */
export function measureGeometry(geometry: Geometry, choice?: DistanceChoice): Measured {
  const space = "points" in geometry ? geometry.nativeRule.space : "matrix";
  if (choice === "broute" && (space === "matrix" || space === "globe")) {
    const found = space === "matrix" ? "a distance matrix" : "latitudes and longitudes";
    throw new InputError(`the broute distance needs x,y coordinates, but the file has ${found}`);
  }
  if ("weights" in geometry) return scaleWeights(geometry.n, geometry.weights, geometry.factor);
  checkVertexCount(geometry.points.length);
  const chosen = choice ?? (space === "plane" ? "broute" : "native");
  const rule = chosen === "broute" ? BROUTE_RULE : geometry.nativeRule;
  return {
    matrix: measurePoints(geometry.points, rule),
    factor: rule.factor ?? 1,
    description: `${chosen} distances: ${rule.description}`,
  };
}

/** Refuses a matrix entry, possibly fractional, that cannot become a distance. */
export function checkWeight(weight: number, line: number): void {
  if (weight < 0 || weight > MAX_DISTANCE) {
    const found = weight < 0 ? `the negative distance ${weight}` : `the distance ${weight}`;
    throw new InputError(`line ${line} has ${found}, expected 0 to ${MAX_DISTANCE}`);
  }
}

/** Multiplies by the least power of ten that makes every weight whole, or the most that fits. */
function scaleWeights(n: number, weights: Float64Array, factor: number = 1): Measured {
  let largest = 0;
  for (let i = 0; i < weights.length; i++) largest = Math.max(largest, weights[i]);
  const isWhole = (x: number): boolean => Math.abs(x - Math.round(x)) <= x * 1e-14;

  let scale = 1;
  let exact = true;
  for (let i = 0; exact && i < weights.length; i++) {
    while (exact && !isWhole(weights[i] * scale)) {
      if (largest * scale * 10 <= MAX_DISTANCE && scale < 1e20) scale *= 10;
      else exact = false;
    }
  }
  const distances = new Int32Array(n * n);
  for (let i = 0; i < weights.length; i++) distances[i] = Math.round(weights[i] * scale);

  const scaled = scale > 1 || !exact ? `, scaled by ${scale}` : "";
  const rounded = exact ? "" : " and rounded to whole numbers";
  return {
    matrix: { n, distances },
    factor: factor * scale,
    description: `native distances: the file's matrix${scaled}${rounded}`,
  };
}
