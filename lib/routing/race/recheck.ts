// Judges the stored routes of a race again, against the folder's copies of the instances.
import { existsSync } from "node:fs";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { compareScores } from "../../problem/solutions/costs.ts";
import { scoreOf } from "./analysis/scores.ts";
import { runFile } from "./paths.ts";
import { refereeOf } from "./referees/choose.ts";
import type { Ruling } from "./referees/referee.ts";
import { isOk, type RaceDesign, type RaceRun } from "./results.ts";

/** A sentence for each of these runs whose routes do not bear out its row. */
export async function recheck(
  folder: string,
  design: RaceDesign,
  runs: readonly RaceRun[],
): Promise<string[]> {
  const faults: string[] = [];
  for (const [name, own] of Map.groupBy(runs, (run) => run.instance)) {
    const referee = refereeOf(design, design.instances.find((one) => one.name === name)!, folder);
    for (const run of own) {
      const path = runFile(folder, run, "sol");
      try {
        if (!existsSync(path)) throw new InputError(`Cannot read ${quotePath(path)}: no such file`);
        const fault = faultOf(run, await referee.rejudge(path));
        if (fault) faults.push(`${quotePath(path)} ${fault}`);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push(error.message);
      }
    }
  }
  return faults;
}

function faultOf(run: RaceRun, ruling: Ruling): string | undefined {
  if (ruling.fault !== undefined) return isOk(run) ? `is not feasible. ${ruling.fault}` : undefined;
  if (!isOk(run)) return "is feasible, but its run is stored as infeasible";
  const { cost, routes = 0 } = ruling, stored = scoreOf(run);
  if (compareScores({ cost, routes }, stored) !== 0) {
    return `costs ${cost}, but its run is stored with ${run.cost}`;
  }
  return routes === stored.routes
    ? undefined
    : `has ${routes} routes, but its run is stored with ${run.routes}`;
}
