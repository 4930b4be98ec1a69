// Plain sentences computed from the data, for the terminal and the page alike.
import { isTied, type Ratio } from "../analysis/ratio.ts";
import type { ResultSet } from "../analysis/result_set.ts";
import {
  distinct,
  type FailureRow,
  groupBy,
  instanceKey,
  type ResultRow,
} from "../analysis/rows.ts";
import type { Study } from "../analysis/studies.ts";
import { type OverallLine, SHORT_SECONDS, type Summary } from "../analysis/summary.ts";
import { type Checks, isBad, type Verdict } from "../analysis/verify.ts";
import { count, formatInterval, formatNumber, listOf } from "./format.ts";
import { overallScope } from "./summary_tables.ts";

function versus(ratio: Ratio, baseline: string): string {
  if (isTied(ratio)) return `cannot be told apart from ${baseline}`;
  if (ratio.ratio >= 1) {
    const interval = ratio.interval ? ` (95% interval ${formatInterval(ratio)})` : "";
    return `takes ${formatNumber(ratio.ratio)} times as long as ${baseline}${interval}`;
  }
  const ends = ratio.interval?.map((end) => formatNumber(1 / end)).reverse().join(" to ");
  return `is ${formatNumber(1 / ratio.ratio)} times as fast as ${baseline}${
    ends ? ` (95% interval ${ends})` : ""
  }`;
}

/** The answer in a few sentences. */
export function headlines(summary: Summary): string[] {
  const { baseline, overall } = summary;
  const others = overall.filter(({ implementation }) => implementation !== baseline);
  if (others.length === 0) return [`Nothing can be compared with ${baseline}.`];
  const say = (line: OverallLine, opening: string): string => {
    const scope = overallScope(line, summary);
    const subject = scope ? `${line.implementation} (${scope})` : line.implementation;
    return `${opening}${subject} ${versus(line.ratio, baseline)}.`;
  };
  const plain = others.filter(({ track }) => track !== "tuned");
  const [fastest, slowest] = [plain[0], plain[plain.length - 1]];
  // The baseline may itself be at one end.
  const nearest = "Nearest to the baseline, ";
  const ends = plain.length > 1
    ? [
      say(fastest, fastest.ratio.ratio < 1 ? "At the fast end, " : nearest),
      say(slowest, slowest.ratio.ratio < 1 ? nearest : "At the slow end, "),
    ]
    : plain.map((line) => say(line, "Over all benchmarks, "));
  const tuned = others.filter(({ track }) => track === "tuned").map((line) =>
    `${
      say(line, "On the tuned track, ")
    } It has other algorithms, so this says nothing about its language.`
  );
  return [...ends, ...tuned];
}

/** What the times in a set are. */
export function method({ set, baseline }: Summary): string {
  const { warmup } = set.results[0];
  const kind = warmup > 0 ? `after ${count(warmup, "warm-up run")}` : "JIT compilation included";
  return `Ratios are CPU time relative to ${baseline}, ${kind}: geometric means over instances. Below 1 is faster.`;
}

/** Reasons to trust the ratios less. */
export function cautions({ set, lines, spread, isNoisy }: Summary): string[] {
  const { machines, unfinished } = set.stored;
  const busiest = machines.find(({ load, cores }) => load > cores);
  const jobs = Math.max(1, ...machines.map((machine) => machine.jobs));
  const partial = lines.filter(({ ratio, instancesTried }) =>
    ratio && ratio.instances < instancesTried
  );
  const named = partial.map(({ implementation, benchmark }) => `${implementation} on ${benchmark}`);
  const isRepeated = lines.some(({ implementation, benchmark }) =>
    [...set.timesOf(implementation, benchmark).values()].some(({ length }) => length > 1)
  );
  return [
    unfinished && `The comparison is unfinished: ${count(unfinished, "run")} to go.`,
    isNoisy &&
    `The machine was noisy: repeats of a run typically differ by ${Math.round(100 * spread!)}%.`,
    busiest &&
    `The machine was busy at the start: a load of ${busiest.load} on ${
      count(busiest.cores, "core")
    }.`,
    jobs > 1 && `Up to ${jobs} runs shared the machine, which adds noise.`,
    !isRepeated && "No run was repeated, so the machine's noise is not known.",
    lines.some((line) => line.shortInstances > 0) &&
    `"Too short" counts the instances on which a run or its baseline took under ${
        1000 * SHORT_SECONDS
      } ms, ` +
      "too short to time well. More seeds help.",
    named.length > 0 && `Some ratios cover only part of the instances: ${listOf(named)}.`,
  ].filter((sentence) => typeof sentence === "string");
}

