// Tells a first point from the numbers that a data frame gives to its columns.
import { greatest, least } from "../../../text/lists.ts";
import type { Context } from "../../hints.ts";
import { AmbiguityError } from "../../offers.ts";
import { isAutomatic } from "../column_names.ts";
import type { DataRows } from "../data_rows.ts";
import { columnOf, isNumbering, isWordColumn, type Row, usualWidth } from "../rows.ts";

/** A table whose numbers are all below this was probably typed, and may well have the point (0, 1). */
const SMALL = 20;

/** Whether the first row of a table of points is the numbers of its columns, as a data frame has them. */
export function opensWithColumnNumbers(
  { header, rows, names }: DataRows,
  context: Context,
): boolean {
  const [top, ...rest] = rows, width = usualWidth(rows);
  if (header) return false;
  if (width === 2 && names === 0) return rows.length > 2 && isHeaderOfPairs(rows, context);
  if (context.hints.header) return context.hints.header === "header";
  if (top.texts.join() === "0,1,2") {
    return names > 0 || (isNumbering(columnOf(rest, 0)) && !isNumbering(columnOf(rows, 0)));
  }
  const hasCorner = top.texts[0] === "" || top.values.length < width ||
    (top.words.has(0) && !isWordColumn(rest, 0));
  return hasCorner && isAutomatic(top.texts.slice(-2)) && isNumbering(top.values.subarray(-2));
}

/** Whether the first of some pairs is the numbers of the columns, as pandas writes them. */
function isHeaderOfPairs([top, ...rest]: readonly Row[], { hints, note }: Context): boolean {
  const [start, next] = top.values;
  if (hints.header || rest.length < 2 || next !== start + 1 || (start !== 0 && start !== 1)) {
    return hints.header === "header";
  }
  const isPlain = ({ texts }: Row): boolean => /^-?\d+ -?\d+$/.test(texts.join(" "));
  const [xs, ys] = [0, 1].map((axis) => rest.map(({ values }) => values[axis]));
  const isTypedAlike = !isPlain(top) || rest.some(isPlain);
  const isAmongThem = least(xs) <= start && least(ys) <= next && greatest(xs) >= start &&
    greatest(ys) >= next;
  const isAtHome = isTypedAlike &&
    (isAmongThem || [...xs, ...ys].every((value) => Math.abs(value) <= SMALL));
  if (start === 1 && (isAtHome || least([...xs, ...ys]) < 10 && isTypedAlike)) return false;
  if (!isPlain(top) && (start === 1 || isAtHome)) return false;
  if (start === 1 || isAtHome || !isPlain(top)) {
    throw new AmbiguityError(`line ${top.line}`, {
      header: "the numbers of the columns",
      "no-header": "a point",
    });
  }
  note(
    `line ${top.line} is taken for the numbers of the columns. If it is a point, add --read-as no-header`,
  );
  return true;
}
