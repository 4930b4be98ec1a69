/** The distinct values, in order of first appearance. */
export function distinct<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** `Math.max(...values)` would overflow the stack on a long list. */
export function greatest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) most = Math.max(most, values[i]);
  return most;
}

export function least(values: readonly number[]): number {
  return values.reduce((lowest, value) => Math.min(lowest, value), Infinity);
}

/** A plain sum. The compensated one of simple-statistics makes NaN of an Infinity. */
export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
