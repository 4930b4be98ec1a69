// Checks and copies what a caller hands to a solver, so that nothing further in has to.
import { InputError, shown } from "../base/text/errors.ts";
import { checkLoads, checkWindows, type PlaceOf } from "../problem/customers.ts";
import { type Customers, type DistanceMatrix, findTourFault } from "../problem/instance.ts";
import { checkVertexCount, distanceError, isDistance } from "../problem/limits.ts";

/**
 * A square matrix, with row = from and column = to: as rows, as one array of n × n numbers, or as
 * anything that has such an array in `distances`, as an instance does.
 */
export type MatrixInput =
  | readonly ArrayLike<number>[]
  | ArrayLike<number>
  | { readonly distances: ArrayLike<number> };

/** The entries of a square matrix, row by row. */
export function flatten(input: MatrixInput): { n: number; entries: ArrayLike<number> } {
  const matrix = typeof input === "object" && input && "distances" in input
    ? input.distances
    : input;
  if (typeof matrix?.length !== "number") {
    throw new InputError("found no matrix, expected an array");
  }
  const isNested = typeof matrix[0] === "object";
  const n = isNested ? matrix.length : Math.sqrt(matrix.length);
  if (!Number.isInteger(n)) {
    throw new InputError(`found ${matrix.length} entries, expected a square number`);
  }
  checkVertexCount(n);
  const refuse = (index: number, value: unknown): never => {
    throw new InputError(`${placeOf(index, n)} has ${shown(value)}, expected a number`);
  };
  if (!isNested) {
    const stray = ArrayBuffer.isView(matrix) && typeof matrix[0] === "number"
      ? -1
      : Array.prototype.findIndex.call(matrix, (entry) => typeof entry !== "number");
    return stray < 0 ? { n, entries: matrix as ArrayLike<number> } : refuse(stray, matrix[stray]);
  }

  const entries = new Float64Array(n * n);
  Array.from(matrix as readonly ArrayLike<number>[]).forEach((row, i) => {
    if (row?.length !== n) {
      throw new InputError(`row ${i} has ${row?.length ?? 0} entries, expected ${n}`);
    }
    for (let j = 0; j < n; j++) {
      // Assigning would quietly turn null or a string into a number.
      entries[i * n + j] = typeof row[j] === "number" ? row[j] : refuse(i * n + j, row[j]);
    }
  });
  return { n, entries };
}

/** Names an entry of a flattened matrix. */
export function placeOf(index: number, n: number): string {
  return `row ${Math.floor(index / n)}, column ${index % n}`;
}

export function toDistanceMatrix(input: MatrixInput): DistanceMatrix {
  const { n, entries } = flatten(input);
  const distances = new Int32Array(n * n);
  for (let i = 0; i < distances.length; i++) {
    if (!isDistance(entries[i])) throw distanceError(placeOf(i, n), entries[i]);
    distances[i] = entries[i];
  }
  return { n, distances };
}

/** A tour with 0 at both ends, from one that may lack the last. */
export function toClosedTour(tour: ArrayLike<number>, n: number): Int32Array {
  if (tour?.length !== n && tour?.length !== n + 1) {
    throw new InputError(`the tour has ${tour?.length ?? 0} entries, expected ${n} or ${n + 1}`);
  }
  const closed = tour.length === n ? [...Array.from(tour), 0] : Array.from(tour);
  const fault = findTourFault(closed, n);
  if (fault) throw new InputError(`the tour ${fault.cause}`);
  return Int32Array.from(closed);
}

export const VERTEX: PlaceOf = (field, v) => field === "capacity" ? "the vehicle" : `vertex ${v}`;

/** Refuses a list that lacks an entry for each vertex. */
export function checkLengths(
  { loads, windows, service }: Customers & { service?: ArrayLike<number> },
  n: number,
): void {
  const lists = {
    ...loads && { demands: loads.demands },
    ...windows && { open: windows.open, close: windows.close, service: windows.service },
    ...service && { service },
  };
  for (const [name, list] of Object.entries(lists)) {
    if (list?.length !== n) {
      throw new InputError(`${name} has ${list?.length ?? 0} entries, expected ${n}`);
    }
  }
}

/** Sound copies of whichever groups are given. */
export function toCustomers({ loads, windows }: Customers, n: number): Customers {
  checkLengths({ loads, windows }, n);
  return {
    loads: loads && checkLoads(loads, VERTEX),
    windows: windows && checkWindows(windows, VERTEX),
  };
}

export function checkWhole(name: string, value: number, [least, most]: [number, number]): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new InputError(
      `${name} is ${shown(value)}, expected a whole number from ${least} to ${most}`,
    );
  }
}
