// Why a task ended before its work did, and whether submitting it again can help.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { linesOf } from "../../base/system/exit.ts";
import { readText, writeWhole } from "../../base/system/files.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { parseJson } from "../../base/text/text.ts";

/** Each is known by a state in the queue, or by Slurm's message. The first that fits counts. */
const ENDINGS = [
  {
    sign: /^(TIMEOUT|DEADLINE)$|DUE TO TIME LIMIT/m,
    cause: "reached the time limit",
    remedy: "Raise it with --sbatch=--time=LIMIT, or spread the work with --tasks",
  },
  {
    sign: /OUT_OF_MEMORY|oom.kill|out.of.memory|memory limit/i,
    cause: "exceeded the memory limit",
    remedy: "Raise it with --sbatch=--mem=SIZE",
  },
  {
    sign: /^(NODE_FAIL|BOOT_FAIL|PREEMPTED)$|DUE TO (NODE FAILURE|PREEMPTION)/m,
    cause: "lost the node",
  },
  { sign: /CANCELLED/, cause: "got cancelled" },
];
const STALLS_FILE = "stalls.json";

export interface Ending {
  readonly cause: string;
  /** What to change, if submitting the same task again would hit the same limit. */
  readonly remedy?: string;
}

export function endingOf(submission: string, task: number, state: string = ""): Ending {
  const [output, log] = [`slurm-${task}.out`, `task-${task}.log`].map((name) =>
    join(submission, name)
  )
    .map((path) => existsSync(path) ? readText(path) : "");
  const lastLine = linesOf(log).at(-1) ?? linesOf(output).at(-1);
  return ENDINGS.find(({ sign }) => sign.test(`${state}\n${output}`)) ??
    { cause: `ended early${lastLine ? `: ${lastLine}` : ""}` };
}

/** A sentence for each kind of ending. */
export function describeEndings(submission: string, endings: readonly Ending[]): string[] {
  return [...Map.groupBy(endings, ({ cause }) => cause).values()].map((
    { 0: { cause, remedy }, length },
  ) => `${length} task(s) in ${quotePath(submission)} ${cause}${remedy ? `. ${remedy}` : ""}`);
}

/** A task that met a limit before it stored even one run. */
export interface Stall extends Ending {
  /** The first of its runs. */
  readonly run: string;
  /** All that the user asked of Slurm. */
  readonly request: string;
}

export function recordStalls(submission: string, stalls: readonly Stall[]): void {
  if (stalls.length > 0) writeWhole(join(submission, STALLS_FILE), JSON.stringify(stalls));
}

/** Refuses to ask a third time for what has twice got nowhere. */
export function checkNotStalled(
  submissions: readonly string[],
  request: string,
  runs: ReadonlySet<string>,
): void {
  const stalls = submissions.map((folder) => join(folder, STALLS_FILE)).filter((path) =>
    existsSync(path)
  )
    .flatMap((path) => parseJson(readText(path)) as Stall[] ?? [])
    .filter((stall) => stall.request === request && runs.has(stall.run));
  const [stall] =
    [...Map.groupBy(stalls, ({ run }) => run).values()].find(({ length }) => length > 1) ?? [];
  if (!stall) return;
  throw new InputError(
    `Not submitted again: a task has twice ${stall.cause} before it finished one launch. ${stall.remedy}. ` +
      "--retry-failed submits it as it is.",
  );
}
