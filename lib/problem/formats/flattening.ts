// Notices where rounding would make distinct places 0 apart, or leave too few digits to order them.
import { MAX_DISTANCE } from "../limits.ts";
import { type DistanceRule, type Point, prepared } from "../points.ts";

/** Below this longest distance, rounding moves every distance by several percent. */
const COARSE = 20;
/** The share of places that may fall on another before the instance counts as flattened. */
const MERGED_SHARE = 0.1;
/** What a scale makes of the shortest distance, where the longest allows. */
const FINE = 1000;
/** A length below this part of the longest is an error of floating point, and no distance. */
const NOISE = 1e-9;

export interface Flattening {
  /** What rounding did, as a clause. */
  readonly harm: string;
  /** The power of ten that mends it, or 1 where the harm is slight or past mending. */
  readonly scale: number;
}

/** `roundedBetween` gives the whole distances that the rule makes of the places. */
export function findFlattening(
  places: readonly Point[],
  rule: DistanceRule,
  roundedBetween: (i: number, j: number) => number,
): Flattening | undefined {
  const points = prepared(places, rule), n = points.length;
  let widest = 0, hasZero = false;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const distance = roundedBetween(i, j);
      widest = Math.max(widest, distance);
      hasZero ||= distance === 0;
    }
  }
  const isCoarse = widest < COARSE;
  if (!isCoarse && !hasZero) return undefined;
  const merged = new Uint8Array(n);
  let shortest = Infinity, longest = isCoarse ? 0 : widest + 1, isOrderLost = false;
  const lengthOf = new Map<number, number>();
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const distance = roundedBetween(i, j);
      if (distance > 0 && !isCoarse) continue;
      const length = rule.factor * rule.length(points[i], points[j]);
      if (length <= NOISE * longest) continue;
      if (distance === 0) merged[i] = merged[j] = 1;
      isOrderLost ||= distance === 0 ||
        Math.abs(length - (lengthOf.get(distance) ?? length)) > NOISE * length;
      lengthOf.set(distance, length);
      shortest = Math.min(shortest, length);
      longest = Math.max(longest, length);
    }
  }
  if (!isOrderLost) return undefined;
  const mergedCount = merged.reduce((sum, one) => sum + one);
  let scale = 1;
  if (isCoarse || mergedCount > MERGED_SHARE * n) {
    while (shortest * scale < FINE && longest * scale * 10 < MAX_DISTANCE && scale < 1e100) {
      scale *= 10;
    }
  }
  const harm = mergedCount > 0
    ? `${mergedCount} of ${n} places are 0 apart from a different place`
    : `no distance is above ${widest}, so rounding hides their order`;
  return { harm, scale };
}

/** What to tell the user. `isScalable` says that only the naming of a rule stands in the way. */
export function flatteningNotes(
  { harm, scale }: Flattening,
  isScalable: boolean,
): { ifKept: string; ifScaled: string } {
  return {
    ifKept: `warning: ${harm}${isScalable ? ". Name no distance rule, and they are scaled" : ""}`,
    ifScaled: `scaled by ${scale} before rounding. Otherwise ${harm}`,
  };
}
