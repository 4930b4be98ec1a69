// The flags and the messages of the commands that can send their work to a Slurm cluster.
import { shellWord, splitWords } from "../base/system/programs.ts";
import { InputError } from "../base/text/errors.ts";
import { count } from "../base/text/text.ts";
import { type ClusterPlan, DEFAULT_TASKS, MAX_TASKS } from "../experiment/slurm/job_array.ts";
import { checkSbatchOptions } from "../experiment/slurm/script.ts";
import type { Arguments, Flags } from "./arguments.ts";
import { EXIT } from "./exit_status.ts";
import { note, output, print } from "./terminal.ts";

export const CLUSTER_FLAGS: Flags = {
  slurm: {
    help: "send the unfinished work to a Slurm cluster as a job array, or collect its results",
  },
  tasks: { value: "N", help: `the most tasks in the array (default ${DEFAULT_TASKS})` },
  sbatch: { value: "OPTIONS", takesDashes: true, help: "options for sbatch (repeatable)" },
  "dry-run": { help: "print the batch script, or the number of runs, and start nothing" },
};

export function readClusterPlan(args: Arguments): ClusterPlan | undefined {
  const misplaced = (args.has("slurm") ? ["jobs"] : ["tasks", "sbatch"]).find((flag) =>
    args.has(flag)
  );
  if (misplaced) {
    throw new InputError(
      `Cannot use --${misplaced} ${args.has("slurm") ? "with" : "without"} --slurm`,
    );
  }
  if (!args.has("slurm")) return undefined;
  const sbatchOptions = args.all("sbatch").flatMap(splitWords);
  checkSbatchOptions(sbatchOptions);
  return { taskCount: args.integer("tasks", 1, MAX_TASKS) ?? DEFAULT_TASKS, sbatchOptions };
}

export function leaveToCluster(queued: ReadonlySet<string>): number {
  if (queued.size > 0) print(`${count(queued.size, "run")} still queued or running.`);
  print("Run the same command again to collect the results.");
  return EXIT.fine;
}

/** For a dry run. */
export function showScript({ script }: { script: string }, { sbatchOptions }: ClusterPlan): void {
  output(script);
  note(`Would run: ${["sbatch", ...sbatchOptions].map(shellWord).join(" ")} with this script`);
}
