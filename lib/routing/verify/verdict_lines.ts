// What `verify` found, as text for a terminal.
import { quotePath } from "../../base/text/errors.ts";
import { listConstraints } from "../../problem/formats/constraints.ts";
import type { RuledMetric } from "../../problem/formats/metrics.ts";
import { exceeds, tidy } from "../../problem/solutions/amounts.ts";
import { gapTo, type Score, undercutsWithMoreRoutes } from "../../problem/solutions/best_known.ts";
import type { Reference } from "../../problem/solutions/convention.ts";
import { formatCost } from "../../problem/solutions/costs.ts";
import type { Judgement, Solution, Violation } from "../../problem/solutions/judge.ts";
import { agreementOf } from "../../problem/solutions/stated_cost.ts";
import { count } from "../../render/format.ts";
import { columns, toLines } from "../../render/table.ts";

/** Of each kind of violation in one solution. */
const MOST_LISTED = 5;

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

/** How feasible routes compare with the best known ones, and whatever qualifies that. */
export function gapRows(own: Score, reference: Reference, metric: Verdict["metric"]): string[][] {
  const name = quotePath(reference.path), { caveat } = reference;
  if (reference.cost === undefined) return [["Gap", `none, since ${name} ${caveat}`]];
  const source = `${formatCost(reference.cost, metric)} in ${name}`, gap = gapTo(reference, own);
  const fleets = own.routes > reference.routes
    ? `, which has ${count(reference.routes, "route")} to these ${own.routes}`
    : "";
  const words = gap === undefined
    ? `none to the ${source}`
    : `${Math.abs(gap).toFixed(2)}% ${
      exceeds(reference.cost, own.cost) ? "below" : "above"
    } the ${source}`;
  const advice =
    `More routes can be shorter, so this is no record. --vehicles ${reference.routes} allows only as many`;
  return [
    ["Gap", words + fleets],
    ...undercutsWithMoreRoutes(own, reference) ? [["", advice]] : [],
    ...caveat ? [["", `But ${name} ${caveat}`]] : [],
  ];
}

/** Titles and their values, as aligned lines. */
export function titledLines(rows: readonly (readonly string[])[]): string[] {
  return rows.map(([title, value]) => `${title.padEnd(12)}${value}`);
}

function statusOf(verdict: Verdict): string {
  if (!verdict.judgement.feasible) return "not feasible";
  return isSound(verdict) ? "feasible" : "feasible, but states a wrong cost";
}

function costIn({ judgement: { cost }, metric }: Verdict): string {
  return cost < Infinity ? formatCost(cost, metric) : "none";
}

function violationLines(violations: readonly Violation[]): string[] {
  return [...Map.groupBy(violations, ({ kind }) => kind).values()].flatMap((own) => {
    const listed = own.length > MOST_LISTED + 1 ? own.slice(0, MOST_LISTED) : own;
    const more = own.length - listed.length;
    return [
      ...listed.map(({ message }) => message),
      ...more > 0 ? [`... and ${more} more of this kind. --format json lists all`] : [],
    ];
  }).map((line) => `  ${line}`);
}

/** Follows a cost that the solution states rightly. */
function asStated(verdict: Verdict): string {
  const { written: { statedCost }, judgement: { cost } } = verdict;
  if (statedCost === undefined || !isSound(verdict)) return "";
  const { factor } = agreementOf(statedCost, cost);
  return factor === 1
    ? ", as stated"
    : `, as stated, but in another unit: its ${statedCost} is ${tidy(factor)} times that`;
}

export function verdictLines(verdict: Verdict): string[] {
  const { solution, judgement, metric, reason, reference, gap, ignored } = verdict;
  const isReference = reference?.path === solution && gap !== undefined;
  const rows = [
    ["Cost", costIn(verdict) + asStated(verdict)],
    ["Routes", String(judgement.routes)],
    ["Rule", `${metric.name}, ${reason}`],
    ["Distances", metric.words],
    ...isReference
      ? [["Gap", "0.00%, since this file is taken as the best known"]]
      : reference && judgement.feasible
      ? gapRows(judgement, reference, metric)
      : [],
    ...ignored.length > 0 ? [["Ignored", listConstraints(ignored)]] : [],
  ];
  const scope = ignored.length > 0 ? "By the customers and the capacity alone, " : "";
  return [
    `${scope}${quotePath(solution)} is ${statusOf(verdict)}${isSound(verdict) ? "." : ":"}`,
    ...violationLines(judgement.violations),
    ...titledLines(rows),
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
  const reasons = Map.groupBy(
    verdicts,
    ({ reason, solution }) => reason.replace(quotePath(solution), "the solution"),
  );
  const totals = [...Map.groupBy(rows, (row) => row.at(-1)!)].map(([status, own]) =>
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
      [...Map.groupBy(own, ({ metric }) => metric.name)].map(([rule, { length }]) =>
        `The rule is ${rule} for ${count(length, "instance")}, ${reason}.`
      )
    ),
    ...isPartial ? ["Only the customers and the capacity were checked."] : [],
    `${count(outcomes.length, "solution")}: ${totals.join(", ")}.`,
  ];
}
