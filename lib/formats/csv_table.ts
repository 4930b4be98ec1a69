// Works out, from its shape, what a table holds when no header names coordinates.
import { checkVertexCount } from "../instance/limits.ts";
import type { Point } from "../instance/points.ts";
import type { CsvNumbers, CsvRow } from "../text/csv.ts";
import { InputError, NotAnInstanceError, quote } from "../text/errors.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "./distance_rules.ts";
import { checkWeight, type Geometry } from "./geometry.ts";

/** A row without its trailing blanks. A cell that is no number is NaN, with its text in `words`. */
export interface NumericRow {
  readonly values: Float64Array;
  readonly words: ReadonlyMap<number, string>;
  readonly line: number;
}

/** Converts a row as soon as it is read, since numbers take far less room than strings. */
export function toNumericRow({ cells, line }: CsvRow, numbers: CsvNumbers): NumericRow {
  const values = new Float64Array(cells.findLastIndex((cell) => cell !== "") + 1);
  const words = new Map<number, string>();
  for (let i = 0; i < values.length; i++) {
    values[i] = numbers.read(cells[i], line);
    if (Number.isNaN(values[i])) words.set(i, cells[i]);
  }
  return { values, words, line };
}

/** Whether the values count up by one from 0 or 1, as row and column numbers do. */
function isNumbering(values: ArrayLike<number>): boolean {
  return [0, 1].some((first) => Array.from(values).every((value, i) => value === first + i));
}

const isNumeric = (row: NumericRow): boolean => row.values.length > Math.max(1, row.words.size);
const isNamed = (row: NumericRow): boolean => row.words.has(0);

/** Reads a table of x,y pairs or a square matrix, either with optional names in front. */
export function readUnlabelledTable(allRows: readonly NumericRow[]): Geometry {
  const start = allRows.findIndex(isNumeric);
  const wordy = allRows.filter((row) => row.words.size > 2 || !isNumeric(row)).length;
  if (start < 0 || wordy - Math.min(start, 3) > (allRows.length - start) / 2) {
    throw new NotAnInstanceError("it is not a BROUTE, TSPLIB, VRPLIB, Solomon or CSV instance");
  }
  let rows = allRows.slice(start);
  const width = Math.max(...rows.slice(0, 2).map((row) => row.values.length));
  const header = allRows.slice(0, start).findLast((row) =>
    row.values.length >= Math.max(2, width - 1)
  );

  // Column numbers make a header too, with a corner cell where the rows have names.
  const corner = isNamed(rows[0]) ? 1 : 0;
  const hasNumberedHeader = !header && width > 2 && rows.length === width + 1 - corner &&
    (corner === 1 && (rows[0].words.get(0) === "" || !isNamed(rows[1])) ||
      isNumbering(rows[0].values.subarray(corner)));
  if (hasNumberedHeader) rows = rows.slice(1);

  const isNumbered = width > 2 && isNumbering(rows.map((row) => row.values[0]));
  const hasNames = 2 * rows.filter(isNamed).length > rows.length ||
    (hasNumberedHeader && corner === 1) || header?.words.get(0) === "" ||
    (isNumbered && rows.length !== width) ||
    (width === rows.length + 1 && rows.every((row, i) => row.values[i + 1] === 0));
  const first = hasNames ? 1 : 0;
  const columns = width - first;
  const hasZeroDiagonal = rows.slice(0, columns).every((row, i) => !row.values[first + i]);
  const headerRepeatsNames = header && [...header.words.values()].includes(rows[0].words.get(0)!);

  if (header && !hasZeroDiagonal && !headerRepeatsNames && (hasNames || columns !== rows.length)) {
    throw new NotAnInstanceError(
      `line ${header.line} names neither x and y nor latitude and longitude, ` +
        "and the table is not a distance matrix",
    );
  }
  const isSquare = columns === rows.length;
  const fitsPoints = columns === 2
    ? hasZeroDiagonal
    : isNumbered && width === 3 && !hasZeroDiagonal;
  if (isSquare && fitsPoints && !header && !hasNumberedHeader) {
    throw new InputError(
      "the table could be a matrix or a list of points: add a header, with x and y for points",
    );
  }
  if (columns === 2 && !(isSquare && (hasZeroDiagonal || header))) {
    return { points: readPoints(rows, first), nativeRule: ROUNDED_EUCLIDEAN_RULE };
  }
  if (!isSquare) {
    throw new InputError(
      `lines ${rows[0].line} to ${rows.at(-1)!.line} hold ${rows.length} rows of ${columns} ` +
        "numbers, expected a square matrix, x,y pairs, or a header that names the coordinates",
    );
  }
  if (header) checkColumnOrder(header, rows);
  return { n: columns, weights: readMatrix(rows, first) };
}

function checkColumnOrder(header: NumericRow, rows: readonly NumericRow[]): void {
  const names = rows.map((row) => row.words.get(0));
  const first = header.values.length - rows.length;
  const known = new Set(names);
  names.forEach((name, i) => {
    const title = header.words.get(first + i);
    if (!name || !title || title === name || !known.has(title)) return;
    throw new InputError(
      `line ${header.line} has ${quote(title)} where the rows have ${quote(name)}: ` +
        "put the columns in the order of the rows",
    );
  });
}

function checkWidth({ values, line }: NumericRow, expected: number): void {
  if (values.length > expected) {
    throw new InputError(`line ${line} has ${values.length} cells, expected ${expected}`);
  }
}

function numberAt({ values, words, line }: NumericRow, index: number): number {
  if (index < values.length && !Number.isNaN(values[index])) return values[index];
  const word = words.get(index);
  const found = word ? quote(word) : "nothing";
  throw new InputError(`line ${line} has ${found} in column ${index + 1}, expected a number`);
}

function readPoints(rows: readonly NumericRow[], first: number): Point[] {
  return rows.map((row): Point => {
    checkWidth(row, first + 2);
    return [numberAt(row, first), numberAt(row, first + 1), 0];
  });
}

function readMatrix(rows: readonly NumericRow[], first: number): Float64Array {
  const n = rows.length;
  checkVertexCount(n);
  const weights = new Float64Array(n * n);
  rows.forEach((row, i) => {
    checkWidth(row, first + n);
    for (let j = 0; j < n; j++) {
      if (i === j) continue;
      weights[i * n + j] = numberAt(row, first + j);
      checkWeight(weights[i * n + j], row.line);
    }
  });
  return weights;
}
