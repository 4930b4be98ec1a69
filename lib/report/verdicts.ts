// What `verify` found, as text for a terminal.
import { listConstraints } from "../formats/constraints.ts";
import type { RuledMetric } from "../formats/metrics.ts";
import { formatCost, gapOf } from "../solutions/costs.ts";
import type { Judgement, Solution, Violation } from "../solutions/judge.ts";
import { quotePath } from "../text/errors.ts";
import { groupBy } from "../text/lists.ts";
import { count } from "./format.ts";
import { columns, toLines } from "./table.ts";

/** Of each kind of violation in one solution. */
const MOST_LISTED = 5;

/** The best known solution's file, and its cost under the rule in use. */
export interface Reference {
  readonly path: string;
  readonly cost: number;
}

interface Paths {
  readonly instance: string;
  readonly solution: string;
}

export interface Verdict extends Paths {
  readonly written: Solution;
  readonly judgement: Judgement;
  readonly metric: Pick<RuledMetric, "name" | "words" | "isUnrounded">;
  /** Why the rule is this one. */
  readonly reason: string;
  readonly reference?: Reference;
  /** In percent. Only feasible routes have one. */
  readonly gap?: number;
  /** The constraints that the user asked not to check. */
  readonly ignored: readonly string[];
}

/** A verdict, or why there is none. */
export type Outcome = Verdict | (Paths & { readonly error: string });

export function isVerdict(outcome: Outcome): outcome is Verdict {
  return "judgement" in outcome;
}

/** Whether the routes are feasible, and any stated cost is right. */
export function isSound({ judgement }: Verdict): boolean {
  return judgement.violations.length === 0;
}

export function gapInWords(cost: number, reference: Reference, metric: Verdict["metric"]): string {
  const source = `${formatCost(reference.cost, metric)} in ${quotePath(reference.path)}`;
  const gap = gapOf(cost, reference.cost);
  if (gap === undefined) return `none can be given to the ${source}`;
  return `${Math.abs(gap).toFixed(2)}% ${gap < 0 ? "below" : "above"} the ${source}`;
}

function statusOf(verdict: Verdict): string {
  if (!verdict.judgement.feasible) return "not feasible";
  return isSound(verdict) ? "feasible" : "feasible, but states a wrong cost";
}

function costIn({ judgement: { cost }, metric }: Verdict): string {
  return cost < Infinity ? formatCost(cost, metric) : "none";
}

function violationLines(violations: readonly Violation[]): string[] {
  return [...groupBy(violations, ({ kind }) => kind).values()].flatMap((own) => {
    const listed = own.length > MOST_LISTED + 1 ? own.slice(0, MOST_LISTED) : own;
    const more = own.length - listed.length;
    return [
      ...listed.map(({ message }) => message),
      ...more > 0 ? [`... and ${more} more of this kind. --format json lists all`] : [],
    ];
  }).map((line) => `  ${line}`);
}

export function verdictLines(verdict: Verdict): string[] {
  const { solution, written, judgement, metric, reason, reference, gap, ignored } = verdict;
  const isAsStated = written.statedCost !== undefined && isSound(verdict);
  const isReference = reference?.path === solution;
  const rows = [
    ["Cost", costIn(verdict) + (isAsStated ? ", as stated" : "")],
    ["Routes", String(judgement.routes)],
    ["Rule", `${metric.name}, ${reason}`],
    ["Distances", metric.words],
    ...gap === undefined ? [] : [[
      "Gap",
      isReference
        ? "0.00%, since this file is taken as the best known"
        : gapInWords(judgement.cost, reference!, metric),
    ]],
    ...ignored.length > 0 ? [["Ignored", listConstraints(ignored)]] : [],
  ];
  const scope = ignored.length > 0 ? "By the customers and the capacity alone, " : "";
  return [
    `${scope}${quotePath(solution)} is ${statusOf(verdict)}${isSound(verdict) ? "." : ":"}`,
    ...violationLines(judgement.violations),
    ...rows.map(([title, value]) => `${title.padEnd(12)}${value}`),
  ];
}

/** A row for each solution, then the violations, and then the count. */
export function folderLines(outcomes: readonly Outcome[]): string[] {
  const verdicts = outcomes.filter(isVerdict), faulty = verdicts.filter((one) => !isSound(one));
  const rows = outcomes.map((one) =>
    isVerdict(one)
      ? [one.instance, costIn(one), String(one.judgement.routes), one.metric.name, statusOf(one)]
      : [one.instance, "", "", "", "could not be checked"]
  );
  const reasons = groupBy(
    verdicts,
    ({ reason, solution }) => reason.replace(quotePath(solution), "the solution"),
  );
  const tally = [...groupBy(rows, (row) => row.at(-1)!)].map(([status, own]) =>
    `${own.length} ${status.replace(", but states", " with")}`
  );
  const isPartial = verdicts.some(({ ignored }) => ignored.length > 0);
  return [
    ...toLines({ columns: columns("instance", "#cost", "#routes", "rule", "verdict"), rows }),
    ...faulty.flatMap(({ solution, judgement }) => [
      "",
      `${quotePath(solution)}:`,
      ...violationLines(judgement.violations),
    ]),
    "",
    ...[...reasons].flatMap(([reason, own]) =>
      [...groupBy(own, ({ metric }) => metric.name)].map(([rule, { length }]) =>
        `The rule is ${rule} for ${count(length, "instance")}, ${reason}.`
      )
    ),
    ...isPartial ? ["Only the customers and the capacity were checked."] : [],
    `${count(outcomes.length, "solution")}: ${tally.join(", ")}.`,
  ];
}
