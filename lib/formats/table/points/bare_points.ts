// Points whose columns have no known names.
import { InputError } from "../../../text/errors.ts";
import type { Geometry } from "../../geometry.ts";
import type { Context } from "../../hints.ts";
import { ignoredNotes } from "../../ignored.ts";
import { chooseDepot, isDepotName } from "../depot_marks.ts";
import { checkWidth, numberAt, type Row, usualWidth } from "../rows.ts";
import { type Place, toGeometry } from "./places.ts";
import { withoutTotals } from "./totals.ts";

/** Reads pairs of numbers from the column `first` on. Only a hint lets more columns follow. */
export function readBarePoints(rows: readonly Row[], first: number, context: Context): Geometry {
  const { content } = context.hints;
  const found = rows.map((row): Place => {
    if (!content) checkWidth(row, first + 2);
    const at = [numberAt(row, first), numberAt(row, first + 1)];
    const label = first > 0 && !Number.isFinite(row.values[first - 1])
      ? row.texts[first - 1]
      : undefined;
    return { at: content === "lon-lat" ? at.reverse() : at, label, line: row.line };
  });
  checkOneWidth(rows);
  if (usualWidth(rows) > first + 2) {
    const last = (rows[0].indent ?? 0) + first + 2;
    ignoredNotes([`the columns after column ${last}, which no known name heads`])
      .forEach(context.note);
  }
  const places = withoutTotals(found, context);
  const marked = places.flatMap(({ label = "", line }, rank) =>
    isDepotName(label) ? [{ rank, line }] : []
  );
  const isGlobe = content === "lat-lon" || content === "lon-lat";
  const axes = isGlobe ? ["latitude", "longitude"] as const : ["x", "y"] as const;
  return toGeometry(places, axes, chooseDepot(marked, context));
}

/** A row of another width is something else, such as the counts that many formats open with. */
function checkOneWidth(rows: readonly Row[]): void {
  // A name at the end may be any number of words.
  const numeric = rows.map((row) => ({
    ...row,
    values: row.values.subarray(0, row.values.findLastIndex(Number.isFinite) + 1),
  }));
  const width = usualWidth(numeric);
  const odd = numeric.find(({ values: { length }, isPadded }) =>
    length > width || (length < width && !isPadded)
  );
  if (!odd) return;
  throw new InputError(
    `line ${odd.line} has ${odd.values.length} cells where the points have ${width}, so it is no point`,
  );
}
