// Triangles whose rows grow or shrink by one, with or without the diagonal.
import type { Row } from "../rows.ts";

/** A row's `count` cells from `start` on: the distances from its vertex to the vertex `to` and up. */
interface Span {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly count: number;
}

export interface Triangle {
  readonly n: number;
  spanOf(row: number): Span;
}

/** The triangle that the cells from `first` up to `end` make, if they make one. */
export function findTriangle(
  rows: readonly Row[],
  first: number,
  end: number,
): Triangle | undefined {
  if (rows.length < 2) return undefined;
  const spans = rows.map(({ values, words }) => {
    const isBlank = (j: number): boolean => Number.isNaN(values[j]) && !words.has(j);
    let [start, stop] = [first, Math.min(end, values.length)];
    while (start < stop && isBlank(start)) start++;
    while (stop > start && isBlank(stop - 1)) stop--;
    return { start, count: Math.max(0, stop - start) };
  });
  const isLower = spans.every(({ start, count }, i) =>
    count === spans[0].count + i && (start === first || count === 0)
  );
  const isUpper = spans.every(({ count }, i) => count === spans[0].count - i);
  const shortest = spans.at(isLower ? 0 : -1)!.count;
  if (!(isLower || isUpper) || shortest > 1) return undefined;

  const edges = spans.map(({ start, count }, i) =>
    rows[i].values[isLower ? start + count - 1 : start]
  );
  const hasDiagonal = shortest === 1 && edges.every((value) => !(value > 0 && value < Infinity));
  const skipped = Number(hasDiagonal), n = rows.length + shortest - skipped;
  return {
    n,
    spanOf(index: number): Span {
      const { start, count } = spans[index];
      return isLower
        ? { from: index + n - rows.length, to: 0, start, count: count - skipped }
        : { from: index, to: index + 1, start: start + skipped, count: count - skipped };
    },
  };
}
