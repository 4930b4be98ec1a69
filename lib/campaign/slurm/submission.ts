// One job array's files, under DIR/slurm/N/: its work, its script, and what each task has measured.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Machine } from "../../analysis/machine.ts";
import { isResult, type Row, runId } from "../../analysis/rows.ts";
import type { RunSettings } from "../../runners/runner.ts";
import { appendLines, listFolder, readBytes, readText, wholeLines } from "../../system/files.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import type { PlannedCell, PlannedImplementation } from "../design.ts";

export const WORK_FILE = "work.json";

export interface TaskRound extends PlannedCell {
  readonly repeat: number;
  readonly implementations: readonly string[];
}

export interface Work {
  /** Unique, so that the queue can be asked about it even if its job id was never heard. */
  readonly jobName: string;
  readonly settings: RunSettings;
  readonly implementations: readonly PlannedImplementation[];
  readonly tasks: readonly (readonly TaskRound[])[];
}

/** A line of a task's file. A round is one line, so that it is kept whole or not at all. */
interface Entry {
  readonly machine?: Machine;
  readonly rows?: readonly Row[];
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

export function stagedPath(submission: string, hash: string): string {
  return join(submission, "..", "instances", `${hash}.bin`);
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

export function runsOf({ benchmark, instance, repeat, implementations }: TaskRound): string[] {
  return implementations.map((implementation) =>
    runId({ implementation, benchmark, instance: instance.name, repeat })
  );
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
      const { machine, rows = [] }: Entry = JSON.parse(line);
      return [{
        machine,
        rows: rows.map((row) => isResult(row) ? { ...row, checksum: BigInt(row.checksum) } : row),
      }];
    } catch {
      return [];
    }
  });
}
