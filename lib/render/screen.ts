// Sentences and tables as lines of a terminal.
import { widthOf } from "../base/text/terminal_width.ts";
import { printable } from "../base/text/text.ts";
import { wrap } from "./format.ts";
import { columnGroups, onlyColumns, type Table, toLines } from "./table.ts";

export const WIDTH = 100;
export const LONGEST_NAME = 28;

export interface ScreenLine {
  readonly text: string;
  readonly role?: "heading" | "caution";
}

export const BLANK: ScreenLine = { text: "" };

/** Each sentence starts a line. */
export function prose(sentences: readonly string[], role?: ScreenLine["role"]): ScreenLine[] {
  return sentences.flatMap((sentence) => wrap(printable(sentence), WIDTH))
    .map((text) => ({ text, role }));
}

export function tabulate(table: Table): ScreenLine[] {
  if (table.rows.length === 0) return [];
  const [header, ...lines] = toLines(table, WIDTH);
  return [{ text: header, role: "heading" }, ...lines.map((text) => ({ text })), BLANK];
}

export function fits(table: Table): boolean {
  return toLines(table).every((line) => widthOf(line) <= WIDTH);
}

/** As many columns at a time as fit. Each part repeats the columns that name a row. */
export function inParts(table: Table, nameColumns: number = 1): Table[] {
  const names = [...Array(nameColumns).keys()], parts: number[][] = [];
  for (const group of columnGroups(table, nameColumns)) {
    const last = parts.at(-1);
    if (last && fits(onlyColumns(table, [...last, ...group]))) last.push(...group);
    else parts.push([...names, ...group]);
  }
  return parts.map((indices) => onlyColumns(table, indices));
}
