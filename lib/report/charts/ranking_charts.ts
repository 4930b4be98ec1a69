// The rankings: one chart for each group of benchmarks and size. Code that is far from the baseline
// has a scale of its own, since on a shared one 1.1 and 1.6 would fall on the same spot.
import type { Overall, Scope } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { distinct, groupBy } from "../../text/lists.ts";
import { coverageOf } from "../coverage.ts";
import { shorten } from "../format.ts";
import { AS_FAST } from "../speeds.ts";
import { thin } from "./line_chart.ts";
import type { Looks } from "./looks.ts";
import { asSpeed, isTunedGain, markNotes, overallDot, starIfPartial } from "./ratio_rows.ts";
import { dotChart, type DotRow, type Panel } from "./row_charts.ts";
import type { Chart } from "./style.ts";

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

/** The first is the answer, and has the id "ranking": the whole solver's, where that was compared. */
export function rankingCharts(summary: Summary, looks: Looks): Chart[] {
  const { leading: { main, scopes } } = summary;
  const first = [...main, ...scopes].find(({ overall }) => overall.length > 1) ?? main[0];
  if (!first) return [];
  const groups = groupBy(scopes, ({ group }) => group);
  const shown = [...groups.values()].flatMap((own) => thin(own, MAX_SIZES));
  return distinct([first, ...shown]).map((scope) => {
    const own = groups.get(scope.group)!;
    const place = own.length > 1 ? `-${own.indexOf(scope) + 1}` : "";
    const id = scope === first ? "ranking" : `ranking-${scope.group}${place}`;
    return { ...rankingChart(scope, summary, looks), id };
  });
}

function rankingChart(scope: Scope, summary: Summary, looks: Looks): Chart {
  const { leading, cold, baseline, set } = summary, unit = looks.label(baseline);
  const rowOf = (line: Overall): DotRow => {
    const row = overallDot(line, looks), loss = line.warmUpSeconds?.toFixed(2);
    const remark = loss && `(warm-up ${loss} s)`;
    return { ...row, label: row.label + starIfPartial(line), remark };
  };
  const speeds = (title: string, lines: readonly Overall[]): Panel<DotRow> => ({
    title,
    axis: `${AS_FAST} as ${unit}`,
    rows: lines.map((line) => asSpeed(rowOf(line))),
  });

  const tuned = scope.overall.filter((line) => isTunedGain(set, line.implementation, baseline));
  const plain = scope.overall.filter((line) => !tuned.includes(line));
  const ratios = plain.map(({ ratio }) => ratio.ratio);
  const limit = Math.max(...ratios) > WIDEST_SPAN * Math.min(...ratios) ? FAR : Infinity;
  const bySpeed = plain.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio);
  const faster = bySpeed.filter(({ ratio }) => ratio.ratio < 1 / limit);
  const slower = bySpeed.filter(({ ratio }) => ratio.ratio > limit);
  const near = plain.filter((line) => !faster.includes(line) && !slower.includes(line));
  const panels: Panel<DotRow>[] = [
    { ...speeds("Much faster, on a scale of its own", faster), zoom: "far" },
    ...[...groupBy(near, ({ track }) => track)].map(([track, own]): Panel<DotRow> => ({
      title: TRACK_TITLES.get(track) ?? shorten(track),
      zoom: "close",
      rows: own.map((line) => rowOf(line)),
    })),
    {
      title: "Much slower, on a wider scale",
      zoom: "far",
      rows: slower.map((line) => rowOf(line)),
    },
    speeds(TRACK_TITLES.get("tuned")!, tuned),
  ];
  return dotChart({
    id: "ranking",
    title: leading === cold ? "CPU time from a cold start" : "CPU time at full speed",
    coverage: coverageOf(scope, leading),
    subtitle: markNotes(scope.overall, (line) => looks.label(line.implementation)),
    axis: `times as long as ${unit}`,
    isRatio: true,
  }, panels.filter(({ rows }) => rows.length > 0));
}
