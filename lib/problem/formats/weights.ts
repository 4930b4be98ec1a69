// Makes whole distances of a matrix that may hold fractions, and marks for "no road".
import { InputError } from "../../base/text/errors.ts";
import { type DistanceMatrix, mirror } from "../instance.ts";
import { MAX_DISTANCE } from "../limits.ts";

const NO_ROAD_WORD = /^(\+?inf(inity)?|∞|null|none|nil|nan|#?n\/?a)$/i;
/** A matrix seldom has more than one or two huge values that stand for "no road". */
const MOST_MARKS = 3;
/** Rounding to fewer units than this in the longest distance is worth avoiding. */
const ENOUGH_UNITS = 10_000;

export interface Weights {
  /** With Infinity for "no road", and 0 on the diagonal. */
  readonly rows: readonly Float64Array[];
  /** Where only a triangle is given: the column at which each row starts. */
  readonly starts?: Int32Array;
  /** Names where the largest entry is, given its row and column. */
  placeOf(row: number, column: number): string;
}

export interface WholeWeights {
  readonly matrix: DistanceMatrix;
  readonly scale: number;
  readonly isExact: boolean;
  /** What became of the entries that stand for "no road". */
  readonly note?: string;
  /** The distance that they became, if there are any. */
  readonly noRoad?: number;
}

/** Which of a matrix's entries are real distances, and how to make those whole. */
export interface WeightFit {
  /** Any entry above this stands for "no road". */
  readonly largest: number;
  /** Those entries, as a message names them. */
  readonly marks: readonly string[];
  readonly scale: number;
  readonly isExact: boolean;
}

/** Infinity for a word that stands for "no road", or else NaN. */
export function readNoRoad(word: string): number {
  return NO_ROAD_WORD.test(word) ? Infinity : NaN;
}

export function checkNotNegative(weight: number, line: number): void {
  if (weight >= 0) return;
  throw new InputError(
    `line ${line} has the negative distance ${weight}, expected 0 to ${MAX_DISTANCE}`,
  );
}

/** The scale is the least power of ten that makes every real entry whole, or the most that fits. */
export function fitWeights({ rows, placeOf }: Weights): WeightFit {
  const { top, hasInfinity } = greatestValues(rows);
  let largest = top[0];
  let fit = fitScale(rows, largest, hasInfinity);
  for (let marks = 1; marks <= MOST_MARKS && top[marks] > 0 && !fit.isExact; marks++) {
    if (!standsApart(top[marks - 1], top[marks])) continue;
    const without = fitScale(rows, top[marks], true);
    const isBetter = without.isExact || largest > MAX_DISTANCE ||
      top[marks] * fit.scale < ENOUGH_UNITS;
    if (isBetter) [largest, fit] = [top[marks], without];
  }
  if (largest > MAX_DISTANCE) {
    const i = rows.findIndex((row) => row.includes(largest));
    const place = placeOf(i, rows[i].indexOf(largest));
    throw new InputError(`${place} has the distance ${largest}, expected 0 to ${MAX_DISTANCE}`);
  }
  const marks = [
    ...hasInfinity ? ["infinite or null"] : [],
    ...top.filter((value) => value > largest).map(String),
  ];
  return { ...fit, largest, marks };
}

/** A whole distance that is longer than any tour on real roads, where the limit allows. */
export function standInForNoRoad(n: number, longestRoad: number): number {
  return Math.min(MAX_DISTANCE, 10 ** Math.ceil(Math.log10(n * longestRoad + 2)));
}

export function noRoadNote({ marks }: WeightFit): string {
  return `the entries that are ${marks.join(" or ")} stand for "no road"`;
}

/** Gives the entry in a row and a column, and Infinity where there is no road. */
export function weightReader(
  { rows, starts }: Weights,
  { largest }: WeightFit,
): (row: number, column: number) => number {
  return (row, column) => {
    if (row === column) return 0;
    const weight = starts
      ? rows[row][column - starts[row]] ?? rows[column][row - starts[column]]
      : rows[row][column];
    return weight > largest ? Infinity : weight;
  };
}

export function toWholeWeights(weights: Weights): WholeWeights {
  const { rows, starts } = weights, n = rows.length;
  const { largest, marks, scale, isExact } = fitWeights(weights);
  const noRoad = standInForNoRoad(n, largest * scale);
  const distances = new Int32Array(n * n);
  let noRoads = 0;
  for (let i = 0; i < n; i++) {
    noRoads += roundRow(rows[i], distances.subarray(i * n + (starts?.[i] ?? 0)), {
      largest,
      scale,
      noRoad,
    });
  }
  if (starts) {
    mirror({ n, distances });
    noRoads *= 2;
  }
  if (noRoads === n * (n - 1)) throw new InputError('every distance stands for "no road"');
  const note = `${noRoads} of the entries (${
    marks.join(", ")
  }) stand for "no road", and became ${noRoad}`;
  return { matrix: { n, distances }, scale, isExact, ...noRoads > 0 && { note, noRoad } };
}

/** Counts the entries that stand for "no road". */
function roundRow(
  row: Float64Array,
  target: Int32Array,
  { largest, scale, noRoad }: Record<string, number>,
): number {
  let noRoads = 0;
  for (let j = 0; j < row.length; j++) {
    if (row[j] > largest) noRoads++;
    target[j] = row[j] > largest ? noRoad : row[j] * scale + 0.5;
  }
  return noRoads;
}

/** The greatest distinct finite values, from the top, padded with zeros. */
function greatestValues(rows: readonly Float64Array[]): { top: number[]; hasInfinity: boolean } {
  const top = new Float64Array(MOST_MARKS + 1);
  let hasInfinity = false;
  for (const row of rows) {
    for (let j = 0; j < row.length; j++) {
      const value = row[j];
      if (value <= top[0]) continue;
      if (value === Infinity) hasInfinity = true;
      else if (!top.includes(value)) top.fill(value, 0, 1).sort();
    }
  }
  return { top: [...top].reverse(), hasInfinity };
}

/** Whether a value is far above the next, or well above it and as round as such marks are. */
function standsApart(value: number, next: number): boolean {
  const isRound = /^(9{4,}(\.9+)?|[1-9]0{4,})$/.test(String(value)) ||
    (value > 30_000 && [value, value + 1].some((power) => Number.isInteger(Math.log2(power))));
  return value >= next * (isRound ? 5 : value > MAX_DISTANCE ? 100 : Infinity) ||
    (value >= 1e6 && value >= next * 1e4);
}

/** The scale for the entries up to `largest`. "No road" needs room above them. */
function fitScale(
  rows: readonly Float64Array[],
  largest: number,
  needsRoom: boolean,
): { scale: number; isExact: boolean } {
  const most = needsRoom ? MAX_DISTANCE / 5 : MAX_DISTANCE;
  let scale = 1;
  if (largest > MAX_DISTANCE) return { scale, isExact: false };
  for (const row of rows) {
    for (let j = 0; j < row.length; j++) {
      while (row[j] <= largest && !isWhole(row[j] * scale)) {
        if (largest * scale * 10 > most || scale >= 1e20) return { scale, isExact: false };
        scale *= 10;
      }
    }
  }
  return { scale, isExact: true };
}

function isWhole(value: number): boolean {
  return Math.abs(value - (value + 0.5 | 0)) <= value * 1e-14;
}
