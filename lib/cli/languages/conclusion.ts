// How `compare` and `report` end: the table, any problems, the report, and last of all the answer.
import { join, relative } from "node:path";
import { findConversions } from "../../languages/analysis/conversion.ts";
import type { ResultSet } from "../../languages/analysis/result_set.ts";
import type { Summary } from "../../languages/analysis/summary.ts";
import { detailScreen } from "../../languages/report/screen/details.ts";
import { nextStep, summaryScreen } from "../../languages/report/screen/screen.ts";
import { answerSentences } from "../../languages/report/sentences/answer.ts";
import { sentencesOn } from "../../languages/report/sentences/conversion.ts";
import { checksumVerdict } from "../../languages/report/sentences/problems.ts";
import { CSV_FILES, csvFiles } from "../../languages/report/tables/csv_files.ts";
import { PAGE_FILE } from "../../render/page.ts";
import { BLANK, prose, type ScreenLine } from "../../render/screen.ts";
import { type ReportTarget, saveReport } from "../report_files.ts";
import { show } from "../terminal.ts";

export const DETAILS_FLAG = {
  details: {
    help:
      "also print each benchmark's ratios, the cold ones, their precision, and what the terms mean",
  },
};

/** The files of a comparison's report, but for those that every report has. */
export const COMPARISON_FILES: readonly string[] = [...CSV_FILES, "summary.md"];

/** How much the user wants to be shown. */
export interface Wishes {
  readonly hasDetails: boolean;
}

export interface Results extends Wishes {
  readonly sets: readonly ResultSet[];
  readonly summaries: readonly Summary[];
}

function tableLines({ sets, summaries, hasDetails }: Results): ScreenLine[] {
  return sets.flatMap((set, i) => {
    const summary = summaries.find((one) => one.set === set);
    return [
      ...i > 0 ? [BLANK] : [],
      ...prose(sets.length > 1 ? [`Results of ${set.stored.label}`] : [], "heading"),
      ...summary && hasDetails ? detailScreen(summary) : [],
      ...summary ? summaryScreen(summary) : [],
      ...prose([checksumVerdict(set.results, set.checks)]),
    ];
  });
}

function answerLines({ sets, summaries }: Results): ScreenLine[] {
  const paragraphs = summaries.map((summary) =>
    (sets.length > 1 ? `${summary.set.stored.label}: ` : "") + answerSentences(summary).join(" ")
  );
  const factors = findConversions(sets).map((one) => sentencesOn(one).join(" "));
  return [...paragraphs, ...factors].flatMap((text) => [BLANK, ...prose([text], "heading")]);
}

/** What is printed above the problems, and what below them. */
export function conclusionLines(
  results: Results,
  page?: string,
): ScreenLine[][] {
  const { summaries, hasDetails } = results;
  const pointers = [
    page !== undefined && `Report: ${page}`,
    !hasDetails && summaries.length > 0 && "--details prints every figure, and explains the terms.",
  ].filter(Boolean).join("   ");
  const below = [
    ...pointers ? [{ text: pointers }] : [],
    ...prose(summaries.slice(0, 1).flatMap(nextStep)),
    ...answerLines(results),
  ];
  return [tableLines(results), below];
}

/** The figures are printed even where the report cannot be written. */
export async function conclude(
  target: ReportTarget,
  results: Results,
  noteProblems: () => void,
): Promise<void> {
  let page: string | undefined;
  try {
    const { sets, summaries } = results, { folder, hasPage } = target;
    if (hasPage) {
      const { makeReport } = await import("../../languages/report/report.ts");
      saveReport(target, await makeReport(sets, summaries, (file) => relative(folder, file)));
      page = join(folder, PAGE_FILE);
    } else {
      saveReport(target, csvFiles(summaries));
    }
  } finally {
    const [above, below] = conclusionLines(results, page);
    show(above);
    noteProblems();
    show(below);
  }
}
