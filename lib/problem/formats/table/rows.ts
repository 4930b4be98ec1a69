// A table's rows as numbers, which take far less room than strings.
import { InputError, quote } from "../../../base/text/errors.ts";
import { least } from "../../../base/text/lists.ts";
import { readNoRoad } from "../weights.ts";
import type { Cells } from "./cells.ts";

/** At most an index and a name come before a row's numbers. */
export const MOST_LABELS = 2;
const MOST_INDENT = 4;
const MOST_WORDS = 50;

/** A row without its trailing blanks. */
export interface Row {
  /** NaN for a blank or a word, and Infinity for "no road". */
  readonly values: Float64Array;
  /** The first words, by column. A dash counts as a blank. */
  readonly words: ReadonlyMap<number, string>;
  /** The text of the cells that could be labels: all of them in the first rows. */
  readonly texts: readonly string[];
  readonly line: number;
  /** Whether separators follow its last cell. */
  readonly isPadded?: boolean;
  /** The blank columns before the table. */
  readonly indent?: number;
}

export function toRow(cells: Cells, couldBeHeader: boolean): Row {
  const values = cells.plainNumbers.slice(0, cells.count);
  const words = new Map<number, string>();
  for (let i = 0; i < values.length; i++) {
    if (values[i] >= 0 || cells.isEmpty(i) || !Number.isNaN(values[i] = cells.number(i))) continue;
    const word = cells.rawCell(i);
    values[i] = readNoRoad(word);
    if (values[i] !== Infinity && words.size < MOST_WORDS && !/^[-–—]+$/.test(word)) {
      words.set(i, cells.cell(i));
    }
  }
  const texts = couldBeHeader
    ? cells.cells()
    : Array.from({ length: Math.min(cells.count, MOST_INDENT + MOST_LABELS) }, (_, i) =>
      cells.cell(i));
  return { values, words, texts, line: cells.line, isPadded: cells.isPadded };
}

/** The rows without the columns in front that are blank throughout. */
export function unindented(rows: readonly Row[]): readonly Row[] {
  const starts = rows.map(({ values, words }) =>
    values.findIndex((value, i) => !Number.isNaN(value) || words.has(i))
  );
  const indent = least(starts);
  if (!(indent > 0 && indent <= MOST_INDENT)) return rows;
  return rows.map(({ values, words, texts, ...rest }) => ({
    ...rest,
    indent,
    values: values.subarray(indent),
    texts: texts.slice(indent),
    words: new Map([...words].map(([i, word]) => [i - indent, word])),
  }));
}

export function hasNumber({ values }: Row): boolean {
  return values.some(Number.isFinite);
}

export function hasWordsPastCorner({ words }: Row): boolean {
  return words.size > Number(words.has(0));
}

/** A finite number, or else an error. */
export function numberAt(row: Row, index: number): number {
  if (Number.isFinite(row.values[index])) return row.values[index];
  throw cellError(row, index);
}

export function cellError({ values, words, line, indent = 0 }: Row, index: number): InputError {
  const word = words.get(index);
  const found = word ? quote(word) : values[index] === Infinity ? "no finite value" : "nothing";
  return new InputError(
    `line ${line} has ${found} in column ${indent + index + 1}, expected a number`,
  );
}

export function checkWidth({ values, line }: Row, expected: number): void {
  if (values.length > expected) {
    throw new InputError(`line ${line} has ${values.length} cells, expected ${expected}`);
  }
}

export function columnOf(rows: readonly Row[], index: number): number[] {
  return rows.map(({ values }) => values[index]);
}

/** Whether whole numbers count up by one: from 0 or 1, or if there are several, from anywhere. */
export function isNumbering(values: ArrayLike<number>): boolean {
  const first = values[0];
  return Number.isInteger(first) && (first === 0 || first === 1 || values.length > 3) &&
    Array.from(values).every((value, i) => value === first + i);
}

/** Whether most rows have a word in a column. */
export function isWordColumn(rows: readonly Row[], index: number): boolean {
  return 2 * rows.filter(({ words }) => words.has(index)).length > rows.length;
}

/** The length that most rows have, or for rows of all lengths, the greatest. */
export function usualWidth(rows: readonly Row[]): number {
  const groups = new Map<number, number>();
  for (const { values: { length } } of rows) groups.set(length, (groups.get(length) ?? 0) + 1);
  return [...groups].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
