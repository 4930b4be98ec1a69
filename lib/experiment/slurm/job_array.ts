// Packs work into the tasks of a job array, and submits it.
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import {
  listFolder,
  makeFolder,
  readBytes,
  removeQuietly,
  writeWhole,
} from "../../base/system/files.ts";
import type { Budget } from "../budget.ts";
import { toStoredJson } from "../stored_json.ts";
import { checkNotStalled } from "./endings.ts";
import type { Kind } from "./kind.ts";
import { NotSubmitted, submitScript } from "./queue.ts";
import { batchScript, clustersNamed, outputOption } from "./script.ts";
import {
  inputFolderOf,
  type Order,
  recordJob,
  slurmFolder,
  submissionsIn,
  WORK_FILE,
} from "./submission.ts";

/** Sites cap the jobs of a user, often at a few hundred. */
export const DEFAULT_TASKS = 100;
/** Slurm's default MaxArraySize. */
export const MAX_TASKS = 1001;

export interface ClusterPlan {
  readonly taskCount: number;
  readonly sbatchOptions: readonly string[];
}

interface Contents<Work, Setup> {
  readonly setup: Setup;
  readonly tasks: Order<Work>["tasks"];
  readonly budget: Budget;
}

/** A job array that is ready to submit. Making one writes nothing. */
export class JobArray<Work, Setup extends object> {
  readonly folder: string;
  readonly order: Order<Work> & Setup;
  readonly runs: readonly string[];
  readonly #inputs: ReadonlySet<string>;

  constructor(
    { runsOf, inputsOf }: Pick<Kind<Work, object, Setup>, "runsOf" | "inputsOf">,
    readonly resultFolder: string,
    { setup, tasks, budget: { seconds, spentBefore } }: Contents<Work, Setup>,
  ) {
    const parent = resolve(slurmFolder(resultFolder));
    const numbers = (existsSync(parent) ? listFolder(parent) : []).map(Number).filter(
      Number.isInteger,
    );
    this.folder = join(parent, String(Math.max(0, ...numbers) + 1));
    this.order = {
      jobName: `broute-${crypto.randomUUID().slice(0, 13)}`,
      ...setup,
      budget: seconds < Infinity ? { seconds, spentBefore } : undefined,
      tasks,
    };
    this.runs = tasks.flat().flatMap(runsOf);
    this.#inputs = new Set(tasks.flat().flatMap(inputsOf));
  }

  get script(): string {
    return batchScript(this.folder, this.order);
  }

  /** Names the job. The work is on disk first, so a crash here cannot orphan a queued job. */
  async submit(sbatchOptions: readonly string[], isInsistent: boolean): Promise<string> {
    const variables = Object.entries(Deno.env.toObject()).filter(([name]) =>
      /^(SBATCH_(TIME|MEM|PART|QOS|CLUSTERS)|SLURM_CLUSTERS)/.test(name)
    );
    const request = JSON.stringify([sbatchOptions, variables.sort()]);
    if (!isInsistent) {
      checkNotStalled(submissionsIn(this.resultFolder), request, new Set(this.runs));
    }
    makeFolder(this.folder);
    makeFolder(inputFolderOf(this.folder));
    for (const path of this.#inputs) {
      const copy = join(inputFolderOf(this.folder), basename(path));
      if (!existsSync(copy)) writeWhole(copy, readBytes(path));
    }
    const script = join(this.folder, "job.sh");
    writeWhole(script, this.script);
    const clusters = clustersNamed(sbatchOptions);
    writeWhole(join(this.folder, WORK_FILE), toStoredJson({ ...this.order, request, clusters }));
    try {
      const job = await submitScript(script, [outputOption(this.folder), ...sbatchOptions]);
      recordJob(this.folder, job);
      return job.clusters ? `${job.id} on cluster ${job.clusters}` : job.id;
    } catch (error) {
      if (error instanceof NotSubmitted) removeQuietly(this.folder);
      throw error;
    }
  }
}

/** Deals batches, which come largest first, back and forth over the tasks, to even out their lengths. */
export function deal<Batch>(batches: readonly Batch[], taskCount: number): Batch[][] {
  const tasks = Array.from({ length: Math.min(taskCount, batches.length) }, (): Batch[] => []);
  batches.forEach((batch, i) => {
    const step = i % (2 * tasks.length);
    tasks[Math.min(step, 2 * tasks.length - 1 - step)].push(batch);
  });
  return tasks;
}
