// The rankings: one chart for each group of benchmarks and size. Code that is far from the baseline
// has a scale of its own, since on a shared one 1.1 and 1.6 would fall on the same spot.
import { distinct } from "../../../base/text/lists.ts";
import { thin } from "../../../render/charts/line_chart.ts";
import { dotChart, type DotRow, type Panel } from "../../../render/charts/row_charts.ts";
import type { Chart } from "../../../render/charts/style.ts";
import { AS_FAST, shorten } from "../../../render/format.ts";
import type { Overall, Scope } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { coverageOf } from "../sentences/coverage.ts";
import { AS_LONG, readsAsSpeed } from "../sentences/wording.ts";
import type { Looks } from "./looks.ts";
import { dot, markNotes, starIfPartial } from "./ratio_rows.ts";

const MAX_SIZES = 4;
/** One scale is enough while the slowest takes at most this many times as long as the fastest. */
const WIDEST_SPAN = 5;
/** Otherwise those beyond this factor from the baseline are set apart. */
const FAR = 3;

const TRACK_TITLES: ReadonlyMap<string, string> = new Map([
  ["like-for-like", "The same steps in each language"],
  ["external", "Your own code"],
  ["tuned", "Tuned: the same answers, by cleverer algorithms"],
]);

export interface Ranking extends Chart {
  readonly scope: Scope;
}

/** The first is the answer, and has the id "ranking": the whole solver's, where that was compared. */
export function rankingCharts(summary: Summary, looks: Looks, isWide: boolean = false): Ranking[] {
  const { leading, cold, baseline } = summary, { main, scopes } = leading;
  const first = [...main, ...scopes].find(({ overall }) => overall.length > 1) ?? main[0];
  if (!first) return [];
  const groups = Map.groupBy(scopes, ({ group }) => group), unit = looks.label(baseline);
  const shown = [...groups.values()].flatMap((own) => thin(own, MAX_SIZES));
  return distinct([first, ...shown]).map((scope) => {
    const own = groups.get(scope.group)!;
    const place = own.length > 1 ? `-${own.indexOf(scope) + 1}` : "";
    const chart = dotChart({
      id: scope === first ? "ranking" : `ranking-${scope.group}${place}`,
      title: leading === cold ? "CPU time from a cold start" : "CPU time at full speed",
      coverage: coverageOf(scope, leading),
      subtitle: markNotes(scope.overall, (line) => looks.label(line.implementation)),
      axis: `${AS_LONG} as ${unit}`,
      isRatio: true,
      isWide,
    }, panelsOf(scope.overall, unit, looks));
    return { ...chart, scope };
  });
}

function panelsOf(lines: readonly Overall[], unit: string, looks: Looks): Panel<DotRow>[] {
  const rowOf = (line: Overall): DotRow => {
    const row = dot(line, looks), loss = line.warmUpSeconds?.toFixed(2);
    const remark = row.remark ?? (loss && `(warm-up ${loss} s)`);
    return { ...row, label: row.label + starIfPartial(line), remark };
  };
  const ratios = lines.filter((line) => !line.isTuning).map(({ ratio }) => ratio.ratio);
  const limit = Math.max(...ratios) > WIDEST_SPAN * Math.min(...ratios) ? FAR : Infinity;
  const headingOf = (line: Overall): Omit<Panel<DotRow>, "rows"> & { place: number } => {
    const { track, isTuning, ratio: { ratio } } = line;
    const title = TRACK_TITLES.get(track) ?? shorten(track);
    const axis = readsAsSpeed(line) ? `${AS_FAST} as ${unit}` : undefined;
    if (isTuning) return { place: 3, title, axis };
    if (axis || ratio < 1 / limit) {
      return { place: 0, title: "Much faster, on a wider scale", axis, zoom: "far" };
    }
    if (ratio > limit) return { place: 2, title: "Much slower, on a wider scale", zoom: "far" };
    return { place: 1, title, zoom: "close" };
  };
  return [...Map.groupBy(lines, (line) => JSON.stringify(headingOf(line))).values()]
    .map((own) => ({
      ...headingOf(own[0]),
      rows: own.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio).map(rowOf),
    }))
    .sort((a, b) => a.place - b.place);
}
