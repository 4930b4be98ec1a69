// What the charts of ratios share: their rows, and the words of their captions.
import type { DotRow } from "../../../render/charts/row_charts.ts";
import { AS_FAST, listOf } from "../../../render/format.ts";
import type { Claim } from "../../analysis/claims.ts";
import type { Overall } from "../../analysis/comparison.ts";
import { leftOut } from "../labels.ts";
import { read } from "../sentences/wording.ts";
import type { Looks } from "./looks.ts";

export const INTERVALS = "The line through a mark is its 95% interval.";
const RANGES = "A mark is the geometric mean over the benchmarks, and a pale band is their range.";

/** A speed belongs on an axis of its own. */
export function dot(claim: Claim, looks: Looks): DotRow {
  const { ratio, interval, range, isSpeed } = read(claim);
  return {
    ...looks.of(claim.implementation),
    label: looks.label(claim.implementation),
    value: ratio,
    interval,
    range: range?.map(({ value }) => value),
    remark: isSpeed ? AS_FAST : undefined,
  };
}

export const starIfPartial = (line: Overall): string => leftOut(line) && " *";

/** How to read the marks, and what each starred row leaves out. */
export function markNotes<Line extends Overall>(
  lines: readonly Line[],
  nameOf: (line: Line) => string,
): string[] {
  const partial = [...Map.groupBy(lines.filter(leftOut), leftOut)].map(([what, own]) =>
    `* ${listOf(own.map(nameOf), Infinity)}: ${what}.`
  );
  return [
    ...lines.some(({ parts }) => parts.length > 1) ? [RANGES] : [],
    ...lines.some(({ ratio }) => ratio.interval) ? [INTERVALS] : [],
    ...partial,
  ];
}
