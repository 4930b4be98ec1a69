import { mean, quantileSorted, sampleStandardDeviation } from "simple-statistics";
import { Random } from "./random.ts";
import { studentQuantile } from "./student.ts";

const RESAMPLES = 1000;
const BOOTSTRAP_SEED = 1;

/** A linear congruential step picks each value, since `Random` would take most of a large report. */
function resampledMean(values: Float64Array, state: number): number {
  const scale = values.length / 2 ** 32;
  let sum = 0;
  for (let draw = 0; draw < values.length; draw++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    sum += values[((state >>> 0) * scale) | 0];
  }
  return sum / values.length;
}

/**
 * How far a 95% interval for the mean reaches below and above it. The seeded percentile bootstrap
 * gives the shape. It is too narrow on few samples, so it is stretched to Student's width.
 */
export function meanMargins(samples: number[]): { below: number; above: number } | undefined {
  const count = samples.length;
  if (count < 2) return undefined;
  const random = new Random(BOOTSTRAP_SEED);
  const values = Float64Array.from(samples);
  const means = new Float64Array(RESAMPLES).map(() => resampledMean(values, random.below(2 ** 31)));
  const sorted = [...means.sort()];
  const below = Math.max(0, mean(samples) - quantileSorted(sorted, 0.025));
  const above = Math.max(0, quantileSorted(sorted, 0.975) - mean(samples));
  const width = 2 * studentQuantile(count - 1) * sampleStandardDeviation(samples) /
    Math.sqrt(count);
  const stretch = below + above > 0 ? Math.max(1, width / (below + above)) : 1;
  return { below: below * stretch, above: above * stretch };
}
