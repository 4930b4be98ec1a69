// The summary as a terminal shows it.
import { isTuned } from "../analysis/ranking.ts";
import type { Summary } from "../analysis/summary.ts";
import { groupOf } from "../benchmarks/benchmarks.ts";
import { printable } from "../text/text.ts";
import { cautions } from "./cautions.ts";
import { differentWorkTable } from "./different_work.ts";
import { headlines, method, steadyRemarks } from "./findings.ts";
import { shorten, wrap } from "./format.ts";
import { scopeLabel } from "./labels.ts";
import { gapMethod, withGaps } from "./quality.ts";
import { gridTable, lineTable, rankingTable } from "./ratio_tables.ts";
import { onlyColumns, type Table, toLines } from "./table.ts";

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
  const only = (indices: number[]): Table => onlyColumns(table, indices);
  const parts = [[0]];
  for (let i = 1; i < table.columns.length; i++) {
    const fits = toLines(only([...parts.at(-1)!, i])).every(({ length }) => length <= WIDTH);
    if (fits) parts.at(-1)!.push(i);
    else parts.push([0, i]);
  }
  return parts.map(only);
}

/** The ranking, with a blank line between tracks. */
function ranking(table: Table): ScreenLine[] {
  const rows = table.rows.flatMap(([track, name, ...rest], i) => {
    const row = [track, shorten(name, LONGEST_NAME), ...rest];
    return i > 0 && table.rows[i - 1][0] !== track ? [row.map(() => ""), row] : [row];
  });
  return tabulate({ ...table, rows });
}

function coldScreen(summary: Summary): ScreenLine[] {
  const { cold } = summary;
  const overall = cold.benchmarks.length > 1 ? tabulate(rankingTable(cold, cold)) : [];
  return [
    ...tabulate(lineTable(cold.lines, cold)),
    ...overall,
    ...tabulate(differentWorkTable(summary)),
    ...prose(headlines(summary)),
  ];
}

function steadyScreen(summary: Summary): ScreenLine[] {
  const { leading, cold, set: { stored } } = summary;
  const coldOnly = cold.lines.filter((line) =>
    stored.terms?.coldOnly.includes(line.implementation)
  );
  return [
    ...leading.scopes.flatMap((scope) => [
      ...prose([`${scopeLabel(scope, leading)}:`]),
      ...ranking(withGaps(rankingTable(scope, leading), scope, summary)),
      ...scope.benchmarks.length > 1 ? inParts(gridTable(scope, leading)).flatMap(tabulate) : [],
    ]),
    ...tabulate(differentWorkTable(summary)),
    ...prose([
      ...gapMethod(summary.qualities),
      ...leading.overall.some(isTuned) ? [TRACK_WORDS] : [],
      ...headlines(summary),
    ]),
    BLANK,
    ...prose(steadyRemarks(summary)),
    ...tabulate(lineTable(coldOnly, cold)),
  ];
}

export function summaryScreen(summary: Summary): ScreenLine[] {
  const hasModern = summary.set.benchmarks.some((name) => groupOf(name) === "modern");
  return [
    ...prose([method(summary)]),
    BLANK,
    ...summary.leading === summary.cold ? coldScreen(summary) : steadyScreen(summary),
    ...prose(cautions(summary), "caution"),
    ...prose(hasModern ? [] : [MODERN_WORDS]),
  ];
}
