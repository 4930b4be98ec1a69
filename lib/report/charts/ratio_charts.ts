// The charts of ratios with intervals: the ranking, machines side by side, and the studies.
import { type Overall, rangeOf } from "../../analysis/comparison.ts";
import { isIn, type Setting } from "../../analysis/estimator.ts";
import type { Study } from "../../analysis/studies.ts";
import type { Summary } from "../../analysis/summary.ts";
import type { Ratio } from "../../statistics/ratio.ts";
import { distinct, groupBy } from "../../text/lists.ts";
import { listOf, shorten } from "../format.ts";
import { groupLabel, leftOut, settingLabel } from "../labels.ts";
import { thin } from "./line_chart.ts";
import type { Looks } from "./looks.ts";
import { dotChart, type DotRow } from "./row_charts.ts";
import { type Chart, COLD } from "./style.ts";

const MAX_SETTINGS = 4;
const INTERVALS = "Geometric means with 95% intervals. Left is faster.";
const RANGES = "A pale band is the range over the benchmarks.";
const WARM = "Once warm. Warm-up is the CPU time lost at each start.";
const PARTIAL = "* Not on every benchmark and instance: see the table.";

const trackTitle = (track: string): string =>
  shorten(track.charAt(0).toUpperCase() + track.slice(1));

function kindOf(scopes: readonly Setting[]): string {
  const sizes = distinct(scopes.flatMap(({ n }) => n?.toString() ?? []));
  return sizes.length === 0 ? COLD : `Steady speed, at n = ${listOf(sizes)}.`;
}

function dot(implementation: string, { ratio, interval }: Ratio, looks: Looks): DotRow {
  return {
    ...looks.of(implementation),
    label: looks.label(implementation),
    value: ratio,
    interval,
  };
}

function overallDot(line: Overall, looks: Looks): DotRow {
  const range = rangeOf(line.parts)?.map(({ ratio }) => ratio.ratio);
  return { ...dot(line.implementation, line.ratio, looks), range };
}

const starIfPartial = (line: Overall): string => leftOut(line) && " *";
const commaList = (...parts: string[]): string => parts.filter(Boolean).join(", ");

function subtitleFor(lines: readonly Overall[], kind: string): string[] {
  return [
    kind,
    INTERVALS,
    ...lines.some(({ parts }) => parts.length > 1) ? [RANGES] : [],
    ...lines.some(leftOut) ? [PARTIAL] : [],
  ];
}

/** Every implementation over all benchmarks, each track in a panel of its own. */
export function rankingChart(
  { leading, cold, baseline }: Summary,
  looks: Looks,
): Chart | undefined {
  const settings = leading.estimator.settings.filter((one) =>
    leading.scopes.some((scope) => isIn(one, scope))
  );
  const shown = thin(settings, MAX_SETTINGS);
  const lines = leading.overall.filter((line) => shown.some((setting) => isIn(setting, line)));
  if (lines.length === 0) return undefined;
  const tracks = groupBy(
    lines,
    (line) => commaList(trackTitle(line.track), groupLabel(line), settingLabel(line, leading)),
  );
  const panels = [...tracks].map(([title, own]) => ({
    title,
    rows: own.map((line) => {
      const row = overallDot(line, looks),
        loss = line.warmUpSeconds?.toFixed(2);
      return {
        ...row,
        label: row.label + starIfPartial(line),
        remark: loss && `(warm-up ${loss} s)`,
      };
    }),
  }));
  const [name, kind] = leading === cold ? ["Cold", COLD] : ["Steady", WARM];
  const title = `${name} time over all benchmarks`, subtitle = subtitleFor(lines, kind);
  const axis = `CPU time relative to ${shorten(baseline)}`;
  return dotChart({ id: "ranking", title, subtitle, axis, isRatio: true }, panels);
}

/** A panel for each implementation, with a row for each result set. */
export function machinesChart(summaries: readonly Summary[], looks: Looks): Chart {
  // Steady figures stand side by side only where every set has them, at one size.
  const sizes = groupBy(
    summaries.flatMap(({ leading }) => leading.main),
    ({ group }) => group === "solver",
  );
  const isAlike = summaries.every(({ leading, cold }) => leading !== cold) &&
    [...sizes.values()].every((own) => own.every(({ n }) => n === own[0].n));
  const lines = summaries.flatMap(({ leading, cold, baseline, set }) =>
    (isAlike ? leading : cold).main.flatMap(({ overall }) => overall).map((line) => ({
      ...line,
      baseline,
      set,
    }))
  );
  const rivals = lines.filter((line) => line.implementation !== line.baseline);
  const isOneBaseline = distinct(summaries.map(({ baseline }) => baseline)).length === 1;
  const groups = groupBy(
    rivals.length > 0 ? rivals : lines,
    (line) => `${line.group} ${line.implementation}`,
  );
  const panels = [...groups.values()].map((own) => ({
    title: commaList(looks.label(own[0].implementation), groupLabel(own[0])),
    rows: own.map((line) => ({
      ...overallDot(line, looks),
      label: shorten(line.set.stored.label, 26) +
        (isOneBaseline ? "" : ` / ${shorten(line.baseline, 20)}`) + starIfPartial(line),
    })),
  }));
  const unit = isOneBaseline ? shorten(summaries[0].baseline) : "baseline";
  const title = "Result sets side by side", subtitle = subtitleFor(lines, kindOf(lines));
  const axis = `CPU time relative to each set's ${unit}`;
  return dotChart({ id: "machines", title, subtitle, axis, isRatio: true }, panels);
}

/** A panel for each benchmark. */
export function studyChart(
  { id, title, measure, contrasts, comparison }: Study,
  looks: Looks,
): Chart {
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
  const subtitle = [kindOf(comparison.main), INTERVALS, ...against];
  return dotChart({ id: `study-${id}`, title, subtitle, axis, isRatio: true }, panels);
}
