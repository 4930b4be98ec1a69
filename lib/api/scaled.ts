// The kernels take whole distances, so fractional ones are scaled.
import { InputError } from "../base/text/errors.ts";
import { toWholeWeights } from "../problem/formats/weights.ts";
import type { DistanceMatrix } from "../problem/instance.ts";
import { MAX_DISTANCE } from "../problem/limits.ts";
import type { SearchMetric } from "../problem/metric.ts";
import { flatten, type MatrixInput, placeOf } from "./input.ts";

/**
 * Solvers work on distances times `scale`: the least power of ten that makes them all whole. Where
 * that would pass 500,000,000, it is the greatest that fits, and they are rounded to the nearest.
 * A length in a result is added up from the distances as they were given.
 */
export interface Rounding {
  /** A power of ten. Times are multiplied by it too, and the checksum of `lns` is in its units. */
  readonly scale: number;
  /** Whether no digit was lost. */
  readonly isExact: boolean;
  /** All of this as a sentence. */
  readonly description: string;
}

export interface ScaledMatrix extends DistanceMatrix {
  /** The distances in the caller's unit. */
  readonly given: Int32Array | Float64Array;
  readonly rounding: Rounding;
  /** What stands in `distances` where there is no road. */
  readonly noRoad?: number;
}

export function toScaledMatrix(
  input: MatrixInput,
  { mayLackRoads }: { mayLackRoads?: boolean } = {},
): ScaledMatrix {
  const { n, entries } = flatten(input);
  const distances = new Int32Array(n * n);
  let isWhole = true;
  for (let i = 0; i < distances.length; i++) {
    const entry = entries[i];
    const isDistance = entry >= 0 && entry <= MAX_DISTANCE;
    if (!isDistance && !(mayLackRoads && entry === Infinity)) {
      throw new InputError(
        `${placeOf(i, n)} has the distance ${entry}, expected a number from 0 to ${MAX_DISTANCE}`,
      );
    }
    distances[i] = entry;
    isWhole &&= distances[i] === entry;
  }
  if (isWhole) {
    const description = "The distances are whole, and are used as they are.";
    return { n, distances, given: distances, rounding: { scale: 1, isExact: true, description } };
  }
  const given = Float64Array.from(entries);
  const rows = Array.from({ length: n }, (_, i) => given.subarray(i * n, (i + 1) * n));
  const { matrix, scale, isExact, note, noRoad } = toWholeWeights({
    rows,
    placeOf: (row) => `row ${row}`,
  });
  const outcome = isExact ? ", which makes them whole" : " and rounded to the nearest whole number";
  const description = `The distances are multiplied by ${scale}${outcome}.${
    note ? ` ${note}.` : ""
  }`;
  return { ...matrix, given, noRoad, rounding: { scale, isExact, description } };
}

export function metricOf({ n, distances, given, noRoad, rounding }: ScaledMatrix): SearchMetric {
  const between = (from: number, to: number): number =>
    from === to ? 0 : distances[from * n + to] === noRoad ? Infinity : given[from * n + to];
  return { between, scale: rounding.scale };
}

/** The length of a path, in the caller's unit. */
export function givenLength({ n, given }: ScaledMatrix, path: readonly number[]): number {
  let length = 0;
  for (let i = 1; i < path.length; i++) length += given[path[i - 1] * n + path[i]];
  return length;
}
