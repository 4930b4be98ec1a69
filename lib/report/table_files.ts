// The files that hold a report's tables.
import type { Summary } from "../analysis/summary.ts";
import type { CaptionedTable } from "./captioned_tables.ts";
import { csvFiles } from "./csv_files.ts";
import { toLatex } from "./latex/tables.ts";
import { escapeLatex } from "./latex/text.ts";
import { escapeMarkdown, toMarkdown } from "./table.ts";
import { type Explainer, termSentence } from "./terms.ts";

/** The caption, with the meaning of the terms that it or its table is the first to use. */
function explained({ caption, table }: CaptionedTable, explainer: Explainer): string[] {
  const text = [caption, ...table.columns.map(({ title }) => title), ...table.rows.flat()];
  return [caption, ...explainer.newIn(text.join("\n")).map(termSentence)];
}

/** By path. A table too large for one page is in several files, of which the second ends in -part2. */
export function latexFiles(table: CaptionedTable, explainer: Explainer): Map<string, string> {
  const comment = [...explained(table, explainer.forAside()), "Needs booktabs."]
    .map((line) => `% ${escapeLatex(line)}\n`).join("");
  return new Map(
    toLatex(table.table, [table.title, table.legend ?? []].flat().join(". ")).map((part, i) => [
      `tables/${table.id}${i > 0 ? `-part${i + 1}` : ""}.tex`,
      comment + part,
    ]),
  );
}

/** summary.md and the CSV files, by name. */
export function summaryFiles(
  summaries: readonly Summary[],
  tables: readonly CaptionedTable[],
  explainer: Explainer,
): Map<string, string> {
  const inFile = explainer.forAside();
  const markdown = tables.map((one) =>
    `${escapeMarkdown(explained(one, inFile).join(" "))}\n\n${toMarkdown(one.table)}`
  );
  return new Map([["summary.md", markdown.join("\n")], ...csvFiles(summaries)]);
}
