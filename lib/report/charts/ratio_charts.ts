// The charts of ratios with intervals: the ranking, machines side by side, and the studies.
import type { Ratio } from "../../analysis/ratio.ts";
import { distinct, groupBy } from "../../analysis/rows.ts";
import type { Study } from "../../analysis/studies.ts";
import type { OverallLine, Summary } from "../../analysis/summary.ts";
import { overallScope } from "../summary_tables.ts";
import { dotChart, type DotRow } from "./row_charts.ts";
import { type Chart, type Looks, shorten } from "./style.ts";

const INTERVALS = "Geometric means with 95% intervals. Left is faster.";
const PARTIAL = "* Not on every benchmark and instance: see the table.";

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

function subtitleFor(summaries: readonly Summary[]): string[] {
  const isPartial = summaries.some((summary) =>
    summary.overall.some((line) => overallScope(line, summary))
  );
  return [INTERVALS, ...isPartial ? [PARTIAL] : []];
}

/** Every implementation over all benchmarks, each track in a panel of its own. */
export function rankingChart(summary: Summary, looks: Looks): Chart {
  const tracks = groupBy(
    summary.overall,
    ({ track }) => track === "tuned" ? "Tuned" : "Like-for-like",
  );
  const panels = [...tracks].map(([title, lines]) => ({
    title,
    rows: lines.map((line) => {
      const row = dot(line.implementation, line.ratio, looks);
      return { ...row, label: row.label + starIfPartial(line, summary) };
    }),
  }));
  const axis = `CPU time relative to ${shorten(summary.baseline)}`;
  const heading = {
    id: "ranking",
    title: "Time over all benchmarks",
    subtitle: subtitleFor([summary]),
  };
  return dotChart({ ...heading, axis, isRatio: true }, panels);
}

/** A panel for each implementation, with a row for each result set. */
export function machinesChart(summaries: readonly Summary[], looks: Looks): Chart {
  const lines = summaries.flatMap((summary) => summary.overall.map((line) => ({ summary, line })));
  const rivals = lines.filter(({ summary, line }) => line.implementation !== summary.baseline);
  const isOneBaseline = distinct(summaries.map(({ baseline }) => baseline)).length === 1;
  const groups = groupBy(rivals.length > 0 ? rivals : lines, ({ line }) => line.implementation);
  const panels = [...groups].map(([implementation, own]) => ({
    title: looks.label(implementation),
    rows: own.map(({ summary, line }) => ({
      ...dot(implementation, line.ratio, looks),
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
    subtitle: subtitleFor(summaries),
  };
  return dotChart({ ...heading, axis, isRatio: true }, panels);
}

/** A panel for each benchmark. */
export function studyChart({ id, title, measure, contrasts }: Study, looks: Looks): Chart {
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
    subtitle: [INTERVALS, ...against],
    axis,
    isRatio: true,
  }, panels);
}
