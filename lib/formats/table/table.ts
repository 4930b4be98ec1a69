// Tables of points, distances or edges, with any separator. A header's words decide where they can.
import { MAX_VERTICES } from "../../instance/limits.ts";
import { InputError, NotAnInstanceError } from "../../text/errors.ts";
import type { Source } from "../../text/source.ts";
import type { Geometry } from "../geometry.ts";
import type { Context, Hints } from "../hints.ts";
import { Cells, detectSeparator } from "./cells.ts";
import { isEdgeList, readEdges } from "./edges.ts";
import {
  type EdgeColumns,
  findEdgeColumns,
  findPointColumns,
  type PointColumns,
} from "./headers.ts";
import { readNamedPoints } from "./points.ts";
import { hasNumber, type Row, toRow, unindented } from "./rows.ts";
import { readByShape } from "./shape.ts";

/** Room for titles, a header and totals, or for columns of labels. */
const MARGIN = 20;

export function readTable(source: Source, context: Context): Geometry {
  const separator = detectSeparator(source);
  const open = (line: number = 0): Cells => {
    const cells = new Cells(source, separator, context.hints);
    while (cells.line < line && cells.nextRow());
    return cells;
  };
  const checked = (cells: Cells, read: (cells: Cells) => Geometry): Geometry => {
    const geometry = read(cells);
    cells.checkUnambiguous();
    return geometry;
  };

  const header = findHeader(open(), context.hints);
  if (header) {
    const { line, width, columns } = header;
    return checked(
      open(line),
      (cells) =>
        "from" in columns
          ? readEdges(cells, columns, context)
          : readNamedPoints(cells, { columns, width }, context),
    );
  }
  const cells = open();
  const { rows, isWhole } = readRows(cells);
  const { content } = context.hints;
  const start = rows.findIndex((row) => row.values.length === 3 && hasNumber(row));
  if (start >= 0 && (content === "edges" || (!content && isEdgeList(rows.slice(start), isWhole)))) {
    const columns = { from: 0, to: 1, value: 2 };
    return checked(open(rows[start - 1]?.line), (cells) => readEdges(cells, columns, context));
  }
  if (!isWhole) {
    const isOtherTable = rows.at(-1)!.words.size > 1;
    throw new (isOtherTable ? NotAnInstanceError : InputError)(
      `line ${cells.line} takes the table over the limit of ${MAX_VERTICES} vertices`,
    );
  }
  return checked(cells, () => readByShape(unindented(rows), context));
}

interface Header {
  readonly line: number;
  readonly width: number;
  readonly columns: PointColumns | EdgeColumns;
}

/** The first line that names the columns of points or of edges. */
function findHeader(cells: Cells, hints: Hints): Header | undefined {
  if (hints.content === "matrix" || hints.header === "no-header") return undefined;
  const head: { texts: string[]; line: number }[] = [];
  while (head.length <= MARGIN && cells.nextRow() && cells.count < 1000) {
    head.push({ texts: cells.cells(), line: cells.line });
  }
  const isSpaced = cells.separator === " ";
  for (const [index, { texts, line }] of head.slice(0, MARGIN).entries()) {
    // NumPy writes a header as a comment.
    const names = isSpaced && texts[0] === "#" ? texts.slice(1) : texts;
    // Between spaces, any sentence would be a header, so the row below must fit it.
    const below = head[index + 1]?.texts ?? [];
    if (isSpaced && (![0, 1].includes(below.length - names.length) || !/\d/.test(below.join("")))) {
      continue;
    }
    const columns = findEdgeColumns(names) ??
      (hints.content === "edges" ? undefined : findPointColumns(names, line, hints));
    if (columns) return { line, width: names.length, columns };
  }
}

function readRows(cells: Cells): { rows: Row[]; isWhole: boolean } {
  const rows: Row[] = [];
  let cellCount = 0;
  while (cells.nextRow()) {
    const isComment = cells.startsWithHash() &&
      (cells.count <= 2 || cells.separator === " ");
    if (isComment) continue;
    rows.push(toRow(cells, rows.length < MARGIN));
    cellCount += cells.count;
    if (rows.length > MAX_VERTICES + MARGIN || cellCount > (MAX_VERTICES + MARGIN) ** 2) {
      return { rows, isWhole: false };
    }
  }
  return { rows, isWhole: true };
}
