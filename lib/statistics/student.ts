// Student's intervals on the logarithms of ratios, with one sample from each launch.
import { sum } from "simple-statistics";

/** Two samples make an interval thirteen standard errors wide each way, which says nothing. */
export const LEAST_SAMPLES = 3;
const NORMAL_975 = 1.959964;
const STUDENT_975 = [12.706, 4.303, 3.182, 2.776, 2.571];

/** The 97.5% point of Student's distribution. Past the table, the series is within 0.1%. */
export function studentQuantile(degrees: number): number {
  const z = NORMAL_975;
  return STUDENT_975[degrees - 1] ?? z + (z ** 3 + z) / (4 * degrees) +
      (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * degrees ** 2) +
      (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / (384 * degrees ** 3);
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
  // A whole number of degrees can come out a rounding error short.
  return { mean: centre, error: { variance, degrees: Math.floor(degrees + 1e-9) || 1 } };
}

/** How far the 95% interval of a mean with this error reaches each way. */
export function halfWidth({ variance, degrees }: Spread): number {
  return studentQuantile(degrees) * Math.sqrt(variance);
}

/** The ratio that an estimate stands for, and its 95% interval. */
export function toRatio({ mean, error }: Estimate): { ratio: number; interval?: [number, number] } {
  const ratio = Math.exp(mean);
  if (!error) return { ratio };
  const factor = Math.exp(halfWidth(error));
  return { ratio, interval: [ratio / factor, ratio * factor] };
}
