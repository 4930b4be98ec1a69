// How `compare` and `report` end: the table, any problems, the report, and last of all the answer.
import type { ResultSet } from "../analysis/result_set.ts";
import type { Summary } from "../analysis/summary.ts";
import { answerSentences } from "../report/answer.ts";
import { checksumVerdict } from "../report/problems.ts";
import { detailScreen } from "../report/screen/details.ts";
import { BLANK, prose, type ScreenLine } from "../report/screen/lines.ts";
import { fitted, hints, summaryScreen } from "../report/screen/screen.ts";
import { print } from "./terminal.ts";
import { writeReport } from "./verdict.ts";

export const DETAILS_FLAG = {
  details: { help: "also print each benchmark's ratios, the cold ones, and how precise they are" },
};

const STYLES = { heading: "bold", caution: "yellow" } as const;

export interface Conclusion {
  readonly sets: readonly ResultSet[];
  readonly summaries: readonly Summary[];
  readonly hasDetails: boolean;
  /** Writes the sets' problems to standard error, where they stay in view above the answer. */
  noteProblems(): void;
}

function show(lines: readonly ScreenLine[]): void {
  for (const { text, role } of lines) print(text, role && STYLES[role]);
}

function tableLines({ sets, summaries, hasDetails }: Conclusion): ScreenLine[] {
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

function answerLines({ sets, summaries }: Conclusion): ScreenLine[] {
  const paragraphs = summaries.map((summary) =>
    (sets.length > 1 ? `${summary.set.stored.label}: ` : "") + answerSentences(summary).join(" ")
  );
  return paragraphs.length > 0 ? [BLANK, ...prose(paragraphs, "heading")] : [];
}

/** The figures are printed even where the report cannot be written. */
export async function conclude(folder: string, conclusion: Conclusion): Promise<void> {
  const { sets, summaries, hasDetails } = conclusion;
  const ending = [...hints(summaries, hasDetails), ...answerLines(conclusion)];
  try {
    ending.unshift({ text: `Report: ${await writeReport(folder, sets, summaries)}` });
  } finally {
    show(fitted(tableLines(conclusion), ending.length));
    conclusion.noteProblems();
    show(ending);
  }
}
