// The tables of a report, and the files that hold them.
import { benchmarksIn } from "../analysis/comparison.ts";
import type { Summary } from "../analysis/summary.ts";
import { coldMethod, method } from "./findings.ts";
import { rankingTable, scopeLabel, steadyData, steadyTable } from "./steady_tables.ts";
import { overallTable, summaryData, summaryTable } from "./ratio_tables.ts";
import { escapeLatex, escapeMarkdown, type Table, toCsv, toLatex, toMarkdown } from "./table.ts";
import { timeTables } from "./time_tables.ts";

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
  const { steady } = summary;
  const titled = (title: string, table: Table): CaptionedTable => ({
    title,
    caption: `${title}.`,
    table,
  });
  const overall = titled("Overall ranking by cold ratios", overallTable(summary));
  const cold = { caption: coldMethod(summary), table: summaryTable(summary) };
  const times = timeTables(summary).map(({ title, table }) => titled(title, table));
  if (!steady) return [cold, overall, ...times];
  const tables = steady.scopes.flatMap((scope) => {
    const label = scopeLabel(scope, steady), each = steadyTable(summary, scope);
    if (benchmarksIn(steady, scope).length === 1) return [titled(`${label}: steady ratios`, each)];
    return [
      titled(`${label}: overall ranking by steady ratios`, rankingTable(summary, scope)),
      titled(`${label}: each benchmark`, each),
    ];
  });
  tables[0] = { ...tables[0], caption: `${tables[0].caption} ${method(summary)}` };
  return [...tables, { ...cold, title: "Cold ratios, by the paper's method" }, overall, ...times];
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
    toCsv(summaryData(summaries)),
    toCsv(steadyData(summaries)),
  ].map((content, i) => [TABLE_FILES[i], content]);
}
