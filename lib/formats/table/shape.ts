// Works out, from its shape, what a table holds when no header names its columns.
import { InputError, NotAnInstanceError } from "../../text/errors.ts";
import type { Geometry } from "../geometry.ts";
import { AmbiguityError, type Context, describeReadings } from "../hints.ts";
import { chooseByCorner } from "./corner.ts";
import { fitFrame, type Frame, usualWidth } from "./frame.ts";
import { isAutomatic } from "./headers.ts";
import { readMatrix } from "./matrix.ts";
import { isHeaderOfPairs, readBarePoints } from "./points.ts";
import {
  cellError,
  checkWidth,
  columnOf,
  hasNumber,
  hasWordsPastCorner,
  isNumbering,
  isWordColumn,
  MOST_LABELS,
  type Row,
} from "./rows.ts";

const UNKNOWN = "it is in no format that BROUTE knows";

/** The rows from the first with a number, and the row of words above them that is wide enough. */
interface Body {
  readonly header?: Row;
  readonly rows: readonly Row[];
  /** The columns in front that hold words. */
  readonly names: number;
}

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

function findBody(all: readonly Row[]): Body {
  const isData = (row: Row): boolean =>
    row.words.size <= MOST_LABELS + 1 &&
    (hasNumber(row) || row.values.filter((value) => value === Infinity).length > row.words.size);
  const width = usualWidth(all.filter(isData));
  // A title may hold a number, but has a word after its first and is narrower than the table.
  const isTitle = (row: Row): boolean =>
    row.words.size > 0 && row.values.length < width - 1 && row.words.has(row.values.length - 1);
  const start = all.findIndex((row) => isData(row) && !isTitle(row));
  const wordy = all.filter((row) => !isData(row)).length;
  if (start < 0 || wordy - Math.min(start, 3) > (all.length - start) / 2) {
    throw new NotAnInstanceError(UNKNOWN);
  }
  // A pivot table names its rows on a line of its own, below the header.
  const rows = all.slice(start).filter((row, i) =>
    i !== 1 || row.values.length > 1 || row.words.size === 0 || all.length - start < 4 || width < 4
  );
  const header = all.slice(0, start).findLast((row) =>
    row.values.length >= Math.max(2, width - MOST_LABELS - 1)
  );
  const names = isWordColumn(rows, 1) ? 2 : isWordColumn(rows, 0) ? 1 : 0;
  return { header, rows, names };
}

function readBody(body: Body, context: Context): Geometry {
  const { content } = context.hints;
  const frame = content && content !== "matrix" ? undefined : chooseFrame(body, context);
  const asPoints = content === "matrix" ? undefined : findPoints(body, frame, context);
  if (asPoints) return asPoints;
  if (frame) return readMatrix(frame, context);
  throw shapeError(body);
}

/** Every frame that the hints allow, and for which there is a sign where numbers would be labels. */
function possibleFrames({ header, rows, names }: Body, { hints }: Context): Frame[] {
  const [top, ...rest] = rows;
  // A few points can fit a tiny frame by chance.
  const isPairs = !hints.content && !hints.header && !header &&
    usualWidth(rows) -
          Math.max(names, Number(isNumbering(columnOf(rows, 0)) && top.values.length > 2)) === 2;
  const tops = header && hints.header !== "no-header"
    ? [false]
    : hints.header
    ? [hints.header === "header"]
    : [false, true];
  const counts = [0, 1, 2].filter((count) =>
    count >= names && (hints.labels ? (count > 0) === (hints.labels === "labels") : true)
  );
  return tops.flatMap((isTopHeader) =>
    counts.flatMap((labels) => {
      const frame = fitFrame(isTopHeader ? top : header, isTopHeader ? rest : rows, labels, hints);
      if (!frame || (labels > 0 && frame.rows.every(({ texts }) => texts[0] === ""))) return [];
      const hasBlankCorner = frame.header?.texts[0] === "";
      const isNamed = hasBlankCorner || (frame.isMatched && top.words.has(0));
      if (isPairs && (isTopHeader || frame.hasTotals) && !isNamed) return [];
      const isIndexed = labels === 0 && frame.rows.length > 2 &&
        isNumbering(columnOf(frame.rows, 0));
      if (frame.header && isIndexed && !frame.hasDiagonal && !hints.content) return [];
      const isSure = frame.isMatched || (frame.hasDiagonal && !frame.triangle);
      const isHeader = !isTopHeader || hints.header || isSure || hasBlankCorner ||
        top.words.size > 0 ||
        (isNumbering(top.values.subarray(labels)) && top.values.length > 2);
      const firstColumn = columnOf(frame.rows, 0);
      const isLabelled = labels === names || (hints.labels && labels === 1) ||
        (labels === 1 && (isSure || hasBlankCorner || isNumbering(firstColumn))) ||
        (frame.isMatched && frame.hasDiagonal && isNumbering(firstColumn));
      return isHeader && isLabelled ? [frame] : [];
    })
  );
}

