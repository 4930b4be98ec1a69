// The submitter's side: collecting what tasks have measured, and submitting what is left.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { runId } from "../../analysis/rows.ts";
import {
  listFolder,
  makeFolder,
  readBytes,
  readText,
  renameFile,
  writeWhole,
} from "../../system/files.ts";
import { linesOf } from "../../system/process.ts";
import { quotePath } from "../../text/errors.ts";
import type { Design } from "../design.ts";
import type { Round } from "../execute.ts";
import type { Store } from "../store.ts";
import { queuedTasks, submitScript } from "./queue.ts";
import { batchScript } from "./script.ts";
import {
  openSubmissions,
  readEntries,
  readWork,
  runsOf,
  slurmFolder,
  stagedPath,
  type TaskRound,
  type Work,
  WORK_FILE,
} from "./submission.ts";

/** Sites cap the jobs of a user, often at a few hundred. */
export const DEFAULT_TASKS = 100;
/** Slurm's default MaxArraySize. */
export const MAX_TASKS = 1001;

/** Merges the tasks' files into the store. Gives the ids of the runs that are still queued. */
export async function collect(store: Store, onNote: (note: string) => void): Promise<Set<string>> {
  const queued = new Set<string>();
  for (const submission of openSubmissions(store.folder)) {
    const { jobName, tasks } = readWork(submission);
    // The queue comes first: a task that has left it has written all that it ever will.
    const live = await queuedTasks(jobName);
    const entries = tasks.flatMap((_, task) => readEntries(submission, task));
    const rows = entries.flatMap((entry) => entry.rows ?? []);
    store.addMachines(entries.flatMap(({ machine }) => machine ?? []));
    store.add(rows);

    const measured = new Set(rows.map(runId));
    const undone = tasks.map((rounds) => rounds.flatMap(runsOf).filter((id) => !measured.has(id)));
    for (const task of live) undone[task]?.forEach((id) => queued.add(id));
    const stopped = [...undone.keys()].filter((task) => !live.has(task) && undone[task].length > 0);
    if (stopped.length > 0) onNote(describeStopped(submission, stopped));
    if (live.size > 0) continue;
    renameFile(join(submission, WORK_FILE), join(submission, "collected.json"));
  }
  return queued;
}

function describeStopped(submission: string, tasks: readonly number[]): string {
  const log = join(submission, `task-${tasks[0]}.log`);
  const lastLine = existsSync(log) ? linesOf(readText(log)).at(-1) : undefined;
  return `${tasks.length} task(s) in ${quotePath(submission)} ended early${
    lastLine ? `: ${lastLine}` : ""
  }`;
}

/** A job array that is ready to submit. Making one writes nothing. */
export class JobArray {
  readonly folder: string;
  readonly work: Work;

  constructor(
    resultFolder: string,
    readonly rounds: readonly Round[],
    { design, taskCount }: { design: Design; taskCount: number },
  ) {
    const parent = resolve(slurmFolder(resultFolder));
    const numbers = (existsSync(parent) ? listFolder(parent) : []).map(Number).filter(
      Number.isInteger,
    );
    this.folder = join(parent, String(Math.max(0, ...numbers) + 1));
    const { warmup, labelMegabytes, timeout, implementations } = design;
    this.work = {
      jobName: `broute-${crypto.randomUUID().slice(0, 13)}`,
      settings: { warmup, labelMegabytes, timeout },
      implementations,
      tasks: pack(rounds, taskCount),
    };
  }

  get script(): string {
    return batchScript(this.folder, this.work);
  }

  /** Gives the job id. The work is on disk first, so a crash here cannot orphan a queued job. */
  async submit(sbatchOptions: readonly string[]): Promise<string> {
    makeFolder(this.folder);
    for (const { instance } of this.rounds) {
      const path = stagedPath(this.folder, instance.hash);
      makeFolder(dirname(path));
      if (!existsSync(path)) writeWhole(path, readBytes(instance.path));
    }
    const script = join(this.folder, "job.sh");
    writeWhole(script, this.script);
    writeWhole(join(this.folder, WORK_FILE), JSON.stringify(this.work));
    return await submitScript(script, sbatchOptions);
  }
}

/** Deals whole cells, largest first, back and forth over the tasks, to even out their lengths. */
function pack(rounds: readonly Round[], taskCount: number): TaskRound[][] {
  const cells = [
    ...Map.groupBy(rounds, ({ benchmark, instance }) => `${benchmark} ${instance.name}`).values(),
  ]
    .sort(([a], [b]) => b.instance.n - a.instance.n || a.benchmark.localeCompare(b.benchmark));
  const tasks = Array.from({ length: Math.min(taskCount, cells.length) }, (): TaskRound[] => []);
  cells.forEach((cell, i) => {
    const step = i % (2 * tasks.length);
    for (const { benchmark, instance: { path: _, ...instance }, repeat, runners } of cell) {
      const implementations = runners.map(({ name }) => name);
      tasks[Math.min(step, 2 * tasks.length - 1 - step)].push({
        benchmark,
        instance,
        repeat,
        implementations,
      });
    }
  });
  return tasks.map((own) => own.sort((a, b) => a.repeat - b.repeat));
}
