// The submitter's side: collecting what tasks have measured, and submitting what is left.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { runId } from "../../results/rows.ts";
import type { Step } from "../../results/step.ts";
import { stagedIn } from "../../runners/staging.ts";
import {
  listFolder,
  makeFolder,
  readBytes,
  removeQuietly,
  renameFile,
  writeWhole,
} from "../../system/files.ts";
import { scratchFolder } from "../../system/scratch.ts";
import type { Budget } from "../budget.ts";
import type { Design } from "../design.ts";
import type { Store } from "../folder/store.ts";
import { toStoredJson } from "../folder/stored_json.ts";
import { cellKey, type PlannedLaunch, runsOf } from "../schedule.ts";
import { type PlannedSteps, planSteps, steppedCells, STEPS_SHARE } from "../steps.ts";
import { checkNotStalled, describeEndings, endingOf, recordStalls } from "./endings.ts";
import { NotSubmitted, queuedTasks, submitScript } from "./queue.ts";
import { batchScript, clustersNamed, outputOption } from "./script.ts";
import {
  hasStarted,
  instanceFolderOf,
  jobOf,
  openSubmissions,
  readEntries,
  readWork,
  recordJob,
  slurmFolder,
  submissionsIn,
  type Work,
  WORK_FILE,
} from "./submission.ts";

/** Sites cap the jobs of a user, often at a few hundred. */
export const DEFAULT_TASKS = 100;
/** Slurm's default MaxArraySize. */
export const MAX_TASKS = 1001;
/** For the solver's steps on one instance, where there is no budget to take a share of. */
const STEP_SECONDS = 20;

/** Merges the tasks' files into the store. Gives the ids of the runs that are still queued. */
export async function collect(store: Store, onNote: (note: string) => void): Promise<Set<string>> {
  const queued = new Set<string>();
  for (const submission of openSubmissions(store.folder)) {
    const { jobName, tasks, clusters, request = "" } = readWork(submission);
    const job = jobOf(submission);
    // The queue comes first: a task that has left it has written all that it ever will.
    const { live, endings: states } = await queuedTasks(jobName, job ?? { clusters });
    const wasQueued = job !== undefined || states.size > 0 || hasStarted(submission);
    const entries = tasks.map((_, task) => readEntries(submission, task));
    store.addMachines(entries.flat().flatMap(({ machine }) => machine ?? []));
    for (const { rows = [], launch, step } of entries.flat()) {
      if (step) store.addStep(step);
      if (!rows.every((row) => store.has(row))) store.add(rows, launch);
    }

    const measured = new Set(entries.flat().flatMap(({ rows = [] }) => rows.map(runId)));
    const undone = tasks.map((own) => own.flatMap(runsOf).filter((id) => !measured.has(id)));
    for (const task of live) undone[task]?.forEach((id) => queued.add(id));
    const stopped = [...undone.keys()].filter((task) =>
      wasQueued && !live.has(task) && undone[task].length > 0 &&
      !entries[task].at(-1)?.isOutOfBudget
    );
    const endings = stopped.map((task) => endingOf(submission, task, states.get(task)));
    describeEndings(submission, endings).forEach((sentence) => onNote(sentence));
    recordStalls(
      submission,
      stopped.flatMap((task, i) => {
        const isStalled = endings[i].remedy && !entries[task].some(({ launch }) => launch);
        return isStalled
          ? [{ cause: endings[i].cause, remedy: endings[i].remedy, run: undone[task][0], request }]
          : [];
      }),
    );
    if (live.size > 0) continue;
    renameFile(join(submission, WORK_FILE), join(submission, "collected.json"));
  }
  return queued;
}

interface ArrayOptions {
  readonly design: Design;
  readonly budget: Budget;
  readonly taskCount: number;
  /** Those that are stored. */
  readonly steps: readonly Step[];
}

/** A job array that is ready to submit. Making one writes nothing. */
export class JobArray {
  readonly folder: string;
  readonly work: Work;

