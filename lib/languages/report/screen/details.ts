// What `--details` prints: each benchmark's ratios, the cold ones, how sure they are, and the terms.
import { termSentence } from "../../../base/text/terms.ts";
import { shorten } from "../../../render/format.ts";
import {
  BLANK,
  inParts,
  LONGEST_NAME,
  prose,
  type ScreenLine,
  tabulate,
} from "../../../render/screen.ts";
import type { Table } from "../../../render/table.ts";
import type { Summary } from "../../analysis/summary.ts";
import { groupOf } from "../../benchmarks/benchmarks.ts";
import { explainerFor } from "../glossary.ts";
import { scopeLabel } from "../labels.ts";
import { furtherSentences } from "../sentences/answer.ts";
import { method, steadyRemarks, tunedRemarks } from "../sentences/remarks.ts";
import { gapMethod, withGaps } from "../tables/quality.ts";
import { gridTable, lineTable, rankingTable } from "../tables/ratio_tables.ts";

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
    ...prose([...gapMethod(summary.qualities), ...steadyRemarks(summary)]),
    ...tabulate(lineTable(coldOnly, cold)),
  ];
}

function otherBenchmarks({ set }: Summary): string[] {
  const groups = set.benchmarks.map(groupOf);
  return groups.includes("paper") && !groups.includes("modern")
    ? ["compare --benchmark modern measures routes with time windows."]
    : [];
}

export function detailScreen(summary: Summary): ScreenLine[] {
  const lines = [
    ...prose([method(summary)]),
    BLANK,
    ...summary.leading === summary.cold ? coldScreen(summary) : steadyScreen(summary),
    ...prose([...furtherSentences(summary), ...tunedRemarks(summary), ...otherBenchmarks(summary)]),
  ];
  const terms = explainerFor(summary.set.benchmarks).newIn(lines.map(({ text }) => text).join(" "));
  return [...lines, BLANK, ...prose(terms.map(termSentence)), BLANK];
}
