// What the formats of Solomon, Li and Lim, and Cordeau share: a numbered row for each vertex.
import { inContext, InputError } from "../../base/text/errors.ts";
import { NumberScanner } from "../../base/text/number_scanner.ts";
import { type Line, parseDecimal } from "../../base/text/text.ts";
import type { TimeWindows } from "../instance.ts";
import { checkVertexCount } from "../limits.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "./distance_rules.ts";
import type { Geometry } from "./geometry.ts";
import type { Found, Stated, StatedVehicles } from "./stated.ts";

export interface CustomerRow {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  /** What follows the coordinates. */
  readonly values: readonly number[];
  readonly line: number;
}

/** How many numbers a line holds, or 0 if it holds anything else. */
export function numberCount(line?: Line): number {
  const tokens = line?.text.split(/\s+/) ?? [];
  return tokens.some((token) => Number.isNaN(parseDecimal(token))) ? 0 : tokens.length;
}

export interface RowShape {
  /** What follows the coordinates. */
  readonly columns: readonly string[];
  /** Whether any further numbers are kept too. */
  readonly takesAll?: boolean;
  /** How many rows there may be. */
  readonly most: number;
}

export function addCustomerRow(
  rows: CustomerRow[],
  { text, number: line }: Line,
  { columns, takesAll, most }: RowShape,
): void {
  const scanner = new NumberScanner(text, line);
  const id = scanner.next("a customer number");
  // Where a format has no count, only the numbering can show a lost row.
  const expected = (rows.at(-1)?.id ?? -1) + 1;
  if (id !== expected && (rows.length > 0 || id !== 1)) {
    throw new InputError(`line ${line} has customer ${id}, expected ${expected}`);
  }
  const x = scanner.next("a coordinate"), y = scanner.next("a coordinate");
  const values = columns.map((one) => scanner.next(one));
  while (takesAll && scanner.hasNext()) values.push(scanner.next("a number"));
  if (rows.push({ id, x, y, values, line }) > most) {
    inContext(`line ${line}`, () => checkVertexCount(rows.length, most));
  }
}

export interface CustomerColumns
  extends Omit<Stated, "capacity" | "demands" | "windows" | "service"> {
  /** It may throw, and then only the demands are lost. */
  capacity(): { capacity: number; line: number } | undefined;
  demand(row: CustomerRow): number;
  /** The opening, closing and service times, where the file has windows. */
  times?(row: CustomerRow): readonly number[];
  /** The service time, where it has no windows. */
  service?(row: CustomerRow): number;
}

/** A number that is absent, or not above 0, is no limit. */
export function fleetOf(count: number, rest: StatedVehicles = {}): Stated["fleet"] {
  return () => [{ count: Number.isInteger(count) && count > 0 ? count : Infinity, ...rest }];
}

/** `rows` are by vertex. */
export function customerGeometry(rows: readonly CustomerRow[], columns: CustomerColumns): Geometry {
  return {
    points: rows.map(({ x, y }) => [x, y, 0]),
    nativeRule: ROUNDED_EUCLIDEAN_RULE,
    stated: statedInRows(rows, columns),
  };
}

export function statedInRows(rows: readonly CustomerRow[], columns: CustomerColumns): Stated {
  const placeOf = (_: string, v: number): string => `line ${rows[v].line}`;
  const { times, service, demand, ...others } = columns;
  return {
    nameOf: (v) => rows[v].id === v ? undefined : `number ${rows[v].id}`,
    ...others,
    service: service && (() => ({ values: rows.map(service), placeOf })),
    capacity(): Found<number> | undefined {
      const found = columns.capacity();
      return found && { values: found.capacity, placeOf: () => `line ${found.line}` };
    },
    demands: () => ({ values: rows.map(demand), placeOf }),
    windows(): Found<TimeWindows> | undefined {
      if (!times) return undefined;
      const [open, close, service] = [0, 1, 2].map((i) => rows.map((row) => times(row)[i]));
      return { values: { open, close, service }, placeOf };
    },
  };
}
