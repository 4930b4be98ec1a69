// How each solver did under one time limit. An instance counts once in a mean, however many runs it has.
import { mean, median } from "simple-statistics";
import { total } from "../../../base/text/lists.ts";
import { carefulSum } from "../../../problem/solutions/amounts.ts";
import { isOk, wasCrowdedOut } from "../results.ts";
import type { ScoredRun } from "./scores.ts";

/** Routes are late if they come after the limit by more than both of these. Ending takes a moment. */
const PUNCTUAL = { seconds: 0.1, share: 0.01 };

/** One solver's runs on one instance. The figures are of its feasible runs. */
export interface InstanceResult {
  readonly runs: readonly ScoredRun[];
  readonly feasible: readonly ScoredRun[];
  readonly failures: number;
  readonly meanCost?: number;
  readonly meanRoutes?: number;
  readonly meanExtraRoutes?: number;
  readonly meanExcess?: number;
  /** Only if every run has a gap. */
  readonly meanGap?: number;
  /** These four are of its best run. */
  readonly bestCost?: number;
  readonly bestRoutes?: number;
  readonly bestExtraRoutes?: number;
  readonly bestGap?: number;
  readonly primalIntegral?: number;
}

export interface Standing {
  readonly solver: string;
  readonly runs: number;
  readonly failures: number;
  /** The runs in which other programs took much of the time. */
  readonly crowdedRuns: number;
  /** The solutions that were not feasible, in runs that ended with feasible ones. */
  readonly wrongAnswers: number;
  /** If its routes usually came after the limit: by how many seconds. */
  readonly delay?: number;
  /** By the instance's name. */
  readonly results: ReadonlyMap<string, InstanceResult>;
  /** The instances that its means cover. */
  readonly solved: readonly string[];
  readonly meanExtraRoutes?: number;
  readonly meanExcess?: number;
  readonly meanGap?: number;
  /** The mean over instances of its best run's gap. */
  readonly bestGap?: number;
  readonly primalIntegral?: number;
}

/** Nothing, unless each item has the figure. */
function meanOf<Item>(items: readonly Item[], figure: keyof Item): number | undefined {
  const values = items.map((item) => item[figure]).filter((value) => typeof value === "number");
  return values.length > 0 && values.length === items.length ? mean(values) : undefined;
}

function resultOf(runs: readonly ScoredRun[]): InstanceResult {
  const feasible = runs.filter(isOk);
  const best = feasible.toSorted((a, b) => a.extraRoutes! - b.extraRoutes! || a.cost! - b.cost!).at(
    0,
  );
  return {
    runs,
    feasible,
    failures: runs.length - feasible.length,
    meanCost: meanOf(feasible, "cost"),
    meanRoutes: meanOf(feasible, "routes"),
    meanExtraRoutes: meanOf(feasible, "extraRoutes"),
    meanExcess: meanOf(feasible, "excess"),
    meanGap: meanOf(feasible, "gap"),
    bestCost: best?.cost,
    bestRoutes: best?.routes,
    bestExtraRoutes: best?.extraRoutes,
    bestGap: best?.gap,
    primalIntegral: meanOf(feasible, "primalIntegral"),
  };
}

function usualDelay(runs: readonly ScoredRun[]): number | undefined {
  const delays = runs.map((run) => run.arrival! - run.seconds)
    .filter((delay, i) => delay > Math.max(PUNCTUAL.seconds, PUNCTUAL.share * runs[i].seconds));
  return delays.length > 0 && 2 * delays.length >= runs.length ? median(delays) : undefined;
}

export function standingOf(solver: string, runs: readonly ScoredRun[]): Standing {
  const results = new Map(
    [...Map.groupBy(runs, (run) => run.instance)].map(([name, own]) => [name, resultOf(own)]),
  );
  const solved = [...results].filter(([, { feasible }]) => feasible.length > 0);
  const all = solved.map(([, result]) => result);
  return {
    solver,
    results,
    runs: runs.length,
    failures: runs.filter((run) => !isOk(run)).length,
    crowdedRuns: runs.filter(wasCrowdedOut).length,
    wrongAnswers: total(runs.map(({ wrongAnswers }) => wrongAnswers?.count ?? 0)),
    delay: usualDelay(runs.filter(isOk)),
    solved: solved.map(([name]) => name),
    meanExtraRoutes: meanOf(all, "meanExtraRoutes"),
    meanExcess: meanOf(all, "meanExcess"),
    meanGap: meanOf(all, "meanGap"),
    bestGap: meanOf(all, "bestGap"),
    primalIntegral: meanOf(all, "primalIntegral"),
  };
}

/** The sum of a figure over some instances, which a solver has only if it solved them all. */
export function sumOf(
  { results }: Standing,
  instances: readonly { name: string }[],
  figure: "meanCost" | "meanRoutes" | "bestCost" | "bestRoutes",
): number | undefined {
  const values = instances.map(({ name }) => results.get(name)?.[figure]);
  return values.every((value) => value !== undefined) ? carefulSum(values) : undefined;
}

/** The best first. A mean that leaves out failed runs or whole instances must not help a solver. */
export function byRank(a: Standing, b: Standing): number {
  return a.failures / a.runs - b.failures / b.runs || b.solved.length - a.solved.length ||
    Number(((a.meanExtraRoutes ?? 0) - (b.meanExtraRoutes ?? 0)).toFixed(9)) ||
    (a.meanExcess ?? 0) - (b.meanExcess ?? 0);
}
