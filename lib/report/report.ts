// Puts a report together: the page, and the files for papers beside it.
import { findConversions } from "../analysis/conversion.ts";
import type { ResultSet } from "../analysis/result_set.ts";
import type { Summary } from "../analysis/summary.ts";
import { captionedConversion, type CaptionedTable, captionedTables } from "./captioned_tables.ts";
import { NamedLooks } from "./charts/named_looks.ts";
import { renderPdf, renderSvg } from "./charts/render.ts";
import type { Chart } from "./charts/style.ts";
import { BIBTEX, methodsLatex, methodsParagraph } from "./methods.ts";
import { figure, type Fold, links, page, PAGE_FILE, paragraph, type Section } from "./page.ts";
import {
  answerSections,
  benchmarkSection,
  evidenceSection,
  machinesSection,
  methodsSection,
  studySection,
  tableSection,
} from "./sections.ts";
import { toHtml } from "./table.ts";
import { latexFiles, summaryFiles } from "./table_files.ts";
import { Explainer } from "./terms.ts";

const METHODS_FILE = "methods.txt";
const METHODS_LATEX_FILE = "methods.tex";
const BIBTEX_FILE = "broute.bib";
const LATEX_FILE = "summary.tex";

/** Contents by relative path. No part of a path comes from a result file. */
export type ReportFiles = Map<string, string | Uint8Array>;

/** `summaries` has an entry for each of the `sets` that has a sound row. `pathTo` makes a result file's path relative to the report. */
export async function makeReport(
  sets: readonly ResultSet[],
  summaries: readonly Summary[],
  pathTo: (file: string) => string = (file) => file,
): Promise<ReportFiles> {
  const files: ReportFiles = new Map();
  const explainer = Explainer.of(sets.flatMap(({ benchmarks }) => benchmarks));
  const draw = async (chart: Chart, prefix: string = "", wide?: Chart): Promise<string> => {
    const svg = await renderSvg(chart);
    const [svgPath, pdfPath] = ["svg", "pdf"].map((type) => `figures/${prefix}${chart.id}.${type}`);
    files.set(svgPath, svg).set(pdfPath, await renderPdf(svg, chart.title));
    return figure(chart, { svg, wide: wide && await renderSvg(wide) }, [svgPath, pdfPath]);
  };
  const tables: CaptionedTable[] = [], latex: string[] = [];
  const tabulate = (one: CaptionedTable): Fold => {
    const own = latexFiles(one, explainer);
    for (const [path, content] of own) files.set(path, content);
    tables.push(one);
    latex.push(...own.values());
    const notes = one.caption.replace(`${one.title}.`, "").trim();
    const blocks = [paragraph(notes) + toHtml(one.table), `<p>${links([...own.keys()])}</p>`];
    return { label: one.title, blocks };
  };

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
      methodsSection(summary, [...sources, METHODS_FILE, METHODS_LATEX_FILE, BIBTEX_FILE]),
    ].map(inSet));
  }
  if (sets.length > 1) {
    const conversions = findConversions(sets);
    const folds = conversions.flatMap((one, i) => captionedConversion(one, i + 2)).map(tabulate);
    const drawing = { prefix: "", looks: new NamedLooks(sets, sets), draw };
    openings.unshift(await machinesSection({ sets, summaries, conversions, folds }, drawing));
  }

  return new Map([...files, ...summaryFiles(summaries, tables, explainer)])
    .set(LATEX_FILE, latex.join("\\par\\bigskip\n\n"))
    .set(METHODS_FILE, summaries.map((summary) => `${methodsParagraph(summary)}\n`).join("\n"))
    .set(METHODS_LATEX_FILE, summaries.map(methodsLatex).join("\n"))
    .set(BIBTEX_FILE, BIBTEX)
    .set(PAGE_FILE, page([...openings, ...details], explainer));
}
