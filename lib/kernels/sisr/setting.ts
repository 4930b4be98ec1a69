// What sisr works out once for an instance, untimed.
import type { DistanceMatrix } from "../../instance/instance.ts";
import { nearestCustomers } from "../neighbours.ts";

const OTHERS_NEAR = 63;
/** The distance to the neighbour of this rank gives the temperature its scale. */
const TYPICAL_RANK = 10;

export interface Setting {
  /** For each customer: itself, and then the nearest others. */
  readonly near: readonly Int32Array[];
  /** In 256ths of a distance. */
  readonly startTemperature: number;
}

export function settingFor(matrix: DistanceMatrix): Setting {
  const { n, distances } = matrix;
  const near = nearestCustomers(matrix, OTHERS_NEAR).map((others, u) =>
    Int32Array.of(u, ...others)
  );
  let total = 0;
  for (let u = 1; u < n; u++) total += distances[u * n + near[u][Math.min(TYPICAL_RANK, n - 2)]];
  return { near, startTemperature: Math.floor(256 * total / (n - 1)) };
}
