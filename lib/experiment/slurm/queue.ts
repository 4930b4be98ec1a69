// The Slurm commands that are used: squeue and sbatch. Not every site has sacct.
import { parseRanges } from "../../base/system/core_kinds.ts";
import { describeExit, linesOf } from "../../base/system/exit.ts";
import { type Finished, runProcess } from "../../base/system/process.ts";
import { findProgram } from "../../base/system/programs.ts";
import { InputError, quote } from "../../base/text/errors.ts";
import { printable } from "../../base/text/text.ts";

/** Variables that would filter the queue, or overrule the script. An account or a partition counts. */
const OVERRULING = {
  squeue: /^(SQUEUE_.*|SLURM_(CLUSTERS|BITSTR_LEN)|BROUTE_OWNER)$/,
  sbatch: /^(SBATCH_(JOB_NAME|ARRAY_INX|OUTPUT|ERROR|WAIT)|BROUTE_OWNER)$/,
};
/** Each task of an array counts as a job against these limits. */
const TOO_MANY_TASKS = /Submit\w*Limit|Invalid job array specification|temporarily unavailable/;
/** After these, Slurm may have queued the job without saying so. */
const ANSWER_LOST = /timed out|Zero Bytes|Connection reset/i;
const FINAL_STATE =
  /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT)$/;

/** The job is certainly not in the queue. */
export class NotSubmitted extends InputError {}

async function ask(program: keyof typeof OVERRULING, args: readonly string[]): Promise<Finished> {
  if (!findProgram(program)) {
    throw new NotSubmitted(`Cannot use Slurm: ${program} is not on the PATH`);
  }
  return await runProcess([program, ...args], { without: OVERRULING[program] });
}

export interface Job {
  readonly id?: string;
  /** The cluster that has the job, or a list of those that may. Absent for the default one. */
  readonly clusters?: string;
}

export interface Tasks {
  /** Those that are waiting or running. */
  readonly live: ReadonlySet<number>;
  /** How the others ended, for the few minutes that Slurm remembers. */
  readonly endings: ReadonlyMap<number, string>;
}

/** A job array's tasks. Its name serves only where its id was never heard. */
export async function queuedTasks(name: string, { id, clusters }: Job): Promise<Tasks> {
  const finished = await ask("squeue", [
    ...["--all", "--noheader", "--array", "--states=all", "--format=%T %K"],
    id ? `--jobs=${id}` : `--name=${name}`,
    ...clusters ? [`--clusters=${clusters}`] : [],
  ]);
  if (finished.code !== 0 && !/Invalid job id/.test(finished.stderr)) {
    throw new InputError(`Cannot use Slurm: squeue ended with ${describeExit(finished)}`);
  }
  const states = linesOf(finished.stdout).filter((line) => !line.startsWith("CLUSTER:"))
    .map((line) => line.split(" "))
    .flatMap(([state, tasks = ""]) =>
      parseRanges(tasks.split("%")[0]).map((task) => [task, state] as const)
    );
  return {
    live: new Set(states.filter(([, state]) => !FINAL_STATE.test(state)).map(([task]) => task)),
    endings: new Map(states),
  };
}

export async function submitScript(
  script: string,
  options: readonly string[],
): Promise<Job & { id: string }> {
  const finished = await ask("sbatch", ["--parsable", ...options, script]);
  const { code, signal, stdout, stderr } = finished;
  // With --wait, the exit status is that of the tasks.
  const [id, clusters] = linesOf(stdout).findLast((line) => /^\d+(;|$)/.test(line))?.split(";") ??
    [];
  if (id) return { id, clusters };
  if (code === 0) {
    throw new InputError(
      `Cannot use Slurm: sbatch printed ${quote(stdout.trim(), 200)}, expected a job id`,
    );
  }
  if (signal || ANSWER_LOST.test(stderr)) {
    throw new InputError(
      `Cannot use Slurm: sbatch ended with ${describeExit(finished)}. ` +
        "The same command finds out whether the job was queued",
    );
  }
  const reasons = linesOf(stderr).map((line) => line.replace(/^sbatch: (error: )?|\.$/g, ""));
  const reason = printable(reasons.join("; ")).slice(0, 600) || describeExit(finished);
  const advice = TOO_MANY_TASKS.test(stderr)
    ? ". Pack the work into fewer jobs with --tasks N"
    : "";
  throw new NotSubmitted(`Cannot use Slurm: sbatch refused the job: ${reason}${advice}`);
}
