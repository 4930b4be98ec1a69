// A table whose columns have no known names is a matrix or points, as its shape shows.
import { InputError } from "../../text/errors.ts";
import type { Geometry } from "../geometry.ts";
import type { Context } from "../hints.ts";
import { AmbiguityError } from "../offers.ts";
import { isAutomatic } from "./column_names.ts";
import { type DataRows, findDataRows } from "./data_rows.ts";
import type { MatrixArea } from "./matrix/area.ts";
import { chooseArea } from "./matrix/choose_area.ts";
import { readMatrix } from "./matrix/read_matrix.ts";
import { readBarePoints } from "./points/bare_points.ts";
import { opensWithColumnNumbers } from "./points/column_numbers.ts";
import { explainRefusal } from "./refusal.ts";
import { columnOf, hasNumber, isNumbering, type Row, usualWidth } from "./rows.ts";

/** A lone number above the table is its size. */
export function readUnnamedColumns(rows: readonly Row[], context: Context): Geometry {
  const start = rows.findIndex(hasNumber);
  const isSize = start >= 0 && rows[start].values.length === 1 &&
    Number.isInteger(rows[start].values[0]);
  const below = isSize ? rows.slice(start + 1) : [];
  const size = rows[start]?.values[0];
  // The first row of a lower triangle is one number too.
  const opensTriangle = below.every(({ values }, i) => values.length === i + 2) &&
    below.length !== size;
  if (!isSize || opensTriangle) return readMatrixOrPoints(findDataRows(rows), context);

  const geometry = readMatrixOrPoints(findDataRows(reflowed(below, size)), context);
  const n = ("points" in geometry ? geometry.points : geometry.rows).length;
  // Some count the customers alone. Above a header, a number may be a title.
  if (n === size || n === size + 1 || !hasNumber(below[0])) return geometry;
  throw new InputError(`found ${n} vertices, but line ${rows[start].line} announces ${size}`);
}

/** Where lines were wrapped, the rows of a matrix of a known size. */
function reflowed(rows: readonly Row[], n: number): readonly Row[] {
  const count = rows.reduce((sum, { values }) => sum + values.length, 0);
  if (n < 3 || count !== n * n || rows.length === n || rows.some(({ words }) => words.size > 0)) {
    return rows;
  }
  const square: Row[] = [];
  let filled = 0;
  for (const row of rows) {
    for (const value of row.values) {
      if (filled % n === 0) square.push({ ...row, texts: [], values: new Float64Array(n) });
      square.at(-1)!.values[filled++ % n] = value;
    }
  }
  return square;
}

function readMatrixOrPoints(data: DataRows, context: Context): Geometry {
  const { content } = context.hints;
  const area = content && content !== "matrix" ? undefined : chooseArea(data, context);
  const asPoints = content === "matrix" ? undefined : findPoints(data, area, context);
  if (asPoints) return asPoints;
  if (area) return readMatrix(area, context);
  throw explainRefusal(data);
}

/** Only a tiny area with little to show for it could be points instead. */
function isSurelyMatrix({ rows, header, triangle, hasTotals, hasDiagonal }: MatrixArea): boolean {
  if (triangle || hasTotals || rows.length > 3) return true;
  if (!header) return hasDiagonal && rows.length === 3;
  return hasDiagonal || rows[0].values.length > 2 || !isAutomatic(header.texts);
}

/** The table as points, if it has two columns of numbers after its labels. */
function findPoints(
  data: DataRows,
  area: MatrixArea | undefined,
  context: Context,
): Geometry | undefined {
  if (area && isSurelyMatrix(area)) return undefined;
  const { hints } = context, width = usualWidth(data.rows);
  const isTopHeader = opensWithColumnNumbers(data, context);
  const header = isTopHeader ? data.rows[0] : data.header,
    rows = data.rows.slice(Number(isTopHeader));
  // A row of totals has no number of its own.
  const ids = columnOf(rows, 0).filter((id, i) => i < rows.length - 1 || !Number.isNaN(id));
  const hasIds = hints.labels
    ? hints.labels === "labels"
    : width > 2 && (isNumbering(ids) || header?.texts[0] === "");
  const first = Math.max(data.names, Number(hasIds));
  if (hints.content) return readBarePoints(rows, first, context);
  if (width - first !== 2 || (data.header && !isAutomatic(data.header.texts.slice(-2)))) {
    return undefined;
  }
  if (area && (area.hasDiagonal || area.rows.length === 3)) {
    throw new AmbiguityError("the table", { matrix: "a matrix", points: "a list of points" });
  }
  return readBarePoints(rows, first, context);
}
