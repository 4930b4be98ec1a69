// Points, and the matrix of distances between them.
import { InputError } from "../base/text/errors.ts";
import { type DistanceMatrix, mirror } from "./instance.ts";
import { MAX_DISTANCE } from "./limits.ts";

/** x, y and z, or latitude, longitude and 0. */
export type Point = readonly [number, number, number];

/**
 * A length, stated so that a search can work it out by itself: along a straight line, along the
 * axes, along the longest of them, or over a sphere of radius 1.
 */
export interface Formula {
  readonly shape: "straight" | "manhattan" | "maximum" | "sphere";
  /** What the result is multiplied by. The default is 1. */
  readonly unit?: number;
  /** Where a point lies in space, if that is not the point itself. */
  place?(point: Point): Point;
}

export const STRAIGHT: Formula = { shape: "straight" };

/** `next` is down, and then 1 more. */
export type RoundingName = "nearest" | "up" | "down" | "next";

/** A symmetric way to turn two points into a distance. */
export interface DistanceRule {
  readonly description: string;
  /** For a paper: what is measured, and how it is rounded. */
  readonly words: readonly [length: string, rounding: string];
  readonly space: "plane" | "3D" | "globe";
  /** What lengths are multiplied by before they are rounded, and a file's times with them. */
  readonly factor: number;
  /** The part of `factor` that only keeps decimals. A cost is divided by it again. */
  readonly scale?: number;
  /** Whether `round` leaves a length as it is. */
  readonly isUnrounded?: boolean;
  /** Works out once what `length` needs of a point, and is given in its place. */
  prepare?(point: Point): Point;
  length(a: Point, b: Point): number;
  round(length: number): number;
  /** The same as `length` and `round`. */
  readonly formula: Formula;
  readonly rounding: RoundingName;
}

export const squared = (a: Point, b: Point): number => {
  const dx = a[0] - b[0], dy = a[1] - b[1], dz = a[2] - b[2];
  return dx * dx + dy * dy + dz * dz;
};
// Math.hypot is not rounded alike on all platforms. Math.sqrt is.
export const euclidean = (a: Point, b: Point): number => Math.sqrt(squared(a, b));

export const BROUTE_RULE: DistanceRule = {
  description: "floor(100 x Euclidean)",
  words: ["the Euclidean distance", "rounded down"],
  space: "plane",
  factor: 100,
  length: euclidean,
  round: Math.floor,
  formula: STRAIGHT,
  rounding: "down",
};

/** Completes "Distances were ...". */
export function ruleInWords({ factor, words: [length, rounding] }: DistanceRule): string {
  return `${factor === 1 ? "" : `${factor} times `}${length}, ${rounding}`;
}

/** The same for the distances that costs are given in, which are divided by the rule's scale. */
export function ruleInOwnUnit(rule: DistanceRule): string {
  const { factor, scale = 1, words: [length, rounding] } = rule;
  if (scale === 1) return ruleInWords(rule);
  const finer = `${rounding.replace(" to the nearest whole number", "")} to a multiple of ${
    1 / scale
  }`;
  return ruleInWords({ ...rule, factor: factor / scale, words: [length, finer] });
}

/** The rule with `scale` times finer rounding. */
export function scaledRule(rule: DistanceRule, scale: number): DistanceRule {
  return { ...rule, factor: rule.factor * scale, scale: (rule.scale ?? 1) * scale };
}

export function prepared(points: readonly Point[], { prepare }: DistanceRule): readonly Point[] {
  return prepare ? points.map(prepare) : points;
}

/** The matrix of distances between points, with a zero diagonal. */
export function measurePoints(places: readonly Point[], rule: DistanceRule): DistanceMatrix {
  const points = prepared(places, rule);
  const n = points.length;
  const distances = new Int32Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const distance = rule.round(rule.factor * rule.length(points[i], points[j]));
      if (!(distance <= MAX_DISTANCE)) {
        throw new InputError(
          `vertices ${j} and ${i} are ${distance} apart under ${rule.description}, ` +
            `over the limit of ${MAX_DISTANCE}`,
        );
      }
      distances[i * n + j] = distance;
    }
  }
  mirror({ n, distances });
  return { n, distances };
}
