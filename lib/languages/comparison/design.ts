// The design of an experiment: what was asked for. It never changes while the experiment runs.
import { LEAST_SAMPLES } from "../../base/statistics/student.ts";
import { InputError } from "../../base/text/errors.ts";
import { unknownName } from "../../base/text/suggest.ts";
import { differentBaseline, usualBaseline } from "../analysis/ranking.ts";
import type { BenchmarkName } from "../benchmarks/benchmarks.ts";
import { isDifferentWork } from "../results/rows.ts";
import type { InputFacts } from "../results/stored_results.ts";
import { findImplementation } from "../runners/implementations.ts";
import type { Runner, RunSettings, StagedInstance } from "../runners/runner.ts";
import type { Experiment } from "./experiment.ts";
import { type ComparisonPlan, fixesSeeds, isDefaultWorkload, isOpen, type Method } from "./plan.ts";
import { inputsOf } from "./workload.ts";

/** A command with no limit of the user's ends within 6 minutes, even if its last launch overruns. */
export const DEFAULT_SECONDS = 352;
/** The launches of a pilot, where the plan asks for a precision and gives no repeats. */
const PILOT_LAUNCHES = 8;
/** A cold pass of the default workload takes a few seconds at most, even in an interpreter. */
const DEFAULT_WORKLOAD_LIMIT = 30;

export type PlannedImplementation =
  & Omit<Runner, "build" | "describeBuild" | "needsBuild" | "serve">
  & {
    /** A digest of its source, toolchain version and flags. */
    readonly fingerprint: string;
  };

export interface PlannedCell {
  readonly benchmark: BenchmarkName;
  readonly instance: Omit<StagedInstance, "path">;
  readonly facts?: InputFacts;
  /** Seconds for a cold pass, where there is no timeout. */
  readonly coldLimit?: number;
}

export interface Design extends RunSettings {
  /** The latest that added to the folder. */
  readonly command?: string;
  readonly method: Method;
  /** The least number of launches on each cell. A precision or a budget can add to them. */
  readonly repeats: number;
  /** Whether each launch on a cell, after the first, takes a new generated instance of its size. */
  readonly drawsInstances?: boolean;
  /** In seconds: the user's budget, or else the default limit if nothing says how much to measure. */
  readonly timeLimit?: number;
  /** Whether that limit is the user's, and so counts the time of earlier commands too. */
  readonly hasBudget?: boolean;
  /** Whether launches go on past the repeats, until the time is over. */
  readonly fillsTime?: boolean;
  /** Whether a probe chooses the seeds of each cell, and who takes part in it. */
  readonly isProbed?: boolean;
  /** As in the plan. One of these that runs out of time is left out, and is no failure. */
  readonly unasked?: readonly BenchmarkName[];
  /** Implementations that nobody named, and that are left out where they cannot run, such as numba. */
  readonly extras?: readonly string[];
  /** Whether more than one implementation was asked for, even if only one can run. */
  readonly wantsComparison?: boolean;
  /** Seeds the order of the runs. */
  readonly seed: number;
  readonly baseline?: string;
  /** Takes part in every launch, and so links those of an experiment that grows. */
  readonly pacer?: string;
  readonly precision?: number;
  /** Stays as it was first set, since the intervals keep the pilot's spread. */
  readonly pilotRepeats?: number;
  readonly implementations: readonly PlannedImplementation[];
  readonly cells: readonly PlannedCell[];
}

export async function makeDesign(
  { runners, cells, wantsComparison }: Experiment,
  plan: ComparisonPlan,
): Promise<Design> {
  const { baseline, budget, precision, settings, reading: { seed = 1 } } = plan;
  const names = runners.map(({ name }) => name);
  if (baseline !== undefined && !names.includes(baseline)) {
    throw unknownName("baseline", baseline, names);
  }
  const able = runners.filter((runner) => !isDifferentWork(runner));
  if (!able.some(({ name }) => name === (baseline ?? name))) {
    throw differentBaseline(baseline ?? names[0]);
  }
  const live = plan.method === "cold" ? [] : able.filter(({ staysAlive }) => staysAlive);
  if (precision !== undefined && !live.some(({ name }) => name === (baseline ?? name))) {
    throw new InputError(
      "Cannot aim at a precision: the baseline has no serve.sh, so no steady speed",
    );
  }
  const implementations = await Promise.all(runners.map(async (runner) => {
    const { build, describeBuild: _, needsBuild: __, serve: ___, ...description } = runner;
    return { ...description, fingerprint: runner.fingerprint ?? (await build()).fingerprint };
  }));
  const isDefault = isDefaultWorkload(plan);
  const repeats = plan.repeats ?? (isDefault ? 2 : 3);
  const pilot = plan.repeats === undefined ? PILOT_LAUNCHES : LEAST_SAMPLES;
  const fewestInstances = Math.min(
    ...[...Map.groupBy(cells, seriesKey).values()].map((own) => own.length),
  );
  return {
    ...settings,
    repeats,
    seed,
    baseline,
    precision,
    implementations,
    wantsComparison,
    command: plan.command,
    unasked: plan.unasked,
    extras: plan.implementations
      ? []
      : names.filter((name) => findImplementation(name)?.standsApart),
    drawsInstances: isDefault && plan.repeats === undefined && live.length > 0,
    timeLimit: isOpen(plan) ? DEFAULT_SECONDS : budget,
    hasBudget: budget !== undefined,
    fillsTime: budget !== undefined && plan.repeats === undefined && precision === undefined,
    // Nobody waits on a cluster, and its login node is no place to measure.
    isProbed: plan.paths.length > 0 && !fixesSeeds(plan) && !plan.cluster,
    method: live.length > 0 ? plan.method : "cold",
    pacer: live.find(({ name }) => name === baseline)?.name ?? usualBaseline(live),
    pilotRepeats: precision && Math.max(repeats, Math.ceil(pilot / fewestInstances)),
    cells: cells.map(({ instance: { path: _, ...instance }, ...cell }) => ({
      ...cell,
      instance,
      coldLimit: isDefault ? DEFAULT_WORKLOAD_LIMIT : undefined,
    })),
  };
}

/** Names a benchmark at one size. The launches of cells with the same key share an interval. */
export function seriesKey({ benchmark, instance }: PlannedCell): string {
  return `${benchmark} ${instance.n}`;
}

/** The seconds that the work is fitted to. With no time limit, they only guide the choice of seeds. */
export function secondsFor({ timeLimit }: Design): number {
  return timeLimit ?? DEFAULT_SECONDS;
}

/** Instances that are drawn as they are needed have one entry for each size. */
export function inputsOfDesign({ cells, drawsInstances }: Design): Map<string, InputFacts> {
  if (!drawsInstances) return inputsOf(cells);
  return inputsOf(cells.map(({ facts, instance: { n } }) => ({
    facts,
    instance: { name: `the generated instances of n = ${n}` },
  })));
}
