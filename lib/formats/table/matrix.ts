// The distances within a frame.
import { checkVertexCount } from "../../instance/limits.ts";
import type { Context } from "../hints.ts";
import { checkNotNegative, type Weights } from "../weights.ts";
import type { Frame } from "./frame.ts";
import { cellError, checkWidth } from "./rows.ts";
import type { Triangle } from "./triangle.ts";

const MIRRORED = "one triangle is given, and stands for the other too";

/** Rearranges the frame's rows in place, since a copy of the largest would take 200 MB. */
export function readMatrix(frame: Frame, context: Context): Weights {
  const { rows, first, order, triangle } = frame;
  if (frame.hasTotals) context.note("its totals are left out");
  if (triangle) return readTriangle(frame, triangle, context);
  const n = rows.length;
  checkVertexCount(n);
  const isReordered = order.some((column, i) => column !== i);
  const spare = new Float64Array(n);
  const square = rows.map((row, i) => {
    checkWidth(row, frame.width);
    const stray = [...row.words.keys()].find((j) =>
      j >= first && j < first + n && j !== first + order[i]
    );
    if (stray !== undefined) throw cellError(row, stray);
    let target = row.values.subarray(first, first + n);
    if (target.length < n || isReordered) {
      spare.fill(NaN).set(target);
      if (target.length < n) target = new Float64Array(n);
      for (let j = 0; j < n; j++) target[j] = spare[order[j]];
    }
    target[i] = 0;
    return target;
  });
  if (isReordered) {
    context.note("its columns are matched to its rows by their labels");
  }
  if (context.hints.symmetry !== "asymmetric" && mirrorHalf(square)) context.note(MIRRORED);
  square.forEach((row, i) => {
    for (let j = 0; j < n; j++) {
      if (row[j] >= 0) continue;
      if (Number.isNaN(row[j])) {
        throw cellError({ ...rows[i], values: new Float64Array() }, first + order[j]);
      }
      checkNotNegative(row[j], rows[i].line);
    }
  });
  return { rows: square, placeOf: (i) => `line ${rows[i].line}` };
}

/** Fills in a triangle that is all blanks, all zeros or all "no road", from one that is not. */
function mirrorHalf(square: readonly Float64Array[]): boolean {
  const forEachPair = (holds: (i: number, j: number) => boolean): boolean =>
    square.every((_, i) => {
      for (let j = 0; j < i; j++) if (!holds(i, j)) return false;
      return true;
    });
  // Blanks may be on either side, where the columns had another order.
  const filler = [square[1][0], square[0][1]].find((value) => !(value > 0 && value < Infinity));
  if (filler === undefined || (square.length < 3 && !Number.isNaN(filler))) return false;
  const isFiller = (value: number): boolean => Object.is(value, filler);
  const [isLowerFiller, isUpperFiller] = [
    forEachPair((i, j) => isFiller(square[i][j])),
    forEachPair((i, j) => isFiller(square[j][i])),
  ];
  const isHalf = isLowerFiller !== isUpperFiller ||
    (Number.isNaN(filler) &&
      forEachPair((i, j) => isFiller(square[i][j]) !== isFiller(square[j][i])));
  return isHalf && forEachPair((i, j) => {
    square[i][j] = square[j][i] = isFiller(square[i][j]) ? square[j][i] : square[i][j];
    return true;
  });
}

/** Keeps each row as it is, and only says where in the matrix it lies. */
function readTriangle({ rows }: Frame, { n, spanOf }: Triangle, { note }: Context): Weights {
  checkVertexCount(n);
  const parts = new Array<Float64Array>(n).fill(new Float64Array());
  const starts = new Int32Array(n), lines = new Int32Array(n);
  rows.forEach((row, index) => {
    const { from, to, start, count } = spanOf(index);
    [parts[from], starts[from], lines[from]] = [
      row.values.subarray(start, start + count),
      to,
      row.line,
    ];
    for (let j = start; j < start + count; j++) {
      if (Number.isNaN(row.values[j])) throw cellError(row, j);
      checkNotNegative(row.values[j], row.line);
    }
  });
  note(MIRRORED);
  return { rows: parts, starts, placeOf: (i) => `line ${lines[i]}` };
}
