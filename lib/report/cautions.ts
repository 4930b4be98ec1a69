// What a reader should know before trusting the ratios.
import { max, median, min } from "simple-statistics";
import { SHORT_SECONDS } from "../analysis/cold.ts";
import type { Comparison, Line } from "../analysis/comparison.ts";
import type { Summary } from "../analysis/summary.ts";
import type { Cut } from "../results/stored.ts";
import { LEAST_SAMPLES } from "../statistics/student.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { count, formatNumber, listOf } from "./format.ts";
import { gapCaution } from "./quality.ts";

/** Repeats whose slowest and fastest usually differ by more than this make a noisy experiment. */
const NOISY_SPREAD = 0.1;

/** Reasons to trust the ratios less, and what is missing from them. */
export function cautions({ set, baseline, cold, leading, qualities }: Summary): string[] {
  const { machines, unfinished, terms, cpuModels, launches = [], steps = [] } = set.stored;
  const busiest = machines.find(({ load, cores }) => load > cores);
  const jobs = Math.max(1, ...machines.map((machine) => machine.jobs));
  const where = ({ lines }: Comparison, holds: (line: Line) => unknown): string =>
    listOf(
      distinct(lines.filter(holds).map((line) => `${line.implementation} on ${line.benchmark}`)),
    );
  const partial = where(cold, (line) => line.ratio && line.ratio.instances < line.instancesTried);
  const unmeasured = where(cold, (line) => line.unmeasuredInstances);
  const unsettled = where(leading, (line) => line.isSettled === false);
  const short = where(leading, (line) => line.isTooShort);
  const coldOnly = listOf(terms?.coldOnly.filter((name) => set.implementations.has(name)) ?? []);
  const uneven = leading.lines.filter((line) => line.instanceRange).map((line) =>
    `${line.implementation} on ${line.benchmark} goes from ${
      line.instanceRange!.map(formatNumber).join(" to ")
    }`
  );
  const lacksInterval = where(
    leading,
    (line) => line.implementation !== baseline && line.ratio && !line.ratio.interval,
  );
  const isCold = leading === cold;
  return [
    unfinished && `The comparison is unfinished: ${count(unfinished, "run")} to go.`,
    cpuModels &&
    `The runs are from ${cpuModels.length} CPU models: ${listOf(cpuModels)}. ` +
      "Each has its own ratios.",
    unmeasured && `A time of 0 is too short to measure, and has no ratio: ${unmeasured}.`,
    ...cutSentences(terms?.cuts ?? []),
    terms?.hurried.length &&
    `To end in time, there were fewer launches than planned on ${listOf(terms.hurried)}. ` +
      "The same command adds the rest.",
    [...new Map(steps.map((step) => [step.instance, step])).values()].some((step) =>
      step.isCutShort
    ) &&
    "To end in time, the solver's longest runs were shorter than planned. The same command goes on.",
    ...qualities.map(gapCaution),
    coldOnly &&
    `Only cold figures for ${coldOnly}: steady speed needs a serve.sh, which keeps a process alive.`,
    busiest &&
    `The machine was busy at the start: a load of ${busiest.load} on ` +
      `${count(busiest.cores, "core")}.`,
    jobs > 1 && `Up to ${jobs} runs shared the machine, which adds noise.`,
    isCold
      ? noiseOf(cold.lines)
      : launches.some(({ core, traces }) => core === undefined && traces.length > 0) &&
        "The processes were not pinned to a core, which is noisier.",
    lacksInterval &&
    (isCold
      ? `Too few runs for an interval where none is shown: it takes ${LEAST_SAMPLES} instances, or ${LEAST_SAMPLES} repeats on one.`
      : `Too few launches for an interval where none is shown: it takes ${LEAST_SAMPLES}, so raise --repeat.`),
    uneven.length > 0 &&
    `The ratio depends on the instance, which widens its interval: ${listOf(uneven, 3)}.`,
    unsettled &&
    `Not settled when the warm-up was cut off, so perhaps faster in the end: ${unsettled}.`,
    short && `Too short to time well, so use more seeds or a larger instance: ${short}.`,
    where(leading, (line) => line.shortInstances) &&
    '"Too short" counts the instances on which a run or its baseline took under ' +
      `${1000 * SHORT_SECONDS} ms, too short to time well. More seeds help.`,
    partial && `Some ratios cover only part of the instances: ${partial}.`,
  ].filter((sentence): sentence is string => typeof sentence === "string" && sentence !== "");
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

/** What a trial took off the work, and the flag that brings it back. */
export function cutSentences(cuts: readonly Cut[]): string[] {
  const byInstance = (some: readonly Cut[], label: (cut: Cut) => string): string =>
    listOf(
      [...groupBy(some, ({ instance }) => instance)].map(([instance, own]) =>
        `${instance} (${own.map(label).join(", ")})`
      ),
      4,
    );
  const leftOut = cuts.filter(({ leftOut }) => leftOut.length > 0);
  const shortened = cuts.filter((cut) => cut.coldSeeds < cut.seeds && !cut.isWhollyLeftOut);
  const most = Math.max(...shortened.map(({ seeds }) => seeds));
  return [
    leftOut.length > 0 &&
    `Left out, since one seed takes too long: ${
      byInstance(leftOut, (cut) =>
        cut.isWhollyLeftOut ? cut.benchmark : `${cut.benchmark} in ${listOf(cut.leftOut)}`)
    }. With --timeout SECONDS, each gets that long.`,
    shortened.length > 0 &&
    `To save time, the cold pass took fewer seeds: ${
      byInstance(shortened, (cut) => `${cut.coldSeeds} for ${cut.benchmark}`)
    }. --seeds ${most} takes them all.`,
  ].filter((sentence) => typeof sentence === "string");
}
