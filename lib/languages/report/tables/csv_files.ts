// The tables of a comparison, for programs. Columns may be added at the end, and never changed.
import { withAnyInterval } from "../../../base/statistics/ratio.ts";
import { formatField } from "../../../render/format.ts";
import { tableOf, toCsv } from "../../../render/table.ts";
import type { Line } from "../../analysis/comparison.ts";
import type { Estimator } from "../../analysis/estimator.ts";
import type { Summary } from "../../analysis/summary.ts";

export const CSV_FILES = ["summary.csv", "steady.csv", "quality.csv"] as const;

const COLUMNS = {
  cold: `set benchmark implementation track baseline #ratio #low #high #instances #instances_tried
    #instances_too_short #time #peak_memory_kib tied_with`,
  steady: `implementation benchmark #n #ratio #low #high #launches #warmup_seconds settled set track
    baseline cpu #settled_launches #seconds_per_seed interval_for #instances #instance_low
    #instance_high may_be_placement`,
  quality: "instance #n #iterations #cost #reference #gap implementation #seconds",
};

function fieldsOf(line: Line, { set, baseline }: Summary): Record<string, unknown> {
  const [low, high] = (line.ratio && withAnyInterval(line.ratio).interval) ?? [];
  return {
    ...line,
    set: set.stored.label,
    baseline,
    ratio: formatField(line.ratio?.ratio),
    low: formatField(low),
    high: formatField(high),
    instances: line.ratio?.instances ?? 0,
    instances_tried: line.instancesTried,
    instances_too_short: line.shortInstances,
    time: formatField(line.seconds),
    peak_memory_kib: line.peakMemoryKib,
    tied_with: line.tiedWith.join("; "),
    warmup_seconds: formatField(line.warmUpSeconds),
    settled: line.isSettled,
    settled_launches: line.settledLaunches,
    seconds_per_seed: formatField(line.seconds),
    interval_for: set.steady.isDrawn ? "instances like these" : "these instances",
    instance_low: formatField(line.instanceRange?.[0]),
    instance_high: formatField(line.instanceRange?.[1]),
    may_be_placement: line.ratio?.mayBePlacement ?? false,
  };
}

/** steady.csv, or summary.csv for the cold ratios. */
function ratioCsv(summaries: readonly Summary[], kind: Estimator["kind"]): string {
  const records = summaries.flatMap((summary) => {
    const comparison = [summary.leading, summary.cold].find((one) => one.estimator.kind === kind);
    return comparison?.lines.map((line) => fieldsOf(line, summary)) ?? [];
  });
  return recordsToCsv(COLUMNS[kind], records);
}

/** quality.csv: each step on each instance, and when each implementation would reach it. */
function qualityCsv(summaries: readonly Summary[]): string {
  const records = summaries.flatMap(({ qualities, set }) =>
    qualities.flatMap(({ n, results, descents }) =>
      results.flatMap((result) =>
        descents.map(({ implementation, secondsFor }) => ({
          ...result,
          n,
          implementation,
          gap: formatField(result.gap),
          seconds: formatField(secondsFor(result.seconds)),
          set: summaries.length > 1 ? set.stored.label : undefined,
        }))
      )
    )
  );
  return recordsToCsv(COLUMNS.quality + (summaries.length > 1 ? " set" : ""), records);
}

function recordsToCsv(titles: string, records: readonly Record<string, unknown>[]): string {
  return toCsv(
    tableOf(
      titles.split(/\s+/),
      records,
      (fields, title) => String(fields[title.replace("#", "")] ?? ""),
    ),
  );
}

/** By name. */
export function csvFiles(summaries: readonly Summary[]): Map<string, string> {
  const [cold, steady, quality] = CSV_FILES;
  const files = new Map<string, string>([
    [cold, ratioCsv(summaries, "cold")],
    [steady, ratioCsv(summaries, "steady")],
  ]);
  const hasQuality = summaries.some(({ qualities }) => qualities.length > 0);
  return hasQuality ? files.set(quality, qualityCsv(summaries)) : files;
}