  constructor(
    readonly resultFolder: string,
    readonly launches: readonly PlannedLaunch[],
    { design, budget, taskCount, steps }: ArrayOptions,
  ) {
    const parent = resolve(slurmFolder(resultFolder));
    const numbers = (existsSync(parent) ? listFolder(parent) : []).map(Number).filter(
      Number.isInteger,
    );
    this.folder = join(parent, String(Math.max(0, ...numbers) + 1));
    const { untimedPasses, labelMegabytes, timeout, method, pacer, seed, unasked, extras } = design;
    const tasks = pack(launches, taskCount), hasBudget = budget.seconds < Infinity;
    const stepsOf = (own: readonly PlannedLaunch[]): PlannedSteps[] => {
      const keys = new Set(own.map(cellKey));
      const cells = steppedCells(design.cells.filter((cell) => keys.has(cellKey(cell))), design);
      const seconds = hasBudget ? STEPS_SHARE * budget.seconds : STEP_SECONDS * cells.length;
      return planSteps(cells, { design, stored: steps, seconds, hasBudget });
    };
    this.work = {
      jobName: `broute-${crypto.randomUUID().slice(0, 13)}`,
      settings: { untimedPasses, labelMegabytes, timeout, method, pacer, seed, unasked, extras },
      budget: hasBudget ? { seconds: budget.seconds, spentBefore: budget.spentBefore } : undefined,
      implementations: design.implementations,
      tasks,
      steps: tasks.map(stepsOf),
    };
  }

  get script(): string {
    return batchScript(this.folder, this.work);
  }

  /** Names the job. The work is on disk first, so a crash here cannot orphan a queued job. */
  async submit(sbatchOptions: readonly string[], isInsistent: boolean): Promise<string> {
    const variables = Object.entries(Deno.env.toObject()).filter(([name]) =>
      /^(SBATCH_(TIME|MEM|PART|QOS|CLUSTERS)|SLURM_CLUSTERS)/.test(name)
    );
    const request = JSON.stringify([sbatchOptions, variables.sort()]);
    if (!isInsistent) {
      checkNotStalled(
        submissionsIn(this.resultFolder),
        request,
        new Set(this.launches.flatMap(runsOf)),
      );
    }
    makeFolder(this.folder);
    makeFolder(instanceFolderOf(this.folder));
    for (const { instance } of this.launches) {
      const [from, to] = [scratchFolder(), instanceFolderOf(this.folder)].map((folder) =>
        stagedIn(folder, instance).path
      );
      if (!existsSync(to)) writeWhole(to, readBytes(from));
    }
    const script = join(this.folder, "job.sh");
    writeWhole(script, this.script);
    const clusters = clustersNamed(sbatchOptions);
    writeWhole(join(this.folder, WORK_FILE), toStoredJson({ ...this.work, request, clusters }));
    try {
      const job = await submitScript(script, [outputOption(this.folder), ...sbatchOptions]);
      recordJob(this.folder, job);
      return job.clusters ? `${job.id} on cluster ${job.clusters}` : job.id;
    } catch (error) {
      if (error instanceof NotSubmitted) removeQuietly(this.folder);
      throw error;
    }
  }
}

/** Deals whole cells, largest first, back and forth over the tasks, to even out their lengths. */
function pack(launches: readonly PlannedLaunch[], taskCount: number): PlannedLaunch[][] {
  const cells = [...Map.groupBy(launches, cellKey).values()]
    .sort(([a], [b]) => b.instance.n - a.instance.n || a.benchmark.localeCompare(b.benchmark));
  const tasks = Array.from(
    { length: Math.min(taskCount, cells.length) },
    (): PlannedLaunch[] => [],
  );
  cells.forEach((cell, i) => {
    const step = i % (2 * tasks.length);
    tasks[Math.min(step, 2 * tasks.length - 1 - step)].push(...cell);
  });
  return tasks.map((own) => own.sort((a, b) => a.sweep! - b.sweep!));
}
