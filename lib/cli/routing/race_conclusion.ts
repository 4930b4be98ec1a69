// How a race ends: the table, any problems, the report, and last of all the answer.
import { join, relative } from "node:path";
import { PAGE_FILE } from "../../render/page.ts";
import { BLANK, prose } from "../../render/screen.ts";
import type { RaceSummary } from "../../routing/race/analysis/summary.ts";
import { runFile } from "../../routing/race/paths.ts";
import { raceCsvFiles } from "../../routing/race/report/csv_files.ts";
import { raceScreen } from "../../routing/race/report/screen.ts";
import {
  failureSentences,
  type PathOf,
  raceAnswer,
  raceCautions,
  recordSentences,
} from "../../routing/race/report/sentences.ts";
import { isOk } from "../../routing/race/results.ts";
import { EXIT } from "../exit_status.ts";
import { type ReportTarget, saveReport } from "../report_files.ts";
import { note, print, show } from "../terminal.ts";

export const OVERRUN_ADVICE =
  "If a solver needs longer to start or to stop, raise --grace, the seconds allowed after the limit.";

export interface RaceWishes {
  readonly hasDetails: boolean;
  /** Its one source is the race's own folder. */
  readonly target: ReportTarget;
}

/** The figures are printed even where the report cannot be written. Gives the exit status. */
export async function concludeRace(summary: RaceSummary, wishes: RaceWishes): Promise<number> {
  const { target, hasDetails } = wishes, { folder: out, sources: [source], hasPage } = target;
  const pathOf: PathOf = (key, ending) => runFile(source, key, ending);
  const failures = failureSentences(summary.runs, pathOf);
  let page: string | undefined;
  try {
    if (hasPage) {
      const { makeRaceReport } = await import("../../routing/race/report/report.ts");
      const fromPage: PathOf = (key, ending) => relative(out, pathOf(key, ending));
      saveReport(target, await makeRaceReport(summary, fromPage));
      page = join(out, PAGE_FILE);
    } else {
      saveReport(target, raceCsvFiles(summary));
    }
  } finally {
    show([...raceScreen(summary, hasDetails), ...prose(raceCautions(summary), "caution")]);
    for (const line of recordSentences(summary, pathOf)) print(line, "bold");
    for (const line of failures) note(line, "red");
    if (summary.runs.some(({ status }) => status === "overran")) note(OVERRUN_ADVICE);
    if (failures.length > 0) {
      note("Failures are stored like results. --retry-failed tries them again.");
    }
    const pointers = [page && `Report: ${page}`, !hasDetails && "--details adds each instance."];
    if (pointers.some(Boolean)) print(pointers.filter(Boolean).join("   "));
    show(raceAnswer(summary).flatMap((sentences) => [BLANK, ...prose(sentences, "heading")]));
  }
  return summary.runs.every(isOk) ? EXIT.fine : EXIT.wrongOrFailed;
}
