// Student's intervals on the logarithms of ratios, with one sample from each launch.
import jStat from "jstat";
import { sum } from "simple-statistics";

/** Two samples make an interval thirteen standard errors wide each way, which says nothing. */
export const LEAST_SAMPLES = 3;
/** The chance of a false finding that an interval or a test allows. */
export const SIGNIFICANCE = 0.05;

/** How many standard errors an interval reaches each way. The degrees need not be whole. */
export function studentQuantile(degrees: number, significance: number = SIGNIFICANCE): number {
  return jStat.studentt.inv(1 - significance / 2, degrees);
}

/** An estimated variance, with its degrees of freedom. */
export interface Spread {
  readonly variance: number;
  readonly degrees: number;
}

/** A mean of logarithms. */
export interface Estimate {
  readonly mean: number;
  /** The variance of the mean. Absent with too few samples. */
  readonly error?: Spread;
}

/** How many samples with some spread bring the interval of their mean within some percent. */
export function samplesNeeded({ variance, degrees }: Spread, percent: number): number {
  return Math.ceil((studentQuantile(degrees) / Math.log1p(percent / 100)) ** 2 * variance);
}

/** The weighted mean of independent estimates, with Welch and Satterthwaite's degrees of freedom. */
export function combine(parts: readonly (Estimate & { readonly weight: number })[]): Estimate {
  const total = sum(parts.map(({ weight }) => weight));
  const centre = sum(parts.map((part) => part.weight * part.mean)) / total;
  if (parts.some(({ error }) => !error)) return { mean: centre };
  const shares = parts.map(({ weight, error }) => (weight / total) ** 2 * error!.variance);
  const variance = sum(shares);
  const degrees = variance ** 2 /
    sum(shares.map((share, i) => share ** 2 / parts[i].error!.degrees));
  // With no variance at all, the degrees are 0 / 0 and do not matter.
  return { mean: centre, error: { variance, degrees: degrees || 1 } };
}

/** How far the interval of a mean with this error reaches each way. */
export function halfWidth({ variance, degrees }: Spread, significance?: number): number {
  return studentQuantile(degrees, significance) * Math.sqrt(variance);
}

/** The ratio that an estimate stands for, and its 95% interval. */
export function toRatio({ mean, error }: Estimate): { ratio: number; interval?: [number, number] } {
  const ratio = Math.exp(mean);
  if (!error) return { ratio };
  const factor = Math.exp(halfWidth(error));
  return { ratio, interval: [ratio / factor, ratio * factor] };
}
