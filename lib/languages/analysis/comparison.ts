// Each implementation against the baseline, as one estimator sees it.
import { mean } from "simple-statistics";
import { isTied, withAnyInterval } from "../../base/statistics/ratio.ts";
import { distinct } from "../../base/text/lists.ts";
import { type BenchmarkGroup, groupOf, GROUPS, traitsOf } from "../benchmarks/benchmarks.ts";
import { isDifferentWork } from "../results/rows.ts";
import { type Claim, isTuning, makeClaim } from "./claims.ts";
import { type Estimator, type Figures, isIn, type Series, type Setting } from "./estimator.ts";
import { fixedAmong, type JudgedRatio, judgePlacement } from "./placement.ts";
import { byTrackAndSpeed, isTuned } from "./ranking.ts";
import type { ResultSet } from "./result_set.ts";
import { typicalLoss } from "./warm_up.ts";

/** One implementation, on one benchmark or over several. */
export interface Entry extends Setting, Figures, Pick<Claim, "isTuning"> {
  readonly implementation: string;
  readonly track: string;
  readonly group: BenchmarkGroup;
  /** There is no ratio if the baseline was not measured beside it, or if a time was 0. */
  readonly ratio?: JudgedRatio;
  /** The implementations whose speed cannot be told apart from this one's. */
  readonly tiedWith: readonly string[];
}

export interface Line extends Entry, Series {
  readonly instancesTried: number;
}

/** The geometric mean over the benchmarks of a scope. Its warm-up is their mean. */
export interface Overall extends Entry, Claim {
  readonly ratio: JudgedRatio;
  /** The benchmarks that the mean covers. `missing` has the others of its scope. */
  readonly benchmarks: readonly string[];
  readonly missing: readonly string[];
  /** Whether, on some benchmark that it has, it lacks an instance. */
  readonly lacksInstances: boolean;
}

/** What one table shows. The lines go by setting and benchmark, and then by track and speed. */
export interface Part extends Setting {
  readonly benchmarks: readonly string[];
  readonly lines: readonly Line[];
  readonly overall: readonly Overall[];
}

/** What one overall ratio covers: a group of benchmarks in one setting. */
export interface Scope extends Part {
  readonly group: BenchmarkGroup;
}

/** Whether its benchmarks are run at other sizes than the rest, so that it has a main size of its own. */
export function hasOwnSize({ benchmarks }: Pick<Part, "benchmarks">): boolean {
  return benchmarks.some((name) => traitsOf(name).ownSize !== undefined);
}

/** The overall ratios of all but the baseline. */
export function rivalsIn({ overall }: Part, baseline: string): Overall[] {
  return overall.filter(({ implementation }) => implementation !== baseline);
}

export interface Comparison extends Part {
  readonly set: ResultSet;
  readonly estimator: Estimator;
  readonly baseline: string;
  /** The scopes that have a ratio, by group and then setting. */
  readonly scopes: readonly Scope[];
  /** The scopes that the answer speaks of. */
  readonly main: readonly Scope[];
}

type Context = Pick<Comparison, "set" | "estimator" | "baseline">;

export function compare(set: ResultSet, estimator: Estimator, baseline: string): Comparison {
  const context = { set, estimator, baseline }, { benchmarks } = set;
  const lines = estimator.settings.flatMap((setting) =>
    benchmarks.flatMap((benchmark) => linesOf({ ...setting, benchmark }, context))
  );
  const scopes = GROUPS.flatMap((group) =>
    estimator.settings.map((setting): Scope => {
      const own = lines.filter((line) => line.group === group && isIn(setting, line));
      const tried = benchmarks.filter((benchmark) =>
        groupOf(benchmark) === group &&
        instancesTried({ ...setting, benchmark }, own, estimator) > 0
      );
      return {
        ...setting,
        group,
        benchmarks: tried,
        lines: own,
        overall: overallOf(own, tried, context),
      };
    })
  ).filter(({ overall }) => overall.length > 0);
  const main = [...Map.groupBy(scopes, hasOwnSize).values()].flatMap(fullest);
  return {
    ...context,
    benchmarks,
    lines,
    scopes,
    main,
    overall: scopes.flatMap((one) => one.overall),
  };
}

/** The scopes of the setting that has the most ratios. On a tie, the largest size wins. */
function fullest(scopes: readonly Scope[]): Scope[] {
  const ratiosIn = (own: Scope[]): number =>
    own.flatMap(({ lines }) => lines).filter(({ ratio }) => ratio).length;
  return [...Map.groupBy(scopes, ({ n, cpu }) => `${n} ${cpu}`).values()]
    .sort((a, b) => ratiosIn(b) - ratiosIn(a) || b[0].n! - a[0].n!)[0];
}

