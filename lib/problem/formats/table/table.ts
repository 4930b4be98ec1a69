// Tables of points, distances or edges, with any separator. The way through this folder:
//
// 1. cells.ts finds the separator and the decimal mark.
// 2. header.ts looks for columns with known names. They lead to edges.ts or points/named_points.ts.
// 3. Any other table is judged by its shape. data_rows.ts finds its numbers, and unnamed_columns.ts
//    hands them to matrix/ or to points/bare_points.ts. If neither fits, refusal.ts says why.
//
// Nothing is decided by how likely the numbers look. Where names and shape leave two readings, the
// table is refused, with the word for --read-as that chooses each.
import { InputError, NotAnInstanceError } from "../../../base/text/errors.ts";
import type { Source } from "../../../base/text/source.ts";
import { MAX_VERTICES } from "../../limits.ts";
import type { Geometry } from "../geometry.ts";
import type { Context } from "../hints.ts";
import { Cells, detectSeparator } from "./cells.ts";
import { isEdgeList, readEdges } from "./edges.ts";
import { findHeader, MARGIN } from "./header.ts";
import { readNamedPoints } from "./points/named_points.ts";
import { hasNumber, type Row, toRow, unindented } from "./rows.ts";
import { isOneUnit, unitsNote } from "./units.ts";
import { readUnnamedColumns } from "./unnamed_columns.ts";

const MATRIX_ROWS = MAX_VERTICES + MARGIN;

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
    const { line, unitsLine, columns } = header;
    if (unitsLine) context.note(unitsNote(unitsLine));
    return checked(
      open(unitsLine ?? line),
      (cells) =>
        "from" in columns
          ? readEdges(cells, columns, context)
          : readNamedPoints(cells, { ...header, columns }, context),
    );
  }
  const cells = open();
  const { rows, isWhole } = readRows(cells, context);
  const { content } = context.hints;
  const start = rows.findIndex((row) => row.values.length === 3 && hasNumber(row));
  // A list of edges may be far longer than any matrix, and is judged by its start.
  const isEdges = (): boolean =>
    isEdgeList(rows.slice(start, MATRIX_ROWS + 1), isWhole && rows.length <= MATRIX_ROWS);
  if (start >= 0 && (content === "edges" || (!content && isEdges()))) {
    const columns = { from: 0, to: 1, value: 2 };
    return checked(open(rows[start - 1]?.line), (cells) => readEdges(cells, columns, context));
  }
  if (!isWhole) {
    const isOtherTable = rows.at(-1)!.words.size > 1;
    throw new (isOtherTable ? NotAnInstanceError : InputError)(
      `line ${cells.line} takes the table over the limit of ${
        mostRows(rows[rows.length - 1], context)
      } vertices`,
    );
  }
  return checked(cells, () => readUnnamedColumns(unindented(rows), context));
}

/** A row that is wider than any point's belongs to a matrix. */
function mostRows(row: Row, context: Context): number {
  return row.values.length > MARGIN ? MAX_VERTICES : context.mostPoints;
}

function readRows(cells: Cells, context: Context): { rows: Row[]; isWhole: boolean } {
  const rows: Row[] = [];
  let cellCount = 0;
  while (cells.nextRow()) {
    const isComment = cells.startsWithHash() &&
      (cells.count <= 2 || cells.separator === " ");
    if (isComment) continue;
    if (rows.length > 0 && rows.length < MARGIN && isOneUnit(cells.cells())) {
      context.note(unitsNote(cells.line));
      continue;
    }
    const row = toRow(cells, rows.length < MARGIN);
    rows.push(row);
    cellCount += cells.count;
    if (rows.length > mostRows(row, context) + MARGIN || cellCount > MATRIX_ROWS ** 2) {
      return { rows, isWhole: false };
    }
  }
  return { rows, isWhole: true };
}