const VERDICT_PHRASES: Readonly<Record<Verdict, string>> = {
  wrong: "wrong",
  disputed: "in unsettled disagreement",
  verified: "equal to a known value",
  agreed: "equal between implementations",
  wrapped: "right but wrapped to 32 bits",
  unchecked: "with nothing to compare against",
};

/** How the checksums of some rows stand. */
export function checksumVerdict(rows: readonly ResultRow[], checks: Checks): string {
  const byVerdict = groupBy(rows, (row) => checks.get(row)!.verdict);
  const parts = Object.entries(VERDICT_PHRASES).flatMap(([verdict, phrase]) => {
    const found = byVerdict.get(verdict as Verdict);
    return found ? [`${found.length} ${phrase}`] : [];
  });
  return `Checksums of ${count(rows.length, "run")}: ${parts.join(", ") || "none to check"}.`;
}

/** One sentence for each implementation, benchmark and instance with a bad checksum. */
export function wrongChecksums(rows: readonly ResultRow[], checks: Checks): string[] {
  return distinct(
    rows.filter((row) => isBad(checks.get(row)!)).map((row) => {
      const { expected, isKnown } = checks.get(row)!;
      const found =
        `${row.implementation} gave ${row.checksum} for ${row.benchmark} on ${row.instance}`;
      if (
        expected === undefined
      ) return `Disputed checksum: ${found}, and as many runs gave another.`;
      return `Wrong checksum: ${found}, expected ${expected} (${
        isKnown ? "the known value" : "as others gave"
      }).`;
    }),
  );
}

const FAILURE_WORDS: ReadonlyMap<string, string> = new Map([
  ["timeout", "timed out"],
  ["build-failed", "could not be built"],
  ["refused", "was stopped"],
  ["unsupported", "is unsupported"],
]);

/** One sentence for each distinct cause of failure. */
export function failureSentences(failures: ResultSet["failures"]): string[] {
  const kindOf = ({ status, cause, implementation, benchmark }: FailureRow): string =>
    [status, cause, status === "refused" ? benchmark : implementation].join("\0");
  return [...groupBy(failures, kindOf).values()].map((rows) => {
    const names = (field: "implementation" | "benchmark" | "instance"): string =>
      listOf(distinct(rows.map((row) => row[field])), field === "instance" ? 3 : 6);
    const [{ status, cause }] = rows;
    if (status === "refused") {
      return `Cannot run ${names("benchmark")} on ${names("instance")}: ${cause}`;
    }
    const instances = distinct(rows.map(instanceKey)).length;
    const place = instances > 3 ? count(instances, "instance") : names("instance");
    const what = FAILURE_WORDS.get(status) ?? "failed";
    return `${names("implementation")} ${what} for ${names("benchmark")} on ${place}: ${cause}`;
  });
}

/** One sentence for each pair in a study, with its range over the benchmarks. */
export function studySentences({ contrasts }: Study): string[] {
  const pairs = groupBy(
    contrasts,
    ({ implementation, reference }) => `${implementation}\0${reference}`,
  );
  return [...pairs.values()].map((own) => {
    const [best, ...others] = own.toSorted((a, b) => a.ratio.ratio - b.ratio.ratio);
    const { implementation, reference, benchmark, ratio } = best;
    if (implementation === reference) {
      return `In ${reference}, espprc-index ${versus(ratio, "espprc")}.`;
    }
    const worst = others.at(-1);
    if (!worst) return `On ${benchmark}, ${implementation} ${versus(ratio, reference)}.`;
    const ties = own.filter((one) => isTied(one.ratio));
    return `${implementation} takes from ${formatNumber(ratio.ratio)} (${benchmark}) to ` +
      `${formatNumber(worst.ratio.ratio)} (${worst.benchmark}) times as long as ${reference}.` +
      (ties.length > 0
        ? ` They cannot be told apart on ${listOf(ties.map((tie) => tie.benchmark))}.`
        : "");
  });
}
