// The hidden command that each task of a Slurm job array runs.
import { isOfRace } from "../experiment/manifest.ts";
import { readOrder } from "../experiment/slurm/submission.ts";
import { runTask } from "../experiment/slurm/task.ts";
import { exitOnSignals } from "./signals.ts";
import { note } from "./terminal.ts";

export async function runSlurmTask(submission: string, task: number): Promise<void> {
  exitOnSignals();
  if (isOfRace(readOrder(submission))) {
    await runTask((await import("../routing/race/slurm_race.ts")).RACE, { submission, task }, note);
  } else {
    await runTask((await import("../languages/comparison/slurm_comparison.ts")).COMPARISON, {
      submission,
      task,
    }, note);
  }
}
