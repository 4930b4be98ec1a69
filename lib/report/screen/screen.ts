// What `compare` and `report` print of one set of results, before the answer.
import type { Comparison } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { groupOf } from "../../benchmarks/benchmarks.ts";
import { isTied } from "../../statistics/ratio.ts";
import { cautions } from "../cautions.ts";
import { differentWorkTable } from "../different_work.ts";
import { type RatioColumn, ratioColumns } from "./columns.ts";
import { caption, keyLines } from "./key.ts";
import { BLANK, prose, type ScreenLine, tabulate } from "./lines.ts";
import { screenTable } from "./table.ts";

const MOST_LINES = 30;
const FEW_IMPLEMENTATIONS = 5;

function captioned(
  ratios: readonly RatioColumn[],
  summary: Summary,
  comparison: Comparison,
): ScreenLine[] {
  if (ratios.length === 0) return [];
  return [...prose([caption(summary, comparison)]), ...screenTable(ratios, summary), BLANK];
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
    ...prose(ratios.length > 0 ? keyLines(ratios, summary) : []),
    ...prose(cautions(summary), "caution"),
  ];
}

/** The table alone, for an experiment that is still running. */
export function liveScreen(summary: Summary): ScreenLine[] {
  return captioned(ratioColumns(summary.leading), summary, summary.leading);
}

/** A tie among a few implementations is an unanswered question, and more time may settle it. */
function nextStep({ set, leading, cold, baseline }: Summary): string | undefined {
  const hasTie = leading.overall.some((line) =>
    line.implementation !== baseline && isTied(line.ratio)
  );
  if (hasTie && leading !== cold && set.implementations.size <= FEW_IMPLEMENTATIONS) {
    return "compare with --precision 3 --budget 600 narrows the intervals.";
  }
  const groups = set.benchmarks.map(groupOf);
  return groups.includes("paper") && !groups.includes("modern")
    ? "compare --benchmark modern measures routes with time windows."
    : undefined;
}

/** What else there is to see. */
export function hints([first]: readonly Summary[], hasDetails: boolean): ScreenLine[] {
  if (!first) return [];
  const text = [!hasDetails && "--details prints every figure.", nextStep(first)].filter(Boolean);
  return text.length > 0 ? prose([text.join(" ")]) : [];
}

/** Blank lines give way, from the top, where that brings the parts of a screen within its height. */
export function fitted(parts: readonly ScreenLine[][]): ScreenLine[][] {
  const all = parts.flat();
  let excess = all.length - MOST_LINES;
  const canFit = all.filter((line) => line === BLANK).length >= excess;
  return parts.map((part) => part.filter((line) => !(canFit && line === BLANK && excess-- > 0)));
}
