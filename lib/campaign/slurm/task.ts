// What one task of the job array does on its node.
import { hostname } from "node:os";
import { join } from "node:path";
import { runId } from "../../results/rows.ts";
import { findBuiltIn } from "../../runners/built_in.ts";
import { externalRunner } from "../../runners/external.ts";
import type { Runner } from "../../runners/runner.ts";
import { describeMachine } from "../../system/machine.ts";
import { InputError } from "../../text/errors.ts";
import { Budget } from "../budget.ts";
import type { PlannedImplementation } from "../design.ts";
import { Executor, pinnedCoreKind } from "../execute.ts";
import { runsOf } from "../schedule.ts";
import { appendEntry, instanceFolderOf, readEntries, readWork } from "./submission.ts";

/** The hidden command that a task runs. */
export const TASK_COMMAND = "slurm-task";

export async function runTask(
  submission: string,
  task: number,
  onNote: (note: string) => void,
): Promise<void> {
  const { settings, budget, implementations, tasks, steps } = readWork(submission);
  const runners: Runner[] = [];
  for (const planned of implementations) runners.push(await findAgain(planned));
  // Slurm may requeue a task that has done part of its work.
  const entries = readEntries(submission, task);
  const finished = new Set(entries.flatMap(({ rows = [] }) => rows.map(runId)));
  appendEntry(submission, task, { machine: describeMachine(1, await pinnedCoreKind(settings, 1)) });

  const executor = new Executor({
    settings,
    runners,
    onNote,
    jobs: 1,
    budget: new Budget(budget?.seconds, budget?.spentBefore),
    instanceFolder: instanceFolderOf(submission),
    resultFolder: () => join(submission, "..", ".."),
    onLaunch: (launch) => appendEntry(submission, task, launch),
    onStep: (step) => appendEntry(submission, task, { step }),
  });
  for (const planned of steps?.[task] ?? []) {
    const own = entries.flatMap(({ step }) =>
      step?.instance === planned.instance.name ? [step] : []
    );
    await executor.runSteps({ ...planned, done: [...planned.done, ...own] });
  }
  const waiting = tasks[task].filter((planned) => !runsOf(planned).every((id) => finished.has(id)));
  if (!await executor.runAll(waiting)) appendEntry(submission, task, { isOutOfBudget: true });
}

async function findAgain(
  { name, origin, version, fingerprint, track }: PlannedImplementation,
): Promise<Runner> {
  const runner = "folder" in origin
    ? { ...externalRunner(name, origin.folder, false), track }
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
