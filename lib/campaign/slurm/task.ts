// What one task of the job array does on its node.
import { hostname } from "node:os";
import { type Row, runId } from "../../analysis/rows.ts";
import { findBuiltIn } from "../../runners/built_in.ts";
import { externalRunner } from "../../runners/external.ts";
import type { Outcome, Runner } from "../../runners/runner.ts";
import { describeMachine } from "../../system/machine.ts";
import { InputError } from "../../text/errors.ts";
import type { PlannedImplementation } from "../design.ts";
import { Executor } from "../execute.ts";
import { appendEntry, readEntries, readWork, runsOf, stagedPath } from "./submission.ts";

/** The hidden command that a task runs. */
export const TASK_COMMAND = "slurm-task";

export async function runTask(submission: string, task: number): Promise<void> {
  const { settings, implementations, tasks } = readWork(submission);
  const runners = new Map<string, Runner>();
  for (const planned of implementations) runners.set(planned.name, await findAgain(planned));
  // Slurm may requeue a task that has done part of its work.
  const finished = new Set(
    readEntries(submission, task).flatMap(({ rows = [] }) => rows.map(runId)),
  );
  appendEntry(submission, task, { machine: describeMachine(1) });

  const rows: Row[] = [];
  const onRow = (row: Row, outcome: Outcome): void => {
    // Cancelling signals every process in the task, and the measuring one may hear first.
    if (outcome.status === "failed" && outcome.signal === "SIGTERM") Deno.exit(143);
    rows.push(row);
  };
  const executor = new Executor(settings, { onRow });
  for (const round of tasks[task]) {
    if (runsOf(round).every((id) => finished.has(id))) continue;
    await executor.runRound({
      ...round,
      instance: { ...round.instance, path: stagedPath(submission, round.instance.hash) },
      runners: round.implementations.map((name) => runners.get(name)!),
    });
    appendEntry(submission, task, { rows: rows.splice(0) });
  }
}

async function findAgain(
  { name, origin, version, fingerprint }: PlannedImplementation,
): Promise<Runner> {
  const runner = "folder" in origin
    ? externalRunner(name, origin.folder, false)
    : await findBuiltIn(origin.builtIn);
  if (runner && await runner.prepare() === fingerprint) return runner;
  const found = !runner
    ? "no toolchain"
    : runner.version === version
    ? "changed source"
    : runner.version;
  throw new InputError(
    `Cannot measure ${name} on ${hostname()}: found ${found}, expected ${
      version || "the submitted one"
    }`,
  );
}