function chooseFrame(body: Body, context: Context): Frame | undefined {
  const strength = (
    { triangle, hasDiagonal, hasTotals, labels, header, isMatched }: Frame,
  ): number =>
    (triangle ? 8 + labels : 0) + 4 * Number(hasDiagonal) - 2 * Number(hasTotals) +
    Number(isMatched && hasWordsPastCorner(header!));
  const frames = possibleFrames(body, context).sort((a, b) => strength(b) - strength(a));
  const [frame] = frames, top = body.rows[0];
  if (!frame || frame.triangle) return frame;
  // Any square is also a smaller one with a header and labels.
  const rivals = frames.filter(({ hasTotals }) => hasTotals === frame.hasTotals);
  const whole = rivals.find(({ header, labels }) => header !== top && labels === 0);
  const inner = rivals.find(({ header, labels }) => header === top && labels === 1);
  if (whole && inner) return chooseByCorner(whole, inner, context);
  if (frame.hasDiagonal || frame.isMatched || context.hints.content || !frame.header) return frame;
  // Without a diagonal, the rows and the columns may be of different places.
  const isScrambled = frame.rows.every(({ values }) => values.subarray(frame.first).includes(0));
  if (isScrambled && frame.rows.length > 2) {
    throw new InputError(
      `the columns of line ${frame.header.line} are not in the order of the rows, and their labels do not say ` +
        "which is which. If the order is right, add --read-as matrix",
    );
  }
  return frame.labels === 0 ? frame : undefined;
}

/** The table as points, if it has two columns of numbers after its labels. */
function findPoints(
  { header, rows: all, names }: Body,
  frame: Frame | undefined,
  context: Context,
): Geometry | undefined {
  const { hints } = context;
  const width = usualWidth(all), [top, ...rest] = all;
  if (frame && (frame.triangle || frame.hasTotals || frame.rows.length > 3)) return undefined;
  if (frame?.header && (frame.hasDiagonal || width > 2 || !isAutomatic(frame.header.texts))) {
    return undefined;
  }

  const isTopHeader = !header &&
    (width === 2 && names === 0
      ? all.length > 2 && isHeaderOfPairs(all, context)
      : hints.header
      ? hints.header === "header"
      : isAutomatic(top.texts.slice(-2)) && isNumbering(top.values.subarray(-2)) ||
          top.texts.join() === "0,1,2"
      ? top.texts[0] === "" || top.values.length < width ||
        (top.words.has(0) && !isWordColumn(rest, 0)) ||
        (top.texts.join() === "0,1,2" &&
          (names > 0 || isNumbering(columnOf(rest, 0)) && !isNumbering(columnOf(all, 0))))
      : false);
  const rows = isTopHeader ? rest : all;
  // A row of totals has no number of its own.
  const ids = columnOf(rows, 0).filter((id, i) => i < rows.length - 1 || !Number.isNaN(id));
  const hasIds = hints.labels
    ? hints.labels === "labels"
    : width > 2 && (isNumbering(ids) || (isTopHeader ? top : header)?.texts[0] === "");
  const first = Math.max(names, Number(hasIds));
  if (hints.content) return readBarePoints(rows, first, context);
  if (width - first !== 2 || (header && !isAutomatic(header.texts.slice(-2)))) return undefined;
  if (frame?.hasDiagonal && frame.rows.length === 3) return undefined;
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
