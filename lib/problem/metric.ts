// The distances of a problem, in the file's own unit, whole or not.
import { greatest } from "../base/text/lists.ts";
import { type DistanceRule, type Point, prepared } from "./points.ts";

/** A search on unrounded distances takes them in units this many times smaller than the longest. */
const EXACT_UNITS = 1e7;

/** The distances between a problem's vertices. */
export interface Metric {
  /** Infinity where there is no road. */
  between(from: number, to: number): number;
  /** The distance that a vehicle covers in one unit of time. The default is 1. */
  readonly speed?: number;
  /** Whether distances are not rounded, so that times can be compared only roughly. */
  readonly isUnrounded?: boolean;
}

/** Distances with what a search needs to know of them. */
export interface SearchMetric extends Metric {
  /** The power of ten that makes them whole, or else large enough to be rounded. */
  readonly scale: number;
  /** Where they come from, unless that is a matrix. */
  readonly source?: { readonly points: readonly Point[]; readonly rule: DistanceRule };
}

/** Works out each distance when it is asked for, so it needs no matrix. */
export function pointMetric(places: readonly Point[], rule: DistanceRule): SearchMetric {
  const points = prepared(places, rule), { factor, scale = 1, length, round } = rule;
  return {
    between: (from, to) =>
      from === to ? 0 : round(factor * length(points[from], points[to])) / scale,
    speed: factor / scale,
    isUnrounded: rule.isUnrounded,
    scale: rule.isUnrounded ? fineScale(points, rule) : scale,
    source: { points: places, rule },
  };
}

function fineScale(points: readonly Point[], { length }: DistanceRule): number {
  const reach = greatest(points.map((point) => length(points[0], point))) || 1;
  return 10 ** Math.floor(Math.log10(EXACT_UNITS / reach));
}
