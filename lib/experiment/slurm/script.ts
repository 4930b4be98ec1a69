// The batch script, and the options that it is submitted with.
import { join } from "node:path";
import { shellWord } from "../../base/system/programs.ts";
import { moduleFolder, selfCommand, TASK_COMMAND } from "../../base/system/self.ts";
import { InputError, quote } from "../../base/text/errors.ts";
import type { Order } from "./submission.ts";

/** Options that would change which tasks run, hide them from the next `compare`, or submit nothing. */
const RESERVED = ["array", "job-name", "wrap", "test-only", "quiet"];

/** V8 reserves addresses as it starts. With too few it crashes: always up to 32 GB, then at random. */
const ADDRESS_SPACE_CHECK = `if [ "$(ulimit -v)" -lt 52428800 ] 2>/dev/null; then
  echo "Cannot start BROUTE: ulimit -v is $(ulimit -v) KiB on the node, and Deno needs 50 GB of addresses." \\
    "Submit with --sbatch=--propagate=AS, or ask the cluster's staff to lift the limit" >&2
  exit 2
fi`;

export function checkSbatchOptions(options: readonly string[]): void {
  // sbatch takes any start of a long option, and short ones run together.
  const reserved = options.find((option) => {
    const name = /^--([^=]+)/.exec(option)?.[1];
    return name ? RESERVED.some((full) => full.startsWith(name)) : /^-[HOsvW]*[aJQ]/.test(option);
  });
  if (reserved) {
    throw new InputError(`Cannot pass ${quote(reserved)} to sbatch: BROUTE needs to control it`);
  }
}

/** The clusters that sbatch is told to choose from, by its options or else by the environment. */
export function clustersNamed(options: readonly string[]): string | undefined {
  const given = options.flatMap((option, i) => {
    const match = /^(?:--clusters?(?:=|$)|-[HOsvW]*M)(.*)/.exec(option);
    return match ? [match[1] || options[i + 1]] : [];
  });
  return given.at(-1) || Deno.env.get("SLURM_CLUSTERS") || Deno.env.get("SBATCH_CLUSTERS");
}

/** Slurm's own messages say what ended a task. The user's options come after this, and so prevail. */
export function outputOption(submission: string): string {
  // A backslash would switch off the pattern.
  if (submission.includes("\\")) return "--output=/dev/null";
  return `--output=${join(submission.replaceAll("%", "%%"), "slurm-%a.out")}`;
}

/** The batch script. Paths stay out of the #SBATCH lines, which have their own quoting. */
export function batchScript(submission: string, { jobName, tasks }: Order): string {
  const command = [...selfCommand(), TASK_COMMAND, submission].map(shellWord).join(" ");
  const log = shellWord(join(submission, "task-"));
  const task = `${command} "$SLURM_ARRAY_TASK_ID" >>${log}"$SLURM_ARRAY_TASK_ID.log" 2>&1`;
  const modules = moduleFolder();
  return `#!/bin/sh
#SBATCH --job-name=${jobName}
#SBATCH --array=0-${tasks.length - 1}
#SBATCH --nodes=1
#SBATCH --ntasks=1
${ADDRESS_SPACE_CHECK}
${modules ? withOwnCaches(task, modules) : `exec ${task}`}
`;
}

function withOwnCaches(task: string, modules: string): string {
  return `# Deno's SQLite caches can hang on a shared home, so only its modules are taken from there.
caches=$(mktemp -d) || exit
trap 'rm -rf "$caches"' EXIT
trap 'exit 143' TERM
for part in npm remote; do
  [ ! -d ${shellWord(modules)}/$part ] || ln -s ${shellWord(modules)}/$part "$caches"
done
BROUTE_USERS_DENO_DIR=$DENO_DIR DENO_DIR=$caches DENO_NO_UPDATE_CHECK=1 ${task}`;
}
