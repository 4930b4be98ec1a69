import type { ResultSet } from "../analysis/result_set.ts";
import { benchmarksIn, type SteadyOverall } from "../analysis/comparison.ts";
import type { OverallLine, Summary, SummaryLine } from "../analysis/summary.ts";
import { groupOf } from "../benchmarks/benchmarks.ts";
import { withAnyInterval } from "../statistics/ratio.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { formatField, formatInterval, formatMegabytes, formatNumber, listOf } from "./format.ts";
import { columns, type Table } from "./table.ts";

function coverage({ ratio, instancesTried }: SummaryLine): string {
  const compared = ratio?.instances ?? 0;
  return compared < instancesTried ? `${compared} of ${instancesTried}` : String(compared);
}

function notesOn(
  { implementation, ratio, tiedWith, shortInstances, time }: SummaryLine,
  baseline: string,
): string {
  return [
    implementation === baseline && "baseline",
    !ratio && (time === undefined ? "no ratio" : `no time of ${baseline} to compare with`),
    tiedWith.length > 0 && `cannot be told from ${tiedWith.join(" or ")}`,
    shortInstances > 0 && `${shortInstances} too short`,
  ].filter(Boolean).join("; ");
}

/** The cold summary for people: one row for each benchmark and implementation. */
export function summaryTable({ lines, baseline }: Summary): Table {
  return {
    columns: columns(
      "benchmark",
      "implementation",
      "track",
      "#ratio",
      "#95% interval",
      "#instances",
      "#peak MB",
      "notes",
    ),
    rows: lines.map((line) => [
      line.benchmark,
      line.implementation,
      line.track,
      line.ratio ? formatNumber(line.ratio.ratio) : "",
      line.ratio && line.implementation !== baseline ? formatInterval(line.ratio) : "",
      coverage(line),
      formatMegabytes(line.peakMemoryKib),
      notesOn(line, baseline),
    ]),
  };
}

/** The cold summary for programs: one value to a field. */
export function summaryData(summaries: readonly Summary[]): Table {
  return {
    columns: columns(
      ...["set", "benchmark", "implementation", "track", "baseline", "#ratio", "#low", "#high"],
      ...[
        "#instances",
        "#instances_tried",
        "#instances_too_short",
        "#time",
        "#peak_memory_kib",
        "tied_with",
      ],
    ),
    rows: summaries.flatMap(({ set, baseline, lines }) =>
      lines.map((line) => [
        ...[set.stored.label, line.benchmark, line.implementation, line.track, baseline],
        ...[
          line.ratio?.ratio,
          ...(line.ratio && withAnyInterval(line.ratio).interval) ?? [undefined, undefined],
        ].map(formatField),
        ...[line.ratio?.instances ?? 0, line.instancesTried, line.shortInstances].map(String),
        ...[formatField(line.time), String(line.peakMemoryKib ?? ""), line.tiedWith.join("; ")],
      ])
    ),
  };
}

/** What an overall ratio leaves out, if anything. */
export function overallScope(
  line: OverallLine | SteadyOverall,
  { set, steady }: Summary,
): string {
  const { benchmarks, lacksInstances } = line;
  const all = "n" in line
    ? benchmarksIn(steady!, line)
    : set.benchmarks.filter((name) => groupOf(name) === line.group);
  const missing = all.filter((benchmark) => !benchmarks.includes(benchmark));
  const scope = missing.length < benchmarks.length
    ? `without ${listOf(missing)}`
    : `only ${listOf(benchmarks)}`;
  return [missing.length > 0 && scope, lacksInstances && "not on every instance"].filter(Boolean)
    .join("; ");
}

/** Marks an overall ratio that is not over the paper's benchmarks. */
export function groupLabel({ group }: OverallLine): string {
  return group === "modern" ? "modern benchmarks" : "";
}

/** The geometric mean over each group of benchmarks. */
export function overallTable(summary: Summary): Table {
  return {
    columns: columns("all benchmarks", "track", "#ratio", "#95% interval", "notes"),
    rows: summary.overall.map((line) => {
      const isBaseline = line.implementation === summary.baseline;
      const notes = [groupLabel(line), isBaseline && "baseline", overallScope(line, summary)]
        .filter(Boolean).join(
          "; ",
        );
      const interval = isBaseline ? "" : formatInterval(line.ratio);
      return [line.implementation, line.track, formatNumber(line.ratio.ratio), interval, notes];
    }),
  };
}

export function versionTable({ results }: ResultSet): Table {
  const rows = [...groupBy(results, (row) => row.implementation).values()]
    .map(([row]) => [row.implementation, row.track, row.language, row.matrix, row.version]);
  return {
    columns: columns("implementation", "track", "language", "matrix", "version"),
    rows: rows.sort(),
  };
}

export function machineTable({ stored }: ResultSet): Table {
  const hosts = groupBy(stored.machines, ({ host, cpu, os }) => host + cpu + os);
  return {
    columns: columns(
      "host",
      "CPU",
      "#cores",
      "#memory GB",
      "system",
      "#highest load at a start",
      "dates",
    ),
    rows: [...hosts.values()].map((visits) => {
      const [{ host, cpu, cores, memoryMegabytes, os }] = visits;
      const load = Math.max(...visits.map((visit) => visit.load));
      const dates = listOf(distinct(visits.map(({ started }) => String(started).slice(0, 10))), 3);
      return [host, cpu, cores, (memoryMegabytes / 1024).toFixed(0), os, load, dates].map(String);
    }),
  };
}
