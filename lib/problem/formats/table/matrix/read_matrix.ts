// The distances within an area.
import { forEachPair } from "../../../instance.ts";
import { checkVertexCount } from "../../../limits.ts";
import type { Geometry } from "../../geometry.ts";
import type { Context } from "../../hints.ts";
import { labelledNames } from "../../stated.ts";
import { checkNotNegative, type Weights } from "../../weights.ts";
import { chooseDepot, isDepotName } from "../depot_marks.ts";
import { cellError, checkWidth } from "../rows.ts";
import type { MatrixArea } from "./area.ts";
import { checkForStaleTotals } from "./totals.ts";
import type { Triangle } from "./triangle.ts";

const MIRRORED = "one triangle is given, and stands for the other too";

export function readMatrix(area: MatrixArea, context: Context): Geometry {
  const { rows, labels, triangle } = area;
  if (area.hasTotals) context.note("its totals are left out");
  const weights = triangle ? readTriangle(area, triangle, context) : readSquare(area, context);
  const labelled = rows.map(({ texts, line }, i) => ({
    rank: triangle?.spanOf(i).from ?? i,
    line,
    names: texts.slice(0, labels),
  }));
  const depotRank = chooseDepot(labelled.filter(({ names }) => names.some(isDepotName)), context);
  const labelAt = new Map(labelled.map(({ rank, names }) => [rank, names.at(-1)]));
  const stated = labelledNames(depotRank, (rank) => labelAt.get(rank));
  return { ...weights, depotRank, stated };
}

/** Rearranges the rows in place, since a copy of the largest matrix would take 200 MB. */
function readSquare(area: MatrixArea, context: Context): Weights {
  const { rows, first, order } = area;
  const n = rows.length;
  checkVertexCount(n);
  if (!context.hints.totals && !area.hasTotals) checkForStaleTotals(area);
  const isReordered = order.some((column, i) => column !== i);
  const spare = new Float64Array(n);
  const square = rows.map((row, i) => {
    checkWidth(row, area.width);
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
  const n = square.length;
  const filler = [square[1][0], square[0][1]].find((value) => !(value > 0 && value < Infinity));
  if (filler === undefined || (n < 3 && !Number.isNaN(filler))) return false;
  let lower = 0, upper = 0, both = 0;
  forEachPair(n, (i, j) => {
    const isLower = Object.is(square[i][j], filler), isUpper = Object.is(square[j][i], filler);
    lower += Number(isLower);
    upper += Number(isUpper);
    both += Number(isLower && isUpper);
  });
  const pairs = n * (n - 1) / 2;
  // Blanks may be on either side, where the columns had another order.
  const isHalf = (lower === pairs) !== (upper === pairs) ||
    (Number.isNaN(filler) && both === 0 && lower + upper === pairs);
  if (!isHalf) return false;
  forEachPair(
    n,
    (i, j) =>
      square[i][j] = square[j][i] = Object.is(square[i][j], filler) ? square[j][i] : square[i][j],
  );
  return true;
}

/** Keeps each row as it is, and only says where in the matrix it lies. */
function readTriangle({ rows }: MatrixArea, { n, spanOf }: Triangle, { note }: Context): Weights {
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
