// What a reader should know before trusting the ratios.
import { max, median, min } from "simple-statistics";
import { LEAST_SAMPLES } from "../../../base/statistics/student.ts";
import type { Machine } from "../../../base/system/machine.ts";
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { countRange, formatNumber, listOf } from "../../../render/format.ts";
import { SHORT_SECONDS } from "../../analysis/cold.ts";
import type { Comparison, Line } from "../../analysis/comparison.ts";
import { fixedAmong, PLACEMENT_PERCENT } from "../../analysis/placement.ts";
import type { Summary } from "../../analysis/summary.ts";
import type { Cut } from "../../results/stored_results.ts";
import { PLACEMENT_NOTE } from "../labels.ts";

/** Repeats whose slowest and fastest usually differ by more than this make a noisy experiment. */
const NOISY_SPREAD = 0.1;

/** Reasons to trust the ratios less, and what is missing from them. */
export function cautions(summary: Summary): string[] {
  const { set, baseline, cold, leading } = summary;
  const { machines, unfinished, unstarted = [], terms, cpuModels, launches = [] } = set.stored;
  const wanted = set.stored.baseline;
  const busiest = busiestOf(machines), jobs = mostJobsOf(machines);
  const partial = where(cold, (line) => line.ratio && line.ratio.instances < line.instancesTried);
  const unmeasured = where(cold, (line) => line.unmeasuredInstances);
  const unsettled = where(leading, (line) => line.isSettled === false);
  const short = where(leading, (line) => line.isTooShort);
  const coldOnly = listOf(terms?.coldOnly.filter((name) => set.implementations.has(name)) ?? []);
  const uneven = leading.lines.filter((line) => line.dependsOnInstance).map((line) =>
    `${line.implementation} on ${line.benchmark} goes from ${
      line.instanceRange!.map(formatNumber).join(" to ")
    }`
  );
  const lacksInterval = where(
    leading,
    (line) => line.implementation !== baseline && line.ratio && !line.ratio.interval,
  );
  const isCold = leading === cold;
  const absent = listOf(set.stored.unstartedImplementations ?? [], Infinity);
  // Which of the drawn instances is missing is of no interest.
  const missing = terms?.isDrawn
    ? listOf(
      distinct(unstarted.map((one) => one.benchmark)).filter((name) =>
        !set.benchmarks.includes(name)
      ),
      Infinity,
    )
    : byInstance(unstarted, (one) => one.benchmark);
  return [
    unfinished && `The comparison is unfinished: ${count(unfinished, "run")} to go.`,
    missing && `Not measured yet: ${missing}.`,
    absent && `These implementations have not had a launch yet: ${absent}.`,
    wanted !== undefined && wanted !== baseline &&
    set.stored.rows.some((row) => row.implementation === wanted) &&
    !set.implementations.has(wanted) &&
    `The ratios are relative to ${baseline}, since ${wanted} has no correct result.`,
    cpuModels &&
    `The runs are from ${cpuModels.length} CPU models: ${listOf(cpuModels)}. ` +
      "Each has its own ratios.",
    unmeasured && `A time of 0 is too short to measure, and has no ratio: ${unmeasured}.`,
    ...cutSentences(
      (terms?.cuts ?? []).filter((cut) =>
        !unstarted.some(({ benchmark, instance }) =>
          benchmark === cut.benchmark && instance === cut.instance
        )
      ),
    ),
    coldOnly &&
    `Only cold-start figures for ${coldOnly}: timing at full speed needs a serve.sh, which keeps it running.`,
    busiest &&
    `The machine was busy at the start: a load of ${busiest.load} on ` +
      `${count(busiest.cores, "core")}.`,
    jobs > 1 && `Up to ${jobs} runs shared the machine, which adds noise.`,
    isCold
      ? noiseOf(cold.lines)
      : launches.some(({ core, traces }) => core === undefined && traces.length > 0) &&
        "The processes were not pinned to (kept on) one core, which is noisier.",
    lacksInterval &&
    (isCold
      ? `Too few runs for an interval where none is shown: it takes ${LEAST_SAMPLES} instances, or ${LEAST_SAMPLES} repeats on one.`
      : `Too few repeats for an interval where none is shown: it takes ${LEAST_SAMPLES}${
        unfinished ? "" : ", so raise --repeat"
      }.`),
    uneven.length > 0 &&
    `The ratio depends on the instance, which its interval leaves out: ${listOf(uneven, 3)}.`,
    placementCaution(summary),
    unsettled &&
    `Timed before its speed levelled off, so it may get faster: ${unsettled}.`,
    short && `Too short to time well, so raise --seeds or use a larger instance: ${short}.`,
    where(leading, (line) => line.shortInstances) &&
    '"Too short" counts the instances on which a run or its baseline took under ' +
      `${1000 * SHORT_SECONDS} ms, too short to time well. A larger --seeds helps.`,
    partial && `Some ratios cover only part of the instances: ${partial}.`,
  ].filter((sentence): sentence is string => typeof sentence === "string" && sentence !== "");
}

