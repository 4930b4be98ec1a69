import { mean, median } from "simple-statistics";
import { InputError, shown } from "../text/errors.ts";
import { meanMargins } from "./interval.ts";
import { LEAST_SAMPLES } from "./student.ts";

/** One implementation's times on one benchmark: for each instance, its repeats in order. */
export type Times = ReadonlyMap<string, readonly number[]>;

/** How long one implementation takes, in units of another. */
export interface Ratio {
  /** The geometric mean of the ratios on each instance. Below 1 is faster. */
  ratio: number;
  /** The ends of the 95% interval. A single run on a single instance has none. */
  interval?: [low: number, high: number];
  /** How many instances both have times for. */
  instances: number;
}

/** A time of 0 says only that the clock did not move. */
export function isMeasured(repeats: readonly number[]): boolean {
  return !repeats.includes(0);
}

/** The median of some repeats, on a log scale so that it treats a ratio and its inverse alike. */
export function typicalTime(repeats: readonly number[]): number {
  return repeats.length === 1 ? repeats[0] : Math.exp(median(repeats.map(Math.log)));
}

/** The ratio on each instance that both have. */
export function instanceRatios(times: Times, baseline: Times): Map<string, number> {
  const ratios = new Map<string, number>();
  for (const [instance, repeats] of times) {
    const reference = baseline.get(instance);
    if (!reference || !isMeasured(repeats) || !isMeasured(reference)) continue;
    ratios.set(instance, typicalTime(repeats) / typicalTime(reference));
  }
  return ratios;
}

export interface Pairing {
  readonly times: Times;
  readonly baseline: Times;
  /** Its share in a mean over several benchmarks. The default is 1. */
  readonly weight?: number;
}

/** A ratio, with what the library leaves out of one. */
export interface FullRatio extends Ratio {
  /** An interval from too few samples to be shown. summary.csv and `timeRatio` still give it. */
  readonly roughInterval?: Ratio["interval"];
}

/** The ratio over one or several benchmarks, or nothing if no instance has both times. */
export function estimateRatio(pairings: readonly Pairing[]): FullRatio | undefined {
  const parts = pairings
    .map((pairing) => ({ ...pairing, ratios: instanceRatios(pairing.times, pairing.baseline) }))
    .filter(({ ratios }) => ratios.size > 0);
  if (parts.length === 0) return undefined;
  const instances = new Set(parts.flatMap(({ ratios }) => [...ratios.keys()])).size;
  const totalWeight = parts.reduce((sum, { weight = 1 }) => sum + weight, 0);

  // The interval is over instances or, where there is only one, over repeats. A unit's pull on the
  // estimate is summed over the benchmarks, so that they may have different instances.
  let estimate = 0;
  let middle = 0;
  const pulls = new Map<string | number, number>();
  for (const { ratios, times, baseline, weight = 1 } of parts) {
    const share = weight / totalWeight;
    estimate += share * mean([...ratios.values()].map(Math.log));
    const [only] = ratios.keys();
    const units = instances > 1 ? [...ratios] : repeatRatios(times.get(only)!, baseline.get(only)!);
    const centre = mean(units.map(([, ratio]) => Math.log(ratio)));
    middle += share * centre;
    for (const [unit, ratio] of units) {
      pulls.set(unit, (pulls.get(unit) ?? 0) + share * (Math.log(ratio) - centre) / units.length);
    }
  }
  const hasSpread = instances === 1 || parts.some(({ ratios }) => ratios.size > 1);
  // Sorted, so that the order of rows in a file does not reach the seeded bootstrap.
  const samples = [...pulls.values()].map((pull) => pull * pulls.size).sort((a, b) => a - b);
  const margins = hasSpread ? meanMargins(samples) : undefined;
  const ratio = Math.exp(estimate);
  if (!margins) return { ratio, instances };
  // Over repeats the margins belong to their mean, from which the median can stray.
  const low = Math.min(estimate, middle - margins.below);
  const high = Math.max(estimate, middle + margins.above);
  const interval: Ratio["interval"] = [Math.exp(low), Math.exp(high)];
  return samples.length < LEAST_SAMPLES
    ? { ratio, roughInterval: interval, instances }
    : { ratio, interval, instances };
}

/** The ratio with its interval, however few samples that has. */
export function withAnyInterval({ roughInterval, ...ratio }: FullRatio): Ratio {
  return roughInterval ? { ...ratio, interval: roughInterval } : ratio;
}

function repeatRatios(times: readonly number[], baseline: readonly number[]): [number, number][] {
  return times.slice(0, baseline.length)
    .map((time, repeat) => [repeat, time / baseline[repeat]]);
}

/** Whether the interval rules out equal speed. */
export function isDifferent({ interval }: Ratio): boolean {
  return interval !== undefined && (interval[0] > 1 || interval[1] < 1);
}

/** Whether there is an interval, and it allows equal speed. */
export function isTied(ratio: Ratio): boolean {
  return ratio.interval !== undefined && !isDifferent(ratio);
}

/**
 * Compares two implementations. Each list has one entry for each instance, in the same order: a
 * time, or the times of its repeats, of which the median counts. An instance with a time of 0 is left out.
 *
 * @example
 * ```ts
 * import { timeRatio } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const { ratio, interval } = timeRatio([2, 8, 4], [1, 1, 1]);
 * assert.equal(ratio.toFixed(6), "4.000000");
 * assert.ok(interval![0] < 4 && 4 < interval![1]);
 * ```
 */
export function timeRatio(
  times: readonly (number | readonly number[])[],
  baseline: readonly (number | readonly number[])[],
): Ratio {
  const toTimes = (list: typeof times): Times =>
    new Map(list.map((entry, index) => {
      const repeats = [entry].flat();
      if (repeats.length > 0 && repeats.every((time) => time >= 0 && time < Infinity)) {
        return [String(index), repeats];
      }
      throw new InputError(
        `Cannot compare times: entry ${index} is [${
          repeats.map(shown).join(", ")
        }], expected seconds`,
      );
    }));
  if (times.length !== baseline.length || times.length === 0) {
    throw new InputError(
      `Cannot compare times: found ${times.length} and ${baseline.length}, expected one of each per instance`,
    );
  }
  const ratio = estimateRatio([{ times: toTimes(times), baseline: toTimes(baseline) }]);
  if (ratio) return withAnyInterval(ratio);
  throw new InputError(
    "Cannot compare times: every instance has a time of 0, which is too short to measure",
  );
}
