// Rows of `from,to,distance`.
import { inContext, InputError, quote } from "../../../base/text/errors.ts";
import { detached } from "../../../base/text/text.ts";
import { forEachPair } from "../../instance.ts";
import { checkVertexCount, MAX_VERTICES } from "../../limits.ts";
import type { Geometry } from "../geometry.ts";
import type { Context } from "../hints.ts";
import { ignoredNotes } from "../ignored.ts";
import { AdviceError, AmbiguityError } from "../offers.ts";
import { labelledNames } from "../stated.ts";
import { checkNotNegative, readNoRoad } from "../weights.ts";
import type { Cells } from "./cells.ts";
import type { EdgeColumns } from "./column_names.ts";
import { isDepotName } from "./depot_marks.ts";
import type { Row } from "./rows.ts";

/** Whether rows without a known header give every pair of a few labels, or start to. */
export function isEdgeList(rows: readonly Row[], isWhole: boolean): boolean {
  const isLabel = ({ values, words }: Row, i: number): boolean =>
    words.has(i) || Number.isInteger(values[i]);
  if (!rows.every((row) => row.values.length === 3 && isLabel(row, 0) && isLabel(row, 1))) {
    return false;
  }
  const n = new Set(rows.flatMap(({ texts }) => texts.slice(0, 2))).size;
  if (new Set(rows.map(({ texts }) => `${texts[0]}\0${texts[1]}`)).size < rows.length) return false;
  // Whether every pair follows is checked as the list is read.
  if (!isWhole) return n <= MAX_VERTICES;
  const isNamed = rows.every(({ words }) => words.has(0) && words.has(1));
  // Three rows of three numbers are a matrix too.
  const isComplete = [n * n, n * (n - 1), n * (n - 1) / 2, n * (n + 1) / 2].includes(rows.length);
  return isNamed ? n <= rows.length : isComplete && rows.length > 3;
}

/** Numbers the labels as they come. */
class Places {
  readonly labels: string[] = [];
  readonly rows: Float64Array[] = [];
  /** For the usual ids, which need no hashing: 1 more than the index. */
  readonly #byNumber = new Int16Array(2 ** 16);
  readonly #indices = new Map<string | number, number>();

  indexOf(cells: Cells, column: number): number {
    if (cells.isEmpty(column)) {
      throw new InputError(
        `line ${cells.line} has nothing in column ${column + 1}, expected a place`,
      );
    }
    const number = cells.plainNumbers[column];
    const isSmall = (number | 0) === number;
    if (isSmall && this.#byNumber[number | 0] > 0) return this.#byNumber[number | 0] - 1;
    const known = this.#indices.get(isSmall ? number | 0 : cells.rawCell(column));
    return known ?? this.#add(cells, column, isSmall ? number : undefined);
  }

  #add(cells: Cells, column: number, number?: number): number {
    const index = this.labels.push(cells.cell(column)) - 1;
    if (index === MAX_VERTICES) inContext(`line ${cells.line}`, () => checkVertexCount(index + 1));
    this.#indices.set(number ?? detached(cells.rawCell(column)), index);
    if (number !== undefined) this.#byNumber[number] = index + 1;
    this.rows.push(new Float64Array(MAX_VERTICES).fill(NaN));
    return index;
  }

  exchangeFirstTwo(): void {
    for (const list of [...this.rows, this.rows, this.labels]) {
      [list[0], list[1]] = [list[1], list[0]];
    }
  }

  pair(i: number, j: number): string {
    return `from ${quote(this.labels[i])} to ${quote(this.labels[j])}`;
  }
}

export function readEdges(cells: Cells, columns: EdgeColumns, context: Context): Geometry {
  const places = new Places(), { rows } = places;
  const firstPairs: number[][] = [];
  while (cells.nextRow()) {
    if (cells.startsWithHash() && cells.count <= columns.value) continue;
    const from = places.indexOf(cells, columns.from), to = places.indexOf(cells, columns.to);
    if (firstPairs.length < 2) firstPairs.push([from, to]);
    if (from === to) continue;
    let weight = cells.number(columns.value);
    if (Number.isNaN(weight)) weight = readNoRoad(cells.cell(columns.value));
    if (Number.isNaN(weight)) {
      const found = cells.isEmpty(columns.value) ? "nothing" : quote(cells.cell(columns.value));
      throw new InputError(
        `line ${cells.line} has ${found} in column ${columns.value + 1}, expected a distance`,
      );
    }
    checkNotNegative(weight, cells.line);
    if (rows[from][to] !== weight && !Number.isNaN(rows[from][to])) {
      throw new InputError(
        `line ${cells.line} has a second, different distance ${places.pair(from, to)}`,
      );
    }
    rows[from][to] = weight;
  }
  checkVertexCount(rows.length);
  // A list that goes down the columns of a matrix starts with its second place.
  const [first, second] = firstPairs;
  if (second && first[1] === 1 && second[1] === 1 && second[0] > 1) {
    places.exchangeFirstTwo();
  }
  completePairs(places, context);
  const depotRank = Math.max(0, places.labels.findIndex(isDepotName));
  const depot = quote(places.labels[depotRank]);
  context.note(`a list of edges between ${rows.length} places, with ${depot} as the depot`);
  const { names = [], from, to, value } = columns;
  const unused = names.filter((name, i) => name !== "" && ![from, to, value].includes(i));
  ignoredNotes(unused.map((name) => `the column ${quote(name)}`)).forEach(context.note);
  return {
    rows: rows.map((row) => row.subarray(0, rows.length)),
    placeOf: (row) => `an edge from ${quote(places.labels[row])}`,
    matrixName: context.hints.measure && names[value],
    depotRank,
    stated: labelledNames(depotRank, (rank) => places.labels[rank]),
  };
}

/** Where no pair is given both ways, each is the same both ways. */
function completePairs(places: Places, { hints, note }: Context): void {
  const { rows } = places;
  let oneWay: string | undefined, hasTwoWays = false;
  rows.forEach((row, i) => row[i] = 0);
  forEachPair(rows.length, (i, j) => {
    const lacksThere = Number.isNaN(rows[i][j]), lacksBack = Number.isNaN(rows[j][i]);
    hasTwoWays ||= !lacksThere && !lacksBack;
    if (!lacksThere && !lacksBack) return;
    const from = lacksBack ? j : i, to = lacksBack ? i : j;
    if (hints.symmetry === "asymmetric") {
      rows[from][to] = Infinity;
      if (lacksThere) rows[i][j] = Infinity;
    } else if (lacksThere && lacksBack) {
      throw new AdviceError(`no line has the distance ${places.pair(j, i)}`, {
        asymmetric: 'If what is missing means "no road"',
      });
    } else {
      oneWay ??= places.pair(from, to);
      rows[from][to] = rows[to][from];
    }
  });
  if (oneWay && hasTwoWays && !hints.symmetry) {
    throw new AmbiguityError(`the missing distance ${oneWay}`, {
      symmetric: "that of the way back",
      asymmetric: '"no road"',
    });
  }
  if (oneWay) note("each distance that is given one way counts both ways");
}
