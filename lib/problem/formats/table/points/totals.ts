// Knows a row of totals among points.
import { quote } from "../../../../base/text/errors.ts";
import { total } from "../../../../base/text/lists.ts";
import type { Context } from "../../hints.ts";
import { AmbiguityError } from "../../offers.ts";
import type { Place } from "./places.ts";

const TOTAL_LABEL = /^((grand )?totals?|sum):?$/i;

export function totalsNote(line: number): string {
  return `line ${line} holds totals, and is left out`;
}

export function isTotalLabel(text: string): boolean {
  return TOTAL_LABEL.test(text);
}

/** Whole numbers add up exactly. Fractions may have been rounded after they were added. */
export function isSumOf(sum: number, terms: readonly number[]): boolean {
  const slack = terms.every(Number.isInteger) ? 0 : 1e-3 * Math.abs(sum);
  return Math.abs(total(terms) - sum) <= slack;
}

/** The points without a row of their totals, which must both add up and be called so. */
export function withoutTotals<Point extends Place>(
  points: readonly Point[],
  { hints, note }: Context,
): readonly Point[] {
  if (hints.totals === "no-totals" || points.length < 3) return points;
  const without = (row: Point): Point[] => points.filter((one) => one !== row);
  const sum = [points.at(-1)!, points[0]].find((row) =>
    row.at.every((value, axis) => isSumOf(value, without(row).map(({ at }) => at[axis])))
  );
  const suspect = sum ?? points.at(-1)!, isNamed = isTotalLabel(suspect.label ?? "");
  if (hints.totals || (sum && isNamed)) {
    note(totalsNote(suspect.line));
    return without(suspect);
  }
  if (!isNamed && !(sum && isOutlying(sum, without(sum)))) return points;
  const subject = `line ${suspect.line}${suspect.label ? `, with ${quote(suspect.label)},` : ""}`;
  throw new AmbiguityError(subject, { totals: "a sum of the others", "no-totals": "a place" });
}

/** No cause for doubt are a rectangle, whose far corner is a sum, and sums that cancel around 0. */
function isOutlying({ at: sums }: Place, others: readonly Place[]): boolean {
  return others.filter(({ at }) => !at.includes(0)).length > 2 &&
    sums.some((sum, axis) => others.every(({ at }) => Math.abs(at[axis]) < Math.abs(sum)));
}
