// What `compare` and `report` print of one set of results, before the answer.
import { BLANK, prose, type ScreenLine, tabulate } from "../../../render/screen.ts";
import type { Comparison } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { cautions } from "../sentences/cautions.ts";
import { differentWorkTable } from "../sentences/different_work.ts";
import { type RatioColumn, ratioColumns } from "./columns.ts";
import { caption, key } from "./key.ts";
import { screenTable } from "./table.ts";

const FEW_IMPLEMENTATIONS = 5;

function captioned(
  ratios: readonly RatioColumn[],
  summary: Summary,
  comparison: Comparison,
): ScreenLine[] {
  if (ratios.length === 0) return [];
  return [...prose([caption(summary, comparison)]), ...screenTable(ratios, summary)];
}

/** Code that cannot be kept running has no steady speed, so it stands in a table of its own. */
function coldOnlyColumns({ leading, cold, baseline, set }: Summary): RatioColumn[] {
  const names = leading === cold ? [] : set.stored.terms?.coldOnly ?? [];
  return ratioColumns(cold).map((column) => ({
    ...column,
    figures: column.figures.filter(({ implementation: name }) =>
      name === baseline || names.includes(name)
    ),
  })).filter(({ figures }) => figures.length > 1);
}

export function summaryScreen(summary: Summary): ScreenLine[] {
  const ratios = ratioColumns(summary.leading);
  return [
    ...captioned(ratios, summary, summary.leading),
    ...captioned(coldOnlyColumns(summary), { ...summary, qualities: [] }, summary.cold),
    ...tabulate(differentWorkTable(summary)),
    ...prose(ratios.length > 0 ? [key(ratios, summary)] : []),
    ...prose(cautions(summary), "caution"),
  ];
}

/** The table alone, for an experiment that is still running. */
export function liveScreen(summary: Summary): ScreenLine[] {
  return [...captioned(ratioColumns(summary.leading), summary, summary.leading), BLANK];
}

/** A tie among a few implementations is an unanswered question, and more time may settle it. */
export function nextStep({ set, leading, cold, baseline }: Summary): string[] {
  const hasTie = leading.overall.some((line) =>
    line.implementation !== baseline && line.verdict === "tied"
  );
  return hasTie && leading !== cold && set.implementations.size <= FEW_IMPLEMENTATIONS
    ? ["compare with --precision 3 --budget 600 narrows the intervals."]
    : [];
}
