import { join } from "node:path";
import { shellWord } from "../../system/programs.ts";
import { selfCommand } from "../../system/self.ts";
import { InputError, quote } from "../../text/errors.ts";
import type { Work } from "./submission.ts";
import { TASK_COMMAND } from "./task.ts";

/** Options that would change which tasks run, hide them from the next `compare`, or submit nothing. */
const RESERVED_OPTION = /^(-[aJM]|--(array|job-name|wrap|test-only|clusters?)(=|$))/;

export function checkSbatchOptions(options: readonly string[]): void {
  const reserved = options.find((option) => RESERVED_OPTION.test(option));
  if (reserved) {
    throw new InputError(`Cannot pass ${quote(reserved)} to sbatch: BROUTE needs to control it`);
  }
}

/** The batch script. Paths stay out of the #SBATCH lines, which have their own quoting. */
export function batchScript(submission: string, { jobName, tasks }: Work): string {
  const command = [...selfCommand(), TASK_COMMAND, submission].map(shellWord).join(" ");
  return `#!/bin/sh
#SBATCH --job-name=${jobName}
#SBATCH --array=0-${tasks.length - 1}
#SBATCH --nodes=1
#SBATCH --ntasks=1
#SBATCH --output=/dev/null
exec ${command} "$SLURM_ARRAY_TASK_ID" >>${
    shellWord(join(submission, "task-"))
  }"$SLURM_ARRAY_TASK_ID.log" 2>&1
`;
}
