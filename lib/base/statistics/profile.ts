import { InputError, quote } from "../text/errors.ts";

/** One step of a performance profile. */
export interface ProfileStep {
  /** A multiple of the best time on an instance. */
  factor: number;
  /** The share of instances that are solved within that multiple. */
  fraction: number;
}

/**
 * Dolan and Moré's performance profiles. Each implementation has one time for each instance, in the
 * same order, with `Infinity` for a failure or a timeout, which counts as never solved. An
 * instance with a time of 0 is too short to measure, and is left out.
 *
 * @example
 * ```ts
 * import { performanceProfiles } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const profiles = performanceProfiles({ fast: [1, 2], slow: [3, Infinity] });
 * assert.deepEqual(profiles.fast, [{ factor: 1, fraction: 1 }]);
 * assert.deepEqual(profiles.slow, [{ factor: 3, fraction: 0.5 }]);
 * ```
 */
export function performanceProfiles(
  times: Readonly<Record<string, readonly number[]>>,
): Record<string, ProfileStep[]> {
  const entries = Object.entries(times);
  const count = entries[0]?.[1].length ?? 0;
  for (const [name, list] of entries) {
    if (list.length === count && list.every((time) => time >= 0)) continue;
    throw new InputError(
      `Cannot draw a profile: ${quote(name)} needs ${count} times, none negative`,
    );
  }
  const best = Array.from(
    { length: count },
    (_, i) => Math.min(...entries.map(([, list]) => list[i])),
  );
  const measured = best.filter((time) => time > 0).length;
  return Object.fromEntries(entries.map(([name, list]) => {
    const factors = list.map((time, i) => time / best[i]).filter(Number.isFinite);
    const steps = factors.sort((a, b) => a - b)
      .map((factor, rank) => ({ factor, fraction: (rank + 1) / measured }));
    return [name, steps.filter(({ factor }, i) => factor !== steps[i + 1]?.factor)];
  }));
}
