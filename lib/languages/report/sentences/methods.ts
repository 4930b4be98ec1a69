// What was measured, in words that can be pasted into a paper.
import { citedName } from "../../../base/text/citation.ts";
import { distinct } from "../../../base/text/lists.ts";
import { count } from "../../../base/text/text.ts";
import { countRange, listOf, rangeOfValues } from "../../../render/format.ts";
import { machineSentence, SOURCES } from "../../../render/method_files.ts";
import { fixedAmong } from "../../analysis/placement.ts";
import type { ResultSet } from "../../analysis/result_set.ts";
import type { Summary } from "../../analysis/summary.ts";
import { traitsOf } from "../../benchmarks/benchmarks.ts";
import { seedsTimed } from "../../results/launch.ts";
import { instanceKey } from "../../results/rows.ts";
import { gapMethod } from "../tables/quality.ts";
import { differentWorkSentences } from "./different_work.ts";
import { inputSentences } from "./inputs.ts";
import { intervalMeaning } from "./remarks.ts";
import { shortcomings } from "./shortcomings.ts";

const TRACKS: Readonly<Record<string, string>> = {
  "like-for-like":
    "Like-for-like code evaluates the same moves on the same kinds of data structure in every language.",
  "tuned": "Tuned code gives the same answers by better algorithms and vector instructions.",
  "external":
    "External code was supplied by the user: its answers were checked, but not that it does the same work.",
};

/** A sentence on each kind of code that the set has. */
function trackSentences({ implementations }: ResultSet): string[] {
  const present = new Set([...implementations.values()].map(({ track }) => track));
  return Object.entries(TRACKS).flatMap(([track, sentence]) =>
    present.has(track) ? [sentence] : []
  );
}

function toolSentence({ implementations, stored }: ResultSet): string {
  const byTools = Map.groupBy(
    implementations.values(),
    ({ implementation, version }) =>
      [version || "version not recorded", stored.terms?.flags?.get(implementation)].filter(Boolean)
        .join(" "),
  );
  const parts = [...byTools].map(([tools, rows]) =>
    `${listOf(rows.map((row) => row.implementation), Infinity)} (${tools})`
  );
  return `The implementations were ${parts.join("; ")}.`;
}

function workSentence({ results, benchmarks, stored }: ResultSet): string {
  const instances = [...Map.groupBy(results, instanceKey).values()].map(([row]) => row);
  const names = distinct(instances.map(({ instance }) => instance)).sort();
  const timed = (stored.launches ?? []).flatMap((launch) =>
    launch.traces.map((trace) => seedsTimed(launch, trace))
  );
  const random = stored.terms?.seed === undefined
    ? ""
    : ` The random generator was started with ${stored.terms.seed}.`;
  return `We ran the benchmark${benchmarks.length > 1 ? "s" : ""} ${
    listOf(benchmarks, Infinity)
  } on ${count(names.length, "instance")} ` +
    `(${listOf(names, 4)}) of ${rangeOfValues(instances.map(({ n }) => n))} vertices. ` +
    "A seed tour is a tour that a benchmark starts from. The first pass of each process took " +
    `${countRange(results.map(({ seeds }) => seeds), "seed tour")}.` +
    (timed.length > 0
      ? ` At full speed, each was then timed on ${
        countRange(timed, "seed tour")
      }, not counting repeats of one.`
      : "") +
    random;
}

function benchmarkSentences({ benchmarks }: ResultSet): string[] {
  const tasks = benchmarks.flatMap((name) => {
    const { summary, title, source } = traitsOf(name);
    if (!summary) return [];
    return source
      ? [`The benchmark ${name} is a ${title}, after the method of ${source}.`]
      : [`The task in ${name} is: ${summary}.`];
  });
  return [
    `The benchmarks are part of BROUTE for Deno, which extends the suite of ${
      citedName(SOURCES.suite)
    }.`,
    ...tasks,
  ];
}

function placementMethod(set: ResultSet): string {
  const fixed = fixedAmong(set, [...set.implementations.keys()]);
  if (fixed.length === set.implementations.size) {
    return "The place of the code in memory is not known to have varied between launches.";
  }
  const except = fixed.length > 0 ? `, except for ${listOf(fixed, Infinity)}` : "";
  return `The place of the code in memory varied between launches${except}.`;
}

function methodSentences(summary: Summary): string {
  const { set, baseline, leading, cold } = summary;
  const checked =
    "The answers of each run were summed up in a checksum, and runs with a wrong one were left out.";
  if (leading === cold) {
    const repeats = countRange(
      [
        ...Map.groupBy(
          set.results,
          (row) => `${row.implementation} ${row.benchmark} ${instanceKey(row)}`,
        ).values(),
      ].map(({ length }) => length),
      "such run",
    );
    const { untimedPasses } = set.results[0];
    return `Each time is the CPU time of one pass over the seed tours in a newly started process, ${
      untimedPasses > 0
        ? `after ${count(untimedPasses, "untimed run")}`
        : "just-in-time compilation included"
    }, and is the median of ${repeats}. Ratios to ${baseline} are geometric means over instances, with 95% intervals. ${checked}`;
  }
  const isPinned = set.stored.launches!.every(({ core, traces }) =>
    core !== undefined || traces.length === 0
  );
  const rivals = leading.lines.filter(({ implementation }) => implementation !== baseline);
  const launches = (rivals.length > 0 ? rivals : leading.lines).map((line) => line.launches!);
  return "One measurement of one benchmark on one instance is called a launch. " +
    `In each launch, every implementation was started in a new process${
      isPinned ? ", all on one core," : ""
    } and the processes took short turns at the same seed tours. ` +
    "A process's CPU time was counted once its speed had stopped rising, which we call steady. " +
    "The time that it lost before then is its warm-up. " +
    `Ratios to ${baseline} are geometric means over the instances, from ${
      countRange(launches, "launch")
    } for each benchmark, with 95% Student intervals on their logarithms. ` +
    [...intervalMeaning(summary), placementMethod(set), checked].join(" ");
}

export function methodsParagraph(summary: Summary): string {
  const { set } = summary, command = set.stored.terms?.command;
  return [
    workSentence(set),
    ...benchmarkSentences(set),
    ...inputSentences(set.stored.terms?.inputs ?? new Map()),
    machineSentence(set.stored),
    toolSentence(set),
    ...trackSentences(set),
    methodSentences(summary),
    ...shortcomings(summary),
    ...differentWorkSentences(summary),
    ...gapMethod(summary.qualities),
    command
      ? `The experiment is repeated by the command: ${command}`
      : "The command was not recorded.",
  ].join(" ");
}
