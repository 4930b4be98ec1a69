// The tables of a report, and the files that hold them.
import { benchmarksIn } from "../analysis/steady_summary.ts";
import type { Summary } from "../analysis/summary.ts";
import { coldMethod, method } from "./findings.ts";
import { rankingTable, scopeLabel, steadyData, steadyTable } from "./steady_tables.ts";
import { summaryData, summaryTable } from "./summary_tables.ts";
import { escapeLatex, escapeMarkdown, type Table, toCsv, toLatex, toMarkdown } from "./table.ts";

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

/** The steady tables of each scope, and then the cold one. */
export function captionedTables(summary: Summary): CaptionedTable[] {
  const { steady } = summary;
  const cold = { caption: coldMethod(summary), table: summaryTable(summary) };
  if (!steady) return [cold];
  const tables = steady.scopes.flatMap((scope) => {
    const titled = (kind: string, table: Table): CaptionedTable => {
      const title = `${scopeLabel(scope, steady)}: ${kind}`;
      return { title, caption: `${title}.`, table };
    };
    const each = steadyTable(summary, scope);
    if (benchmarksIn(steady, scope).length === 1) return [titled("steady ratios", each)];
    return [titled("steady ratios", rankingTable(summary, scope)), titled("each benchmark", each)];
  });
  tables[0] = { ...tables[0], caption: `${tables[0].caption} ${method(summary)}` };
  return [...tables, { ...cold, title: "Cold ratios, by the paper's method" }];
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
