// A race on a Slurm cluster. Each task gets whole rounds, so that the solvers meet on one node.
import { resolve } from "node:path";
import { accessing } from "../../base/system/files.ts";
import { Budget } from "../../experiment/budget.ts";
import { deal, JobArray } from "../../experiment/slurm/job_array.ts";
import type { Kind } from "../../experiment/slurm/kind.ts";
import type { RaceEntry } from "./attempt.ts";
import { CorePool } from "./core_pool.ts";
import { type RaceDesign, raceRunId, type RunKey, secondsOf } from "./results.ts";

interface Setup {
  /** Tells a task which kind of work it has. */
  readonly kind: "race";
  readonly design: RaceDesign;
  readonly grace?: number;
  /** Where the user typed the commands. */
  readonly workingFolder: string;
}

export const RACE: Kind<RunKey, RaceEntry, Setup> = {
  runsOf: (key) => [raceRunId(key)],
  runsIn: ({ run }) => run ? [raceRunId(run)] : [],
  inputsOf: () => [],

  async start({ design, grace, workingFolder }, { resultFolder: folder, onNote }) {
    accessing("read", workingFolder, () => Deno.chdir(workingFolder));
    const pool = await CorePool.start({ design, folder, grace, onNote, jobs: 1 });
    return { machine: pool.machine, run: async (key, keep) => keep(await pool.run(key)) };
  },
};

export interface RaceArrayOptions extends Pick<Setup, "design" | "grace"> {
  readonly folder: string;
  readonly taskCount: number;
}

export function raceArrayOf(
  rounds: readonly (readonly RunKey[])[],
  { design, grace, folder, taskCount }: RaceArrayOptions,
): JobArray<RunKey, Setup> {
  const instances = new Map(design.instances.map((one) => [one.name, one]));
  const lengthOf = (round: readonly RunKey[]): number =>
    round.length * secondsOf(round[0].limit, instances.get(round[0].instance)!);
  const tasks = deal(rounds.toSorted((a, b) => lengthOf(b) - lengthOf(a)), taskCount);
  return new JobArray(RACE, folder, {
    setup: { kind: "race", design, grace, workingFolder: resolve() },
    tasks: tasks.map((own) => own.flat()),
    budget: new Budget(),
  });
}
