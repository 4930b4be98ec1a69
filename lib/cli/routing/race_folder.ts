// What `report` and `check` do with the folder of a race.
import { shellWord } from "../../base/system/programs.ts";
import { InputError, quotePath } from "../../base/text/errors.ts";
import { unknownName } from "../../base/text/suggest.ts";
import { count, printable } from "../../base/text/text.ts";
import { summariseRace } from "../../routing/race/analysis/summary.ts";
import { holdsRace, readRace } from "../../routing/race/folder.ts";
import { runFile } from "../../routing/race/paths.ts";
import { recheck } from "../../routing/race/recheck.ts";
import { isTrustedJudge } from "../../routing/race/referees/trust.ts";
import { failureSentences } from "../../routing/race/report/sentences.ts";
import { isOk, type Judge, type StoredRace, wasJudged } from "../../routing/race/results.ts";
import { EXIT } from "../exit_status.ts";
import { note, print } from "../terminal.ts";
import { concludeRace, type RaceWishes } from "./race_conclusion.ts";
import { readJudge } from "./race_entries.ts";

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

async function judgeFor(
  folder: string,
  stored?: Judge,
  typed?: string,
): Promise<Judge | undefined> {
  if (typed !== undefined) {
    if (stored) return await readJudge(typed);
    throw new InputError(
      `Cannot use --judge on ${quotePath(folder)}: that race had no judge of its own`,
    );
  }
  if (!stored || isTrustedJudge(stored)) return stored;
  throw new InputError(
    `Cannot check ${
      quotePath(folder)
    }: its judge is a command that you have not run on this machine. ` +
      `If you trust it, add --judge ${shellWord(printable(stored.command))}`,
  );
}

export async function checkRace(folder: string, typedJudge?: string): Promise<number> {
  const race = loadRace(folder), judge = await judgeFor(folder, race.design.judge, typedJudge);
  const design = { ...race.design, judge };
  const faults = await recheck(folder, design, race.runs.filter(isOk));
  // A judge that has been mended may now accept what it refused.
  const refused = race.runs.filter((run) => judge && wasJudged(run) && !isOk(run));
  const pardons = await recheck(folder, design, refused);
  const failures = failureSentences(race.runs, (key, ending) => runFile(folder, key, ending));
  for (const line of [...faults, ...pardons]) print(line, "red");
  for (const line of failures) note(line, "yellow");
  const judged = race.runs.filter(isOk).length;
  print(
    `Judged the routes of ${count(judged, "run")} again. ` +
      `Feasible, and of the stored cost: ${judged - faults.length}. Wrong: ${faults.length}.`,
  );
  return faults.length + failures.length > 0 ? EXIT.wrongOrFailed : EXIT.fine;
}