/** The first that had more work waiting than it has cores. */
export function busiestOf(machines: readonly Machine[]): Machine | undefined {
  return machines.find(({ load, cores }) => load > cores);
}

export function mostJobsOf(machines: readonly Machine[]): number {
  return Math.max(1, ...machines.map(({ jobs }) => jobs));
}

/** "java on lns and sisr; go on lns". */
export function where({ lines }: Comparison, holds: (line: Line) => unknown): string {
  const places = [...Map.groupBy(lines.filter(holds), (line) => line.implementation)].map((
    [name, own],
  ) => `${name} on ${listOf(distinct(own.map(({ benchmark }) => benchmark)), 3)}`);
  return places.some((place) => place.includes(" and ")) && places.length <= 6
    ? places.join("; ")
    : listOf(places);
}

/** What "placement" means, wherever a difference is marked as perhaps no more than that. */
export function placementSentence(fixed: readonly string[]): string {
  return `A difference under ${PLACEMENT_PERCENT}% is ${PLACEMENT_NOTE}: where code lies in memory ` +
    `changes its speed by that much, and the code of ${
      listOf(fixed)
    } is not known to move between repeats.`;
}

function placementCaution({ set, baseline, leading }: Summary): string | false {
  const doubted = [...leading.overall.filter(({ parts }) => parts.length > 1), ...leading.lines]
    .filter(({ ratio }) => ratio?.mayBePlacement);
  const names = distinct([...doubted.map(({ implementation }) => implementation), baseline]);
  const places = doubted.map((line) =>
    `${line.implementation} ${"benchmark" in line ? `on ${line.benchmark}` : "overall"}`
  );
  return doubted.length > 0 &&
    `${placementSentence(fixedAmong(set, names))} This concerns ${listOf(distinct(places))}.`;
}

/** By the slowest and the fastest repeat of each cold pass that is long enough to time. */
function noiseOf(lines: readonly Line[]): string | false {
  const repeated = lines.flatMap(({ times }) => [...times!.values()]).filter(({ length }) =>
    length > 1
  );
  if (repeated.length === 0) return "No run was repeated, so the machine's noise is not known.";
  const spreads = repeated.filter((times) => min(times) >= SHORT_SECONDS).map((times) =>
    max(times) / min(times) - 1
  );
  return spreads.length > 0 && median(spreads) > NOISY_SPREAD &&
    `The machine was noisy: repeats of a run typically differ by ${
      Math.round(100 * median(spreads))
    }%.`;
}

/** "a.vrp (lns, maxflow) and b.vrp (lns)". */
function byInstance<T extends { instance: string }>(
  some: readonly T[],
  label: (one: T) => string,
): string {
  const parts = [...Map.groupBy(some, ({ instance }) => instance)].map(([instance, own]) =>
    `${instance} (${
      own.map(label).join(own.some((one) => / and /.test(label(one))) ? "; " : ", ")
    })`
  );
  return listOf(parts, 4);
}

/** What a probe took off the work, and the flag that brings it back. */
export function cutSentences(cuts: readonly Cut[]): string[] {
  const leftOut = cuts.filter(({ leftOut }) => leftOut.length > 0);
  const shortened = cuts.filter((cut) => cut.coldSeeds < cut.seeds && !cut.isWhollyLeftOut);
  const brief = cuts.filter((cut) => cut.isBrief && !cut.isWhollyLeftOut);
  const most = Math.max(...shortened.map(({ seeds }) => seeds));
  return [
    leftOut.length > 0 &&
    `Left out, since one starting tour would take too long: ${
      byInstance(leftOut, (cut) =>
        cut.isWhollyLeftOut
          ? cut.benchmark
          : `${cut.benchmark} in ${listOf(cut.leftOut, Infinity)}`)
    }. With --timeout SECONDS, each gets that long.`,
    shortened.length > 0 &&
    `To save time, checksums and cold starts took ${
      countRange(shortened.map(({ coldSeeds }) => coldSeeds), "starting tour")
    }. --seeds ${most} takes them all.`,
    brief.length > 0 &&
    `To fit the time, each repeat timed only a starting tour or two, after a short warm-up, so these figures are rough: ${
      byInstance(brief, (cut) => cut.benchmark)
    }.`,
  ].filter((sentence) => typeof sentence === "string");
}
