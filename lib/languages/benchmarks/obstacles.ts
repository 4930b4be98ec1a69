// Why a benchmark cannot be run on an instance.
import { greatest } from "../../base/text/lists.ts";
import { withCustomers } from "../../problem/customers.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Benchmark } from "./benchmarks.ts";

/** A fault in the data that it uses, or sums that not every language could keep exact. */
export function findObstacle(
  { uses = [], costsSummed }: Benchmark,
  instance: Instance,
): string | undefined {
  const fault = uses.map((group) => instance.faults?.[group]).find(Boolean);
  if (fault || uses.length === 0) return fault;
  const { n, seedCount, distances, windows } = withCustomers(instance);
  const lateness = uses.includes("windows")
    ? greatest(windows.open) + greatest(windows.service)
    : 0;
  // A solution has at most 2n arcs. Even a single cost gets room for two, as time warp adds travel.
  const bound = n * (2 * greatest(distances) * (costsSummed?.(n) ?? 2) + lateness);
  if (bound > 2 ** 52 || bound * seedCount > 2 ** 63) {
    return "its checksum could outgrow 64 bits: use fewer seeds, or smaller distances and times";
  }
}
