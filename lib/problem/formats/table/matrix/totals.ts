// Knows a row or column of totals by its sums, whatever it is called.
import { AmbiguityError } from "../../offers.ts";
import type { Row } from "../rows.ts";

/** A total may be of numbers that were rounded only afterwards. */
const TOLERANCE = 0.005;

/** Whether each of `count` lines of `length` cells has, in its cell `at`, the sum of the others. */
function holdsTotals(
  count: number,
  length: number,
  at: number,
  cell: (line: number, index: number) => number,
): boolean {
  let isAnyPositive = false;
  for (let line = 0; line < count; line++) {
    let sum = 0;
    for (let index = 0; index < length; index++) if (index !== at) sum += cell(line, index) || 0;
    const total = cell(line, at) || 0;
    if (!(sum === total || Math.abs(sum / total - 1) <= TOLERANCE)) return false;
    isAnyPositive ||= sum > 0 && sum < Infinity;
  }
  return isAnyPositive;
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

/** Refuses a last vertex that is alone in not being 0 from itself. */
export function checkForStaleTotals(
  { rows, first, order }: { rows: readonly Row[]; first: number; order: readonly number[] },
): void {
  const last = rows.length - 1, own = rows.map(({ values }, i) => values[first + order[i]]);
  if (last > 1 && own.findIndex((value) => value > 0 && value < Infinity) === last) {
    throw new AmbiguityError(`line ${rows[last].line} and the last column`, {
      totals: "totals that do not add up",
      "no-totals": "a place",
    });
  }
}
