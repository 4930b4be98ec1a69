// What the charts of ratios share: their rows, and the words of their captions.
import { type Overall, rangeOf } from "../../analysis/comparison.ts";
import { isTuned } from "../../analysis/ranking.ts";
import type { ResultSet } from "../../analysis/result_set.ts";
import type { Ratio } from "../../statistics/ratio.ts";
import { groupBy } from "../../text/lists.ts";
import { listOf } from "../format.ts";
import { leftOut } from "../labels.ts";
import { AS_FAST, inverseEnds } from "../speeds.ts";
import type { Looks } from "./looks.ts";
import type { DotRow } from "./row_charts.ts";

export const INTERVALS = "The line through a mark is its 95% interval.";
const RANGES = "A mark is the geometric mean over the benchmarks, and a pale band is their range.";

export function dot(implementation: string, { ratio, interval }: Ratio, looks: Looks): DotRow {
  return {
    ...looks.of(implementation),
    label: looks.label(implementation),
    value: ratio,
    interval,
  };
}

export function overallDot(line: Overall, looks: Looks): DotRow {
  const range = rangeOf(line.parts)?.map(({ ratio }) => ratio.ratio);
  return { ...dot(line.implementation, line.ratio, looks), range };
}

/** Tuned code against plain code is shown as a speed, on a scale of its own. */
export function isTunedGain(set: ResultSet, implementation: string, reference: string): boolean {
  const [subject, other] = [implementation, reference].map((name) => set.implementations.get(name));
  return subject !== undefined && other !== undefined && isTuned(subject) && !isTuned(other);
}

export function asSpeed(row: DotRow): DotRow {
  return {
    ...row,
    value: 1 / row.value,
    interval: row.interval && inverseEnds(row.interval),
    range: row.range && inverseEnds(row.range),
    remark: AS_FAST,
  };
}

export const starIfPartial = (line: Overall): string => leftOut(line) && " *";

/** How to read the marks, and what each starred row leaves out. */
export function markNotes<Line extends Overall>(
  lines: readonly Line[],
  nameOf: (line: Line) => string,
): string[] {
  const partial = [...groupBy(lines.filter(leftOut), leftOut)].map(([what, own]) =>
    `* ${listOf(own.map(nameOf), Infinity)}: ${what}.`
  );
  return [
    ...lines.some(({ parts }) => parts.length > 1) ? [RANGES] : [],
    ...lines.some(({ ratio }) => ratio.interval) ? [INTERVALS] : [],
    ...partial,
  ];
}
