// One job array's files, under DIR/slurm/N/: its work, its script, and what each task has measured.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Launch } from "../../analysis/launch.ts";
import type { Machine } from "../../analysis/machine.ts";
import { isResult, type Row } from "../../analysis/rows.ts";
import { appendLines, listFolder, readBytes, readText, wholeLines } from "../../system/files.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import type { Budget } from "../budget.ts";
import type { PlannedImplementation } from "../design.ts";
import type { LaunchSettings } from "../execute.ts";
import type { PlannedLaunch } from "../schedule.ts";

export const WORK_FILE = "work.json";

export interface Work {
  /** Unique, so that the queue can be asked about it even if its job id was never heard. */
  readonly jobName: string;
  readonly settings: LaunchSettings;
  /** What each task may take: the whole budget, less what earlier work has spent. */
  readonly budget?: Pick<Budget, "seconds" | "spentBefore">;
  readonly implementations: readonly PlannedImplementation[];
  readonly tasks: readonly (readonly PlannedLaunch[])[];
}

/** A line of a task's file. A launch is one line, so that it is kept whole or not at all. */
interface Entry {
  readonly machine?: Machine;
  readonly rows?: readonly Row[];
  readonly launch?: Launch;
  readonly isOutOfBudget?: boolean;
}

export function slurmFolder(resultFolder: string): string {
  return join(resultFolder, "slurm");
}

/** The submissions whose results have not all been collected. */
export function openSubmissions(resultFolder: string): string[] {
  const parent = slurmFolder(resultFolder);
  if (!existsSync(parent)) return [];
  return listFolder(parent).map((name) => join(parent, name)).filter((f) =>
    existsSync(join(f, WORK_FILE))
  );
}

export function instanceFolderOf(submission: string): string {
  return join(submission, "..", "instances");
}

export function readWork(submission: string): Work {
  const path = join(submission, WORK_FILE);
  try {
    return JSON.parse(readText(path));
  } catch (error) {
    throw error instanceof SyntaxError
      ? new InputError(`Cannot read ${quotePath(path)}: it is damaged`)
      : error;
  }
}

const taskFile = (submission: string, task: number): string =>
  join(submission, `task-${task}.jsonl`);

export function appendEntry(submission: string, task: number, entry: Entry): void {
  const line = JSON.stringify(
    entry,
    (_, value) => typeof value === "bigint" ? String(value) : value,
  );
  // The newline in front closes a line that an earlier attempt at this task left torn.
  appendLines(taskFile(submission, task), `\n${line}\n`);
}

export function readEntries(submission: string, task: number): Entry[] {
  const path = taskFile(submission, task);
  if (!existsSync(path)) return [];
  const text = new TextDecoder().decode(wholeLines(readBytes(path)));
  return text.split("\n").flatMap((line): Entry[] => {
    try {
      const { rows = [], ...entry }: Entry = JSON.parse(line);
      return [{
        ...entry,
        rows: rows.map((row) => isResult(row) ? { ...row, checksum: BigInt(row.checksum) } : row),
      }];
    } catch {
      return [];
    }
  });
}
