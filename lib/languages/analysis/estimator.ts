// What the two ways of measuring have in common. The cold estimator reads the first pass of each
// process, as the paper does, and the steady one reads the slices after its warm-up.
import type { FullRatio, Times } from "../../base/statistics/ratio.ts";
import type { Loss } from "./warm_up.ts";

/** What is never pooled in one ratio. Cold ratios pool every size, and so have neither field. */
export interface Setting {
  readonly n?: number;
  readonly cpu?: string;
}

/** One benchmark in one setting. */
export interface Series extends Setting {
  readonly benchmark: string;
}

export function isIn({ n, cpu }: Setting, other: Setting): boolean {
  return n === other.n && cpu === other.cpu;
}

/** What is known of one implementation on one series, besides its ratio. */
export interface Figures {
  /** CPU seconds: for a cold pass, as a geometric mean over instances, or for one steady seed. */
  readonly seconds?: number;
  /** Of cold passes. */
  readonly times?: Times;
  readonly peakMemoryKib?: number;
  /** On how many instances it, or the baseline, took less than `SHORT_SECONDS`. */
  readonly shortInstances?: number;
  /** On how many it took a time of 0, and so has no ratio. */
  readonly unmeasuredInstances?: number;
  /** Of steady speed. */
  readonly launches?: number;
  /** How many launches ended their warm-up before the cap, and whether most did. */
  readonly settledLaunches?: number;
  readonly isSettled?: boolean;
  readonly isTooShort?: boolean;
  /** The least and the greatest ratio on one instance, where there are several. */
  readonly instanceRange?: readonly [number, number];
  /** Whether repeats show that the instances lie far further apart than noise. */
  readonly dependsOnInstance?: boolean;
  readonly warmUpSeconds?: number;
  /** For each launch. */
  readonly losses?: readonly (readonly Loss[])[];
}

export interface Estimator {
  readonly kind: "steady" | "cold";
  readonly settings: readonly Setting[];
  /** Over some benchmarks in one setting. */
  ratio(
    implementation: string,
    reference: string,
    series: readonly Series[],
  ): FullRatio | undefined;
  /** Nothing where it has no sound run. */
  figuresOf(implementation: string, baseline: string, series: Series): Figures | undefined;
  /** How many instances anyone tried. By default, the most that any ratio covers. */
  instancesTried?(series: Series): number;
}
