// Each implementation against the baseline, and what a reader should know before trusting that.
import { mean, median } from "simple-statistics";
import { type BenchmarkGroup, groupOf, GROUPS } from "../benchmarks/benchmarks.ts";
import { instanceKey } from "../results/rows.ts";
import {
  type ColdRatio,
  isTied,
  type Ratio,
  typicalTime,
  withAnyInterval,
} from "../statistics/ratio.ts";
import { distinct } from "../text/lists.ts";
import { byTrackAndSpeed, isTuned } from "./ranking.ts";
import type { ResultSet } from "./result_set.ts";
import { isIn } from "./steady.ts";
import { type SteadySummary, summariseSteady } from "./comparison.ts";

/** Below this, the timer and the scheduler weigh as much as the code. */
export const SHORT_SECONDS = 0.005;
/** Repeats whose slowest and fastest usually differ by more than this make a noisy experiment. */
const NOISY_SPREAD = 0.1;

export interface SummaryLine {
  readonly implementation: string;
  readonly track: string;
  readonly benchmark: string;
  /** Absent where the baseline has none of its instances. */
  readonly ratio?: ColdRatio;
  /** How many instances the benchmark was tried on, by anyone. */
  readonly instancesTried: number;
  /** The geometric mean over its instances, in seconds. */
  readonly time?: number;
  readonly peakMemoryKib?: number;
  /** On how many instances it, or the baseline, took less than `SHORT_SECONDS`. */
  readonly shortInstances: number;
  /** On how many it took a time of 0, and so has no ratio. */
  readonly unmeasuredInstances: number;
  /** The baseline, or the next faster on its track, if the interval between them includes 1. */
  readonly tiedWith: readonly string[];
}

export interface OverallLine {
  readonly implementation: string;
  readonly track: string;
  readonly group: BenchmarkGroup;
  readonly ratio: Ratio;
  readonly benchmarks: readonly string[];
  /** Whether, on some benchmark that it has, it lacks an instance. */
  readonly lacksInstances: boolean;
}

export interface Summary {
  readonly set: ResultSet;
  readonly baseline: string;
  /** By benchmark, then track, then speed. */
  readonly lines: readonly SummaryLine[];
  /** By group, track and speed. */
  readonly overall: readonly OverallLine[];
  /** The median of slowest / fastest - 1 over repeated runs that are long enough to time. */
  readonly spread?: number;
  readonly isNoisy: boolean;
  /** All else here is about the cold passes. */
  readonly steady?: SteadySummary;
}

/** The summary, or nothing if no row is sound. */
export function summarise(set: ResultSet, wantedBaseline?: string): Summary | undefined {
  const baseline = set.chooseBaseline(wantedBaseline);
  if (baseline === undefined) return undefined;
  const lines = set.benchmarks.flatMap((benchmark) => benchmarkLines(set, benchmark, baseline));
  const overall = GROUPS.flatMap((group) =>
    [...set.implementations].flatMap(([implementation, { track }]) => {
      const own = lines.filter((line) =>
        line.implementation === implementation && line.ratio && groupOf(line.benchmark) === group
      );
      const benchmarks = own.map((line) => line.benchmark);
      const ratio = set.ratio(implementation, baseline, benchmarks);
      const lacksInstances = own.some((line) => line.ratio!.instances < line.instancesTried);
      return ratio ? [{ implementation, track, group, ratio, benchmarks, lacksInstances }] : [];
    }).sort(byTrackAndSpeed)
  );

  const spreads = lines
    .flatMap((line) => [...set.timesOf(line.implementation, line.benchmark).values()])
    .filter((repeats) => repeats.length > 1 && repeats.every((time) => time >= SHORT_SECONDS))
    .map((repeats) => repeats.toSorted((a, b) => a - b))
    .map((sorted) => sorted.at(-1)! / sorted[0] - 1);
  const spread = spreads.length > 0 ? median(spreads) : undefined;
  const steady = summariseSteady(set, baseline);
  return { set, baseline, lines, overall, spread, isNoisy: (spread ?? 0) > NOISY_SPREAD, steady };
}

/** The overall ratios that a report leads with: the steady ones, where there are any. */
export function leadingRatios({ overall, steady }: Summary): readonly OverallLine[] {
  return steady?.overall.filter((line) => isIn(steady.main, line)) ?? overall;
}

function benchmarkLines(set: ResultSet, benchmark: string, baseline: string): SummaryLine[] {
  const tried = set.stored.rows.filter((row) => row.benchmark === benchmark);
  const instancesTried = distinct(tried.map(instanceKey)).length;
  const baselineTimes = set.timesOf(baseline, benchmark);
  const isShort = (repeats?: readonly number[]): boolean =>
    repeats !== undefined && typicalTime(repeats) < SHORT_SECONDS;

  const lines = [...set.implementations].flatMap(([implementation, { track }]): SummaryLine[] => {
    const times = [...set.timesOf(implementation, benchmark)];
    const unmeasuredInstances = set.unmeasured(implementation, benchmark).size;
    if (times.length + unmeasuredInstances === 0) return [];
    const peak = set.rowsOf(implementation, benchmark)
      .reduce((most, row) => Math.max(most, row.peakMemoryKib ?? 0), 0);
    return [{
      implementation,
      track,
      benchmark,
      instancesTried,
      unmeasuredInstances,
      ratio: set.ratio(implementation, baseline, [benchmark]),
      time: times.length > 0
        ? Math.exp(mean(times.map(([, repeats]) => Math.log(typicalTime(repeats)))))
        : undefined,
      peakMemoryKib: peak || undefined,
      shortInstances: unmeasuredInstances +
        times.filter(([key, own]) => isShort(own) || isShort(baselineTimes.get(key))).length,
      tiedWith: [],
    }];
  }).sort(byTrackAndSpeed);

  return lines.map((line, i) => {
    const neighbour = i > 0 && isTuned(lines[i - 1]) === isTuned(line)
      ? lines[i - 1].implementation
      : baseline;
    const tiedWith = distinct([baseline, neighbour]).filter((other) => {
      if (line.implementation === baseline) return false;
      const ratio = other === baseline
        ? line.ratio
        : set.ratio(line.implementation, other, [benchmark]);
      return ratio !== undefined && isTied(withAnyInterval(ratio));
    });
    return { ...line, tiedWith };
  });
}
