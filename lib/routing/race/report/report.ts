// Puts a race's report together: the page, and the files for papers beside it.
import { distinct } from "../../../base/text/lists.ts";
import { Explainer } from "../../../base/text/terms.ts";
import { count } from "../../../base/text/text.ts";
import type { Chart } from "../../../render/charts/style.ts";
import {
  facts,
  links,
  list,
  METHODS_FILES,
  named,
  opening,
  page,
  PAGE_FILE,
  paragraph,
  type Section,
  verbatim,
} from "../../../render/page.ts";
import { ReportParts } from "../../../render/parts.ts";
import type { CaptionedTable } from "../../../render/table_files.ts";
import type { Heat, RaceSummary } from "../analysis/summary.ts";
import { heatCharts, limitCharts } from "./charts.ts";
import { RACE_CSV_FILES, raceCsvFiles } from "./csv_files.ts";
import { RACE_TERMS } from "./glossary.ts";
import { instanceKey, instanceTable } from "./instance_tables.ts";
import { heatInWords, limitInWords, yardstickInWords } from "./labels.ts";
import { raceCitations, raceMethods } from "./methods.ts";
import { qualifiers } from "./qualifiers.ts";
import {
  failureSentences,
  type PathOf,
  raceAnswer,
  raceCautions,
  recordSentences,
} from "./sentences.ts";
import { solverKey, solverTable } from "./tables.ts";

/** The files of the second limit and later ones end in its place. */
function idIn({ heats }: RaceSummary, heat: Heat, id: string): string {
  return heat === heats[0] ? id : `${id}-${heats.indexOf(heat) + 1}`;
}

function captionedSolvers(heat: Heat, summary: RaceSummary): CaptionedTable {
  const title = `The solvers, on ${heatInWords(heat)}`;
  const key = [
    yardstickInWords(heat),
    ...solverKey({ ...summary, heats: [heat] }),
  ];
  const table = solverTable(heat, summary);
  return {
    id: idIn(summary, heat, "solvers"),
    title,
    caption: [`${title}.`, ...key, ...qualifiers(heat)].join(" "),
    legend: qualifiers(heat).join(" ") || undefined,
    table,
  };
}

function captionedInstances(
  heat: Heat,
  summary: RaceSummary,
  unit: "Cost" | "Gap",
): CaptionedTable {
  const title = `${unit}s on ${heatInWords(heat)}`;
  const key = [...instanceKey(heat), ...qualifiers(heat)];
  const bold = summary.solvers.length > 1
    ? [" The best mean and the best run of each row are bold."]
    : [];
  return {
    id: idIn(summary, heat, unit === "Cost" ? "costs" : "instance-gaps"),
    title,
    caption: [
      `${title}.`,
      `Each solver has the mean and the best of its feasible runs.${bold}`,
      ...key,
    ].join(" "),
    table: instanceTable(heat, summary, unit),
    legend: key.join(" ") || undefined,
  };
}

export async function makeRaceReport(
  summary: RaceSummary,
  pathOf: PathOf,
): Promise<Map<string, string | Uint8Array>> {
  const { heats, design, machines, runs } = summary;
  const explainer = new Explainer(RACE_TERMS), parts = new ReportParts(explainer);
  const drawAll = async (charts: (isWide: boolean) => Chart[], heat: Heat): Promise<string[]> => {
    const wide = charts(true), figures: string[] = [];
    for (const [i, chart] of charts(false).entries()) {
      figures.push(await parts.draw({ ...chart, id: idIn(summary, heat, chart.id) }, "", wide[i]));
    }
    return figures;
  };
  const shown = (
    table: CaptionedTable,
  ): string[] => [named(table.title, ""), ...parts.tabulate(table).blocks];

  const sections: Section[] = [{
    id: "answer",
    title: "The answer",
    blocks: [
      ...raceAnswer(summary).map(opening),
      facts([
        count(runs.length, "run"),
        ...distinct(machines.map(({ cpu }) => cpu)),
        ...distinct(machines.map(({ started }) => String(started).slice(0, 10))).slice(-1),
      ]),
      ...recordSentences(summary, pathOf).map((text) => paragraph(text)),
      ...heats.flatMap((heat) => shown(captionedSolvers(heat, summary))),
      ...failureSentences(runs, pathOf).map((text) => paragraph(text, true)),
      list(raceCautions(summary)),
      ...await drawAll((isWide) => limitCharts(summary, isWide), heats[0]),
    ],
  }];
  for (const heat of heats) {
    sections.push({
      id: idIn(summary, heat, "instances"),
      title: `Each instance, with ${limitInWords(heat.limit)}`,
      blocks: [
        ...shown(captionedInstances(heat, summary, "Cost")),
        parts.tabulate(captionedInstances(heat, summary, "Gap")),
        ...await drawAll((isWide) => heatCharts(heat, summary, isWide), heat),
      ],
    });
  }
  const methods = raceMethods(summary);
  sections.push({
    id: "methods",
    title: "Method",
    blocks: [
      paragraph(methods),
      ...design.solvers.filter(({ name }) => summary.solvers.includes(name))
        .map(({ name, command }) => named(name, "") + verbatim(command)),
      ...design.judge ? [named("The judge", "") + verbatim(design.judge.command)] : [],
      `<p>${links([...RACE_CSV_FILES, ...METHODS_FILES])}</p>`,
    ],
  });
  return new Map([...parts.finish([methods], raceCitations(summary)), ...raceCsvFiles(summary)])
    .set(PAGE_FILE, page(sections, explainer));
}
