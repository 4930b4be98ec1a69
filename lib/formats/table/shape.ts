// Works out, from its shape, what a table holds when no header names its columns.
import { InputError, NotAnInstanceError } from "../../text/errors.ts";
import type { Geometry } from "../geometry.ts";
import { AmbiguityError, type Context, describeReadings } from "../hints.ts";
import { type Body, findBody, UNKNOWN } from "./body.ts";
import { type Frame, usualWidth } from "./frame.ts";
import { chooseFrame } from "./framing.ts";
import { isAutomatic } from "./headers.ts";
import { readMatrix } from "./matrix.ts";
import { isHeaderOfPairs, readBarePoints } from "./points.ts";
import {
  cellError,
  checkWidth,
  columnOf,
  hasNumber,
  isNumbering,
  isWordColumn,
  type Row,
} from "./rows.ts";

export function readByShape(rows: readonly Row[], context: Context): Geometry {
  const start = rows.findIndex(hasNumber);
  const isSize = start >= 0 && rows[start].values.length === 1 &&
    Number.isInteger(rows[start].values[0]);
  const below = isSize ? rows.slice(start + 1) : [];
  const size = rows[start]?.values[0];
  // The first row of a lower triangle is one number too.
  const opensTriangle = below.every(({ values }, i) => values.length === i + 2) &&
    below.length !== size;
  if (!isSize || opensTriangle) return readBody(findBody(rows), context);

  const geometry = readBody(findBody(reflowed(below, size)), context);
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

function readBody(body: Body, context: Context): Geometry {
  const { content } = context.hints;
  const frame = content && content !== "matrix" ? undefined : chooseFrame(body, context);
  const asPoints = content === "matrix" ? undefined : findPoints(body, frame, context);
  if (asPoints) return asPoints;
  if (frame) return readMatrix(frame, context);
  throw shapeError(body);
}

/** Whether the first row of a table of points is the numbers of its columns, as a data frame has them. */
function opensWithColumnNumbers({ header, rows, names }: Body, context: Context): boolean {
  const [top, ...rest] = rows, width = usualWidth(rows);
  if (header) return false;
  if (width === 2 && names === 0) return rows.length > 2 && isHeaderOfPairs(rows, context);
  if (context.hints.header) return context.hints.header === "header";
  if (top.texts.join() === "0,1,2") {
    return names > 0 || (isNumbering(columnOf(rest, 0)) && !isNumbering(columnOf(rows, 0)));
  }
  const hasCorner = top.texts[0] === "" || top.values.length < width ||
    (top.words.has(0) && !isWordColumn(rest, 0));
  return hasCorner && isAutomatic(top.texts.slice(-2)) && isNumbering(top.values.subarray(-2));
}

/** Only a tiny frame with little to show for it could be points instead. */
function isSurelyMatrix({ rows, header, triangle, hasTotals, hasDiagonal }: Frame): boolean {
  if (triangle || hasTotals || rows.length > 3) return true;
  if (!header) return hasDiagonal && rows.length === 3;
  return hasDiagonal || rows[0].values.length > 2 || !isAutomatic(header.texts);
}

/** The table as points, if it has two columns of numbers after its labels. */
function findPoints(body: Body, frame: Frame | undefined, context: Context): Geometry | undefined {
  if (frame && isSurelyMatrix(frame)) return undefined;
  const { hints } = context, width = usualWidth(body.rows);
  const isTopHeader = opensWithColumnNumbers(body, context);
  const header = isTopHeader ? body.rows[0] : body.header,
    rows = body.rows.slice(Number(isTopHeader));
  // A row of totals has no number of its own.
  const ids = columnOf(rows, 0).filter((id, i) => i < rows.length - 1 || !Number.isNaN(id));
  const hasIds = hints.labels
    ? hints.labels === "labels"
    : width > 2 && (isNumbering(ids) || header?.texts[0] === "");
  const first = Math.max(body.names, Number(hasIds));
  if (hints.content) return readBarePoints(rows, first, context);
  if (width - first !== 2 || (body.header && !isAutomatic(body.header.texts.slice(-2)))) {
    return undefined;
  }
  if (frame && (frame.hasDiagonal || frame.rows.length === 3)) {
    throw new AmbiguityError("the table", { matrix: "a matrix", points: "a list of points" });
  }
  return readBarePoints(rows, first, context);
}

/** A table that starts as a matrix does is a damaged one. Any other is of an unknown kind. */
function shapeError({ header, rows, names }: Body): InputError {
  const width = usualWidth(rows), columns = width - names;
  const found = `lines ${rows[0].line} to ${
    rows.at(-1)!.line
  } hold ${rows.length} rows of ${columns} numbers`;
  const startsAsMatrix = (skipped: number, first: number): boolean =>
    rows.slice(skipped, skipped + 2).every(({ values }, i) => values[first + i] === 0);
  if (
    columns > 2 && rows.length > 1 &&
    [[0, names], [0, 1], [1, 1]].some(([skipped, first]) => startsAsMatrix(skipped, first))
  ) {
    rows.forEach((row) => checkWidth(row, width));
    return new InputError(`${found}, expected a square matrix or one triangle`);
  }
  const stray = rows.find(({ words }) => [...words.keys()].some((j) => j >= names));
  if (header && names > 0 && rows.some(({ texts }) => header.texts.includes(texts[names - 1]))) {
    if (stray) return cellError(stray, [...stray.words.keys()].find((j) => j >= names)!);
    return new InputError(`${found}, expected a square matrix or one triangle`);
  }
  if (header) {
    return new NotAnInstanceError(
      `${UNKNOWN}: line ${header.line} names no coordinates or edges, and the table is not a distance matrix`,
    );
  }
  if (stray || rows.length < 2) return new NotAnInstanceError(UNKNOWN);
  const readings = {
    points: "x and y first",
    "points,labels": "an id, x and y",
    ...columns === 3 && { edges: "from, to and a distance" },
  };
  return new NotAnInstanceError(
    `${UNKNOWN}: ${found}${columns > 2 ? `, which could be ${describeReadings(readings)}` : ""}`,
  );
}
