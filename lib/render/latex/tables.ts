// A table as LaTeX that fits a 12 pt A4 article, and needs no package but booktabs. To save width,
// the benchmark, the track and "times as fast" go in headings, and the notes go below. What is still
// too large is cut into parts.
import { distinct, total } from "../../base/text/lists.ts";
import { AS_FAST } from "../format.ts";
import { onlyColumns, type Table } from "../table.ts";
import { cellLines, roomInCells, sideBySide, titleLines } from "./page_parts.ts";
import { breakable, lengthOf, SHORT, shortened } from "./text.ts";

/** The page holds 49 lines of the tables' 10 pt type. The rest is for the rules and a caption. */
const PAGE_LINES = 43;
/** The space above a heading, in lines. */
const HEADING_SPACE = 0.5;
/** Past these numbers of letters, a text is shortened, so that any one row fits a page. */
const MOST_LETTERS = { cell: 80, heading: 120, sentence: 400 };
/** In digits. The title, the headings and the notes have at least two thirds of the page's width. */
const TEXT_LENGTH = 52;
const NOTE_MARKS = "abcdefghijklmnopqrstuvwxyz";

/** `\cell` sets a long text on one line, or on several if it is wider than `\most`. */
const OPENING = String.raw`\noindent{\footnotesize\frenchspacing\setlength{\tabcolsep}{4pt}%
\def\cell#1#2{\sbox0{#2}\ifdim\wd0>\most\relax\parbox[t]{\most}{#1#2\strut}\else#2\fi}%
\edef\most{\the\linewidth}%
% Long cells are made narrower until the table fits the line.
\loop\sbox2{%`;
const CLOSING = String.raw`}\ifdim\ifdim\most>80pt \wd2\else0pt\fi>\linewidth
\edef\most{\the\dimexpr\most*19/20}\repeat
\parbox{\ifdim\wd2>.67\linewidth\wd2\else.67\linewidth\fi}{\raggedright`;

interface Row {
  /** The benchmark, and that with the track. Both are empty where the table has no such column. */
  readonly section: string;
  readonly heading: string;
  /** The lines of each cell, which LaTeX may break further. */
  readonly cells: readonly (readonly string[])[];
  readonly note: string;
  /** Whether each cell is bold. */
  readonly bold: readonly boolean[];
}

/**
 * Each part is a `tabular` with its title and notes, to be included in a document. A `legend`
 * says what qualifies the figures, so it stands in full under every part.
 */
export function toLatex(table: Table, title: string, legend: string = ""): string[] {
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
    row.map((cell, i) =>
      shortened(isSpeed(cell, i) ? cell.slice(0, -AS_FAST.length - 1) : cell, MOST_LETTERS.cell)
    )
  );
  const columns = table.columns.map((column) => ({
    ...column,
    title: shortened(column.title, MOST_LETTERS.cell),
  }));
  const caption = shortened(title, MOST_LETTERS.sentence);

  const parts = sideBySide(onlyColumns({ columns, rows: bare }, kept)).flatMap((part) => {
    const rows = table.rows.map((row, i): Row => ({
      section: row[benchmark] ?? "",
      heading:
        shortened([row[benchmark], row[track]].filter(Boolean).join(", "), MOST_LETTERS.heading) +
        (row.some(isSpeed) ? `: how many ${AS_FAST}` : ""),
      cells: part.rows[i].map((cell, k) => cellLines(cell, part.columns[k])),
      note: shortened(row[notes] ?? "", MOST_LETTERS.sentence),
      bold: part.columns.map(({ boldRows }) => Boolean(boldRows?.has(i))),
    }));
    const room = roomInCells(part);
    const top = linesIn(`${caption} (part 00 of 00)`, TEXT_LENGTH) +
      (legend ? linesIn(legend, TEXT_LENGTH) : 0) + tallest(
        part.columns.map((_, i) => titleLines(part, i)),
        room,
      );
    const fits = (some: readonly Row[]): boolean =>
      top + heightOf(some, room) <= PAGE_LINES && notesOf(some).length <= NOTE_MARKS.length;
    return paginate(rows, fits).map((own) => ({ part, rows: own }));
  });
  return parts.map(({ part, rows }, i) =>
    write(parts.length > 1 ? `${caption} (part ${i + 1} of ${parts.length})` : caption, rows, {
      ...part,
      legend,
    })
  );
}

