import { quantileSorted } from "simple-statistics";

/** What a box plot shows. */
export interface Quartiles {
  readonly least: number;
  readonly lower: number;
  readonly median: number;
  readonly upper: number;
  readonly greatest: number;
}

/** Quartiles by linear interpolation, which is the default of R and NumPy. */
export function quartiles(values: readonly number[]): Quartiles {
  const sorted = values.toSorted((a, b) => a - b);
  const [least, lower, median, upper, greatest] = [0, 0.25, 0.5, 0.75, 1].map((p) =>
    quantileSorted(sorted, p)
  );
  return { least, lower, median, upper, greatest };
}
