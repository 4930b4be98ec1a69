// Puts a report together: the page, and the files for papers beside it.
import type { ResultSet } from "../analysis/result_set.ts";
import { findStudies } from "../analysis/studies.ts";
import type { Summary } from "../analysis/summary.ts";
import { findBenchmark } from "../benchmarks/benchmarks.ts";
import { cautions } from "./cautions.ts";
import { benchmarkCharts } from "./charts/benchmark_charts.ts";
import { Looks } from "./charts/looks.ts";
import { qualityCharts } from "./charts/quality_chart.ts";
import { machinesChart, rankingChart, studyChart } from "./charts/ratio_charts.ts";
import { renderPdf, renderSvg } from "./charts/render.ts";
import type { Chart } from "./charts/style.ts";
import { headlines, method, steadyRemarks } from "./findings.ts";
import { machineTable, versionTable } from "./machine_tables.ts";
import { BIBTEX, methodsParagraph, trackSentences } from "./methods.ts";
import { figure, grid, links, list, page, paragraph, type Section, verbatim } from "./page.ts";
import { checksumVerdict, failureSentences, wrongChecksums } from "./problems.ts";
import { studySentences } from "./study_sentences.ts";
import { toHtml } from "./table.ts";
import { captionedTables, tableFiles } from "./table_files.ts";

export const PAGE_FILE = "report.html";
const METHODS_FILE = "methods.txt";
const BIBTEX_FILE = "broute.bib";

/** Contents by relative path. No part of a path comes from a result file. */
export type ReportFiles = Map<string, string | Uint8Array>;

/** `summaries` has an entry for each of the `sets` that has a sound row. `pathTo` makes a result file's path relative to the report. */
export async function makeReport(
  sets: readonly ResultSet[],
  summaries: readonly Summary[],
  pathTo: (file: string) => string = (file) => file,
): Promise<ReportFiles> {
  const files: ReportFiles = tableFiles(summaries, sets.length > 1);
  const tableNames = [...files.keys()];
  const looks = new Looks(sets);
  const draw = async (chart: Chart, prefix: string): Promise<string> => {
    const svg = await renderSvg(chart);
    const [svgPath, pdfPath] = ["svg", "pdf"].map((type) => `figures/${prefix}${chart.id}.${type}`);
    files.set(svgPath, svg).set(pdfPath, await renderPdf(svg, chart.title));
    return figure(chart, svg, [svgPath, pdfPath]);
  };

  const openings: Section[] = [];
  const details: Section[] = [];
  if (summaries.length > 1 && summaries.some(({ cold }) => cold.overall.length > 0)) {
    const note =
      "Each set is relative to its own baseline. Times from different sets are never pooled.";
    const chart = await draw(machinesChart(summaries, looks), "");
    openings.push({ id: "machines", title: "Side by side", blocks: [paragraph(note), chart] });
  }
  for (const [index, set] of sets.entries()) {
    const prefix = sets.length > 1 ? `set${index + 1}-` : "";
    const summary = summaries.find((one) => one.set === set);
    const inSet = (section: Section): Section =>
      prefix
        ? { ...section, id: prefix + section.id, title: `${section.title}: ${set.stored.label}` }
        : section;
    const drawInSet: Draw = (chart, part = "") => draw(chart, prefix + part);
    const answer = summary
      ? [
        await answerSection(summary, looks, drawInSet),
        methodsSection(summary, [...set.stored.files?.map(pathTo) ?? [], ...tableNames]),
      ]
      : [];
    openings.push(...[...answer, ...evidenceSections(set)].map(inSet));
    if (summary) {
      details.push(
        ...(await detailSections(summary, { looks, draw: drawInSet, tableNames })).map(inSet),
      );
    }
  }

  files.set(METHODS_FILE, summaries.map((summary) => `${methodsParagraph(summary)}\n`).join("\n"))
    .set(BIBTEX_FILE, BIBTEX);
  return files
    .set(PAGE_FILE, page([...openings, ...details]));
}

/** Adds a chart's files to the report, and gives its markup. */
type Draw = (chart: Chart, prefix?: string) => Promise<string>;

async function answerSection(summary: Summary, looks: Looks, draw: Draw): Promise<Section> {
  const alarm = wrongChecksums(summary.set).length > 0
    ? [paragraph("Some checksums are wrong. Those runs are left out of every ratio.", true)]
    : [];
  const sentences = [
    ...headlines(summary),
    method(summary),
    ...steadyRemarks(summary),
  ].map((sentence) => paragraph(sentence));
  const text = [...alarm, ...sentences, list(cautions(summary))].join("\n");
  const figures: string[] = [];
  for (const chart of [...qualityCharts(summary, looks), rankingChart(summary, looks)]) {
    if (chart) figures.push(await draw(chart));
  }
  const blocks = [figures.length > 0 ? grid(figures.toSpliced(1, 0, text)) : text];
  return { id: "answer", title: "The answer", blocks };
}

function methodsSection(summary: Summary, dataFiles: readonly string[]): Section {
  return {
    id: "methods",
    title: "What was measured",
    blocks: [
      paragraph(methodsParagraph(summary)),
      list(trackSentences(summary.set)),
      verbatim(BIBTEX),
      `<p>${links([...dataFiles, METHODS_FILE, BIBTEX_FILE])}</p>`,
    ],
  };
}

function evidenceSections(set: ResultSet): Section[] {
  const wrong = wrongChecksums(set);
  const verdict = paragraph(checksumVerdict(set.results, set.checks), wrong.length > 0);
  const machines = set.stored.machines.length > 0
    ? toHtml(machineTable(set))
    : paragraph("These results do not say which machine they come from.");
  const failures = list(failureSentences(set.failures)) || paragraph("None is recorded.");
  return [
    { id: "checksums", title: "Checksums", blocks: [verdict, list(wrong)] },
    {
      id: "versions",
      title: "Machine and versions",
      blocks: [machines, toHtml(versionTable(set))],
    },
    { id: "failures", title: "Failures and timeouts", blocks: [failures] },
  ];
}

async function detailSections(
  summary: Summary,
  { looks, draw, tableNames }: { looks: Looks; draw: Draw; tableNames: string[] },
): Promise<Section[]> {
  const tables = [
    ...captionedTables(summary).flatMap((
      { caption, table },
    ) => [paragraph(caption), toHtml(table)]),
    `<p>${links(tableNames)}</p>`,
  ];
  const sections: Section[] = [];
  for (const study of findStudies(summary)) {
    const blocks = [grid([await draw(studyChart(study, looks)), list(studySentences(study))])];
    sections.push({ id: `study-${study.id}`, title: study.title, blocks });
  }
  sections.push({ id: "summary", title: "Summary tables", blocks: tables });
  for (const [index, name] of summary.set.benchmarks.entries()) {
    const id = findBenchmark(name)?.name.toLowerCase() ?? `benchmark${index + 1}`;
    const figures: string[] = [];
    for (const chart of benchmarkCharts(summary, name, looks)) {
      figures.push(await draw(chart, `${id}-`));
    }
    if (figures.length > 0) sections.push({ id, title: name, blocks: [grid(figures)] });
  }
  return sections;
}