const notesOf = (rows: readonly Row[]): string[] =>
  distinct(rows.map(({ note }) => note)).filter(Boolean);

/** The heading above a row, if it is the first under that heading. */
const headingAt = (rows: readonly Row[], index: number): string =>
  rows[index].heading === rows[index - 1]?.heading ? "" : rows[index].heading;

/** Lines that are broken at spaces are not full, so this errs towards too many. */
function linesIn(text: string, room: number): number {
  const length = lengthOf(text), most = Math.max(room, SHORT);
  return length <= most ? 1 : Math.ceil(length / (most - 4));
}

function tallest(cells: Row["cells"], room: number): number {
  return Math.max(...cells.map((lines) => total(lines.map((line) => linesIn(line, room)))));
}

/** In lines, without the title and the header. */
function heightOf(rows: readonly Row[], room: number): number {
  const headings = rows.map((_, i) => headingAt(rows, i)).filter(Boolean);
  return total(rows.map(({ cells }) => tallest(cells, room))) +
    total([...headings, ...notesOf(rows)].map((text) => linesIn(text, TEXT_LENGTH))) +
    HEADING_SPACE * headings.length;
}

/** A benchmark's rows stay on one page if they fit one, and are otherwise shared out evenly. */
function paginate(rows: readonly Row[], fits: (rows: readonly Row[]) => boolean): Row[][] {
  const pages: Row[][] = [];
  for (const section of Map.groupBy(rows, (row) => row.section).values()) {
    if (pages.length > 0 && fits([...pages.at(-1)!, ...section])) {
      pages.at(-1)!.push(...section);
      continue;
    }
    for (let count = 1;; count++) {
      const size = Math.ceil(section.length / count);
      const shares = [...Map.groupBy(section.keys(), (i) => Math.floor(i / size)).values()]
        .map((indices) => indices.map((i) => section[i]));
      if (size > 1 && !shares.every(fits)) continue;
      pages.push(...shares);
      break;
    }
  }
  return pages.length > 0 ? pages : [[]];
}

function write(title: string, rows: readonly Row[], part: Table & { legend: string }): string {
  const sides = part.columns.map(({ isNumeric }) => isNumeric ? "r" : "l");
  const notes = notesOf(rows);
  const markOf = (note: string): string =>
    note && `\\textsuperscript{${NOTE_MARKS[notes.indexOf(note)]}}`;
  const line = ({ cells, note = "", bold = [] }: Pick<Row, "cells"> & Partial<Row>): string =>
    cells.map((lines, i) => {
      const text = lines.map((one) => {
        const latex = (bold[i] ? `\\textbf{${breakable(one)}}` : breakable(one)) +
          (i === 0 ? markOf(note) : "");
        const side = sides[i] === "r" ? "left" : "right";
        return lengthOf(one) > SHORT ? `\\cell\\ragged${side}{${latex}}` : latex;
      }).join("\\\\");
      return lines.length > 1
        ? `\\begin{tabular}[t]{@{}${sides[i]}@{}}${text}\\end{tabular}`
        : text;
    }).join(" & ") + " \\\\";
  const header = line({ cells: sides.map((_, i) => titleLines(part, i)) });
  const body = rows.flatMap((row, i) => {
    const heading = headingAt(rows, i), slanted = `\\textsl{${breakable(heading)}}`;
    const text = lengthOf(heading) > TEXT_LENGTH
      ? `\\parbox[t]{.67\\linewidth}{\\raggedright${slanted}\\strut}`
      : slanted;
    return [
      ...i > 0 && heading ? ["\\addlinespace"] : [],
      ...heading ? [`\\multicolumn{${sides.length}}{@{}l@{}}{${text}} \\\\`] : [],
      line(row),
    ];
  });
  return [
    OPENING,
    `\\begin{tabular}{@{}${sides.join("")}@{}}`,
    ...["\\toprule", header, "\\midrule", ...body, "\\bottomrule"],
    `\\end{tabular}${CLOSING}`,
    `${breakable(title)}\\par\\smallskip\\usebox2\\par\\smallskip`,
    ...notes.map((note) =>
      `\\hangindent8pt\\makebox[8pt][l]{${markOf(note)}}${breakable(note)}\\par`
    ),
    ...part.legend ? [`${breakable(part.legend)}\\par`] : [],
    "}}%\n",
  ].join("\n");
}
