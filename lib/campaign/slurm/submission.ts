// One job array's files, under DIR/slurm/N/: its work, its script, and what each task has measured.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Launch } from "../../results/launch.ts";
import type { Machine } from "../../results/machine.ts";
import type { Row } from "../../results/rows.ts";
import type { Step } from "../../results/step.ts";
import {
  appendLines,
  listFolder,
  readBytes,
  readText,
  wholeLines,
  writeWhole,
} from "../../system/files.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import type { Budget } from "../budget.ts";
import type { PlannedImplementation } from "../design.ts";
import type { LaunchSettings } from "../execute.ts";
import { fromStoredJsonIfWhole, toStoredJson } from "../folder/stored_json.ts";
import type { PlannedLaunch } from "../schedule.ts";
import type { PlannedSteps } from "../steps.ts";
import type { Job } from "./queue.ts";

export const WORK_FILE = "work.json";
const JOB_ID_FILE = "job-id";

export interface Work {
  /** Unique, so that the queue can be asked about it even if its job id was never heard. */
  readonly jobName: string;
  /** All that the user asked of Slurm. */
  readonly request?: string;
  /** Where to look for the job if its id was never heard. Absent for the default cluster. */
  readonly clusters?: string;
  readonly settings: LaunchSettings;
  /** What each task may take: the whole budget, less what earlier work has spent. */
  readonly budget?: Pick<Budget, "seconds" | "spentBefore">;
  readonly implementations: readonly PlannedImplementation[];
  readonly tasks: readonly (readonly PlannedLaunch[])[];
  /** For each task. They come first, so a task that is cut short still has launches to resubmit. */
  readonly steps?: readonly (readonly PlannedSteps[])[];
}

/** A line of a task's file. A launch is one line, so that it is kept whole or not at all. */
interface Entry {
  readonly machine?: Machine;
  readonly rows?: readonly Row[];
  readonly launch?: Launch;
  readonly step?: Step;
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

/** Nothing, if sbatch's answer was never heard. */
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

export function instanceFolderOf(submission: string): string {
  return join(submission, "..", "instances");
}

export function readWork(submission: string): Work {
  const path = join(submission, WORK_FILE);
  const work = fromStoredJsonIfWhole(readText(path));
  if (work) return work as Work;
  throw new InputError(`Cannot read ${quotePath(path)}: it is damaged`);
}

const taskFile = (submission: string, task: number): string =>
  join(submission, `task-${task}.jsonl`);

export function appendEntry(submission: string, task: number, entry: Entry): void {
  // The newline in front closes a line that an earlier attempt at this task left torn.
  appendLines(taskFile(submission, task), `\n${toStoredJson(entry)}\n`);
}

export function readEntries(submission: string, task: number): Entry[] {
  const path = taskFile(submission, task);
  if (!existsSync(path)) return [];
  const text = new TextDecoder().decode(wholeLines(readBytes(path)));
  return text.split("\n").flatMap((line): Entry[] => {
    const entry = fromStoredJsonIfWhole(line);
    return entry ? [entry] : [];
  });
}
