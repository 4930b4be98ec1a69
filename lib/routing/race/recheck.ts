// Judges the stored routes of a race again, against the folder's copies of the instances.
import { InputError, quotePath } from "../../base/text/errors.ts";
import { loadSolution } from "../../problem/files/solution_files.ts";
import { exceeds } from "../../problem/solutions/amounts.ts";
import { judge } from "../../problem/solutions/judge.ts";
import { loadCopy, type RaceProblem } from "./instances.ts";
import { runFile } from "./paths.ts";
import { isOk, type RaceRun, type StoredRace } from "./results.ts";

/** A sentence for each `ok` run whose routes do not bear out its row. */
export function recheck(folder: string, { design, runs }: StoredRace): string[] {
  return [...Map.groupBy(runs.filter(isOk), (run) => run.instance)].flatMap(([name, own]) => {
    const problem = loadCopy(folder, design.instances.find((one) => one.name === name)!);
    return own.flatMap((run) => faultOf(run, runFile(folder, run, "sol"), problem) ?? []);
  });
}

function faultOf(run: RaceRun, path: string, problem: RaceProblem): string | undefined {
  try {
    const { routes } = loadSolution(path, problem, () => {});
    const { feasible, cost, violations } = judge(problem, { routes });
    if (!feasible) return `${quotePath(path)} is not feasible. ${violations[0].message}`;
    const isSame = !exceeds(cost, run.cost!) && !exceeds(run.cost!, cost);
    return isSame
      ? undefined
      : `${quotePath(path)} costs ${cost}, but its run is stored with ${run.cost}`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}
