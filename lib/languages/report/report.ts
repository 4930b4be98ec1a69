// Puts a report together: the page, and the files for papers beside it.
import { Explainer } from "../../base/text/terms.ts";
import type { Chart } from "../../render/charts/style.ts";
import { LATEX_FILE, METHODS_FILES, page, PAGE_FILE, type Section } from "../../render/page.ts";
import { type ReportFiles, ReportParts } from "../../render/parts.ts";
import { escapeMarkdown, toMarkdown } from "../../render/table.ts";
import { type CaptionedTable, explained } from "../../render/table_files.ts";
import { findConversions } from "../analysis/conversion.ts";
import type { ResultSet } from "../analysis/result_set.ts";
import type { Summary } from "../analysis/summary.ts";
import { NamedLooks } from "./charts/looks.ts";
import { explainerFor } from "./glossary.ts";
import {
  answerSections,
  benchmarkSection,
  evidenceSection,
  machinesSection,
  methodsSection,
  studySection,
  tableSection,
} from "./sections.ts";
import { methodsParagraph } from "./sentences/methods.ts";
import { captionedConversion, captionedTables } from "./tables/captioned_tables.ts";
import { csvFiles } from "./tables/csv_files.ts";

/** `summaries` has an entry for each of the `sets` that has a sound row. `pathTo` makes a result file's path relative to the report. */
export async function makeReport(
  sets: readonly ResultSet[],
  summaries: readonly Summary[],
  pathTo: (file: string) => string = (file) => file,
): Promise<ReportFiles> {
  const explainer = explainerFor(sets.flatMap(({ benchmarks }) => benchmarks));
  const parts = new ReportParts(explainer);
  const draw = parts.draw.bind(parts), tabulate = parts.tabulate.bind(parts);

  const openings: Section[] = [], details: Section[] = [];
  const dataFiles = [LATEX_FILE, ...summaryFiles(summaries, [], explainer).keys()];
  for (const [index, set] of sets.entries()) {
    const prefix = sets.length > 1 ? `set${index + 1}-` : "", { label } = set.stored;
    const inSet = (section: Section): Section =>
      prefix
        ? { ...section, id: prefix + section.id, title: `${section.title}: ${label}` }
        : section;
    const summary = summaries.find((one) => one.set === set);
    if (!summary) {
      openings.push(inSet(evidenceSection(set, true)));
      continue;
    }
    const drawing = {
      prefix,
      looks: new NamedLooks(sets, [set]),
      draw: (chart: Chart, part: string = "", wide?: Chart) => draw(chart, prefix + part, wide),
    };
    const named = prefix && `Results of ${label}. `;
    const folds = captionedTables(summary).map(({ id, title, caption, table }) =>
      tabulate({ id: prefix + id, title: named + title, caption: named + caption, table })
    );
    const [answer, ...rankings] = await answerSections(summary, drawing);
    const sources = [...set.stored.files?.map(pathTo) ?? [], ...dataFiles];
    openings.push(inSet(answer));
    details.push(...[
      ...rankings,
      await benchmarkSection(summary, drawing),
      ...await studySection(summary, drawing),
      tableSection(summary, folds),
      evidenceSection(set, false),
      methodsSection(summary, [...sources, ...METHODS_FILES]),
    ].map(inSet));
  }
  if (sets.length > 1) {
    const conversions = findConversions(sets);
    const folds = conversions.flatMap((one, i) => captionedConversion(one, i + 2)).map(tabulate);
    const drawing = { prefix: "", looks: new NamedLooks(sets, sets), draw };
    openings.unshift(await machinesSection({ sets, summaries, conversions, folds }, drawing));
  }

  const files = parts.finish(summaries.map(methodsParagraph));
  return new Map([...files, ...summaryFiles(summaries, parts.tables, explainer)])
    .set(PAGE_FILE, page([...openings, ...details], explainer));
}

/** summary.md and the CSV files, by name. */
function summaryFiles(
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
