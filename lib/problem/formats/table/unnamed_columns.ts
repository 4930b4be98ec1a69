// A table whose columns have no known names is a matrix or points, as its shape shows.
import { InputError } from "../../../base/text/errors.ts";
import type { Geometry } from "../geometry.ts";
import type { Context } from "../hints.ts";
import { AdviceError, AmbiguityError } from "../offers.ts";
import { type DataRows, findDataRows } from "./data_rows.ts";
import type { MatrixArea } from "./matrix/area.ts";
import { chooseArea, hasOpenCorner, isShown } from "./matrix/choose_area.ts";
import { readMatrix } from "./matrix/read_matrix.ts";
import { type BarePoints, findBarePoints, readBarePoints } from "./points/bare_points.ts";
import { explainRefusal } from "./refusal.ts";
import { hasNumber, type Row } from "./rows.ts";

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
  const { hints } = context, { content } = hints;
  const points = content === "matrix" ? undefined : findBarePoints(data, hints);
  const area = content && points ? undefined : chooseArea(data, hints);
  if (points && !(area && isShown(area) && isMatrixInstead(area, points))) {
    return readBarePoints(points, context);
  }
  if (!area) throw explainRefusal(data);
  if (isShown(area) || content || hints.labels || hints.totals) return readMatrix(area, context);
  // With a 0 in each row it may be a matrix whose columns are out of order. Other tables have names too.
  const hasZeros = area.rows.every(({ values }) => values.subarray(area.first).includes(0));
  if (area.header && area.labels > 0 && !hasZeros) throw explainRefusal(data);
  const { line } = area.rows.find(({ values }, i) => values[area.first + i]) ?? area.rows[0];
  // A fault in a cell says more than the doubt below.
  readMatrix(area, context);
  throw new AdviceError(
    `it is a square of numbers, but line ${line} does not put its place at 0 from itself`,
    {
      matrix: "If it is a matrix, with its columns in the order of its rows",
      points: "If its rows start with x and y",
      "points,labels": "If they start with an id, x and y",
    },
  );
}

/** For a table that also has the shape of points, as a tiny matrix may. */
function isMatrixInstead(area: MatrixArea, points: BarePoints): boolean {
  if (area.triangle) return true;
  if (area.rows.length < points.rows.length) return false;
  if (area.rows.length > 2 || (area.hasDiagonal && hasOpenCorner(area))) return true;
  throw new AmbiguityError("the table", { matrix: "a matrix", points: "a list of points" });
}
