// The tables of a report, and the files that hold them.
import type { Summary } from "../analysis/summary.ts";
import { qualityCsv, ratioCsv } from "./csv_files.ts";
import { differentWorkSentences, differentWorkTable } from "./different_work.ts";
import { intervalMeaning, method } from "./findings.ts";
import { scopeLabel } from "./labels.ts";
import { gapMethod, withGaps } from "./quality.ts";
import { lineTable, rankingTable, timeTable } from "./ratio_tables.ts";
import { escapeLatex, escapeMarkdown, type Table, toLatex, toMarkdown } from "./table.ts";

interface CaptionedTable {
  /** Tells it from the others of its set. */
  readonly title?: string;
  readonly caption: string;
  readonly table: Table;
}

/** The steady tables of each scope, then the cold ones, and then absolute times. */
export function captionedTables(summary: Summary): CaptionedTable[] {
  const { leading, cold } = summary;
  const titled = (title: string, table: Table): CaptionedTable => ({
    title,
    caption: `${title}.`,
    table,
  });
  const scopes = leading === cold
    ? []
    : leading.scopes.map((scope) => [scope, scopeLabel(scope, leading)] as const);
  const steady = scopes.flatMap(([scope, label]) => {
    const each = withGaps(lineTable(scope.lines, leading), scope, summary);
    return scope.benchmarks.length === 1 ? [titled(`${label}: steady ratios`, each)] : [
      titled(`${label}: overall ranking by steady ratios`, rankingTable(scope, leading)),
      titled(`${label}: each benchmark`, each),
    ];
  });
  if (steady[0]) {
    steady[0] = {
      ...steady[0],
      caption: [
        steady[0].caption,
        method(summary),
        ...intervalMeaning(summary),
        ...gapMethod(summary.qualities),
      ].join(" "),
    };
  }
  const title = steady[0] && "Cold ratios, by the paper's method";
  return [
    ...steady,
    ...differentWorkSentences(summary).map((caption) => ({
      title: "Different work",
      caption,
      table: differentWorkTable(summary),
    })),
    { title, caption: method(summary, cold), table: lineTable(cold.lines, cold) },
    titled("Overall ranking by cold ratios", rankingTable(cold, cold)),
    ...scopes.map(([scope, label]) =>
      titled(`${label}: steady CPU milliseconds for one seed`, timeTable(scope))
    ),
    titled("CPU milliseconds for a cold pass, as a geometric mean over instances", timeTable(cold)),
  ];
}

/** Contents by name. */
export function tableFiles(summaries: readonly Summary[], namesSets: boolean): Map<string, string> {
  const tables = summaries.flatMap((summary) =>
    captionedTables(summary).map((one) => ({
      ...one,
      caption: (namesSets ? `Results of ${summary.set.stored.label}. ` : "") + one.caption,
    }))
  );
  const each = (write: (table: CaptionedTable) => string): string => tables.map(write).join("\n");
  const files = new Map([
    [
      "summary.tex",
      each(({ title, caption, table }) =>
        `% ${escapeLatex(caption)}\n% Needs booktabs.\n${toLatex(table, title)}`
      ),
    ],
    [
      "summary.md",
      each(({ caption, table }) => `${escapeMarkdown(caption)}\n\n${toMarkdown(table)}`),
    ],
    ["summary.csv", ratioCsv(summaries, "cold")],
    ["steady.csv", ratioCsv(summaries, "steady")],
  ]);
  const hasQuality = summaries.some(({ qualities }) => qualities.length > 0);
  return hasQuality ? files.set("quality.csv", qualityCsv(summaries)) : files;
}
