// How each solver did under one time limit. An instance counts once in a mean, however many runs it has.
import { mean } from "simple-statistics";
import { isOk } from "../../results/race.ts";
import { groupBy, least } from "../../text/lists.ts";
import type { ScoredRun } from "./scores.ts";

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

export function standingOf(solver: string, runs: readonly ScoredRun[]): Standing {
  const results = new Map(
    [...groupBy(runs, (run) => run.instance)].map(([name, own]) => [name, resultOf(own)]),
  );
  const all = [...results.values()];
  return {
    solver,
    results,
    runs: runs.length,
    failures: runs.filter((run) => !isOk(run)).length,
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
