// Each implementation's steady speed and warm-up, against the baseline.
import { mean } from "simple-statistics";
import { type BenchmarkGroup, groupOf, GROUPS } from "../benchmarks/benchmarks.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { byTrackAndSpeed } from "./ranking.ts";
import type { ResultSet } from "./result_set.ts";
import { isIn, type Sample, type Series, type Setting, type SteadyRatio } from "./steady.ts";
import type { OverallLine } from "./summary.ts";
import { isTooShort, type Loss, lossesOf, secondsPerSeed, typicalLoss } from "./warm_up.ts";

/** Instances differ where every launch on one is this many times any launch on another. */
const INSTANCE_GAP = 1.4;

/** What one overall ratio covers. */
export interface Scope extends Setting {
  readonly group: BenchmarkGroup;
}

export function isWithin(scope: Scope, line: Scope): boolean {
  return isIn(scope, line) && line.group === scope.group;
}

export interface SteadyLine extends Series, Scope {
  readonly implementation: string;
  readonly track: string;
  /** Absent where the baseline was not beside it, or a clock did not move. */
  readonly ratio?: SteadyRatio;
  readonly launches: number;
  /** How many of them ended their warm-up before the cap. */
  readonly settledLaunches: number;
  readonly isSettled: boolean;
  readonly isTooShort: boolean;
  /** The least and the greatest ratio on one instance, where they lie further apart than noise. */
  readonly instanceRange?: readonly [number, number];
  readonly secondsPerSeed: number;
  readonly warmUpSeconds: number;
  /** For each launch. */
  readonly losses: readonly (readonly Loss[])[];
}

export interface SteadyOverall extends OverallLine, Setting {
  readonly ratio: SteadyRatio;
  /** The mean over its benchmarks. */
  readonly warmUpSeconds: number;
}

export interface SteadySummary {
  readonly settings: readonly Setting[];
  /** By group, then setting. */
  readonly scopes: readonly Scope[];
  /** The one that headlines speak of: the largest size among those with the most ratios. */
  readonly main: Setting;
  /** By setting, benchmark, track and speed. */
  readonly lines: readonly SteadyLine[];
  /** By scope, track and speed. */
  readonly overall: readonly SteadyOverall[];
}

/** The summary, or nothing if the baseline has no steady speed. */
export function summariseSteady(set: ResultSet, baseline: string): SteadySummary | undefined {
  const lines = set.steady.settings.flatMap((setting) =>
    set.benchmarks.flatMap((benchmark) => seriesLines(set, { ...setting, benchmark }, baseline))
  );
  const comparedIn = (setting: Setting): SteadyLine[] =>
    lines.filter((line) => line.ratio && isIn(setting, line));
  const settings = set.steady.settings.filter((setting) => comparedIn(setting).length > 0);
  if (settings.length === 0) return undefined;

  const scopes = GROUPS.flatMap((group) => settings.map((setting) => ({ ...setting, group })))
    .filter((scope) => lines.some((line) => line.ratio && isWithin(scope, line)));
  const overall = scopes.flatMap((scope) => {
    const compared = lines.filter((line) => line.ratio && isWithin(scope, line));
    const instancesOn = (benchmark: string): number =>
      Math.max(...compared.map((line) => line.benchmark === benchmark ? line.ratio!.instances : 0));
    return [...groupBy(compared, (line) => line.implementation)].map(([implementation, own]) => ({
      ...scope,
      implementation,
      track: own[0].track,
      ratio: set.steady.ratio(implementation, baseline, own)!,
      benchmarks: own.map((line) => line.benchmark),
      lacksInstances: own.some((line) => line.ratio!.instances < instancesOn(line.benchmark)),
      warmUpSeconds: mean(own.map((line) => line.warmUpSeconds)),
    })).sort(byTrackAndSpeed);
  });
  const [main] = settings.toSorted((a, b) =>
    comparedIn(b).length - comparedIn(a).length || b.n - a.n
  );
  return { settings, scopes, main, lines, overall };
}

function seriesLines(set: ResultSet, series: Series, baseline: string): SteadyLine[] {
  return [...set.implementations].flatMap(([implementation, { track }]): SteadyLine[] => {
    const own = set.steady.appearancesOf(implementation, series);
    if (own.length === 0) return [];
    const ratio = set.steady.ratio(implementation, baseline, [series]);
    const losses = own.map(({ launch, trace }) => lossesOf(launch, trace));
    const settledLaunches = own.filter(({ trace }) => trace.isSettled).length;
    return [{
      ...series,
      group: groupOf(series.benchmark),
      implementation,
      track,
      ratio,
      losses,
      settledLaunches,
      launches: ratio?.launches ?? own.length,
      isSettled: 2 * settledLaunches > own.length,
      isTooShort: own.some(({ launch, trace }) => isTooShort(launch, trace)),
      secondsPerSeed: mean(own.map(({ launch, trace }) => secondsPerSeed(launch, trace))),
      instanceRange: rangeOverInstances(set.steady.samplesOf(implementation, baseline, series)),
      warmUpSeconds: typicalLoss(losses),
    }];
  }).sort(byTrackAndSpeed);
}

function rangeOverInstances(samples: readonly Sample[]): [number, number] | undefined {
  const instances = [...groupBy(samples, ({ launch }) => launch.instance).values()]
    .map((own) => own.map(({ logRatio }) => logRatio))
    .filter(({ length }) => length > 1)
    .sort((a, b) => mean(a) - mean(b));
  if (instances.length < 2) return undefined;
  const [least, greatest] = [instances[0], instances.at(-1)!];
  if (Math.min(...greatest) - Math.max(...least) < Math.log(INSTANCE_GAP)) return undefined;
  return [Math.exp(mean(least)), Math.exp(mean(greatest))];
}

/** Time over the baseline's for a job that starts both cold, and takes the warm baseline `seconds`. */
export function ratioForJob(line: SteadyLine, baseline: SteadyLine, seconds: number): number {
  const seeds = seconds / baseline.secondsPerSeed;
  return (line.ratio!.ratio * seconds + typicalLoss(line.losses, seeds)) /
    (seconds + typicalLoss(baseline.losses, seeds));
}

/** The benchmarks that have steady ratios in a scope. */
export function benchmarksIn({ lines }: SteadySummary, scope: Scope): string[] {
  return distinct(
    lines.filter((line) => line.ratio && isWithin(scope, line)).map((line) => line.benchmark),
  );
}
