// The summary as a terminal shows it.
import { isTuned } from "../analysis/ranking.ts";
import { benchmarksIn, type Scope } from "../analysis/comparison.ts";
import type { Summary } from "../analysis/summary.ts";
import { printable } from "../text/text.ts";
import { groupOf } from "../benchmarks/benchmarks.ts";
import { cautions } from "./cautions.ts";
import { coldSentence, headlines, method, precisionReached } from "./findings.ts";
import { shorten, wrap } from "./format.ts";
import { gridTable, rankingTable, scopeLabel } from "./steady_tables.ts";
import { overallTable, summaryTable } from "./ratio_tables.ts";
import { type Table, toLines } from "./table.ts";

const WIDTH = 100;
const LONGEST_NAME = 28;
const TRACK_WORDS =
  "Like-for-like code does the same work in every language. Tuned code gets the same answers " +
  "by better algorithms.";

const MODERN_WORDS = "For several routes with capacities and time windows, try --benchmark modern.";

export interface ScreenLine {
  readonly text: string;
  readonly role?: "heading" | "caution";
}

const BLANK: ScreenLine = { text: "" };

function prose(sentences: readonly string[], role?: ScreenLine["role"]): ScreenLine[] {
  return sentences.flatMap((sentence) => wrap(printable(sentence), WIDTH)).map((text) => ({
    text,
    role,
  }));
}

function tabulate(table: Table): ScreenLine[] {
  if (table.rows.length === 0) return [];
  const [header, ...lines] = toLines(table, WIDTH);
  return [{ text: header, role: "heading" }, ...lines.map((text) => ({ text })), BLANK];
}

/** As many columns at a time as fit, each part with the first. */
function inParts(table: Table): Table[] {
  const only = (indices: number[]): Table => ({
    columns: indices.map((i) => table.columns[i]),
    rows: table.rows.map((row) => indices.map((i) => row[i])),
  });
  const parts = [[0]];
  for (let i = 1; i < table.columns.length; i++) {
    const fits = toLines(only([...parts.at(-1)!, i])).every(({ length }) => length <= WIDTH);
    if (fits) parts.at(-1)!.push(i);
    else parts.push([0, i]);
  }
  return parts.map(only);
}

/** The ranking, with a blank line between tracks. */
function ranking(summary: Summary, scope: Scope): ScreenLine[] {
  const table = rankingTable(summary, scope);
  const rows = table.rows.flatMap(([track, name, ...rest], i) => {
    const row = [track, shorten(name, LONGEST_NAME), ...rest];
    return i > 0 && table.rows[i - 1][0] !== track ? [row.map(() => ""), row] : [row];
  });
  return tabulate({ ...table, rows });
}

export function summaryScreen(summary: Summary): ScreenLine[] {
  const { steady, set } = summary;
  const opening = [...prose([method(summary)]), BLANK];
  const hasModern = set.benchmarks.some((name) => groupOf(name) === "modern");
  const closing = [
    ...prose(cautions(summary), "caution"),
    ...prose(hasModern ? [] : [MODERN_WORDS]),
  ];
  if (!steady) {
    const overall = set.benchmarks.length > 1 ? tabulate(overallTable(summary)) : [];
    return [
      ...opening,
      ...tabulate(summaryTable(summary)),
      ...overall,
      ...prose(headlines(summary)),
      ...closing,
    ];
  }

  const coldOnly = summary.lines.filter((line) =>
    set.stored.terms?.coldOnly.includes(line.implementation)
  );
  const hasTracks = steady.overall.some(isTuned);
  return [
    ...opening,
    ...steady.scopes.flatMap((scope) => [
      ...prose([`${scopeLabel(scope, steady)}:`]),
      ...ranking(summary, scope),
      ...benchmarksIn(steady, scope).length > 1
        ? inParts(gridTable(summary, scope)).flatMap(tabulate)
        : [],
    ]),
    ...prose([...hasTracks ? [TRACK_WORDS] : [], ...headlines(summary)]),
    BLANK,
    ...prose([...precisionReached(summary), coldSentence(summary)]),
    ...tabulate(summaryTable({ ...summary, lines: coldOnly })),
    ...closing,
  ];
}
