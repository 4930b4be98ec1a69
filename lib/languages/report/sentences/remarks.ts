// What the ratios are, and how sure: for `--details` and the page alike.
import { lacksRepeats } from "../../../base/statistics/instances.ts";
import { count } from "../../../base/text/text.ts";
import { countRange, formatMargin, marginOf } from "../../../render/format.ts";
import { type Comparison, rivalsIn } from "../../analysis/comparison.ts";
import { canRunLonger } from "../../analysis/quality.ts";
import { isTuned } from "../../analysis/ranking.ts";
import type { Summary } from "../../analysis/summary.ts";
import { bracketed, groupName } from "../labels.ts";
import { withTrack } from "../names.ts";
import { amount, formatRange, read } from "./wording.ts";

/** What a reader needs in order to judge the tuned figures. */
export function tunedRemarks({ leading, cold, set }: Summary): string[] {
  const tuned = leading.overall.filter(isTuned);
  if (tuned.length === 0) return [];
  const seeds = (set.stored.launches ?? []).filter(({ traces }) =>
    traces.some(({ preparation }) => preparation !== undefined)
  ).map((launch) => launch.seeds);
  return [
    ...leading !== cold && seeds.length > 0
      ? [
        "A tuned kernel first prepares its instance. That time is counted, spread over " +
        `${countRange(seeds, "seed")}.`,
      ]
      : [],
    ...tuned.some(canRunLonger) ? [] : [
      "A whole solver may gain far less from tuning than these parts: --benchmark solver measures it.",
    ],
  ];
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
  const groups = [...Map.groupBy(others, ({ group }) => group)].map(([group, own], _, all) =>
    own.map((line) =>
      `${withTrack(line)} ${amount(line)}${bracketed(formatRange(read(line).range))}`
    ).join(", ") + (all.length > 1 ? ` on ${groupName(group)}` : "")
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
  const launches = countRange(lines.map((line) => line.launches!), "launch");
  const margins =
    (lines.length > 1 ? `typically ${formatMargin(typical.ratio!, 1)}, and at worst ` : "") +
    `${formatMargin(widest.ratio!, 1)} (${widest.implementation} on ${widest.benchmark})`;
  const wanted = set.stored.terms?.precision;
  const goal = wanted === undefined
    ? "--precision or --budget narrows it."
    : `The ±${wanted}% asked for is ${
      marginOf(widest.ratio!)! > wanted * 1.000001 ? "not yet " : ""
    }reached.`;
  return [`Precision on one benchmark, from ${launches}: ${margins}. ${goal}`];
}
