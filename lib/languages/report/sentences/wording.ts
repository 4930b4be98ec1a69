// The one place that puts a claim into words, for the screen, the page, Markdown and LaTeX.
import { isTied, type Ratio } from "../../../base/statistics/ratio.ts";
import {
  AS_FAST,
  formatNumber,
  formatRatio,
  LEAST_PLAIN_RATIO,
  listOf,
} from "../../../render/format.ts";
import { type BenchmarkRatio, type Claim, rangeOf, toldApart } from "../../analysis/claims.ts";
import { bracketed, PLACEMENT_NOTE } from "../labels.ts";

export const AS_FAST_IN_SHORT = "× as fast";
export const AS_LONG = "times as long";

/** As much of a claim as its figures need. */
export type Rated = Pick<Claim, "ratio" | "isTuning"> & Partial<Pick<Claim, "parts">>;

/** A claim's figures as they are shown: as times, or turned round into speeds. */
export interface Reading extends Ratio {
  readonly isSpeed: boolean;
  /** The benchmarks with the least and the greatest figure, where there are several. */
  readonly range?: readonly { readonly benchmark: string; readonly value: number }[];
}

/** The one rule. Tuning is meant to make code faster, and nobody reads "1000 times as fast" in 0.001. */
export function readsAsSpeed({ ratio, isTuning }: Rated): boolean {
  return ratio.ratio < (isTuning ? 1 : LEAST_PLAIN_RATIO);
}

/** The ends of a range of ratios, as a reading shows them. */
export function endsIn(
  { isSpeed }: Pick<Reading, "isSpeed">,
  [low, high]: readonly number[],
): [number, number] {
  return isSpeed ? [1 / high, 1 / low] : [low, high];
}

export function read(claim: Rated): Reading {
  const { ratio: { ratio, interval, instances }, parts = [] } = claim,
    isSpeed = readsAsSpeed(claim);
  return {
    isSpeed,
    instances,
    ratio: isSpeed ? 1 / ratio : ratio,
    interval: interval && endsIn({ isSpeed }, interval),
    range: rangeIn(parts, isSpeed),
  };
}

export function rangeIn(
  parts: readonly BenchmarkRatio[],
  isSpeed: boolean = false,
): Reading["range"] {
  const ends = rangeOf(parts)?.map(({ benchmark, ratio: { ratio } }) => ({
    benchmark,
    value: isSpeed ? 1 / ratio : ratio,
  }));
  return isSpeed ? ends?.reverse() : ends;
}

/** "1.20 to 1.99", or nothing for a single benchmark. */
export function formatRange(range: Reading["range"] = []): string {
  return range.map(({ value }) => formatNumber(value)).join(" to ");
}

/** "from 1.20 on maxflow to 1.99 on espprc". */
export function rangeInWords(range: Reading["range"]): string {
  const ends = range?.map(({ value, benchmark }) => `${formatRatio(value)} on ${benchmark}`);
  return ends ? `from ${ends.join(" to ")}` : "";
}

/** "1.80 times as long", or "5.00 times as fast". */
export function amount(claim: Rated): string {
  const { ratio, isSpeed } = read(claim);
  return `${formatRatio(ratio)} ${isSpeed ? AS_FAST : AS_LONG}`;
}

export interface Phrasing {
  /** What to call the reference. Without it, the reader knows it from what came before. */
  readonly than?: string;
  /** In a list, the intervals are left to the table. */
  readonly isBrief?: boolean;
}

/**
 * What follows the subject: "takes 1.80 times as long as C++ (95% interval 1.70 to 1.90)". A mean
 * over benchmarks always has its range, since they disagree by far more than their noise.
 */
export function predicate(claim: Rated, { than, isBrief }: Phrasing = {}): string {
  if (than !== undefined && isTied(claim.ratio)) return tie(claim, than);
  const { isSpeed, interval, range } = read(claim);
  return `${isSpeed ? "is" : "takes"} ${amount(claim)}${than === undefined ? "" : ` as ${than}`}` +
    bracketed(
      !isBrief && interval && `95% interval ${interval.map(formatRatio).join(" to ")}`,
      rangeInWords(range),
      claim.ratio.mayBePlacement && PLACEMENT_NOTE,
    );
}

/** "cannot be told apart from C++". */
export function levelWith(reference: string, isOverall: boolean = false): string {
  return `cannot be told apart from ${reference}${isOverall ? " overall" : ""}`;
}

/** A tie says how much it may hide. */
function tie({ ratio: { interval }, parts = [], isTuning }: Rated, reference: string): string {
  if (parts.length < 2) {
    const [less, more] = [1 - interval![0], interval![1] - 1].map(formatShare);
    return `${levelWith(reference)} (it may take from ${less} less to ${more} more time)`;
  }
  const apart = toldApart(parts).map(({ benchmark, ratio }) =>
    `${benchmark} (${amount({ ratio, isTuning })})`
  );
  return levelWith(reference, true) + bracketed(rangeInWords(rangeIn(parts))) +
    (apart.length > 0 ? `, but can on ${listOf(apart, Infinity)}` : "");
}

/** "0.4%", or "12%". */
export function formatShare(share: number): string {
  return `${(100 * share).toFixed(share < 0.0095 ? 1 : 0)}%`;
}
