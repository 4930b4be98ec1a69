// The tables of steady ratios and warm-ups.
import { isTied } from "../statistics/ratio.ts";
import type { Setting } from "../analysis/steady.ts";
import {
  benchmarksIn,
  isWithin,
  type Scope,
  type SteadyLine,
  type SteadyOverall,
  type SteadySummary,
} from "../analysis/comparison.ts";
import type { Summary } from "../analysis/summary.ts";
import { formatField, formatInterval, formatMargin, formatNumber, withTrack } from "./format.ts";
import { overallScope } from "./ratio_tables.ts";
import { columns, type Table } from "./table.ts";

/** The size, and the CPU model where there are several. */
export function settingLabel({ n, cpu }: Setting, { settings }: SteadySummary): string {
  return settings.some((other) => other.cpu !== cpu) ? `n = ${n} on ${cpu}` : `n = ${n}`;
}

/** "Over 3 modern benchmarks, at n = 60". */
export function scopeLabel(scope: Scope, steady: SteadySummary): string {
  const benchmarks = benchmarksIn(steady, scope);
  const kind = scope.group === "modern" ? "modern benchmarks" : "benchmarks of the paper";
  const what = benchmarks.length > 1 ? `Over ${benchmarks.length} ${kind}` : `On ${benchmarks[0]}`;
  return `${what}, at ${settingLabel(scope, steady)}`;
}

function figures(
  { implementation, ratio, warmUpSeconds }: SteadyLine | SteadyOverall,
  baseline: string,
): string[] {
  const interval = ratio && implementation !== baseline ? formatInterval(ratio) : "";
  return [ratio ? formatNumber(ratio.ratio) : "", interval, `${warmUpSeconds.toFixed(2)} s`];
}

const FIGURE_TITLES = ["#steady ratio", "#95% interval", "#warm-up"];

/** Every implementation over all benchmarks in one scope, track by track. */
export function rankingTable(summary: Summary, scope: Scope): Table {
  const { baseline, steady } = summary;
  return {
    columns: columns("track", "implementation", ...FIGURE_TITLES, "notes"),
    rows: steady!.overall.filter((line) => isWithin(scope, line)).map((line) => [
      line.track,
      line.implementation,
      ...figures(line, baseline),
      [
        line.implementation === baseline
          ? "baseline"
          : isTied(line.ratio) && `cannot be told from ${baseline}`,
        overallScope(line, summary),
      ].filter(Boolean).join("; "),
    ]),
  };
}

/** One row for each benchmark and implementation in one scope. */
export function steadyTable({ steady, baseline }: Summary, scope: Scope): Table {
  return {
    columns: columns(
      "benchmark",
      "implementation",
      "track",
      ...FIGURE_TITLES,
      "#launches",
      "notes",
    ),
    rows: steady!.lines.filter((line) => isWithin(scope, line)).map((line) => [
      ...[
        line.benchmark,
        line.implementation,
        line.track,
        ...figures(line, baseline),
        String(line.launches),
      ],
      [
        line.implementation === baseline
          ? "baseline"
          : line.ratio && isTied(line.ratio) && `cannot be told from ${baseline}`,
        !line.ratio && "no ratio",
        !line.isSettled && "not settled",
        line.isTooShort && "too short",
      ].filter(Boolean).join("; "),
    ]),
  };
}

/** The same ratios in little room: a column for each benchmark. */
export function gridTable({ steady, baseline }: Summary, scope: Scope): Table {
  const lines = steady!.lines.filter((line) => line.ratio && isWithin(scope, line));
  const benchmarks = benchmarksIn(steady!, scope);
  const cell = (implementation: string, benchmark: string): string => {
    const { ratio } =
      lines.find((line) =>
        line.implementation === implementation && line.benchmark === benchmark
      ) ?? {};
    return ratio ? `${formatNumber(ratio.ratio)} ${formatMargin(ratio, 0, "(wide)")}`.trim() : "";
  };
  return {
    columns: columns("by benchmark", ...benchmarks),
    rows: steady!.overall.filter((line) =>
      line.implementation !== baseline && isWithin(scope, line)
    )
      .map((
        line,
      ) => [withTrack(line), ...benchmarks.map((name) => cell(line.implementation, name))]),
  };
}

/** steady.csv. Columns may be added at the end, and never changed. */
export function steadyData(summaries: readonly Summary[]): Table {
  return {
    columns: columns(
      ...[
        "implementation",
        "benchmark",
        "#n",
        "#ratio",
        "#low",
        "#high",
        "#launches",
        "#warmup_seconds",
        "settled",
      ],
      ...["set", "track", "baseline", "cpu", "#settled_launches", "#seconds_per_seed"],
    ),
    rows: summaries.flatMap(({ set, baseline, steady }) =>
      (steady?.lines ?? []).map((line) => [
        ...[line.implementation, line.benchmark, String(line.n)],
        ...[line.ratio?.ratio, line.ratio?.interval?.[0], line.ratio?.interval?.[1]].map(
          formatField,
        ),
        ...[String(line.launches), formatField(line.warmUpSeconds), String(line.isSettled)],
        ...[
          set.stored.label,
          line.track,
          baseline,
          line.cpu,
          String(line.settledLaunches),
          formatField(line.secondsPerSeed),
        ],
      ])
    ),
  };
}
