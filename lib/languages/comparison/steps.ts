// The solver's steps: one implementation alone, at growing numbers of iterations, on a few seeds.
import { mean, sum } from "simple-statistics";
import { usualBaseline } from "../analysis/ranking.ts";
import { traitsOf } from "../benchmarks/benchmarks.ts";
import { STAGE_LENGTH, STAGES } from "../kernels/sisr/sisr.ts";
import type { Launch } from "../results/launch.ts";
import type { Step } from "../results/step.ts";
import {
  type Failure,
  type Job,
  leastWarmUpOf,
  type Runner,
  type Success,
  wholeOf,
} from "../runners/runner.ts";
import type { Design, PlannedCell } from "./design.ts";
import { entrantsOf, type FittedCell, type FittedDesign } from "./fitted.ts";

/** Of an experiment's time limit, the steps take at most this share. */
export const STEPS_SHARE = 0.1;
/** With no time limit, the steps take this share of the time that the solver's launches took. */
const UNLIMITED_SHARE = 0.5;
/** A share of a very short experiment would buy a single step. */
const LEAST_SECONDS = 1;
const GROWTH = 4;
const SEEDS = 3;
const MOST_ITERATIONS = 2 ** 24;
/** Without a budget, the steps end once this many in a row have found the same costs. */
const LEVEL_STEPS = 3;
/** A JIT runtime first repeats the shortest run for its least warm-up, or this often. */
const MOST_WARM_UP_RUNS = 500;
/** A run has hung after this long, and this many times what the step before foretells. */
const HANG = { seconds: 60, factor: 10 };

/** The steps on one instance. */
export interface PlannedSteps extends Pick<PlannedCell, "benchmark" | "instance"> {
  readonly kind: "steps";
  readonly implementation: string;
  /** The CPU seconds for all its steps, those that are `done` included. */
  readonly seconds: number;
  readonly endsWhenLevel: boolean;
  readonly done: readonly Step[];
}

/** `cpp`, or else `ts`, or else any other built-in that has the solver: only those take steps. */
function stepperOf(cell: FittedCell, design: FittedDesign): string | undefined {
  const able = entrantsOf(cell, design).filter(({ track }) => track === "like-for-like");
  return usualBaseline(able);
}

/** The cells that steps can be taken on. */
export function steppedCells(design: FittedDesign): FittedCell[] {
  return design.cells.filter((cell) =>
    design.method !== "cold" && traitsOf(cell.benchmark).canRunLonger && !cell.instance.obstacle &&
    stepperOf(cell, design)
  );
}

/** The seconds for the steps on all the cells together. */
export function stepTime({ timeLimit }: Design, launches: readonly Launch[]): number {
  const own = launches.filter(({ benchmark }) => traitsOf(benchmark).canRunLonger);
  const seconds = timeLimit === undefined
    ? UNLIMITED_SHARE * sum(own.map((launch) => launch.seconds))
    : STEPS_SHARE * timeLimit;
  return Math.max(LEAST_SECONDS, seconds);
}

/** What the stored steps on a cell have taken. */
export function secondsOfSteps({ instance }: PlannedCell, stored: readonly Step[]): number {
  return sum(stored.filter((step) => step.instance === instance.name).map(secondsOf));
}

/** Gives no plan if the stored steps and one more would not fit into `seconds`. */
export function planSteps(
  cell: FittedCell,
  design: FittedDesign,
  stored: readonly Step[],
  seconds: number,
): PlannedSteps | undefined {
  const { benchmark, instance } = cell, implementation = stepperOf(cell, design)!;
  const planned: PlannedSteps = {
    kind: "steps",
    benchmark,
    instance,
    implementation,
    seconds,
    done: stored.filter((step) =>
      step.instance === instance.name && step.implementation === implementation
    ),
    endsWhenLevel: !design.hasBudget,
  };
  return nextIterations(planned) === undefined ? undefined : planned;
}

const secondsOf = ({ seconds, costs }: Step): number => seconds * costs.length;

/** The first step is always taken. */
export function nextIterations({ done, seconds, endsWhenLevel }: PlannedSteps): number | undefined {
  const last = done.at(-1);
  if (!last) return STAGES * STAGE_LENGTH;
  const isLevel = done.length >= LEVEL_STEPS &&
    done.slice(-LEVEL_STEPS).every(({ costs }) => `${costs}` === `${last.costs}`);
  const fits = sum(done.map(secondsOf)) + GROWTH * secondsOf(last) <= seconds;
  return fits && last.iterations < MOST_ITERATIONS && !(isLevel && endsWhenLevel)
    ? GROWTH * last.iterations
    : undefined;
}

interface Stepper {
  readonly runner: Runner;
  readonly job: Job;
  readonly cpu: string;
  onStart(iterations: number): void;
  onStep(step: Step): void;
}

/** Takes steps while they fit. Gives the failure that ended them early, if any. */
export async function takeSteps(
  planned: PlannedSteps,
  { runner, job, cpu, onStart, onStep }: Stepper,
): Promise<Failure | undefined> {
  const server = runner.serve(job), done = [...planned.done];
  const seeds = Math.min(SEEDS, wholeOf(job.instance).seeds);
  try {
    const mostRuns = runner.isPrecompiled ? seeds : MOST_WARM_UP_RUNS;
    const leastSeconds = leastWarmUpOf(runner, job.benchmark);
    for (let run = 0, seconds = 0; run < mostRuns && seconds < leastSeconds; run++) {
      const outcome = await server.solve({ first: run % seeds, count: 1 }, HANG.seconds);
      if (outcome.status !== "ok") return outcome;
      if (run > 0) seconds += outcome.time;
    }
    for (let iterations; (iterations = nextIterations({ ...planned, done }));) {
      onStart(iterations);
      const limit = Math.ceil(HANG.seconds + HANG.factor * GROWTH * (done.at(-1)?.seconds ?? 0));
      const runs: Success[] = [];
      for (let first = 0; first < seeds; first++) {
        const outcome = await server.search!({ first, count: 1 }, iterations / STAGES, limit);
        if (outcome.status !== "ok") return outcome;
        runs.push(outcome);
      }
      const { name: instance, n } = job.instance, costs = runs.map(({ leastCost }) => leastCost!);
      const seconds = mean(runs.map(({ time }) => time));
      done.push({ instance, n, implementation: runner.name, cpu, iterations, costs, seconds });
      onStep(done.at(-1)!);
    }
  } finally {
    await server.close();
  }
}
