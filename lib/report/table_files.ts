// The tables of a report, and the files that hold them.
import type { Summary } from "../analysis/summary.ts";
import { ratioCsv } from "./csv_files.ts";
import { method } from "./findings.ts";
import { scopeLabel } from "./labels.ts";
import { lineTable, rankingTable, timeTable } from "./ratio_tables.ts";
import { escapeLatex, escapeMarkdown, type Table, toLatex, toMarkdown } from "./table.ts";

export const TABLE_FILES: readonly string[] = [
  "summary.tex",
  "summary.md",
  "summary.csv",
  "steady.csv",
];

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
    const each = lineTable(scope.lines, leading);
    return scope.benchmarks.length === 1 ? [titled(`${label}: steady ratios`, each)] : [
      titled(`${label}: overall ranking by steady ratios`, rankingTable(scope, leading)),
      titled(`${label}: each benchmark`, each),
    ];
  });
  if (steady[0]) steady[0] = { ...steady[0], caption: `${steady[0].caption} ${method(summary)}` };
  const title = steady[0] && "Cold ratios, by the paper's method";
  return [
    ...steady,
    { title, caption: method(summary, cold), table: lineTable(cold.lines, cold) },
    titled("Overall ranking by cold ratios", rankingTable(cold, cold)),
    ...scopes.map(([scope, label]) =>
      titled(`${label}: steady CPU milliseconds for one seed`, timeTable(scope))
    ),
    titled("CPU milliseconds for a cold pass, as a geometric mean over instances", timeTable(cold)),
  ];
}

/** The contents of `TABLE_FILES`, by name. */
export function tableFiles(summaries: readonly Summary[], namesSets: boolean): [string, string][] {
  const tables = summaries.flatMap((summary) =>
    captionedTables(summary).map((one) => ({
      ...one,
      caption: (namesSets ? `Results of ${summary.set.stored.label}. ` : "") + one.caption,
    }))
  );
  const each = (write: (table: CaptionedTable) => string): string => tables.map(write).join("\n");
  return [
    each(({ title, caption, table }) =>
      `% ${escapeLatex(caption)}\n% Needs booktabs.\n${toLatex(table, title)}`
    ),
    each(({ caption, table }) => `${escapeMarkdown(caption)}\n\n${toMarkdown(table)}`),
    ratioCsv(summaries, "cold"),
    ratioCsv(summaries, "steady"),
  ].map((content, i) => [TABLE_FILES[i], content]);
}
