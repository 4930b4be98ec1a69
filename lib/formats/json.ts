// The matrices of OSRM, openrouteservice and VROOM, and bare arrays of rows.
import { checkVertexCount, MAX_VERTICES } from "../instance/limits.ts";
import { inContext, InputError, NotAnInstanceError, quote } from "../text/errors.ts";
import { type JsonListener, scanJson } from "../text/json_tokens.ts";
import type { Source } from "../text/source.ts";
import { type Line, parseDecimal } from "../text/text.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "./distance_rules.ts";
import type { Geometry } from "./geometry.ts";
import { AmbiguityError, type Context } from "./hints.ts";
import { checkNotNegative, readNoRoad } from "./weights.ts";

/** From the least wanted. The first stands for a bare array. */
const NAMES = ["", "matrix", "costs", "durations", "distances"];

export function looksLikeJson(head: readonly Line[]): boolean {
  return /^(\{\s*["}]|\[\s*[[{"\]])/.test(
    head.slice(0, 2).map(({ text }) => text.slice(0, 99)).join(""),
  );
}

/** Keeps the rows of the most wanted matrix. */
class MatrixFinder implements JsonListener {
  readonly profiles = new Set<string>();
  readonly rows: Float64Array[] = [];
  readonly lines: number[] = [];
  /** Of the matrix kept, such as "matrices.car.durations". */
  name: string | undefined;
  #rank = -1;
  readonly #path: (string | undefined)[] = [];
  /** The length of the path within the matrix being read, or 0. */
  #depth = 0;
  readonly #row = new Float64Array(MAX_VERTICES + 1);
  #count = 0;
  #spareRows: Float64Array[] = [];

  constructor(readonly profile?: string) {}

  open(isArray: boolean, key: string | undefined, line: number): void {
    const depth = this.#path.push(key);
    if (this.#depth > 0) {
      if (depth === this.#depth + 1 && isArray) this.lines.push(line);
      else if (this.rows.length === 0) this.#abandon();
      else {throw new InputError(
          `line ${line} has a bracket within the matrix, expected a distance`,
        );}
      return;
    }
    const [, top, profile] = this.#path;
    const isInProfile = depth === 4 && top === "matrices" && profile !== undefined;
    const rank = NAMES.indexOf(key ?? (depth === 1 ? "" : "?"));
    if (!isArray || rank < 0 || (depth > 2 && !isInProfile)) return;
    if (isInProfile) this.profiles.add(profile);
    if (rank <= this.#rank || (this.profile !== undefined && profile !== this.profile)) return;
    [this.#rank, this.#depth, this.name] = [rank, depth, this.#path.slice(1).join(".")];
    if (this.rows.length > 0) this.#spareRows = this.rows.splice(0);
    this.lines.length = 0;
  }

  close(): void {
    const depth = this.#path.length;
    this.#path.pop();
    if (this.#depth === 0) return;
    if (depth === this.#depth) return void (this.#depth = 0);
    const spare = this.#spareRows.pop();
    const row = spare?.length === this.#count ? spare : new Float64Array(this.#count);
    row.set(this.#row.subarray(0, this.#count));
    this.#count = 0;
    if (this.rows.push(row) > MAX_VERTICES) {
      inContext(`line ${this.lines.at(-1)}`, () => checkVertexCount(this.rows.length));
    }
  }

  value(number: number, token: string, line: number): void {
    if (this.#depth === 0) return;
    const isInRow = this.#path.length > this.#depth;
    if (!isInRow && this.rows.length === 0) return this.#abandon();
    let value = number >= 0 ? number : parseDecimal(token);
    if (Number.isNaN(value)) value = readNoRoad(token);
    if (Number.isNaN(value) || !isInRow) {
      throw new InputError(
        `line ${line} has ${quote(number >= 0 ? String(number) : token)}, expected ${
          isInRow ? "a distance" : "a row"
        }`,
      );
    }
    this.#row[this.#count++] = value;
    if (this.#count > MAX_VERTICES) inContext(`line ${line}`, () => checkVertexCount(this.#count));
  }

  /** The array is something else under the same name. */
  #abandon(): void {
    [this.#rank, this.#depth, this.#count, this.name] = [-1, 0, 0, undefined];
  }
}

export function readJson(source: Source, { hints, note }: Context): Geometry {
  const finder = new MatrixFinder(hints.profile);
  try {
    scanJson(source.pieces(), finder);
  } catch (error) {
    // Damage is of no interest in a file that shows no matrix.
    if (!(error instanceof InputError) || finder.name || finder.rows.length > 0) throw error;
    finder.name = undefined;
  }
  const { name, rows, lines, profiles } = finder;
  if (profiles.size > 1 && hints.profile === undefined) {
    const readings = [...profiles].slice(0, 9).map((
      one,
    ) => [quote(`profile=${one}`), `that of ${quote(one)}`]);
    throw new AmbiguityError("the matrix", Object.fromEntries(readings));
  }
  if (name === undefined || rows.length === 0) {
    const where = hints.profile === undefined ? "" : ` for the profile ${quote(hints.profile)}`;
    throw new NotAnInstanceError(
      `it is JSON, with no matrix of "distances" or "durations"${where}`,
    );
  }
  if (
    name === "" && rows.length > 2 &&
    rows.every((row) => row.length === 2 && row.every(Number.isFinite))
  ) {
    return { points: rows.map(([x, y]) => [x, y, 0]), nativeRule: ROUNDED_EUCLIDEAN_RULE };
  }
  const placeOf = (i: number): string => `line ${lines[i]} (row ${i + 1} of the matrix)`;
  const ownDistance = rows[0][0];
  rows.forEach((row, i) => {
    if (row.length !== rows.length) {
      throw new InputError(
        `${placeOf(i)} has ${row.length} entries, expected ${rows.length} in a square matrix`,
      );
    }
    if (![0, Infinity, ownDistance].includes(row[i]) && hints.content !== "matrix") {
      throw new InputError(
        `${placeOf(i)} has ${row[i]} from a place to itself, so sources and destinations seem to ` +
          "differ. If they do not, add --read-as matrix",
      );
    }
    row[i] = 0;
    for (let j = 0; j < row.length; j++) checkNotNegative(row[j], lines[i]);
  });
  if (name !== "") note(`the matrix is ${quote(name)}`);
  return { rows, placeOf };
}
