// One job array's files, under DIR/slurm/N/: its work, its script, and what each task has measured.
import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  appendLines,
  listFolder,
  readBytes,
  readText,
  wholeLines,
  writeWhole,
} from "../../base/system/files.ts";
import type { Machine } from "../../base/system/machine.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import type { Budget } from "../budget.ts";
import { fromStoredJsonIfWhole, toStoredJson } from "../stored_json.ts";
import type { Job } from "./queue.ts";

export const WORK_FILE = "work.json";
const JOB_ID_FILE = "job-id";

/** What work.json holds, beside the setup of its kind of experiment. */
export interface Order<Work = unknown> {
  /** Unique, so that the queue can be asked about it even if its job id was never heard. */
  readonly jobName: string;
  /** All that the user asked of Slurm. */
  readonly request?: string;
  /**
   * The clusters to search if sbatch's answer, with the job's id, was lost. Absent for the default
   * cluster.
   */
  readonly clusters?: string;
  /** What each task may take: the whole budget, less what earlier work has spent. */
  readonly budget?: Pick<Budget, "seconds" | "spentBefore">;
  /** The work of each task, in order. */
  readonly tasks: readonly (readonly Work[])[];
}

/** A line of a task's file: an entry for the store, or one of these. It is kept whole or not at all. */
export interface TaskNews {
  readonly machine?: Machine;
  readonly isOutOfBudget?: boolean;
}

export function slurmFolder(resultFolder: string): string {
  return join(resultFolder, "slurm");
}

export function submissionsIn(resultFolder: string): string[] {
  const parent = slurmFolder(resultFolder);
  return existsSync(parent) ? listFolder(parent).map((name) => join(parent, name)) : [];
}

/** The submissions whose results have not all been collected. */
export function openSubmissions(resultFolder: string): string[] {
  return submissionsIn(resultFolder).filter((folder) => existsSync(join(folder, WORK_FILE)));
}

/** Keeps sbatch's answer, in its own form: `ID` or `ID;CLUSTER`. */
export function recordJob(submission: string, { id, clusters }: Job): void {
  writeWhole(join(submission, JOB_ID_FILE), clusters ? `${id};${clusters}\n` : `${id}\n`);
}

/** The job of a submission, unless sbatch's answer was lost. */
export function jobOf(submission: string): Job | undefined {
  const path = join(submission, JOB_ID_FILE);
  if (!existsSync(path)) return undefined;
  const [id, clusters] = readText(path).trim().split(";");
  return { id, clusters };
}

/** Whether any task has left a file. */
export function hasStarted(submission: string): boolean {
  return listFolder(submission).some((name) => /^(slurm|task)-/.test(name));
}

export function inputFolderOf(submission: string): string {
  return join(submission, "..", "instances");
}

export function readOrder<Work>(submission: string): Order<Work> {
  const path = join(submission, WORK_FILE);
  const order = fromStoredJsonIfWhole(readText(path));
  if (order) return order as Order<Work>;
  throw new InputError(`Cannot read ${quotePath(path)}: it is damaged`);
}

const taskFile = (submission: string, task: number): string =>
  join(submission, `task-${task}.jsonl`);

export function appendEntry(submission: string, task: number, entry: object): void {
  // The newline in front closes a line that an earlier attempt at this task left torn.
  appendLines(taskFile(submission, task), `\n${toStoredJson(entry)}\n`);
}

export function readEntries<Entry>(submission: string, task: number): (Entry & TaskNews)[] {
  const path = taskFile(submission, task);
  if (!existsSync(path)) return [];
  const text = new TextDecoder().decode(wholeLines(readBytes(path)));
  return text.split("\n").flatMap((line) => {
    const entry = fromStoredJsonIfWhole(line);
    return entry ? [entry as Entry & TaskNews] : [];
  });
}
