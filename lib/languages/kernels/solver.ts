import type { Customers, DistanceMatrix, Instance } from "../../problem/instance.ts";

/** All of an instance but its seeds. */
export interface Problem extends DistanceMatrix, Customers {
  /** For each customer, the nearest others, nearest first. */
  readonly near?: readonly Int32Array[];
}

/** What a whole solver made of one seed tour. */
export interface SearchResult {
  readonly checksum: number;
  /** The cost of the best solution that it met. */
  readonly leastCost: number;
}

/** One benchmark, set up for one matrix. */
export interface Solver {
  /** The checksum for one seed tour, which is left unchanged. */
  solve(seed: Int32Array): number;
  /** The sum for tours that lie end to end, where that is quicker than a call for each. */
  solveMany?(tours: Int32Array): bigint;
  /** Of a whole solver: a run with any number of iterations in each stage. */
  search?(seed: Int32Array, stageLength: number): SearchResult;
  /** The tour that the last call ended with, where the benchmark has one. */
  finalTour?(): ArrayLike<number>;
  /** Or its routes, each with 0 at both ends. */
  finalRoutes?(): number[][];
}

/** Sets up a solver. `labelLimit` is the most labels that an espprc search may keep. */
export type SolverFactory = (problem: Problem, labelLimit: number) => Solver;

/** The sum of the checksums of all seed tours, which can be too large for a number. */
export function solveAll(solver: Solver, { n, seedCount, tours }: Instance): bigint {
  if (solver.solveMany) return solver.solveMany(tours);
  let total = 0n;
  let partial = 0;
  // V8 would spend milliseconds of the timed region on optimising a `for` loop here.
  new Uint8Array(seedCount).forEach((_, seed) => {
    partial += solver.solve(tours.subarray(seed * (n + 1), (seed + 1) * (n + 1)));
    if (Math.abs(partial) > 2 ** 52) {
      total += BigInt(partial);
      partial = 0;
    }
  });
  return total + BigInt(partial);
}
