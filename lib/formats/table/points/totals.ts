// Knows a row of totals among points, by its sums or its name.
import { quote } from "../../../text/errors.ts";
import type { Context } from "../../hints.ts";
import { AmbiguityError } from "../../offers.ts";
import type { Place } from "./places.ts";

const TOTAL_LABEL = /^((grand )?totals?|sum):?$/i;

export function totalsNote(line: number): string {
  return `line ${line} holds totals, and is left out`;
}

/** Whether a row calls itself a total, and has no number in the columns of the coordinates. */
export function isTotalWithNoPlace(
  texts: readonly string[],
  coordinates: readonly number[],
): boolean {
  return coordinates.every((column) => !/\d/.test(texts[column])) &&
    texts.some((text) => TOTAL_LABEL.test(text));
}

/** The points without a row of their totals. */
export function withoutTotals<Point extends Place>(
  points: readonly Point[],
  { hints, note }: Context,
): readonly Point[] {
  if (hints.totals === "no-totals" || points.length < 3) return points;
  const isSum = (total: Point): boolean =>
    [0, 1].every((axis) => {
      const sum = points.reduce((sum, one) => one === total ? sum : sum + one.at[axis], 0);
      const slack = points.every(({ at }) => Number.isInteger(at[axis])) ? 0 : 1e-3 * Math.abs(sum);
      return Math.abs(sum - total.at[axis]) <= slack;
    });
  const last = points.at(-1)!;
  const total = [last, points[0]].find(isSum);
  // In a rectangle, one corner is the sum of the rest. Around the origin, sums cancel.
  const terms = points.filter(({ at }) => at[0] !== 0 && at[1] !== 0).length - 1;
  const isTelling = total && terms > 2 &&
    total.at.some((sum, axis) =>
      points.every((one) => one === total || Math.abs(one.at[axis]) < Math.abs(sum))
    );
  const isNamed = TOTAL_LABEL.test((total ?? last).label ?? "");
  if (!isTelling && !isNamed && !hints.totals) return points;
  const suspect = total ?? last;
  if (!hints.totals && !(total && (isNamed || terms > 3 || suspect.label !== undefined))) {
    const subject = `line ${suspect.line}${suspect.label ? `, with ${quote(suspect.label)},` : ""}`;
    throw new AmbiguityError(subject, { totals: "a sum of the others", "no-totals": "a place" });
  }
  note(totalsNote(suspect.line));
  return points.filter((one) => one !== suspect);
}
