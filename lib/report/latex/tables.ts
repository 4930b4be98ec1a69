// A table as LaTeX that fits a 12 pt A4 article, and needs no package but booktabs. To save width,
// the benchmark, the track and "times as fast" go in headings, and the notes go below. What is still
// too large is cut into parts.
import { distinct, groupBy, total } from "../../text/lists.ts";
import { AS_FAST } from "../wording.ts";
import { onlyColumns, type Table } from "../table.ts";
import { breakLines, escapeLatex } from "./text.ts";
import { columnGap, type FittedTable, fitWidth, PAGE_WIDTH, tableWidth } from "./widths.ts";

/** The page holds 49 lines of the tables' 10 pt type. The rest is for the rules and a caption. */
const PAGE_LINES = 43;
/** The space above a heading, in lines. */
const HEADING_SPACE = 0.5;
/** Past these, a user's name is shortened, so that any one row fits a page. */
const MOST_LINES = { cell: 6, title: 6, heading: 3, note: 6 };
const LEAST_TEXT_WIDTH = 260;
const NOTE_MARKS = "abcdefghijklmnopqrstuvwxyz";
const NOTE_INDENT = 8;

interface Row {
  /** The benchmark, and that with the track. Both are empty where the table has no such column. */
  readonly section: string;
  readonly heading: string;
  /** The lines of each cell. */
  readonly cells: readonly (readonly string[])[];
  readonly note: string;
  /** Whether each cell is bold. */
  readonly bold: readonly boolean[];
}

/** All that the parts of a table with the same columns share. */
interface Frame {
  readonly table: FittedTable;
  readonly header: Row["cells"];
  /** Of the title and the notes. */
  readonly textWidth: number;
}

/** Each part is a `tabular` with its title and notes, to be included in a document. */
export function toLatex(table: Table, title: string): string[] {
  const titles = table.columns.map((column) => column.title);
  // A column of figures is named after a benchmark, which a user could call "notes".
  const indexOf = (name: string): number =>
    table.columns.findIndex((column) => column.title === name && !column.isNumeric);
  const benchmark = titles[0] === "benchmark" ? 0 : -1;
  const [track, notes] = [indexOf("track"), indexOf("notes")];
  const kept = [...titles.keys()].filter((i) =>
    ![benchmark, track, notes].includes(i) &&
    (table.rows.length === 0 || table.rows.some((row) => row[i] !== ""))
  );

  const isSpeed = (cell: string, i: number): boolean =>
    Boolean(table.columns[i].isNumeric) && cell.endsWith(` ${AS_FAST}`);
  const bare = table.rows.map((row) =>
    row.map((cell, i) => isSpeed(cell, i) ? cell.slice(0, -AS_FAST.length - 1) : cell)
  );

  const parts = fitWidth(onlyColumns({ ...table, rows: bare }, kept)).flatMap((fitted) => {
    const broken = (cells: readonly string[]): string[][] =>
      cells.map((cell, i) => breakLines(cell, fitted.widths[i], MOST_LINES.cell));
    const width = tableWidth(fitted.widths, columnGap(fitted.widths));
    const frame: Frame = {
      table: fitted,
      header: broken(fitted.columns.map((column) => column.title)),
      textWidth: Math.min(PAGE_WIDTH, Math.max(LEAST_TEXT_WIDTH, width)),
    };
    const rows = table.rows.map((row, i): Row => ({
      section: row[benchmark] ?? "",
      heading: [row[benchmark], row[track]].filter(Boolean).join(", ") +
        (row.some(isSpeed) ? `: how many ${AS_FAST}` : ""),
      cells: broken(fitted.rows[i]),
      note: row[notes] ?? "",
      bold: fitted.columns.map(({ boldRows }) => Boolean(boldRows?.has(i))),
    }));
    const titleHeight = titleLines(`${title} (part 00 of 00)`, frame).length;
    const fits = (some: readonly Row[]): boolean =>
      titleHeight + heightOf(some, frame) <= PAGE_LINES &&
      notesOf(some).length <= NOTE_MARKS.length;
    return paginate(rows, fits).map((own) => ({ frame, rows: own }));
  });
  return parts.map(({ frame, rows }, i) =>
    write(parts.length > 1 ? `${title} (part ${i + 1} of ${parts.length})` : title, rows, frame)
  );
}

