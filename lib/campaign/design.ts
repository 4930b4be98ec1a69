// The design of an experiment: what it runs, and how often. A result folder stores it.
import { differentBaseline, usualBaseline } from "../analysis/ranking.ts";
import type { BenchmarkName } from "../benchmarks/benchmarks.ts";
import { isDifferentWork } from "../results/rows.ts";
import type { InputFacts, Terms } from "../results/stored.ts";
import { findImplementation } from "../runners/implementations.ts";
import { type Runner, type RunSettings, type StagedInstance, wholeOf } from "../runners/runner.ts";
import { LEAST_SAMPLES } from "../statistics/student.ts";
import { InputError } from "../text/errors.ts";
import { unknownName } from "../text/suggest.ts";
import type { Experiment } from "./experiment.ts";
import { type ComparisonPlan, isDefaultWorkload, isFirstLook, type Method } from "./plan.ts";
import { inputsOf } from "./workload.ts";

/** The launches of a pilot, where the plan asks for a precision and gives no repeats. */
const PILOT_LAUNCHES = 8;
/** A cold pass of the default workload takes a few seconds at most, even in an interpreter. */
const DEFAULT_WORKLOAD_LIMIT = 30;

export type PlannedImplementation = Omit<Runner, "build" | "serve"> & {
  /** A digest of its source, toolchain version and flags. */
  readonly fingerprint: string;
};

export interface PlannedCell {
  readonly benchmark: BenchmarkName;
  readonly instance: Omit<StagedInstance, "path">;
  readonly facts?: InputFacts;
  /** Seconds for a cold pass, where there is no timeout. */
  readonly coldLimit?: number;
  /** Once it has had a trial: those that were too slow for it. A timeout lets them in again. */
  readonly tooSlow?: readonly string[];
  /** The seconds for one seed that the trial found or guessed, by implementation. */
  readonly speeds?: Readonly<Record<string, number>>;
  /** Whether each process solves as few seeds as it can, so that the launches fit the time. */
  readonly isBrief?: boolean;
  /** The seconds of the experiment that the trial fitted it to. */
  readonly plannedFor?: number;
}

export interface Design extends RunSettings {
  /** The latest that added to the folder. */
  readonly command?: string;
  readonly method: Method;
  /** The least number of launches on each cell. A precision or a budget can add to them. */
  readonly repeats: number;
  /** Whether each launch on a cell, after the first, takes a new generated instance of its size. */
  readonly drawsInstances?: boolean;
  /** Where time may cut them short: the launches on a benchmark that make a whole answer. */
  readonly leastLaunches?: number;
  /** The benchmarks that nobody named. One that runs out of time is left out, and is no failure. */
  readonly unasked?: readonly BenchmarkName[];
  /** Likewise for implementations that the default adds beside another of their language. */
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

/** Builds the implementations, and describes the experiment. */
export async function makeDesign(
  { runners, cells, wantsComparison }: Experiment,
  plan: ComparisonPlan,
): Promise<Design> {
  const { baseline, precision, settings, reading: { seed = 1 } } = plan;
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
    const { build, serve: _, ...description } = runner;
    return { ...description, fingerprint: (await build()).fingerprint };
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
    leastLaunches: isFirstLook(plan) ? LEAST_SAMPLES : undefined,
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

/** The same for cells whose launches share an interval. */
export function seriesKey({ benchmark, instance }: PlannedCell): string {
  return `${benchmark} ${instance.n}`;
}

/** Those that a trial has left out of a cell. Without the pacer, there is no point in the rest. */
export function leftOutOf({ tooSlow = [] }: PlannedCell, design: Design): readonly string[] {
  if (design.timeout !== undefined) return [];
  return tooSlow.includes(design.pacer!) ? design.implementations.map(({ name }) => name) : tooSlow;
}

/** The implementations that run on a cell. */
export function entrantsOf(cell: PlannedCell, design: Design): PlannedImplementation[] {
  const leftOut = leftOutOf(cell, design);
  return design.implementations.filter(({ name, benchmarks }) =>
    benchmarks.includes(cell.benchmark) && !leftOut.includes(name)
  );
}

/** Instances that are drawn as they are needed have one entry for each size. */
export function inputsOfDesign({ cells, drawsInstances }: Design): Map<string, InputFacts> {
  if (!drawsInstances) return inputsOf(cells);
  return inputsOf(cells.map(({ facts, instance: { n } }) => ({
    facts,
    instance: { name: `the generated instances of n = ${n}` },
  })));
}

export function termsOf(design: Design, hurried: readonly string[] = []): Terms {
  const { method, precision, pilotRepeats, implementations, cells } = design;
  const isCold = method === "cold";
  const cuts = cells.filter((cell) => cell.tooSlow).map((cell) => ({
    benchmark: cell.benchmark,
    instance: cell.instance.name,
    coldSeeds: cell.instance.seeds,
    seeds: wholeOf(cell.instance).seeds,
    leftOut: leftOutOf(cell, design),
    isBrief: cell.isBrief === true,
    isWhollyLeftOut: entrantsOf(cell, design).length === 0,
  }));
  const coldOnly = implementations.filter((one) => !one.staysAlive).map(({ name }) => name);
  const flags = new Map(implementations.map((one) => [one.name, one.flags]));
  // Earlier releases recorded nothing of placement, and varied none themselves.
  const placed = implementations.filter(({ name, track, variesPlacement }) =>
    variesPlacement ?? (track !== "external" && findImplementation(name)?.toolchain.hasJit)
  ).map(({ name }) => name);
  return {
    placed,
    isDrawn: design.drawsInstances === true,
    command: design.command,
    seed: design.seed,
    flags,
    isCold,
    precision,
    pilotRepeats,
    coldOnly,
    cuts,
    hurried,
    inputs: inputsOfDesign(design),
  };
}
