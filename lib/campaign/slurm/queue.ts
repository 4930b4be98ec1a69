// The Slurm commands that are used: squeue and sbatch. Not every site has sacct.
import { describeExit, linesOf } from "../../system/exit.ts";
import { runProcess } from "../../system/process.ts";
import { findProgram } from "../../system/programs.ts";
import { InputError } from "../../text/errors.ts";

async function ask(program: string, args: readonly string[]): Promise<string> {
  if (!findProgram(program)) {
    throw new InputError(`Cannot use Slurm: ${program} is not on the PATH`);
  }
  const finished = await runProcess([program, ...args]);
  if (finished.code === 0) return finished.stdout;
  throw new InputError(`Cannot use Slurm: ${program} ended with ${describeExit(finished)}`);
}

/** The tasks of a job array that are waiting or running. */
export async function queuedTasks(jobName: string): Promise<Set<number>> {
  const listing = await ask("squeue", [
    "--all",
    "--noheader",
    "--array",
    `--name=${jobName}`,
    "--format=%K",
  ]);
  return new Set(linesOf(listing).map(Number));
}

/** Submits a script, and gives its job id. */
export async function submitScript(script: string, options: readonly string[]): Promise<string> {
  const output = await ask("sbatch", ["--parsable", ...options, script]);
  return linesOf(output).at(-1)?.split(";")[0] ?? "";
}
