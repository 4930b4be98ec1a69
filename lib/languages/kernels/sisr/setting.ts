// What sisr works out once for an instance, untimed.
import { nearestCustomers } from "../neighbours.ts";
import type { Problem } from "../solver.ts";

export const OTHERS_NEAR = 63;
/** The distance to the neighbour of this rank gives the temperature its scale. */
const TYPICAL_RANK = 10;

export interface Setting {
  /** For each customer: itself, and then the nearest others. */
  readonly near: readonly Int32Array[];
  /** In 256ths of a distance. */
  readonly startTemperature: number;
}

/** Takes the problem's own neighbour lists, if they are of the right length. */
export function settingFor(problem: Problem): Setting {
  const { n, distances, near: given } = problem;
  const nearest = given?.[1].length === Math.min(OTHERS_NEAR, n - 2)
    ? given
    : nearestCustomers(problem, OTHERS_NEAR);
  const near = nearest.map((others, u) => Int32Array.of(u, ...others));
  let total = 0;
  for (let u = 1; u < n; u++) total += distances[u * n + typicalNeighbour(near[u])];
  return { near, startTemperature: Math.floor(256 * total / (n - 1)) };
}

function typicalNeighbour(near: Int32Array): number {
  return near[Math.min(TYPICAL_RANK, near.length - 1)];
}
