// The sections of the page: what shows at once, and what opens on request.
import { bibtexOf } from "../../base/text/citation.ts";
import { count } from "../../base/text/text.ts";
import type { Chart } from "../../render/charts/style.ts";
import { listOf } from "../../render/format.ts";
import { machineSentence, SOURCES } from "../../render/method_files.ts";
import {
  type Block,
  facts,
  type Fold,
  grid,
  type Item,
  links,
  list,
  named,
  notes,
  opening,
  paragraph,
  type Section,
  verbatim,
} from "../../render/page.ts";
import { toHtml } from "../../render/table.ts";
import type { Conversion } from "../analysis/conversion.ts";
import { qualityIn } from "../analysis/quality.ts";
import type { ResultSet } from "../analysis/result_set.ts";
import { findStudies, type Study } from "../analysis/studies.ts";
import type { Summary } from "../analysis/summary.ts";
import { findBenchmark } from "../benchmarks/benchmarks.ts";
import { benchmarkCharts } from "./charts/benchmark_charts.ts";
import type { Looks } from "./charts/looks.ts";
import { qualityCharts } from "./charts/quality_chart.ts";
import { rankingCharts } from "./charts/ranking_charts.ts";
import { machinesChart, studyChart } from "./charts/ratio_charts.ts";
import { usualName } from "./names.ts";
import { answerSentences, furtherSentences } from "./sentences/answer.ts";
import { cautions } from "./sentences/cautions.ts";
import { sentencesOn } from "./sentences/conversion.ts";
import { methodsParagraph } from "./sentences/methods.ts";
import { checksumVerdict, failureSentences, wrongChecksums } from "./sentences/problems.ts";
import { method, steadyRemarks, tunedRemarks } from "./sentences/remarks.ts";
import { studySentences } from "./sentences/study_sentences.ts";
import { chartTable } from "./tables/captioned_tables.ts";
import { machineTable, provenance, versionTable } from "./tables/machine_tables.ts";
import { PYTHON_STUDY, pythonWaysTable } from "./tables/python_ways.ts";
import { gapMethod } from "./tables/quality.ts";

export interface Drawing {
  /** Keeps the ids of one set apart from another's. */
  readonly prefix: string;
  readonly looks: Looks;
  /** Adds a chart's files to the report, and gives its markup. `wide` is for the page alone. */
  draw(chart: Chart, prefix?: string, wide?: Chart): Promise<string>;
}

async function drawAll(
  charts: readonly Chart[],
  { draw }: Drawing,
  prefix?: string,
): Promise<string[]> {
  const figures: string[] = [];
  for (const chart of charts) figures.push(await draw(chart, prefix));
  return figures;
}

function alarm(sets: readonly ResultSet[]): string {
  return sets.some((set) => wrongChecksums(set).length > 0)
    ? paragraph("Some checksums are wrong. Those runs are left out of every ratio.", true)
    : "";
}

/** Charts say "C#", and commands and the longer sentences say "csharp". */
function shortNames({ set }: Summary): string {
  const pairs = [...set.implementations.keys()]
    .map((name) => [name, usualName(name, set)])
    .filter(([name, usual]) => usual !== name && !usual.endsWith(`(${name})`))
    .map(([name, usual]) => `${name} is ${usual}`);
  return pairs.length > 0
    ? paragraph(`In commands, in files and in some sentences here, ${listOf(pairs, Infinity)}.`)
    : "";
}

/** Each ranking's chart at the width of the page, with its table. */
async function rankings(summary: Summary, { looks, draw }: Drawing): Promise<string[]> {
  const wide = rankingCharts(summary, looks, true), blocks: string[] = [];
  for (const [i, chart] of rankingCharts(summary, looks).entries()) {
    const quality = qualityIn(chart.scope, summary.qualities);
    const table = toHtml(chartTable(chart.scope, summary)) +
      notes(gapMethod(quality ? [quality] : []));
    blocks.push(await draw(chart, "", wide[i]) + table);
  }
  return blocks;
}

async function whatTimeBuys(summary: Summary, { looks, draw }: Drawing): Promise<string[]> {
  const wide = qualityCharts(summary, looks, true), blocks: string[] = [];
  for (const [i, chart] of qualityCharts(summary, looks).entries()) {
    blocks.push(await draw(chart, "", wide[i]));
  }
  return blocks;
}

/** The answer, and then the further rankings if there are any. */
export async function answerSections(summary: Summary, drawing: Drawing): Promise<Section[]> {
  const { set } = summary, doubts = cautions(summary);
  const [ranking = "", ...otherRankings] = await rankings(summary, drawing);
  const [quality = "", ...otherQualities] = await whatTimeBuys(summary, drawing);
  const longer = [
    ...furtherSentences(summary),
    ...tunedRemarks(summary),
    method(summary),
    ...steadyRemarks(summary),
  ];
  const blocks: Block[] = [
    facts(provenance(set)) + alarm([set]) + opening(answerSentences(summary)),
    ranking,
    list(wrongChecksums(set)) + (doubts.length > 0 ? named("Cautions", "") + list(doubts) : ""),
    quality,
    {
      label: "The answer at more length",
      blocks: [...longer.map((one) => paragraph(one)), shortNames(summary)],
    },
  ];
  const further = [...otherRankings, ...otherQualities];
  return [
    { id: "answer", title: "The answer", blocks },
    ...further.length > 0
      ? [{ id: "rankings", title: "Other benchmarks and sizes", blocks: further }]
      : [],
  ];
}

