import type { DistanceMatrix, Instance } from "../instance/instance.ts";

/** One benchmark, set up for one matrix. */
export interface Solver {
  /** The checksum for one seed tour, which is left unchanged. */
  solve(seed: Int32Array): number;
  /** The tour that the last call ended with, where the benchmark has one. */
  finalTour?(): ArrayLike<number>;
}

/** Sets up a solver. `labelLimit` is the most labels that an espprc search may keep. */
export type SolverFactory = (matrix: DistanceMatrix, labelLimit: number) => Solver;

/** The sum of the checksums of all seed tours, which can be too large for a number. */
export function solveAll(solver: Solver, { n, tours }: Instance): bigint {
  let total = 0n;
  let partial = 0;
  for (let start = 0; start < tours.length; start += n + 1) {
    partial += solver.solve(tours.subarray(start, start + n + 1));
    if (Math.abs(partial) > 2 ** 52) {
      total += BigInt(partial);
      partial = 0;
    }
  }
  return total + BigInt(partial);
}
