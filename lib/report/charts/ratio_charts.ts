// The charts of ratios with intervals: the ranking, machines side by side, and the studies.
import { isIn } from "../../analysis/steady.ts";
import type { SteadyOverall } from "../../analysis/comparison.ts";
import type { Study } from "../../analysis/studies.ts";
import { leadingRatios, type OverallLine, type Summary } from "../../analysis/summary.ts";
import type { Ratio } from "../../statistics/ratio.ts";
import { distinct, groupBy } from "../../text/lists.ts";
import { shorten } from "../format.ts";
import { settingLabel } from "../steady_tables.ts";
import { groupLabel, overallScope } from "../ratio_tables.ts";
import { thin } from "./line_chart.ts";
import type { Looks } from "./looks.ts";
import { dotChart, type DotRow } from "./row_charts.ts";
import { type Chart, COLD } from "./style.ts";

const MAX_SETTINGS = 4;
const INTERVALS = "Geometric means with 95% intervals. Left is faster.";
const PARTIAL = "* Not on every benchmark and instance: see the table.";

const trackTitle = (track: string): string =>
  shorten(track.charAt(0).toUpperCase() + track.slice(1));
const kindAt = (n?: number): string => n === undefined ? COLD : `Steady speed, at n = ${n}.`;

function dot(implementation: string, { ratio, interval }: Ratio, looks: Looks): DotRow {
  return {
    ...looks.of(implementation),
    label: looks.label(implementation),
    value: ratio,
    interval,
  };
}

const starIfPartial = (line: OverallLine, summary: Summary): string =>
  overallScope(line, summary) ? " *" : "";

function subtitleFor(
  lines: readonly { line: OverallLine; summary: Summary }[],
  kind: string,
): string[] {
  const isPartial = lines.some(({ line, summary }) => overallScope(line, summary));
  return [kind, INTERVALS, ...isPartial ? [PARTIAL] : []];
}

/** Every implementation over all benchmarks, each track in a panel of its own. */
export function rankingChart(summary: Summary, looks: Looks): Chart | undefined {
  const { steady } = summary;
  const shown = thin(steady?.settings ?? [], MAX_SETTINGS);
  const lines: readonly (OverallLine | SteadyOverall)[] = steady
    ? steady.overall.filter((line) => shown.some((setting) => isIn(setting, line)))
    : summary.overall;
  if (lines.length === 0) return undefined;
  const tracks = groupBy(
    lines,
    (line) =>
      trackTitle(line.track) +
      [groupLabel(line), "n" in line ? settingLabel(line, steady!) : ""].map((part) =>
        part && `, ${part}`
      ).join(""),
  );
  const panels = [...tracks].map(([title, own]) => ({
    title,
    rows: own.map((line) => {
      const row = dot(line.implementation, line.ratio, looks);
      const remark = "n" in line ? `(warm-up ${line.warmUpSeconds.toFixed(2)} s)` : undefined;
      return { ...row, label: row.label + starIfPartial(line, summary), remark };
    }),
  }));
  const kind = steady ? "Once warm. Warm-up is the CPU time lost at each start." : COLD;
  return dotChart({
    id: "ranking",
    title: `${steady ? "Steady" : "Cold"} time over all benchmarks`,
    subtitle: subtitleFor(lines.map((line) => ({ line, summary })), kind),
    axis: `CPU time relative to ${shorten(summary.baseline)}`,
    isRatio: true,
  }, panels);
}

/** A panel for each implementation, with a row for each result set. */
export function machinesChart(summaries: readonly Summary[], looks: Looks): Chart {
  const sizes = distinct(summaries.map(({ steady }) => steady?.main.n));
  // Steady figures stand side by side only where every set has them, at one size.
  const n = sizes.length === 1 ? sizes[0] : undefined;
  const lines = summaries.flatMap((summary) =>
    (n === undefined ? summary.overall : leadingRatios(summary)).map((line) => ({ summary, line }))
  );
  const rivals = lines.filter(({ summary, line }) => line.implementation !== summary.baseline);
  const isOneBaseline = distinct(summaries.map(({ baseline }) => baseline)).length === 1;
  const groups = groupBy(
    rivals.length > 0 ? rivals : lines,
    ({ line }) => `${line.group} ${line.implementation}`,
  );
  const panels = [...groups.values()].map((own) => ({
    title: [looks.label(own[0].line.implementation), groupLabel(own[0].line)].filter(Boolean).join(
      ", ",
    ),
    rows: own.map(({ summary, line }) => ({
      ...dot(line.implementation, line.ratio, looks),
      label: shorten(summary.set.stored.label, 26) +
        (isOneBaseline ? "" : ` / ${shorten(summary.baseline, 20)}`) + starIfPartial(line, summary),
    })),
  }));
  const axis = `CPU time relative to each set's ${
    isOneBaseline ? shorten(summaries[0].baseline) : "baseline"
  }`;
  const heading = {
    id: "machines",
    title: "Result sets side by side",
    subtitle: subtitleFor(lines, kindAt(n)),
  };
  return dotChart({ ...heading, axis, isRatio: true }, panels);
}

/** A panel for each benchmark. */
export function studyChart({ id, title, measure, contrasts, setting }: Study, looks: Looks): Chart {
  const references = distinct(contrasts.map(({ reference }) => reference));
  const isPaired = contrasts.some(({ implementation, reference }) => implementation !== reference);
  const panels = [...groupBy(contrasts, ({ benchmark }) => benchmark)].map(([benchmark, own]) => {
    const most = Math.max(...own.map(({ ratio }) => ratio.instances));
    return {
      title: benchmark,
      rows: own.map(({ implementation, reference, ratio }) => {
        const row = dot(implementation, ratio, looks);
        const against = isPaired && references.length > 1 ? ` / ${shorten(reference, 20)}` : "";
        const scope = ratio.instances < most ? ` (${ratio.instances} of ${most})` : "";
        return { ...row, label: row.label + against + scope };
      }).sort((a, b) => a.value - b.value),
    };
  });
  const axis = references.length === 1
    ? measure.replace("the reference", () => shorten(references[0]))
    : measure;
  const against = isPaired && references.length === 1
    ? [`The reference is ${shorten(references[0])}.`]
    : [];
  return dotChart({
    id: `study-${id}`,
    title,
    subtitle: [kindAt(setting?.n), INTERVALS, ...against],
    axis,
    isRatio: true,
  }, panels);
}