export async function benchmarkSection(summary: Summary, drawing: Drawing): Promise<Section> {
  const items: Item[] = [];
  for (const [index, name] of summary.set.benchmarks.entries()) {
    const known = findBenchmark(name), id = known?.name.toLowerCase() ?? `benchmark${index + 1}`;
    const figures = await drawAll(benchmarkCharts(summary, name, drawing.looks), drawing, `${id}-`);
    const what = known?.summary ?? "a benchmark that is not one of BROUTE's own";
    items.push({
      id: drawing.prefix + id,
      lead: named(name, `${what}.${figures.length > 0 ? "" : " It has no correct result here."}`),
      fold: figures.length > 0
        ? { label: `${count(figures.length, "chart")} of ${name}`, blocks: [grid(figures)] }
        : undefined,
    });
  }
  const intro = paragraph(
    "Each benchmark is one routing algorithm, run from many seed tours. Most of its charts show cold passes.",
  );
  return { id: "benchmarks", title: "The benchmarks", blocks: [intro, ...items] };
}

function answerOf(study: Study): string {
  if (study.id !== PYTHON_STUDY) {
    return list(studySentences(study).filter((sentence) => sentence !== study.background));
  }
  const { table, caption } = pythonWaysTable(study);
  return toHtml(table) + notes([caption]);
}

/** No section where the results allow no study. */
export async function studySection(summary: Summary, drawing: Drawing): Promise<Section[]> {
  const items: Item[] = [];
  for (const study of findStudies(summary)) {
    const chart = await drawing.draw(studyChart(study, drawing.looks));
    items.push({
      id: `${drawing.prefix}study-${study.id}`,
      lead: named(study.title, study.background) + answerOf(study),
      fold: { label: "Its chart, benchmark by benchmark", blocks: [chart] },
    });
  }
  return items.length > 0
    ? [{ id: "studies", title: "What each choice costs", blocks: items }]
    : [];
}

export function tableSection({ leading, cold }: Summary, folds: readonly Fold[]): Section {
  const kinds = leading === cold
    ? "The tables have the times of cold passes through the seed tours, as in the paper."
    : "Steady times say what a long run gets from each seed tour. Cold passes are what the paper measured.";
  const intro = paragraph(`${kinds} Each table links to its LaTeX.`);
  return { id: "summary", title: "Tables", blocks: [intro, ...folds] };
}

export function methodsSection(summary: Summary, dataFiles: readonly string[]): Section {
  const forPaper = [
    paragraph(methodsParagraph(summary)),
    verbatim(bibtexOf(Object.values(SOURCES))),
  ];
  return {
    id: "methods",
    title: "What was measured",
    blocks: [
      paragraph(machineSentence(summary.set.stored)),
      { label: "A methods paragraph and a reference, to paste into an article", blocks: forPaper },
      `<p>${links(dataFiles)}</p>`,
    ],
  };
}

/** `listsWrong` is for a set that has no answer, where its wrong checksums would be listed. */
export function evidenceSection(set: ResultSet, listsWrong: boolean): Section {
  const wrong = wrongChecksums(set), failures = failureSentences(set.failures);
  const machines = set.stored.machines.length > 0
    ? toHtml(machineTable(set))
    : paragraph("These results do not say which machine they come from.");
  return {
    id: "checksums",
    title: "Checks and failures",
    blocks: [
      paragraph(checksumVerdict(set.results, set.checks), wrong.length > 0) +
      (listsWrong ? list(wrong) : ""),
      list(failures) || paragraph("No run failed or timed out."),
      { label: "Machine and versions", blocks: [machines, toHtml(versionTable(set))] },
    ],
  };
}

interface Machines {
  readonly sets: readonly ResultSet[];
  readonly summaries: readonly Summary[];
  readonly conversions: readonly Conversion[];
  /** The tables of the conversions. */
  readonly folds: readonly Fold[];
}

export async function machinesSection(
  { sets, summaries, conversions, folds }: Machines,
  { looks, draw }: Drawing,
): Promise<Section> {
  const factors = conversions.map(sentencesOn).map(([first, ...rest]) =>
    opening([first]) + list(rest)
  );
  const hasChart = summaries.length > 1 && summaries.some(({ cold }) => cold.overall.length > 0);
  const chart = hasChart
    ? [{
      label: "Each implementation on each machine, relative to that machine's baseline",
      blocks: [await draw(machinesChart(summaries, looks))],
    }]
    : [];
  return {
    id: "machines",
    title: "From one machine to another",
    blocks: [alarm(sets) + factors.join("\n"), ...folds, ...chart],
  };
}