const notesOf = (rows: readonly Row[]): string[] =>
  distinct(rows.map(({ note }) => note)).filter(Boolean);
const titleLines = (title: string, { textWidth }: Frame): string[] =>
  breakLines(title, textWidth, MOST_LINES.title);
const noteLines = (note: string, { textWidth }: Frame): string[] =>
  breakLines(note, textWidth - NOTE_INDENT, MOST_LINES.note);

/** The lines of the heading above a row, if it is the first under that heading. */
function headingLines(rows: readonly Row[], index: number, { textWidth }: Frame): string[] {
  const { heading } = rows[index];
  return heading === "" || heading === rows[index - 1]?.heading
    ? []
    : breakLines(heading, textWidth, MOST_LINES.heading);
}

/** In lines, without the title. */
function heightOf(rows: readonly Row[], frame: Frame): number {
  const tallest = (cells: Row["cells"]): number => Math.max(...cells.map(({ length }) => length));
  const headings = rows.map((_, i) => headingLines(rows, i, frame).length).filter(Boolean);
  return total([frame.header, ...rows.map(({ cells }) => cells)].map(tallest)) +
    total(headings) + HEADING_SPACE * headings.length +
    total(notesOf(rows).map((note) => noteLines(note, frame).length));
}

/** A benchmark's rows stay on one page if they fit one, and are otherwise shared out evenly. */
function paginate(rows: readonly Row[], fits: (rows: readonly Row[]) => boolean): Row[][] {
  const pages: Row[][] = [];
  for (const section of groupBy(rows, (row) => row.section).values()) {
    if (pages.length > 0 && fits([...pages.at(-1)!, ...section])) {
      pages.at(-1)!.push(...section);
      continue;
    }
    for (let count = 1;; count++) {
      const size = Math.ceil(section.length / count);
      const shares = [...groupBy(section.keys(), (i) => Math.floor(i / size)).values()]
        .map((indices) => indices.map((i) => section[i]));
      if (size > 1 && !shares.every(fits)) continue;
      pages.push(...shares);
      break;
    }
  }
  return pages.length > 0 ? pages : [[]];
}

function write(title: string, rows: readonly Row[], frame: Frame): string {
  const sides = frame.table.columns.map(({ isNumeric }) => isNumeric ? "r" : "l");
  const notes = notesOf(rows);
  const markOf = (note: string): string =>
    note && `\\textsuperscript{${NOTE_MARKS[notes.indexOf(note)]}}`;
  const line = ({ cells, note = "", bold = [] }: Pick<Row, "cells"> & Partial<Row>): string =>
    cells.map((lines, i) => {
      const text = lines.map(escapeLatex).map((one) =>
        bold[i] ? `\\textbf{${one}}` : one
      ).join("\\\\") + (i === 0 ? markOf(note) : "");
      return lines.length > 1
        ? `\\begin{tabular}[t]{@{}${sides[i]}@{}}${text}\\end{tabular}`
        : text;
    }).join(" & ") + " \\\\";
  // Slanted letters are as wide as upright ones, and italic ones are not.
  const body = rows.flatMap((row, i) => {
    const heading = headingLines(rows, i, frame).map((text) =>
      `\\multicolumn{${sides.length}}{@{}l@{}}{\\textsl{${escapeLatex(text)}}} \\\\`
    );
    return [
      ...i > 0 && heading.length > 0 ? ["\\addlinespace"] : [],
      ...heading,
      line(row),
    ];
  });
  return [
    `\\noindent{\\footnotesize\\frenchspacing\\setlength{\\tabcolsep}{${
      columnGap(frame.table.widths) / 2
    }pt}%`,
    "\\begin{tabular}{@{}l@{}}",
    ...titleLines(title, frame).map((text) => `${escapeLatex(text)} \\\\`),
    `\\begin{tabular}{@{}${sides.join("")}@{}}`,
    ...["\\toprule", line({ cells: frame.header }), "\\midrule", ...body, "\\bottomrule"],
    "\\end{tabular} \\\\",
    ...notes.flatMap((note) =>
      noteLines(note, frame).map((text, i) =>
        `\\makebox[${NOTE_INDENT}pt][l]{${i === 0 ? markOf(note) : ""}}${escapeLatex(text)} \\\\`
      )
    ),
    "\\end{tabular}}%\n",
  ].join("\n");
}
