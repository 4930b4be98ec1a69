// A table, and its text in each format. Whatever a cell holds stays text.
import { writeCsv } from "../base/text/csv.ts";
import { widthOf } from "../base/text/terminal_width.ts";
import { printable } from "../base/text/text.ts";
import { wrap } from "./format.ts";

/** With less room than this, the last column goes under its row, with an indent. */
const LEAST_WRAP = 24;
const UNDER_INDENT = 4;

export interface Column {
  readonly title: string;
  readonly isNumeric?: boolean;
  /** The indices of the rows whose cells are bold, on the page and in LaTeX. */
  readonly boldRows?: ReadonlySet<number>;
  /** Whether it stays beside the column before it, where a wide table is cut into parts. */
  readonly isAttached?: boolean;
}

export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
}

/** Columns from their titles. A `#` in front marks one of numbers. */
export function columns(...titles: string[]): Table["columns"] {
  return titles.map((title) => ({
    title: title.replace(/^#/, ""),
    isNumeric: title.startsWith("#"),
  }));
}

/** A row for each item, and a column for each title. */
export function tableOf<T>(
  titles: string[],
  items: readonly T[],
  cell: (item: T, title: string) => string,
): Table {
  const rows = items.map((item) => titles.map((title) => cell(item, title)));
  return { columns: columns(...titles), rows };
}

/** The table with only the columns at some indices. */
export function onlyColumns(table: Table, indices: readonly number[]): Table {
  return {
    columns: indices.map((i) => table.columns[i]),
    rows: table.rows.map((row) => indices.map((i) => row[i])),
  };
}

/** The table without its empty columns, or only without those of them that `mayGo`. */
export function withoutEmptyColumns(
  table: Table,
  mayGo: (column: Column) => boolean = () => true,
): Table {
  const isKept = (i: number): boolean =>
    !mayGo(table.columns[i]) || table.rows.some((row) => row[i] !== "");
  return onlyColumns(table, [...table.columns.keys()].filter(isKept));
}

/** The indices of the columns from `first` on, in groups that must stay together. */
export function columnGroups({ columns }: Table, first: number): number[][] {
  const groups: number[][] = [];
  for (let i = first; i < columns.length; i++) {
    if (columns[i].isAttached && i > first) groups.at(-1)!.push(i);
    else groups.push([i]);
  }
  return groups;
}

const titlesOf = (table: Table): string[] => table.columns.map(({ title }) => title);

/** Aligned lines for a terminal, the header first. The last column is wrapped to fit a `width`. */
export function toLines(table: Table, width: number = Infinity): string[] {
  const rows = [titlesOf(table), ...table.rows].map((row) => row.map(printable));
  const widths = table.columns.map((_, i) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[i])), 0)
  );
  const pad = (cell: string, i: number): string => {
    const padding = " ".repeat(widths[i] - widthOf(cell));
    return table.columns[i].isNumeric ? padding + cell : cell + padding;
  };
  const indent = widths.slice(0, -1).reduce((sum, one) => sum + one + 2, 0);
  return rows.flatMap((row) => {
    const cells = row.map(pad), last = cells.pop()!.trimEnd();
    const front = cells.map((cell) => `${cell}  `).join(""), line = (front + last).trimEnd();
    if (widthOf(line) <= width) return [line];
    if (width - indent < LEAST_WRAP) {
      const under = wrap(last, width - UNDER_INDENT).filter((part) => part !== "");
      return [front.trimEnd(), ...under.map((part) => " ".repeat(UNDER_INDENT) + part)];
    }
    const [first, ...rest] = wrap(last, width - indent);
    return [front + first, ...rest.map((part) => " ".repeat(indent) + part)];
  });
}

export function toCsv(table: Table): string {
  const toValue = (cell: string, i: number): string | number =>
    table.columns[i].isNumeric && cell !== "" ? Number(cell) : cell;
  return writeCsv([titlesOf(table), ...table.rows.map((row) => row.map(toValue))]);
}

export function escapeMarkdown(text: string): string {
  return printable(text.replace(/[\\`*_[\]<>|&~$!#]|:(?=\/\/)|(?<=www)\./g, "\\$&"));
}

export function toMarkdown(table: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |\n`;
  const [header, ...rows] = [titlesOf(table), ...table.rows].map((row) =>
    line(row.map(escapeMarkdown))
  );
  return header + line(table.columns.map(({ isNumeric }) => isNumeric ? "---:" : "---")) +
    rows.join("");
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** The track goes behind the figures here, where a narrow screen may have no room for both. */
export function toHtml(table: Table): string {
  const indices = [...table.columns.keys()], track = titlesOf(table).indexOf("track");
  const lastFigure = table.columns.findLastIndex(({ isNumeric }) => isNumeric);
  const order = track >= 0 && track < lastFigure
    ? indices.toSpliced(track, 1).toSpliced(lastFigure, 0, track)
    : indices;
  const firstFigure = order.findIndex((i) => table.columns[i].isNumeric);
  const classAt = (place: number): string =>
    table.columns[order[place]].isNumeric
      ? ' class="number"'
      : place < firstFigure
      ? ' class="name"'
      : "";
  const content = (text: string, { boldRows }: Column, row: number): string =>
    boldRows?.has(row) ? `<b>${escapeHtml(text)}</b>` : escapeHtml(text);
  const line = (cells: readonly string[], tag: string, row: number = -1): string =>
    `<tr>${
      order.map((i, place) =>
        `<${tag}${classAt(place)}>${content(cells[i], table.columns[i], row)}</${tag}>`
      ).join("")
    }</tr>\n`;
  return `<div class="scroll" tabindex="0"><table><thead>${line(titlesOf(table), "th")}</thead>` +
    `<tbody>${table.rows.map((row, i) => line(row, "td", i)).join("")}</tbody></table></div>`;
}
