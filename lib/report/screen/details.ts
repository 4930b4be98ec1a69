// What `--details` prints: each benchmark's ratios, the cold ones, and how sure they are.
import { isTuned } from "../../analysis/ranking.ts";
import type { Summary } from "../../analysis/summary.ts";
import { headlines, method, steadyRemarks } from "../findings.ts";
import { shorten } from "../format.ts";
import { scopeLabel } from "../labels.ts";
import { gapMethod, withGaps } from "../quality.ts";
import { gridTable, lineTable, rankingTable } from "../ratio_tables.ts";
import type { Table } from "../table.ts";
import { BLANK, inParts, LONGEST_NAME, prose, type ScreenLine, tabulate } from "./lines.ts";

const TRACK_WORDS =
  "Like-for-like code does the same work in every language. Tuned code gets the same answers " +
  "by better algorithms.";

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

export function detailScreen(summary: Summary): ScreenLine[] {
  const lines = [
    ...prose([method(summary)]),
    BLANK,
    ...summary.leading === summary.cold ? coldScreen(summary) : steadyScreen(summary),
  ];
  return lines.at(-1) === BLANK ? lines : [...lines, BLANK];
}
