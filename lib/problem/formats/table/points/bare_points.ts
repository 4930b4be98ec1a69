// Points whose columns have no known names.
import { InputError } from "../../../../base/text/errors.ts";
import type { Geometry } from "../../geometry.ts";
import type { Context, Hints } from "../../hints.ts";
import { ignoredNotes } from "../../ignored.ts";
import { AmbiguityError } from "../../offers.ts";
import { isAutomatic } from "../column_names.ts";
import type { DataRows } from "../data_rows.ts";
import { chooseDepot, isDepotName } from "../depot_marks.ts";
import { checkWidth, columnOf, isNumbering, numberAt, type Row, usualWidth } from "../rows.ts";
import { type Place, toGeometry } from "./places.ts";
import { withoutTotals } from "./totals.ts";

export interface BarePoints {
  readonly rows: readonly Row[];
  /** The column of the first coordinate. */
  readonly first: number;
  /** A first row of numbers that was taken for the header. */
  readonly numbered?: Row;
}

/** The points, if two columns of numbers follow the labels. Only a hint lets more columns follow. */
export function findBarePoints(data: DataRows, hints: Hints): BarePoints | undefined {
  const [top] = data.rows, width = usualWidth(data.rows);
  const isTopHeader = !data.header && data.rows.length > 2 &&
    (hints.header ? hints.header === "header" : isColumnNumbers(top, data));
  const header = isTopHeader ? top : data.header, rows = data.rows.slice(Number(isTopHeader));
  // A row of totals has no number of its own.
  const ids = columnOf(rows, 0).filter((id, i) => i < rows.length - 1 || !Number.isNaN(id));
  const hasIds = hints.labels
    ? hints.labels === "labels"
    : width > 2 && (isNumbering(ids) || header?.texts[0] === "");
  const first = Math.max(data.names, Number(hasIds));
  const isPairs = width - first === 2 && (!data.header || isAutomatic(data.header.texts.slice(-2)));
  const numbered = isTopHeader && width === 2 && !hints.header ? top : undefined;
  return isPairs || hints.content ? { rows, first, numbered } : undefined;
}

/** pandas calls columns that have no names 0, 1 and so on. Above an index it puts a blank or a word. */
function isColumnNumbers({ texts, values, words }: Row, { rows, names }: DataRows): boolean {
  const hasCorner = texts[0] === "" || (words.has(0) && names === 0);
  if (hasCorner) return /^(0,1|1,2)$/.test(texts.slice(-2).join());
  if (texts.join() === "0,1,2") return !isNumbering(columnOf(rows, 0));
  return values.join() === "0,1";
}

export function readBarePoints({ rows, first, numbered }: BarePoints, context: Context): Geometry {
  const { content } = context.hints;
  if (numbered) explainColumnNumbers(numbered, rows, context);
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

/** Says that "0,1" is the header. If it is spelt otherwise, or another row is like it, it asks. */
function explainColumnNumbers({ texts, line }: Row, rows: readonly Row[], { note }: Context): void {
  if (texts.join() !== "0,1" || rows.some((row) => /^-?\d,-?\d$/.test(row.texts.join()))) {
    throw new AmbiguityError(`line ${line}`, {
      header: "the numbers of the columns",
      "no-header": "a point",
    });
  }
  note(
    `line ${line} is taken for the numbers of the columns. If it is a point, add --read-as no-header`,
  );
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
