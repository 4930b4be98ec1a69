// A comparison on a Slurm cluster: how its work is shared out, and how a node does it.
import { hostname } from "node:os";
import { describeMachine, instructionSet } from "../../base/system/machine.ts";
import { scratchFolder } from "../../base/system/scratch.ts";
import { InputError } from "../../base/text/errors.ts";
import type { Budget } from "../../experiment/budget.ts";
import { deal, JobArray } from "../../experiment/slurm/job_array.ts";
import type { Kind } from "../../experiment/slurm/kind.ts";
import { runId } from "../results/rows.ts";
import { findBuiltIn } from "../runners/built_in.ts";
import { externalOnNode } from "../runners/node_copy.ts";
import type { Runner } from "../runners/runner.ts";
import { stagedIn } from "../runners/staging.ts";
import type { PlannedImplementation } from "./design.ts";
import { Executor, type LaunchSettings, type Measurement, pinnedCoreKind } from "./execute.ts";
import { cellKey, type FittedDesign } from "./fitted.ts";
import { fixedQuota, quotaOf } from "./quota.ts";
import { runsOf, waitingOn } from "./schedule.ts";
import { planSteps, steppedCells, STEPS_SHARE } from "./steps.ts";
import type { Entry, Stored } from "./stored.ts";

/** For the solver's steps on one instance, where there is no budget to take a share of. */
const STEP_SECONDS = 20;
/** No launch is shorter, so this bounds how many fit into a budget. */
const SHORTEST_LAUNCH_SECONDS = 0.5;

interface Setup {
  readonly settings: LaunchSettings;
  readonly implementations: readonly PlannedImplementation[];
  /** The kind of processor on which the externals were built. */
  readonly builtOn: string;
}

export const COMPARISON: Kind<Measurement, Entry, Setup> = {
  runsOf: (work) => work.kind === "steps" ? [] : runsOf(work),
  runsIn: ({ rows = [] }) => rows.map(runId),
  inputsOf: ({ instance }) => [stagedIn(scratchFolder(), instance).path],

  async start(
    { settings, implementations, builtOn },
    { earlier, inputFolder, resultFolder, ...place },
  ) {
    const runners: Runner[] = [];
    for (const planned of implementations) runners.push(await findAgain(planned, builtOn));
    const executor = new Executor({
      ...place,
      settings,
      runners,
      jobs: 1,
      instanceFolder: inputFolder,
      resultFolder: () => resultFolder,
    });
    const resumed = (work: Measurement): Measurement => {
      const own = earlier.flatMap(({ step }) =>
        step?.instance === work.instance.name ? [step] : []
      );
      return work.kind === "steps" ? { ...work, done: [...work.done, ...own] } : work;
    };
    return {
      machine: describeMachine(1, await pinnedCoreKind(settings, 1)),
      run: (work, keep) => executor.run(resumed(work), keep),
    };
  },
};

export type ComparisonArray = JobArray<Measurement, Setup>;

interface ArrayOptions {
  readonly folder: string;
  readonly budget: Budget;
  readonly taskCount: number;
}

/** What is neither stored nor queued. Each task gets whole cells, so that one node measures a cell. */
export function jobArrayOf(
  design: FittedDesign,
  stored: Stored,
  { folder, budget, taskCount }: ArrayOptions,
): ComparisonArray {
  // What a precision or a budget adds depends on results that queued tasks have yet to give.
  const quota = stored.queued.size > 0 ? fixedQuota(design) : quotaOf(design, stored);
  // A task stops at the budget, so it is handed more than it can finish.
  const cellsPerTask = Math.ceil(design.cells.length / taskCount);
  const most = design.fillsTime
    ? design.repeats + Math.ceil(budget.seconds / SHORTEST_LAUNCH_SECONDS / cellsPerTask)
    : Infinity;
  const batches = waitingOn(design, quota, (id) => stored.isTaken(id))
    .map((launches) => launches.take(most).toArray()).filter(({ length }) => length > 0)
    .sort(([a], [b]) => b.instance.n - a.instance.n || a.benchmark.localeCompare(b.benchmark));
  const tasks = deal(batches, taskCount).map((own): Measurement[] => {
    const keys = new Set(own.map(([first]) => cellKey(first)));
    const cells = steppedCells(design).filter((cell) => keys.has(cellKey(cell)));
    const seconds = design.hasBudget ? STEPS_SHARE * budget.seconds / cells.length : STEP_SECONDS;
    // The steps come first, so a task that is cut short still has launches to submit again.
    return [
      ...cells.flatMap((cell) => planSteps(cell, design, stored.steps, seconds) ?? []),
      ...own.flat().sort((a, b) => a.sweep! - b.sweep!),
    ];
  });
  const { untimedPasses, labelMegabytes, timeout, method, pacer, seed, unasked, extras } = design;
  const settings = { untimedPasses, labelMegabytes, timeout, method, pacer, seed, unasked, extras };
  const setup = { settings, implementations: design.implementations, builtOn: instructionSet() };
  return new JobArray(COMPARISON, folder, { setup, tasks, budget });
}

async function findAgain(
  { name, origin, version, fingerprint, track }: PlannedImplementation,
  builtOn: string,
): Promise<Runner> {
  const runner = "folder" in origin
    ? { ...externalOnNode(name, origin.folder, builtOn), track }
    : await findBuiltIn(origin.builtIn);
  if (runner && (await runner.build()).fingerprint === fingerprint) return runner;
  const found = !runner
    ? "no toolchain"
    : runner.version === version
    ? "changed source"
    : runner.version || "no runtime setting";
  throw new InputError(
    `Cannot measure ${name} on ${hostname()}: found ${found}, expected ${
      version || "the submitted one"
    }`,
  );
}