function instancesTried(
  series: Series,
  lines: readonly (Series & Pick<Line, "ratio">)[],
  estimator: Estimator,
): number {
  const own = lines.filter(({ benchmark }) => benchmark === series.benchmark);
  return estimator.instancesTried?.(series) ??
    Math.max(0, ...own.map(({ ratio }) => ratio?.instances ?? 0));
}

function ratioOf(
  { set, estimator }: Context,
  [subject, reference]: readonly string[],
  series: readonly Series[],
): JudgedRatio | undefined {
  const ratio = estimator.ratio(subject, reference, series);
  return ratio && judgePlacement(ratio, fixedAmong(set, [subject, reference]).length > 0);
}

function linesOf(series: Series, context: Context): Line[] {
  const { set, estimator, baseline } = context;
  const lines = [...set.implementations].flatMap(([implementation, { track }]) => {
    const figures = estimator.figuresOf(implementation, baseline, series);
    const ratio = ratioOf(context, [implementation, baseline], [series]);
    return figures ? [{ ...series, ...figures, implementation, track, ratio }] : [];
  }).sort(byTrackAndSpeed);
  const group = groupOf(series.benchmark), triedByAny = instancesTried(series, lines, estimator);
  // If each launch has a new instance, `--precision` may give some implementations more instances
  // than others.
  const triedBy = ({ implementation }: Pick<Line, "implementation">): number =>
    set.steady.isDrawn ? set.instancesTriedBy(implementation, series.benchmark) : triedByAny;

  return lines.map((line, i) => {
    // A cold table also compares each with the next faster on its track.
    const hasNeighbour = estimator.kind === "cold" && i > 0 &&
      isTuned(lines[i - 1]) === isTuned(line) && !isDifferentWork(line);
    const rivals = distinct([baseline, hasNeighbour ? lines[i - 1].implementation : baseline]);
    const tiedWith = (line.implementation === baseline ? [] : rivals).filter((rival) => {
      const ratio = rival === baseline
        ? line.ratio
        : estimator.ratio(line.implementation, rival, [series]);
      return ratio && isTied(withAnyInterval(ratio));
    });
    return {
      ...line,
      group,
      tiedWith,
      instancesTried: triedBy(line),
      isTuning: isTuning(set, line.implementation, baseline),
    };
  });
}

/** Different work is timed, and never ranked. */
function overallOf(lines: readonly Line[], tried: string[], context: Context): Overall[] {
  const { set, estimator, baseline } = context;
  const ranked = lines.filter((line) => line.ratio && !isDifferentWork(line));
  return [...Map.groupBy(ranked, (line) => line.implementation)].map(
    ([implementation, own]): Overall => {
      const [{ n, cpu, group, track, losses }] = own;
      const ratio = ratioOf(context, [implementation, baseline], own)!;
      const benchmarks = own.map((line) => line.benchmark);
      const parts = own.map((line) => ({ benchmark: line.benchmark, ratio: line.ratio! }));
      const isTie = estimator.kind === "steady" && implementation !== baseline && isTied(ratio);
      return {
        n,
        cpu,
        group,
        track,
        ...makeClaim(set, [implementation, baseline], { ratio, parts }),
        benchmarks,
        missing: tried.filter((benchmark) => !benchmarks.includes(benchmark)),
        lacksInstances: own.some((line) => line.ratio!.instances < line.instancesTried),
        warmUpSeconds: losses && mean(own.map((line) => line.warmUpSeconds!)),
        tiedWith: isTie ? [baseline] : [],
      };
    },
  ).sort(byTrackAndSpeed);
}

/** The ratio between any two implementations, in the main setting of some benchmarks. */
export function mainRatio(
  comparison: Comparison,
  pair: readonly string[],
  benchmarks: readonly string[],
): JudgedRatio | undefined {
  const { main } = comparison;
  const { n, cpu } = main.find(({ group }) => group === groupOf(benchmarks[0])) ?? main.at(-1) ??
    {};
  return ratioOf(comparison, pair, benchmarks.map((benchmark) => ({ n, cpu, benchmark })));
}

/** The main ratio as a claim, with the ratio on each of the benchmarks. */
export function mainClaim(
  comparison: Comparison,
  pair: readonly string[],
  benchmarks: readonly string[],
): Claim | undefined {
  const ratio = mainRatio(comparison, pair, benchmarks);
  const parts = benchmarks.flatMap((benchmark) => {
    const own = mainRatio(comparison, pair, [benchmark]);
    return own ? [{ benchmark, ratio: own }] : [];
  });
  return ratio && makeClaim(comparison.set, pair, { ratio, parts });
}

/** Time over the baseline's for a job that starts both cold, and takes the warm baseline `seconds`. */
export function ratioForJob(line: Line, baseline: Line, seconds: number): number {
  const seeds = seconds / baseline.seconds!;
  return (line.ratio!.ratio * seconds + typicalLoss(line.losses!, seeds)) /
    (seconds + typicalLoss(baseline.losses!, seeds));
}
