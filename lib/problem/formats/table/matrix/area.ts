// One way to divide a table into a header, columns of labels, totals and a square of distances.
import type { Hints } from "../../hints.ts";
import { type Row, usualWidth } from "../rows.ts";
import { columnOrder } from "./column_order.ts";
import { findMatrixTotals } from "./totals.ts";
import { findTriangle, type Triangle } from "./triangle.ts";

export interface MatrixArea {
  readonly header?: Row;
  /** Without totals. */
  readonly rows: readonly Row[];
  /** How many columns hold labels. */
  readonly labels: number;
  /** The first column of distances, and the cells that a row may have. */
  readonly first: number;
  readonly width: number;
  readonly hasTotals: boolean;
  /** Where rows differ in length, or a triangle lacks its diagonal. */
  readonly triangle?: Triangle;
  /** For each row, its own column, counted from `first`. */
  readonly order: readonly number[];
  /** Whether the header and the rows have the same labels. */
  readonly isMatched: boolean;
  /** Whether every place is 0 from itself, or else equally far. */
  readonly hasDiagonal: boolean;
}

/** The area, if what it leaves is a square or a triangle. */
export function fitArea(
  header: Row | undefined,
  allRows: readonly Row[],
  labels: number,
  hints: Hints,
): MatrixArea | undefined {
  let rows = allRows, first = labels;
  const width = usualWidth(rows);
  const isWordy = (row: Row): boolean =>
    [...row.words.keys()].filter((i) => i >= labels).length > 1;
  if (rows.length === 0 || isWordy(rows[0]) && isWordy(rows.at(-1)!)) return undefined;
  const found = hints.totals === "no-totals"
    ? undefined
    : findMatrixTotals(rows, first, width - first);
  const excess = rows.length - (width - first);
  const totals = found ??
    (hints.totals === "totals"
      ? {
        row: excess >= 0 ? rows.length - 1 : undefined,
        column: excess <= 0 ? width - first - 1 : undefined,
      }
      : undefined);
  if (totals?.row !== undefined) rows = rows.toSpliced(totals.row, 1);
  if (totals?.column === 0) first++;
  const end = width - Number(Boolean(totals?.column));
  const common = { header, labels, first, hasTotals: totals !== undefined };

  const triangle = findTriangle(rows, first, totals ? end : Infinity);
  if (triangle) {
    return {
      ...common,
      rows,
      width: Infinity,
      triangle,
      order: [],
      isMatched: false,
      hasDiagonal: true,
    };
  }
  if (end - first !== rows.length || rows.length < 2) return undefined;
  const ownAt = (order: readonly number[]): number[] =>
    rows.map(({ values }, i) => values[first + order[i]] || 0);
  const isDiagonal = (order: readonly number[]): boolean => {
    const own = ownAt(order);
    return own.every((value) => value === 0 || value === Infinity) ||
      (own.length > 2 && own.every((value) => value === own[0]));
  };
  // A header may lack the cells above the labels.
  const titles = header?.texts.slice(Math.max(0, first - Math.max(0, width - header.texts.length)))
    .slice(0, rows.length);
  const { order, isMatched } = columnOrder(titles, rows, labels, isDiagonal);
  return { ...common, rows, width, order, isMatched, hasDiagonal: isDiagonal(order) };
}
