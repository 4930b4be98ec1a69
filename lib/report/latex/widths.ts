// How the columns of a table share the width of a page.
import { total } from "../../text/lists.ts";
import { columnGroups, onlyColumns, type Table } from "../table.ts";
import { widthOf } from "./text.ts";

/** In points. The text of a 12 pt A4 article is 390 wide. */
export const PAGE_WIDTH = 388;
/** Between two columns: the least, and what they get where there is room. */
const [LEAST_GAP, ROOMY_GAP] = [7, 12];
/** A name is broken into lines, but not into shorter ones than this. */
const LEAST_NAME_WIDTH = 72;
/** After the text of the first column, for the letter of a note. */
const MARK_WIDTH = 10;

/** Bold digits are this much wider than plain ones. */
const BOLD_FACTOR = 1.15;

const widest = (texts: readonly string[]): number => Math.max(0, ...texts.map(widthOf));

/** A figure with words may take two lines, but an interval stays on one. */
function leastForFigure(cell: string): number {
  const words = cell.includes(" to ") ? [cell] : cell.split(" ");
  return Math.min(
    ...words.map((_, i) =>
      widest([words.slice(0, i), words.slice(i)].map((line) => line.join(" ")))
    ),
  );
}

/** What a column needs: with nothing broken, with its title broken, and with all broken that may be. */
function needsOf({ columns, rows }: Table, index: number): number[] {
  const { title, isNumeric, boldRows } = columns[index], cells = rows.map((row) => row[index]);
  const bold = BOLD_FACTOR * widest(cells.filter((_, row) => boldRows?.has(row)));
  const titleWord = Math.min(LEAST_NAME_WIDTH, widest(title.split(" ")));
  const least = isNumeric
    ? Math.max(0, ...cells.map(leastForFigure))
    : Math.min(LEAST_NAME_WIDTH, widest(cells));
  return [
    widest([title, ...cells]),
    Math.max(titleWord, widest(cells)),
    Math.max(titleWord, least),
  ].map((need) => Math.max(need, bold));
}

export function tableWidth(widths: readonly number[], gap: number = LEAST_GAP): number {
  return total(widths) + gap * (widths.length - 1) + MARK_WIDTH;
}

export function columnGap(widths: readonly number[]): number {
  const room = (PAGE_WIDTH - tableWidth(widths, 0)) / Math.max(1, widths.length - 1);
  return Math.max(LEAST_GAP, Math.min(ROOMY_GAP, Math.floor(room)));
}

/** The width of each column, with as little broken as will fit. Nothing if no way fits. */
function fit(table: Table): number[] | undefined {
  const needs = table.columns.map((_, i) => needsOf(table, i));
  const [whole, titlesBroken, least] = [0, 1, 2].map((level) => needs.map((own) => own[level]));
  const roomy = [whole, titlesBroken].find((widths) => tableWidth(widths) <= PAGE_WIDTH);
  let spare = PAGE_WIDTH - tableWidth(least);
  if (roomy || spare < 0) return roomy;
  // What is left goes to the names first, since a broken name is the hardest to read.
  const widths = [...least];
  for (const isNumeric of [false, true]) {
    for (const [i, column] of table.columns.entries()) {
      const wanted = titlesBroken[i] - least[i];
      if (Boolean(column.isNumeric) !== isNumeric || (isNumeric && wanted > spare)) continue;
      widths[i] = wanted > spare ? least[i] + spare : titlesBroken[i];
      spare -= Math.min(wanted, spare);
    }
  }
  return widths;
}

export interface FittedTable extends Table {
  readonly widths: readonly number[];
}

/** The table, or as few parts of it as fit the page, each of which repeats the first column. */
export function fitWidth(table: Table): FittedTable[] {
  const others = columnGroups(table, 1);
  for (let count = 1;; count++) {
    const size = Math.ceil(others.length / count);
    const parts = Array.from(
      { length: size > 0 ? Math.ceil(others.length / size) : 1 },
      (_, i) => onlyColumns(table, [0, ...others.slice(i * size, (i + 1) * size).flat()]),
    );
    const widths = parts.map(fit);
    if (widths.includes(undefined) && size > 1) continue;
    // Only a figure of dozens of digits does not fit beside its name, and it is then broken too.
    const broken = ({ columns: { length } }: Table): number[] => {
      const names = [LEAST_NAME_WIDTH, ...Array(length - 1).fill(0)];
      return names.map((width) => width || (PAGE_WIDTH - tableWidth(names)) / (length - 1));
    };
    return parts.map((part, i) => ({ ...part, widths: widths[i] ?? broken(part) }));
  }
}
