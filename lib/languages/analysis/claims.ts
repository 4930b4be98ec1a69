// A claim is what a sentence about a figure may say. `report/sentences/wording.ts` puts it into words.
import { isDifferent, isTied } from "../../base/statistics/ratio.ts";
import type { JudgedRatio } from "./placement.ts";
import { isTuned } from "./ranking.ts";
import type { ResultSet } from "./result_set.ts";

/** One of the ratios that an overall one is the mean of. */
export interface BenchmarkRatio {
  readonly benchmark: string;
  readonly ratio: JudgedRatio;
}

export interface Claim {
  readonly implementation: string;
  /** The one that it is measured against. */
  readonly reference: string;
  /** Its time over that of the reference, with the interval. */
  readonly ratio: JudgedRatio;
  /** What it is about: one part for each benchmark. */
  readonly parts: readonly BenchmarkRatio[];
  /** Whether the interval shows a difference. With no interval, it is `unjudged`. */
  readonly verdict: "different" | "tied" | "unjudged";
  /** Whether it sets tuned code against code that is not tuned. */
  readonly isTuning: boolean;
}

export function isTuning(set: ResultSet, implementation: string, reference: string): boolean {
  const [subject, other] = [implementation, reference].map((name) => set.implementations.get(name));
  return subject !== undefined && other !== undefined && isTuned(subject) && !isTuned(other);
}

export function makeClaim(
  set: ResultSet,
  [implementation, reference]: readonly string[],
  { ratio, parts }: Pick<Claim, "ratio" | "parts">,
): Claim {
  return {
    implementation,
    reference,
    ratio,
    parts,
    verdict: isTied(ratio) ? "tied" : isDifferent(ratio) ? "different" : "unjudged",
    isTuning: isTuning(set, implementation, reference),
  };
}

/** The least and the greatest of some ratios, where there are several. */
export function rangeOf(
  parts: readonly BenchmarkRatio[],
): [least: BenchmarkRatio, greatest: BenchmarkRatio] | undefined {
  const sorted = parts.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio);
  return parts.length > 1 ? [sorted[0], sorted.at(-1)!] : undefined;
}

/** The benchmarks on which the two implementations differ, which an overall tie would hide. */
export function toldApart(parts: readonly BenchmarkRatio[]): BenchmarkRatio[] {
  return parts.filter(({ ratio }) => isDifferent(ratio));
}
