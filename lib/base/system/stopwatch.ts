// The one clock of the solvers, for a search that is given a time.

/** Gives a function that tells the seconds since this call. */
export function startStopwatch(): () => number {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}
