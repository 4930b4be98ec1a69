// What `broute diff` says: its table, how to read that, and the answer.
import { withAnyInterval } from "../../../base/statistics/ratio.ts";
import { count } from "../../../base/text/text.ts";
import { formatInterval, formatNumber, listOf } from "../../../render/format.ts";
import { columns, type Table } from "../../../render/table.ts";
import type { Change } from "../../analysis/changes.ts";
import { PLACEMENT_NOTE } from "../labels.ts";
import { formatShare, predicate } from "./wording.ts";

const MOST_NAMED = 3;
/** How often a 95% interval lies wholly above a ratio that has not changed. */
const FALSE_ALARMS = 0.025;

export function changeTable(changes: readonly Change[]): Table {
  const hasSteady = changes.some(({ steady }) => steady);
  return {
    columns: columns(
      "benchmark",
      "implementation",
      "track",
      "#new / old",
      "#95% interval",
      "#instances",
      "verdict",
      ...hasSteady ? ["timing"] : [],
    ),
    rows: changes.map(({ benchmark, implementation, track, ratio, verdict, isPartial, steady }) => [
      ...[benchmark, implementation, track],
      ...ratio
        ? [formatNumber(ratio.ratio), formatInterval(ratio), String(ratio.instances)]
        : ["", "", ""],
      [
        verdict,
        ratio?.mayBePlacement && PLACEMENT_NOTE,
        isPartial && "on the instances that both have",
      ]
        .filter(Boolean).join(", "),
      ...hasSteady ? [steady ? `steady, n = ${steady.n}` : "cold"] : [],
    ]),
  };
}

/** How to read the table. `baseline` is the one that the user named. */
export function changeLegend(changes: readonly Change[], baseline?: string): string[] {
  const compared = changes.filter(({ ratio }) => ratio);
  const steady = compared.find((change) => change.steady)?.steady;
  const coldSubject = steady ? "A cold row compares" : "The times are those of";
  return [
    '"new / old" is the new CPU time divided by the old, so 1.10 is 10% slower. A row is "within ' +
    'noise" if its interval includes 1. By chance, about one unchanged row in 20 looks changed.',
    steady &&
    `A steady row compares warmed-up programs. Each time is first divided by that of ${steady.reference} ` +
      `in the same run, so a busier machine does not count as a change, but a change in ${steady.reference} does. ` +
      (steady.isDrawn
        ? "Its interval holds for generated instances like these."
        : "Its interval holds for these instances, and no others."),
    compared.some((change) => !change.steady) &&
    `${coldSubject} the first pass of a newly started program. ` +
      (baseline === undefined
        ? "A busier machine counts there as a change, unless --baseline names an implementation that you did not touch."
        : `Each time is first divided by that of ${baseline}, so a busier machine does not count as a change.`),
  ].filter((sentence) => typeof sentence === "string");
}

/** Whether its whole interval lies above a slowdown of some percent. */
export function isSlowerBy({ ratio }: Change, percent: number): boolean {
  return ((ratio && withAnyInterval(ratio).interval?.[0]) ?? 0) > 1 + percent / 100;
}

export interface AnswerOptions {
  /** In percent. */
  readonly threshold?: number;
  /** Whether a run failed or gave a wrong checksum. */
  readonly hasFaults: boolean;
}

/** Whether anything became slower, as the last lines of the screen. */
export function changeAnswer(
  changes: readonly Change[],
  { threshold, hasFaults }: AnswerOptions,
): string[] {
  const judged = (...verdicts: Change["verdict"][]): Change[] =>
    changes.filter(({ verdict }) => verdicts.includes(verdict));
  const [slower, faster, same] = [judged("slower"), judged("faster"), judged("within noise")];
  const unsure = judged("too few runs"), alone = judged("only old", "only new", "other instances");
  const total = slower.length + faster.length + same.length;
  const beyond = slower.filter((change) => isSlowerBy(change, threshold ?? Infinity));
  const hidden = Math.max(1, ...same.map(({ ratio }) => ratio!.interval![1]));
  const byChance = Math.round(FALSE_ALARMS * total);
  const answer = slower.length > 0
    ? `Slower in ${slower.length} of ${count(total, "comparison")}: ${named(slower)}.`
    : total > 0
    ? `Nothing became measurably slower, in ${count(total, "comparison")}.` +
      (hidden > 1 ? ` The noise could hide a slowdown of up to ${formatShare(hidden - 1)}.` : "")
    : "These results cannot tell whether anything became slower.";
  return [
    alone.length > 0 &&
    `Not compared, since the old and the new results share no instance for it: ${
      count(alone.length, "row")
    }.`,
    unsure.length > 0 &&
    `Too few runs to judge: ${
      count(unsure.length, "row")
    }. Measure both again with --repeat 3 or more.`,
    faster.length > 0 &&
    `Faster in ${faster.length} of ${count(total, "comparison")}: ${named(faster)}.`,
    answer,
    slower.length > 0 && byChance > 0 && slower.length <= 2 * byChance &&
    `Among so many, chance alone makes about ${byChance} look slower, so measure a small slowdown again.`,
    threshold !== undefined && slower.length > 0 &&
    (beyond.length > 0
      ? `Surely slower by more than the ${threshold}% allowed: ${
        listOf(beyond.map(subjectOf), MOST_NAMED + 1)
      }.`
      : `No slowdown is surely more than the ${threshold}% allowed.`),
    hasFaults && "Some runs failed or gave a wrong checksum, and this answer leaves them out.",
  ].filter((sentence) => typeof sentence === "string");
}

const subjectOf = ({ implementation, benchmark }: Change): string =>
  `${implementation} on ${benchmark}`;

/** The largest changes first. */
function named(changes: readonly Change[]): string {
  const size = ({ ratio }: Change): number => Math.abs(Math.log(ratio!.ratio));
  const phrases = changes.toSorted((a, b) => size(b) - size(a)).map((change) =>
    `${subjectOf(change)} ${
      predicate({ ratio: change.ratio!, isTuning: false }, { isBrief: true })
    }`
  );
  return listOf(phrases, MOST_NAMED + 1);
}
