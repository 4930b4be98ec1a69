// What a reader should know before trusting the ratios.
import type { Cut } from "../analysis/result_set.ts";
import type { SteadyLine, SteadySummary } from "../analysis/comparison.ts";
import { SHORT_SECONDS, type Summary } from "../analysis/summary.ts";
import { LEAST_SAMPLES } from "../statistics/student.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { count, formatNumber, listOf } from "./format.ts";

type Caution = string | false | 0 | undefined;

/** Reasons to trust the ratios less, and what is missing from them. */
export function cautions(summary: Summary): string[] {
  const { machines, unfinished, terms, cpuModels } = summary.set.stored;
  const busiest = machines.find(({ load, cores }) => load > cores);
  const jobs = Math.max(1, ...machines.map((machine) => machine.jobs));
  const partial = summary.lines.filter(({ ratio, instancesTried }) =>
    ratio && ratio.instances < instancesTried
  );
  const unmeasured = summary.lines.filter(({ unmeasuredInstances }) => unmeasuredInstances > 0);
  const coldOnly = terms?.coldOnly.filter((name) => summary.set.implementations.has(name)) ?? [];
  return [
    unfinished && `The comparison is unfinished: ${count(unfinished, "run")} to go.`,
    cpuModels &&
    `The runs are from ${cpuModels.length} CPU models: ${
      listOf(cpuModels)
    }. Each has its own ratios.`,
    unmeasured.length > 0 &&
    `A time of 0 is too short to measure, and has no ratio: ${named(unmeasured)}.`,
    ...cutSentences(terms?.cuts ?? []),
    coldOnly.length > 0 &&
    `Only cold figures for ${
      listOf(coldOnly)
    }: steady speed needs a serve.sh, which keeps a process alive.`,
    busiest &&
    `The machine was busy at the start: a load of ${busiest.load} on ${
      count(busiest.cores, "core")
    }.`,
    jobs > 1 && `Up to ${jobs} runs shared the machine, which adds noise.`,
    ...summary.steady ? steadyCautions(summary, summary.steady) : coldCautions(summary),
    partial.length > 0 && `Some ratios cover only part of the instances: ${named(partial)}.`,
  ].filter((sentence) => typeof sentence === "string");
}

function named(lines: readonly { implementation: string; benchmark: string }[]): string {
  return listOf(
    distinct(lines.map(({ implementation, benchmark }) => `${implementation} on ${benchmark}`)),
  );
}

function steadyCautions({ set, baseline }: Summary, { lines }: SteadySummary): Caution[] {
  const where = (holds: (line: SteadyLine) => unknown): string => named(lines.filter(holds));
  const [unsettled, short] = [where((line) => !line.isSettled), where((line) => line.isTooShort)];
  const uneven = lines.flatMap(({ implementation, benchmark, instanceRange }) =>
    instanceRange
      ? [
        `${implementation} on ${benchmark} goes from ${
          instanceRange.map(formatNumber).join(" to ")
        }`,
      ]
      : []
  );
  const lacksInterval = lines.some(({ implementation, ratio }) =>
    implementation !== baseline && ratio && !ratio.interval
  );
  return [
    set.stored.launches!.some(({ core, traces }) => core === undefined && traces.length > 0) &&
    "The processes were not pinned to a core, which is noisier.",
    lacksInterval &&
    `Too few launches for an interval where none is shown: it takes ${LEAST_SAMPLES}, so raise --repeat.`,
    uneven.length > 0 &&
    `The ratio depends on the instance, which widens its interval: ${listOf(uneven, 3)}.`,
    unsettled !== "" &&
    `Not settled when the warm-up was cut off, so perhaps faster in the end: ${unsettled}.`,
    short !== "" && `Too short to time well, so use more seeds or a larger instance: ${short}.`,
  ];
}

function coldCautions({ set, baseline, lines, spread, isNoisy }: Summary): Caution[] {
  const isRepeated = lines.some(({ implementation, benchmark }) =>
    [...set.timesOf(implementation, benchmark).values()].some(({ length }) => length > 1)
  );
  return [
    isNoisy &&
    `The machine was noisy: repeats of a run typically differ by ${Math.round(100 * spread!)}%.`,
    !isRepeated && "No run was repeated, so the machine's noise is not known.",
    lines.some(({ implementation, ratio }) =>
      implementation !== baseline && ratio && !ratio.interval
    ) &&
    `Too few runs for an interval where none is shown: it takes ${LEAST_SAMPLES} instances, or ${LEAST_SAMPLES} repeats on one.`,
    lines.some((line) => line.shortInstances > 0) &&
    `"Too short" counts the instances on which a run or its baseline took under ${
        1000 * SHORT_SECONDS
      } ms, ` +
      "too short to time well. More seeds help.",
  ];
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
