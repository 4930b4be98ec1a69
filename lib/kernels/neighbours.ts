// What the benchmarks with vehicles are given, untimed.
import { withCustomers } from "../instance/customers.ts";
import type { DistanceMatrix } from "../instance/instance.ts";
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

/** An insertion into a short list costs less than sorting a row. A tie goes to the lower index. */
export function nearestCustomers({ n, distances }: DistanceMatrix, count: number): Int32Array[] {
  return Array.from({ length: n }, (_, u) => {
    const row = distances.subarray(u * n, (u + 1) * n);
    const nearest: number[] = [];
    for (let v = 1; v < n; v++) {
      let place = nearest.length;
      while (place > 0 && row[v] < row[nearest[place - 1]]) place--;
      if (v === u || place === count) continue;
      nearest.splice(place, 0, v);
      if (nearest.length > count) nearest.pop();
    }
    return Int32Array.from(nearest);
  });
}
