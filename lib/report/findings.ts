// Plain sentences computed from the data, for the terminal and the page alike.
import { isTuned } from "../analysis/ranking.ts";
import type { Study } from "../analysis/studies.ts";
import { leadingRatios, type OverallLine, type Summary } from "../analysis/summary.ts";
import { isTied, type Ratio } from "../statistics/ratio.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { cornerSentences } from "./corners.ts";
import {
  count,
  formatInterval,
  formatMargin,
  formatNumber,
  listOf,
  marginOf,
  withTrack,
} from "./format.ts";
import { scopeLabel } from "./steady_tables.ts";
import { overallScope } from "./ratio_tables.ts";

function versus(ratio: Ratio, baseline: string): string {
  if (isTied(ratio)) return `cannot be told apart from ${baseline}`;
  if (ratio.ratio >= 1) {
    const interval = ratio.interval ? ` (95% interval ${formatInterval(ratio)})` : "";
    return `takes ${formatNumber(ratio.ratio)} times as long as ${baseline}${interval}`;
  }
  const [low, high] = ratio.interval ?? [];
  const ends = formatInterval({ ...ratio, interval: ratio.interval && [1 / high!, 1 / low!] });
  return `is ${formatNumber(1 / ratio.ratio)} times as fast as ${baseline}${
    ends ? ` (95% interval ${ends})` : ""
  }`;
}

/** The answer in a few sentences. */
export function headlines(summary: Summary): string[] {
  const { baseline, steady } = summary;
  const leading = leadingRatios(summary);
  const others = leading.filter(({ implementation }) => implementation !== baseline);
  if (others.length === 0) return [`Nothing can be compared with ${baseline}.`];
  const groups = groupBy(others, ({ group }) => group);
  const isOneScope = groups.size === 1 && (steady?.scopes.length ?? 1) === 1;
  return [...groups].flatMap(([group, own]) => {
    const heading = steady
      ? scopeLabel({ ...steady.main, group }, steady)
      : `On the ${group} benchmarks`;
    const corners = cornerSentences(leading.filter((line) => line.group === group), summary);
    const singly = corners.length > 0 ? own.filter((line) => !isTuned(line)) : own;
    return [...isOneScope ? [] : [`${heading}:`], ...groupHeadlines(singly, summary), ...corners];
  });
}

function groupHeadlines(others: readonly OverallLine[], summary: Summary): string[] {
  const { baseline } = summary;
  const say = (line: OverallLine, opening: string): string => {
    const scope = overallScope(line, summary);
    const subject = scope ? `${line.implementation} (${scope})` : line.implementation;
    return `${opening}${subject} ${versus(line.ratio, baseline)}.`;
  };
  const plain = others.filter(({ track }) => track === "like-for-like");
  const externals = others.filter((line) => !plain.includes(line) && !isTuned(line));
  const [fastest, slowest] = [plain[0], plain[plain.length - 1]];
  // The baseline may itself be at one end.
  const nearest = "Nearest to the baseline, ";
  const ends = plain.length > 1
    ? [
      say(fastest, fastest.ratio.ratio < 1 ? "At the fast end, " : nearest),
      say(slowest, slowest.ratio.ratio < 1 ? nearest : "At the slow end, "),
    ]
    : plain.map((line) => say(line, "Overall, "));
  const tuned = others.filter(({ track }) => track === "tuned").map((line) =>
    `${
      say(line, "On the tuned track, ")
    } It has other algorithms, so this says nothing about its language.`
  );
  const extremes = externals.filter((_, i) => i === 0 || i === externals.length - 1);
  return [...ends, ...extremes.map((line) => say(line, "Of external code, ")), ...tuned];
}

/** What the ratios are that a report leads with. */
export function method(summary: Summary): string {
  const { steady, baseline } = summary;
  if (!steady) return coldMethod(summary);
  return `Steady ratios are CPU time relative to ${baseline}, once warm: what a long-running solver sees. ` +
    "Below 1 is faster. Warm-up is the CPU time lost at each start, before that speed is reached.";
}

/** How sure the steady ratios are. */
export function precisionReached({ steady, baseline, set }: Summary): string[] {
  const margins = (steady?.lines ?? []).filter((line) =>
    line.implementation !== baseline && line.ratio?.interval
  )
    .map((line) => ({ ...line, margin: marginOf(line.ratio!)! })).sort((a, b) =>
      a.margin - b.margin
    );
  const widest = margins.at(-1);
  if (!widest) return [];
  const counts = margins.map(({ launches }) => launches);
  const launches = distinct([Math.min(...counts), Math.max(...counts)]).join(" to ");
  const typical = margins.length > 1
    ? `typically ${
      formatMargin(margins[Math.floor((margins.length - 1) / 2)].ratio!, 1)
    }, and at worst `
    : "";
  const wanted = set.stored.terms?.precision;
  const goal = wanted === undefined
    ? "--precision or --budget narrows it."
    : `The ±${wanted}% asked for is ${widest.margin > wanted * 1.000001 ? "not yet " : ""}reached.`;
  return [
    `Precision on one benchmark, from ${launches} launches: ${typical}${
      formatMargin(widest.ratio!, 1)
    } ` +
    `(${widest.implementation} on ${widest.benchmark}). ${goal}`,
  ];
}

/** The cold ratios in one sentence, where steady ones lead. */
export function coldSentence(summary: Summary): string {
  const others = summary.overall.filter(({ implementation }) =>
    implementation !== summary.baseline
  );
  const groups = [...groupBy(others, ({ group }) => group)].map(([group, own], _, all) =>
    own.map((line) => `${withTrack(line)} ${formatNumber(line.ratio.ratio)}`).join(", ") +
    (all.length > 1 ? ` on the ${group} benchmarks` : "")
  );
  return `By the paper's method, one cold pass ${coldKind(summary)}, the ratios are: ${
    groups.join("; ") || "none"
  }.`;
}

function coldKind({ set }: Summary): string {
  const { untimedPasses } = set.results[0];
  return untimedPasses > 0
    ? `after ${count(untimedPasses, "warm-up run")}`
    : "with JIT compilation included";
}

export function coldMethod(summary: Summary): string {
  return `Cold ratios, by the paper's method, are CPU time relative to ${summary.baseline}, for one pass in a fresh process ${
    coldKind(summary)
  }: geometric means over instances. Below 1 is faster.`;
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
