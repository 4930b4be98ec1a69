// The difference between two sets of samples, on several subjects that count equally.
import { mean, sampleVariance } from "simple-statistics";
import { combine, type Estimate, halfWidth } from "./student.ts";

export interface Difference {
  readonly difference: number;
  /** At 95%, unless another significance is given. Absent if any set has only one sample. */
  readonly interval?: readonly [number, number];
}

function estimateOf(samples: readonly number[]): Estimate {
  const { length } = samples;
  const error = length > 1
    ? { variance: sampleVariance([...samples]) / length, degrees: length - 1 }
    : undefined;
  return { mean: mean([...samples]), error };
}

/** The mean of `first` less `second` over some pairs. The interval is Welch's, from the spread within each set. */
export function meanDifference(
  pairs: readonly { first: readonly number[]; second: readonly number[] }[],
  significance?: number,
): Difference {
  // The mean of a pair's two parts is its difference, once both are doubled.
  const { mean: difference, error } = combine(
    pairs.flatMap(({ first, second }) => [first.map((x) => 2 * x), second.map((x) => -2 * x)])
      .map((samples) => ({ ...estimateOf(samples), weight: 1 })),
  );
  if (!error) return { difference };
  const margin = halfWidth(error, significance);
  return { difference, interval: [difference - margin, difference + margin] };
}
