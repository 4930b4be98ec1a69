// Knows a row or column of totals by its sums, whatever it is called.
import { AmbiguityError } from "../../offers.ts";
import type { Row } from "../rows.ts";

/** A total may be of numbers that were rounded only afterwards. */
const TOLERANCE = 0.005;

/** Whether each of `count` lines of `length` cells has, in its cell `at`, the others' sum or mean. */
function holdsTotals(
  count: number,
  length: number,
  at: number,
  cell: (line: number, index: number) => number,
): boolean {
  // A pivot table's mean leaves out blanks.
  let kinds = ["sum", "mean"], isAnyPositive = false;
  for (let line = 0; line < count && kinds.length > 0; line++) {
    let sum = 0, terms = 0;
    for (let index = 0; index < length; index++) {
      const value = cell(line, index);
      if (index !== at && value > -Infinity) [sum, terms] = [sum + value, terms + 1];
    }
    const total = cell(line, at) || 0;
    const isNear = (value: number): boolean =>
      value === total || Math.abs(value / total - 1) <= TOLERANCE;
    kinds = kinds.filter((kind) => isNear(kind === "sum" ? sum : sum / terms));
    isAnyPositive ||= sum > 0 && sum < Infinity;
  }
  return kinds.length > 0 && isAnyPositive;
}

/** Where a matrix has its totals, among its rows and among the columns after its labels. */
export interface Totals {
  readonly row?: number;
  readonly column?: number;
}

/** Totals that leave a square matrix. */
export function findMatrixTotals(
  rows: readonly Row[],
  first: number,
  width: number,
): Totals | undefined {
  const height = rows.length;
  const cell = (i: number, j: number): number => rows[i].values[first + j];
  if (Math.abs(width - height) > 1 || Math.max(width, height) < 3) return undefined;
  for (const isLast of [true, false]) {
    const [row, column] = isLast ? [height - 1, width - 1] : [0, 0];
    // Either total of the totals may be left out.
    const skip = Number(!isLast && width === height),
      lines = Math.min(width, height) - Number(width === height);
    const hasRow = height >= width && holdsTotals(lines, height, row, (j, i) => cell(i, j + skip));
    const hasColumn = width >= height &&
      holdsTotals(lines, width, column, (i, j) => cell(i + skip, j));
    if (width !== height) {
      if (hasRow || hasColumn) return hasRow ? { row } : { column };
    } else if (hasRow && hasColumn) {
      // A vertex is 0 from itself, and three can be all equally far apart.
      const corner = cell(row, column);
      const isLikeDiagonal = corner === cell(1, 1) || corner === 0;
      if (!isLikeDiagonal && (corner > 0 || lines > 2)) return { row, column };
    }
  }
}

/** Refuses a last vertex that is alone in being far from itself, and is furthest from all others. */
export function checkForStaleTotals(
  { rows, first, order }: { rows: readonly Row[]; first: number; order: readonly number[] },
): void {
  const last = rows.length - 1,
    cell = (i: number, j: number): number => rows[i].values[first + order[j]];
  if (last < 2 || !(cell(last, last) > 0) || cell(1, 1) > 0) return;
  if (rows.every((_, i) => i === last || cell(i, last) >= cell(i, (i + 1) % last))) {
    throw new AmbiguityError(`line ${rows[last].line} and the last column`, {
      totals: "totals that do not add up",
      "no-totals": "a place",
    });
  }
}
