// What the benchmarks with vehicles are given, untimed.
import { withCustomers } from "../../problem/customers.ts";
import type { DistanceMatrix } from "../../problem/instance.ts";
import type { Problem } from "./solver.ts";

const NEIGHBOURS = 20;

export type RoutingProblem = Required<Omit<Problem, "faults">>;

/** Derives whichever of the loads, windows and neighbour lists are absent. */
export function toRoutingProblem(
  problem: Problem,
  neighbours: number = NEIGHBOURS,
): RoutingProblem {
  return { ...withCustomers(problem), near: problem.near ?? nearestCustomers(problem, neighbours) };
}

/**
 * An insertion into a short list costs less than sorting a row. A tie goes to the lower index. The
 * walk goes outwards from `u`, since files often list places in order, and so few are inserted.
 */
export function nearestCustomers({ n, distances }: DistanceMatrix, count: number): Int32Array[] {
  return Array.from({ length: n }, (_, u) => {
    const row = distances.subarray(u * n, (u + 1) * n);
    // A key is a distance and then an index. The last entry takes what falls off the list.
    const keys = new Float64Array(count + 1).fill(Infinity);
    for (let turn = 2, last = 2 * Math.max(u, n - u); turn <= last; turn++) {
      const v = turn & 1 ? u - (turn >> 1) : u + (turn >> 1);
      if (v < 1 || v >= n) continue;
      const key = row[v] * n + v;
      let place = count;
      for (; place > 0 && key < keys[place - 1]; place--) keys[place] = keys[place - 1];
      keys[place] = key;
    }
    const length = Math.min(count, u === 0 ? n - 1 : n - 2);
    return new Int32Array(length).map((_, k) => keys[k] % n);
  });
}
