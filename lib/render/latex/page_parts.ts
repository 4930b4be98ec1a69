// Cuts a table with too many columns for a page into parts. It only counts letters, since LaTeX
// lays out each part.
import { total } from "../../base/text/lists.ts";
import { wrap } from "../format.ts";
import { type Column, columnGroups, onlyColumns, type Table } from "../table.ts";
import { lengthOf, SHORT } from "./text.ts";

/** In digits of the tables' 10 pt type: the page's width, and the gap between two columns. */
const [PAGE_LENGTH, GAP] = [78, 1.6];
/** Bold digits are this much wider than plain ones. */
const BOLD = 1.15;

/** Words before a figure, as in "at most 2%", stand above it, to keep its column narrow. */
export function cellLines(text: string, { isNumeric }: Column): string[] {
  return (isNumeric ? /^([a-z ]+) (\S*\d\S*)$/.exec(text)?.slice(1) : undefined) ?? [text];
}

/** For the same reason, the title of a column of figures has a line for each word or two. */
export function titleLines({ columns, rows }: Table, index: number): string[] {
  const column = columns[index], { title, isNumeric } = column;
  const lengths = rows.flatMap((row) => cellLines(row[index], column)).map(({ length }) => length);
  return isNumeric && lengthOf(title) <= 2 * SHORT ? wrap(title, Math.max(6, ...lengths)) : [title];
}

/** The length to which long cells must be broken for the table to fit. It may be under `SHORT`. */
export function roomInCells(table: Table): number {
  const lengths = table.columns.map((column, i) => {
    const cells = table.rows.flatMap((row, k) =>
      cellLines(row[i], column).map((line) => lengthOf(line) * (column.boldRows?.has(k) ? BOLD : 1))
    );
    return Math.max(...titleLines(table, i).map(lengthOf), ...cells);
  });
  const spare = PAGE_LENGTH - GAP * (lengths.length - 1);
  let room = PAGE_LENGTH;
  while (total(lengths.map((length) => Math.min(length, room))) > spare) room--;
  return room;
}

/** The table, or as few parts of it as fit the page's width. Each repeats the first column. */
export function sideBySide(table: Table): Table[] {
  const others = columnGroups(table, 1);
  for (let count = 1;; count++) {
    const size = Math.ceil(others.length / count);
    const parts = Array.from(
      { length: size > 0 ? Math.ceil(others.length / size) : 1 },
      (_, i) => onlyColumns(table, [0, ...others.slice(i * size, (i + 1) * size).flat()]),
    );
    if (size <= 1 || parts.every((part) => roomInCells(part) >= SHORT)) return parts;
  }
}
