// The Slurm commands that are used: squeue and sbatch. Not every site has sacct.
import { describeExit, linesOf } from "../../system/exit.ts";
import { parseRanges } from "../../system/pinning.ts";
import { runProcess } from "../../system/process.ts";
import { findProgram } from "../../system/programs.ts";
import { InputError, quote } from "../../text/errors.ts";

/** These would filter the queue, or overrule the script. An account or a partition still counts. */
const OVERRULING =
  /^(SQUEUE_.*|SLURM_(CLUSTERS|BITSTR_LEN)|SBATCH_(JOB_NAME|ARRAY_INX|CLUSTERS|OUTPUT|ERROR|WAIT)|BROUTE_OWNER)$/;
const FINAL_STATE =
  /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT)$/;

/** `harmless` is the message of a failure that stands for an empty answer. */
async function ask(program: string, args: readonly string[], harmless?: RegExp): Promise<string> {
  if (!findProgram(program)) {
    throw new InputError(`Cannot use Slurm: ${program} is not on the PATH`);
  }
  const finished = await runProcess([program, ...args], { without: OVERRULING });
  if (finished.code === 0 || harmless?.test(finished.stderr)) return finished.stdout;
  throw new InputError(`Cannot use Slurm: ${program} ended with ${describeExit(finished)}`);
}

export interface Tasks {
  /** Those that are waiting or running. */
  readonly live: ReadonlySet<number>;
  /** How the others ended, for the few minutes that Slurm remembers. */
  readonly endings: ReadonlyMap<number, string>;
}

/** A job array's tasks. Its name serves only where its id was never heard. */
export async function queuedTasks({ id, name }: { id?: string; name: string }): Promise<Tasks> {
  const options = ["--all", "--noheader", "--array", "--states=all", "--format=%T %K"];
  const listing = await ask(
    "squeue",
    [...options, id ? `--jobs=${id}` : `--name=${name}`],
    /Invalid job id/,
  );
  const states = linesOf(listing).map((line) => line.split(" "))
    .flatMap(([state, tasks = ""]) =>
      parseRanges(tasks.split("%")[0]).map((task) => [task, state] as const)
    );
  return {
    live: new Set(states.filter(([, state]) => !FINAL_STATE.test(state)).map(([task]) => task)),
    endings: new Map(states),
  };
}

/** Submits a script, and gives its job id. */
export async function submitScript(script: string, options: readonly string[]): Promise<string> {
  const output = await ask("sbatch", ["--parsable", ...options, script]);
  const id = linesOf(output).findLast((line) => /^\d+(;|$)/.test(line))?.split(";")[0];
  if (id) return id;
  throw new InputError(
    `Cannot use Slurm: sbatch printed ${quote(output.trim(), 200)}, expected a job id`,
  );
}
