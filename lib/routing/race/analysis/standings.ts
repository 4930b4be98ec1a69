// How each solver did under one time limit. An instance counts once in a mean, however many runs it has.
import { mean, median } from "simple-statistics";
import { least, total } from "../../../base/text/lists.ts";
import { isOk, wasCrowdedOut } from "../results.ts";
import type { ScoredRun } from "./scores.ts";

/** Routes are late if they come after the limit by more than both of these. Ending takes a moment. */
const PUNCTUAL = { seconds: 0.1, share: 0.01 };

/** One solver's runs on one instance. The figures are of its feasible runs. */
export interface InstanceResult {
  readonly runs: readonly ScoredRun[];
  readonly failures: number;
  readonly gaps: readonly number[];
  readonly meanCost?: number;
  readonly bestCost?: number;
  readonly meanGap?: number;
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
  readonly meanGap?: number;
  /** The mean over instances of its best run's gap. */
  readonly bestGap?: number;
  readonly primalIntegral?: number;
}

const known = (values: readonly (number | undefined)[]): number[] =>
  values.filter((value) => value !== undefined);

function meanOf(values: readonly (number | undefined)[]): number | undefined {
  const numbers = known(values);
  return numbers.length > 0 ? mean(numbers) : undefined;
}

function resultOf(runs: readonly ScoredRun[]): InstanceResult {
  const costs = runs.filter(isOk).map((run) => run.cost!), gaps = known(runs.map(({ gap }) => gap));
  return {
    runs,
    gaps,
    failures: runs.length - costs.length,
    meanCost: meanOf(costs),
    bestCost: costs.length > 0 ? least(costs) : undefined,
    meanGap: meanOf(gaps),
    bestGap: gaps.length > 0 ? least(gaps) : undefined,
    primalIntegral: meanOf(runs.map((run) => run.primalIntegral)),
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
  const all = [...results.values()];
  return {
    solver,
    results,
    runs: runs.length,
    failures: runs.filter((run) => !isOk(run)).length,
    crowdedRuns: runs.filter(wasCrowdedOut).length,
    wrongAnswers: total(runs.map(({ wrongAnswers }) => wrongAnswers?.count ?? 0)),
    delay: usualDelay(runs.filter(isOk)),
    solved: [...results.keys()].filter((name) => results.get(name)!.gaps.length > 0),
    meanGap: meanOf(all.map((one) => one.meanGap)),
    bestGap: meanOf(all.map((one) => one.bestGap)),
    primalIntegral: meanOf(all.map((one) => one.primalIntegral)),
  };
}

/** The best first. A mean that leaves out failed runs or whole instances must not help a solver. */
export function byRank(a: Standing, b: Standing): number {
  return a.failures / a.runs - b.failures / b.runs || b.solved.length - a.solved.length ||
    (a.meanGap ?? 0) - (b.meanGap ?? 0);
}
