// The small values that stand beside a matrix in a JSON file.
import { InputError, quote } from "../../../base/text/errors.ts";
import type { JsonListener } from "../../../base/text/json_tokens.ts";
import { detached, parseDecimal } from "../../../base/text/text.ts";

export type Json = number | string | Json[] | Fields;
export type Fields = Map<string, Json>;

/** Far more than the largest problem needs. */
const MOST_VALUES = 2 ** 21;

/** Keeps the top-level fields that are wanted, and the keys of all. A null counts as absent. */
export class FieldCollector implements JsonListener {
  readonly fields: Fields = new Map();
  readonly keys = new Set<string>();
  /** The open objects and arrays, with nothing for those that are passed over. */
  readonly #open: (Json[] | Fields | undefined)[] = [];
  #count = 0;

  constructor(readonly isWanted: (key: string) => boolean) {}

  open(isArray: boolean, key: string | undefined, line: number): void {
    if (this.#open.length === 0) return void this.#open.push(isArray ? undefined : this.fields);
    const child = isArray ? [] : new Map();
    this.#open.push(this.#keep(child, key, line) ? child : undefined);
  }

  close(): void {
    this.#open.pop();
  }

  value(number: number, token: string, line: number, key?: string): void {
    if (!this.#open.at(-1) || (token === "null" && key !== undefined)) return;
    const value = number >= 0 ? number : parseDecimal(token);
    this.#keep(Number.isNaN(value) ? detached(token) : value, key, line);
  }

  #keep(value: Json, key: string = "", line: number): boolean {
    const parent = this.#open.at(-1);
    if (!parent) return false;
    if (++this.#count > MOST_VALUES) {
      throw new InputError(
        `line ${line} takes the file over ${MOST_VALUES} values beside its matrix`,
      );
    }
    if (parent === this.fields) {
      this.keys.add(key);
      if (!this.isWanted(key)) return false;
    }
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key, value);
    return true;
  }
}

function wrongValue(value: Json | undefined, path: string, expected: string): InputError {
  const found = value === undefined
    ? "nothing"
    : Array.isArray(value)
    ? `a list of ${value.length}`
    : value instanceof Map
    ? "an object"
    : quote(String(value));
  return new InputError(`${path} has ${found}, expected ${expected}`);
}

/** `path` names the value in an error, as `jobs[2].service` does. */
export function numberAt(value: Json | undefined, path: string): number {
  if (typeof value === "number") return value;
  throw wrongValue(value, path, "a number");
}

/** A number that cannot be negative, such as a cost or a limit. */
export function amountAt(value: Json | undefined, path: string): number {
  if (typeof value === "number" && value >= 0) return value;
  throw wrongValue(value, path, "a number of 0 or more");
}

export function listAt(value: Json | undefined, path: string, length?: number): Json[] {
  if (Array.isArray(value) && value.length === (length ?? value.length)) return value;
  throw wrongValue(value, path, length === undefined ? "a list" : `a list of ${length}`);
}

/** An opening and a closing time. */
export function windowAt(value: Json | undefined, path: string): number[] {
  return listAt(value, path, 2).map((time, end) => numberAt(time, `${path}[${end}]`));
}

/** The index of one of the matrix's `n` rows. */
export function rowAt(value: Json | undefined, path: string, n: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value < n) return value;
  throw wrongValue(value, path, `a row of the matrix from 0 to ${n - 1}`);
}
