// The solver's steps: one implementation alone, at growing numbers of iterations, on a few seeds.
import { mean, sum } from "simple-statistics";
import { usualBaseline } from "../analysis/ranking.ts";
import { groupOf } from "../benchmarks/benchmarks.ts";
import { STAGE_LENGTH, STAGES } from "../kernels/sisr/sisr.ts";
import type { Step } from "../results/step.ts";
import {
  type Failure,
  type Job,
  leastWarmUpOf,
  type Runner,
  type Success,
  wholeOf,
} from "../runners/runner.ts";
import { type Design, entrantsOf, type PlannedCell } from "./design.ts";

/** Of an experiment's time limit, the steps take at most this share. */
export const STEPS_SHARE = 0.1;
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
  readonly implementation: string;
  /** The CPU seconds for all its steps, those that are `done` included. */
  readonly seconds: number;
  /** What it would have had with time to spare, where that is more. */
  readonly usualSeconds?: number;
  readonly endsWhenLevel: boolean;
  readonly done: readonly Step[];
}

/** `cpp`, or else `ts`, or else any other built-in that has the solver: only those take steps. */
function stepperOf(cell: PlannedCell, design: Design): string | undefined {
  const able = entrantsOf(cell, design).filter(({ track }) => track === "like-for-like");
  return usualBaseline(able);
}

/** The cells that steps can be taken on. */
export function steppedCells<T extends PlannedCell>(cells: readonly T[], design: Design): T[] {
  return cells.filter((cell) =>
    design.method !== "cold" && groupOf(cell.benchmark) === "solver" && !cell.instance.obstacle &&
    stepperOf(cell, design)
  );
}

export interface StepOptions {
  readonly design: Design;
  readonly stored: readonly Step[];
  /** For all the cells together. */
  readonly seconds: number;
  readonly hasBudget: boolean;
}

/** Those of the cells that have time for a further step. */
export function planSteps(
  cells: readonly PlannedCell[],
  { design, stored, seconds, hasBudget }: StepOptions,
): PlannedSteps[] {
  return steppedCells(cells, design).map((cell, _, all): PlannedSteps => {
    const { benchmark, instance } = cell, implementation = stepperOf(cell, design)!;
    const done = stored.filter((step) =>
      step.instance === instance.name && step.implementation === implementation
    );
    return {
      benchmark,
      instance,
      implementation,
      done,
      seconds: seconds / all.length,
      endsWhenLevel: !hasBudget,
    };
  }).filter((planned) => nextIterations(planned) !== undefined);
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
      const goesOn = (seconds: number): boolean =>
        nextIterations({ ...planned, done, seconds }) !== undefined;
      const isCutShort = !goesOn(planned.seconds) && goesOn(planned.usualSeconds ?? 0);
      onStep({ ...done.at(-1)!, isCutShort: isCutShort || undefined });
    }
  } finally {
    await server.close();
  }
}
