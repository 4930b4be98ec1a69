// Keeps the rows of the most wanted matrix in a JSON file, as its values go by.
import { inContext, quote } from "../../../base/text/errors.ts";
import type { JsonListener } from "../../../base/text/json_tokens.ts";
import { parseDecimal } from "../../../base/text/text.ts";
import { checkVertexCount, MAX_VERTICES } from "../../limits.ts";
import type { Hints, Measure } from "../hints.ts";
import { readNoRoad } from "../weights.ts";

/** Valhalla has its matrices under this key, or else rows of objects that hold a distance and a time. */
const VALHALLA = "sources_to_targets";

/** From the least wanted. A bare array has the key "". */
const KINDS: readonly { readonly key: RegExp; readonly measures: readonly Measure[] }[] = [
  { key: /^(matrix)?$/, measures: [] },
  { key: /^(durations|(time|duration)_?matrix)$/i, measures: ["durations"] },
  { key: /^(costs|cost_?matrix)$/i, measures: ["costs"] },
  { key: /^sources_to_targets$/, measures: ["distances", "durations"] },
  { key: /^(distances|distance_?matrix)$/i, measures: ["distances"] },
];

export function isMatrixKey(key: string): boolean {
  return KINDS.some((kind) => kind.key.test(key));
}

export class MatrixFinder implements JsonListener {
  readonly profiles = new Set<string>();
  /** What the file has a matrix of, wanted or not. */
  readonly measures = new Set<Measure>();
  readonly rows: Float64Array[] = [];
  /** Of the matrix kept, such as "matrices.car.durations". */
  name: string | undefined;
  measure: Measure | undefined;
  /** The first in the matrix kept. It does no harm if a better matrix follows. */
  fault: string | undefined;
  readonly #lines: number[] = [];
  #rank = -1;
  readonly #path: (string | undefined)[] = [];
  /** The length of the path within the matrix being read, or 0. */
  #depth = 0;
  /** Where entries are objects, the key of their value. */
  #entryKey: string | undefined;
  readonly #row = new Float64Array(MAX_VERTICES + 1);
  #count = 0;
  #spareRows: Float64Array[] = [];

  /** `others` is told of all but the values in the matrix. Rows of two may be up to `mostPairs` points. */
  constructor(readonly hints: Hints, readonly others: JsonListener, readonly mostPairs: number) {}

  /** Takes a row and a column counted from 0. */
  placeOf(row: number, column?: number, line: number = this.#lines[row]): string {
    const within = column === undefined ? "" : `, column ${column + 1}`;
    return `line ${line} (row ${row + 1}${within} of ${
      this.name ? quote(this.name) : "the matrix"
    })`;
  }

  open(isArray: boolean, key: string | undefined, line: number): void {
    this.others.open(isArray, key, line);
    const level = this.#path.push(key) - this.#depth;
    if (this.#depth === 0) {
      if (isArray) this.#considerArray(key);
    } else if (level === 1 && isArray) this.#lines.push(line);
    else if (level > 1 && this.#entryKey) {
      if (level === 2) this.#add(NaN, line);
    } else if (this.rows.length === 0) this.#abandon();
    else this.#refuse("a bracket", line);
  }

  close(): void {
    this.others.close();
    const level = this.#path.length - this.#depth;
    this.#path.pop();
    if (this.#depth === 0 || level > 1) return;
    if (level === 0) return void (this.#depth = 0);
    const spare = this.#spareRows.pop();
    const row = spare?.length === this.#count ? spare : new Float64Array(this.#count);
    row.set(this.#row.subarray(0, this.#count));
    this.#count = 0;
    const most = row.length === 2 ? this.mostPairs : MAX_VERTICES;
    if (this.rows.push(row) > most) {
      inContext(`line ${this.#lines.at(-1)}`, () => checkVertexCount(this.rows.length, most));
    }
  }

  value(number: number, token: string, line: number, key?: string): void {
    if (this.#depth === 0) return this.others.value(number, token, line, key);
    const level = this.#path.length - this.#depth;
    if (level === 0 && this.rows.length === 0) return this.#abandon();
    if (level > 1) {
      if (level > 2 || key !== this.#entryKey || !this.#entryKey) return;
      this.#count--;
    }
    let value = number >= 0 ? number : parseDecimal(token);
    if (Number.isNaN(value)) value = readNoRoad(token);
    if (Number.isNaN(value) || level === 0) {
      this.#refuse(quote(number >= 0 ? String(number) : token), line, level === 0);
    }
    if (level > 0) this.#add(value, line);
  }

  #considerArray(key: string | undefined): void {
    const { hints } = this, depth = this.#path.length, [, top, inner] = this.#path;
    const profile = depth === 4 && top === "matrices" ? inner : undefined;
    if (depth > 2 && profile === undefined && !(depth === 3 && top === VALHALLA)) return;
    const rank = KINDS.findIndex((kind) => kind.key.test(key ?? (depth === 1 ? "" : "?")));
    if (rank < 0) return;
    if (profile !== undefined) this.profiles.add(profile);
    if (hints.profile !== undefined && profile !== hints.profile) return;
    const { measures } = KINDS[rank];
    measures.forEach((measure) => this.measures.add(measure));
    if (rank <= this.#rank || (hints.measure && !measures.includes(hints.measure))) return;
    [this.#rank, this.#depth, this.name] = [rank, depth, this.#path.slice(1).join(".")];
    this.measure = hints.measure ?? measures[0];
    const entryKey = this.measure === "durations" ? "time" : "distance";
    this.#entryKey = key === VALHALLA ? entryKey : undefined;
    if (this.rows.length > 0) this.#spareRows = this.rows.splice(0);
    this.#lines.length = 0;
    this.fault = undefined;
  }

  #add(value: number, line: number): void {
    this.#row[this.#count++] = value;
    if (this.#count > MAX_VERTICES) inContext(`line ${line}`, () => checkVertexCount(this.#count));
  }

  #refuse(found: string, line: number, isForRow: boolean = false): void {
    const place = this.placeOf(this.rows.length, isForRow ? undefined : this.#count, line);
    this.fault ??= `${place} has ${found}, expected ${isForRow ? "a row" : "a distance"}`;
  }

  /** The array is something else under the same name. */
  #abandon(): void {
    if (this.measure) this.measures.delete(this.measure);
    [this.#rank, this.#depth, this.#count, this.name] = [-1, 0, 0, undefined];
  }
}
