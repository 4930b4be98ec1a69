// The hidden command that each task of a Slurm job array runs.
import { isOfRace } from "../campaign/loop/manifest.ts";
import { readOrder } from "../campaign/slurm/submission.ts";
import { runTask } from "../campaign/slurm/task.ts";
import { exitOnSignals } from "./signals.ts";
import { note } from "./terminal.ts";

export async function runSlurmTask(submission: string, task: number): Promise<void> {
  exitOnSignals();
  if (isOfRace(readOrder(submission))) {
    await runTask((await import("../race/cluster.ts")).RACE, { submission, task }, note);
  } else {
    await runTask((await import("../campaign/cluster.ts")).COMPARISON, { submission, task }, note);
  }
}
