// What `report` and `check` do with the folder of a race.
import { summariseRace } from "../../analysis/race/summary.ts";
import { holdsRace, readRace } from "../../race/folder.ts";
import { runFile } from "../../race/paths.ts";
import { recheck } from "../../race/recheck.ts";
import { count } from "../../report/format.ts";
import { failureSentences } from "../../report/race/sentences.ts";
import { isOk, type StoredRace } from "../../results/race.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import { unknownName } from "../../text/suggest.ts";
import { EXIT } from "../exit_status.ts";
import { note, print } from "../terminal.ts";
import { concludeRace, type RaceWishes } from "./conclusion.ts";

/** The one among some paths that is the folder of a race. It cannot be pooled with others. */
export function raceAmong(paths: readonly string[]): string | undefined {
  const folder = paths.find(holdsRace);
  if (folder === undefined || paths.length === 1) return folder;
  throw new InputError(
    `Cannot read ${quotePath(folder)} together with other results: it holds a race. Name it alone`,
  );
}

function loadRace(folder: string): StoredRace {
  const race = readRace(folder, note)!;
  if (race.runs.length > 0) return race;
  throw new InputError(`Found no runs in ${quotePath(folder)}`);
}

/** A stored failure is a result like any other here, so it does not change the exit status. */
export async function reportRace(wishes: RaceWishes, baseline?: string): Promise<number> {
  const summary = summariseRace(loadRace(wishes.target.sources[0]), baseline);
  if (baseline !== undefined && summary.baseline !== baseline) {
    throw unknownName("baseline", baseline, summary.solvers);
  }
  await concludeRace(summary, wishes);
  return EXIT.fine;
}

export function checkRace(folder: string): number {
  const race = loadRace(folder), faults = recheck(folder, race);
  const failures = failureSentences(race.runs, (key, ending) => runFile(folder, key, ending));
  for (const line of faults) print(line, "red");
  for (const line of failures) note(line, "yellow");
  const judged = race.runs.filter(isOk).length;
  print(
    `Judged the routes of ${count(judged, "run")} again. ` +
      `Feasible, and of the stored cost: ${judged - faults.length}. Wrong: ${faults.length}.`,
  );
  return faults.length + failures.length > 0 ? EXIT.wrongOrFailed : EXIT.fine;
}
