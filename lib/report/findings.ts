// Plain sentences computed from the data, for the terminal and the page alike.
import { type Comparison, type Overall, rivalsIn } from "../analysis/comparison.ts";
import { qualityIn } from "../analysis/quality.ts";
import { isTuned } from "../analysis/ranking.ts";
import type { Summary } from "../analysis/summary.ts";
import { lacksRepeats } from "../statistics/instances.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { cornerSentences, tunedSentences } from "./corners.ts";
import { differentWorkSentences } from "./different_work.ts";
import { count, formatMargin, formatNumber, marginOf, withTrack } from "./format.ts";
import { bracketed, groupName, leftOut, scopeLabel } from "./labels.ts";
import { gapHeadline } from "./quality.ts";
import { formatRange } from "./ranges.ts";
import { versus } from "./versus.ts";

/** The answer in a few sentences. */
export function headlines(summary: Summary): string[] {
  const { leading, baseline, qualities } = summary, different = differentWorkSentences(summary);
  const scopes = leading.main.filter((scope) => rivalsIn(scope, baseline).length > 0);
  if (scopes.length + different.length === 0) return [`Nothing can be compared with ${baseline}.`];
  if (scopes.length === 0) return different;
  const isOneScope = (scopes[0].n === undefined ? scopes : leading.scopes).length === 1;
  const answers = scopes.flatMap((scope) => {
    const corners = cornerSentences(scope, leading);
    const singly = rivalsIn(scope, baseline).filter((line) =>
      corners.length === 0 || !isTuned(line)
    );
    const heading = isOneScope ? [] : [`${scopeLabel(scope, leading)}:`];
    const quality = qualityIn(scope, qualities),
      gaps = quality ? gapHeadline(quality, baseline) : [];
    return [...heading, ...groupHeadlines(singly, baseline), ...gaps, ...corners];
  });
  return [...answers, ...tunedSentences(summary), ...different];
}

function groupHeadlines(others: readonly Overall[], baseline: string): string[] {
  const say = (line: Overall, opening: string): string => {
    const subject = line.implementation + bracketed(leftOut(line));
    return `${opening}${subject} ${versus(line.ratio, baseline, line.parts)}.`;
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
  return [...ends, ...extremes.map((line) => say(line, "Of your own code, ")), ...tuned];
}

/** What the ratios of a comparison are. */
export function method(
  summary: Summary,
  { estimator, baseline }: Comparison = summary.leading,
): string {
  return estimator.kind === "steady"
    ? `Steady ratios are CPU time relative to ${baseline}, once warm: what a long-running solver sees. ` +
      "Below 1 is faster. Warm-up is the CPU time lost at each start, before that speed is reached."
    : `Cold ratios, by the paper's method, are CPU time relative to ${baseline}, for one pass in a ` +
      `fresh process ${coldKind(summary)}: geometric means over instances. Below 1 is faster.`;
}

export function coldKind({ set: { results: [{ untimedPasses }] } }: Summary): string {
  return untimedPasses > 0
    ? `after ${count(untimedPasses, "warm-up run")}`
    : "with JIT compilation included";
}

/** Where steady ratios lead: how sure they are, and the cold ratios in one sentence. */
export function steadyRemarks(summary: Summary): string[] {
  const { leading, cold, baseline } = summary;
  if (leading === cold) return [];
  const others = rivalsIn(cold, baseline);
  const figureOf = (line: Overall): string => {
    const { ratio: { ratio }, parts } = line, asSpeed = isTuned(line) && ratio < 1;
    const figure = asSpeed ? `${formatNumber(1 / ratio)} times as fast` : formatNumber(ratio);
    return `${withTrack(line)} ${figure}${bracketed(formatRange(parts, asSpeed))}`;
  };
  const groups = [...groupBy(others, ({ group }) => group)].map(([group, own], _, all) =>
    own.map(figureOf).join(", ") + (all.length > 1 ? ` on ${groupName(group)}` : "")
  );
  const ranges = others.some(({ parts }) => parts.length > 1) ? ", with their ranges," : "";
  const opening = `By the paper's method, one cold pass ${coldKind(summary)}, the ratios${ranges}`;
  return [
    ...intervalMeaning(summary),
    ...precisionReached(summary),
    ...groups.length > 0 ? [`${opening} are: ${groups.join("; ")}.`] : [],
  ];
}

/** Which question the steady intervals answer. */
export function intervalMeaning({ leading, baseline, set }: Summary): string[] {
  const lines = leading.lines.filter((line) =>
    line.implementation !== baseline && line.ratio?.interval
  );
  if (lines.length === 0) return [];
  if (set.steady.isDrawn) {
    return [
      "Each launch took a new generated instance, so intervals are for instances like these.",
    ];
  }
  const unrepeated = lines.filter((line) => lacksRepeats(line.ratio!.instances, line.launches!));
  const source = unrepeated.length === lines.length
    ? "with no repeats, they come from the spread between the instances"
    : "they come from the repeats on each" +
      (unrepeated.length > 0 ? ", or from the spread between instances that have none" : "");
  return [`Intervals are for the ratio on these instances, and no others: ${source}.`];
}

function precisionReached({ leading, baseline, set }: Summary): string[] {
  const lines = leading.lines
    .filter((line) => line.implementation !== baseline && line.ratio?.interval)
    .sort((a, b) => marginOf(a.ratio!)! - marginOf(b.ratio!)!);
  const [typical, widest] = [lines[Math.floor((lines.length - 1) / 2)], lines.at(-1)];
  if (!widest) return [];
  const counts = lines.map(({ launches }) => launches!);
  const launches = distinct([Math.min(...counts), Math.max(...counts)]).join(" to ");
  const margins =
    (lines.length > 1 ? `typically ${formatMargin(typical.ratio!, 1)}, and at worst ` : "") +
    `${formatMargin(widest.ratio!, 1)} (${widest.implementation} on ${widest.benchmark})`;
  const wanted = set.stored.terms?.precision;
  const goal = wanted === undefined
    ? "--precision or --budget narrows it."
    : `The ±${wanted}% asked for is ${
      marginOf(widest.ratio!)! > wanted * 1.000001 ? "not yet " : ""
    }reached.`;
  return [`Precision on one benchmark, from ${launches} launches: ${margins}. ${goal}`];
}
