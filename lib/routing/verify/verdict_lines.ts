// What `verify` found, as text for a terminal.
import { quotePath } from "../../base/text/errors.ts";
import { count } from "../../base/text/text.ts";
import { listConstraints } from "../../problem/constraints.ts";
import type { Metric } from "../../problem/metric.ts";
import type { Problem } from "../../problem/problem.ts";
import { carefulSum, exceeds, tidy } from "../../problem/solutions/amounts.ts";
import { gapTo, undercutsWithOtherFleet } from "../../problem/solutions/best_known.ts";
import type { Violation } from "../../problem/solutions/checks/violation.ts";
import type { Convention, Recognition, Reference } from "../../problem/solutions/convention.ts";
import { formatCost, type Objective, type Score } from "../../problem/solutions/costs.ts";
import type { Judgement, Solution } from "../../problem/solutions/judge.ts";
import { assignmentOf, leftOut, type Routes } from "../../problem/solutions/routes.ts";
import { agreementOf } from "../../problem/solutions/stated_cost.ts";
import { columns, toLines } from "../../render/table.ts";

/** Of each kind of violation in one solution. */
const MOST_LISTED = 5;

interface Paths {
  readonly instance: string;
  readonly solution: string;
}

export interface Verdict extends Paths, Omit<Convention, "notes"> {
  readonly written: Solution;
  readonly judgement: Judgement;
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
export function gapRows(
  own: Score,
  reference: Reference,
  { metric, objective }: { metric: Metric; objective: Objective },
): string[][] {
  const { name, caveat } = reference;
  if (reference.cost === undefined) return [["Gap", `none, since ${name} ${caveat}`]];
  const source = `${formatCost(reference.cost, metric)} in ${name}`;
  const gap = gapTo(reference, own, objective),
    doubt = caveat ? [["", `But ${name} ${caveat}`]] : [];
  if (objective === "vehicles" && own.routes !== reference.routes) {
    const words = `none: these ${own.routes} routes are ${
      own.routes < reference.routes ? "better" : "worse"
    } than the ${reference.routes} in ${name}, whatever they cost`;
    return [["Gap", words], ...doubt];
  }
  const isUndercut = undercutsWithOtherFleet(own, reference);
  const fleets = isUndercut || own.routes > reference.routes
    ? `, which has ${count(reference.routes, "route")} to these ${own.routes}`
    : "";
  const words = gap === undefined
    ? `none to the ${source}`
    : `${Math.abs(gap).toFixed(2)}% ${
      exceeds(reference.cost, own.cost) ? "below" : "above"
    } the ${source}`;
  const advice = own.routes > reference.routes
    ? `More routes can be shorter, so this is no record. --vehicles ${reference.routes} allows only as many`
    : `Results on this set use exactly ${reference.routes} routes, so this is no record`;
  return [
    ["Gap", words + fleets],
    ...isUndercut ? [["", advice]] : [],
    ...doubt,
  ];
}

export function recognitionRows(recognition?: Recognition): string[][] {
  return recognition ? [["Instance", `${recognition.name} of ${recognition.words}`]] : [];
}

/** Titles and their values, as aligned lines. */
export function titledLines(rows: readonly (readonly string[])[]): string[] {
  return rows.map(([title, value]) => `${title.padEnd(12)}${value}`);
}

function statusOf(verdict: Verdict): string {
  if (!verdict.judgement.feasible) return "not feasible";
  return isSound(verdict) ? "feasible" : "feasible, but states a wrong cost";
}

function costIn({ judgement: { cost }, problem: { metric } }: Verdict): string {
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

/** What routes choose in a problem with several types of vehicle, or with optional customers. */
export function choiceRows(problem: Problem, routes: Routes): string[][] {
  const left = problem.prizes ? leftOut(problem, routes).filter((v) => problem.prizes![v] > 0) : [];
  const prizes = carefulSum(left.map((customer) => problem.prizes![customer]));
  return [
    assignmentOf(problem, routes) === "place" &&
    ["Vehicles", "route 1 has the file's first vehicle, and so on. Empty routes count"],
    left.length > 0 &&
    ["Left out", `${count(left.length, "customer")}, whose prizes add ${prizes} to the cost`],
  ].filter((row) => row !== false);
}

export function verdictLines(verdict: Verdict): string[] {
  const { solution, judgement, problem: { metric }, objective, reason, reference, gap, ignored } =
    verdict;
  const isReference = reference?.path === solution && gap !== undefined;
  const rows = [
    ["Cost", costIn(verdict) + asStated(verdict)],
    ["Routes", String(judgement.routes)],
    ...choiceRows(verdict.problem, verdict.written.routes),
    ...recognitionRows(verdict.recognition),
    ["Rule", `${metric.name}, ${reason}`],
    ["Distances", metric.words],
    ...isReference
      ? [["Gap", "0.00%, since this file is taken as the best known"]]
      : reference && judgement.feasible
      ? gapRows(judgement, reference, { metric, objective })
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

/** Results for the fewest vehicles are compared by their sums, which must then cover every instance. */
function sumRows(outcomes: readonly Outcome[]): string[][] {
  const verdicts = outcomes.filter(isVerdict)
    .filter(({ objective, judgement }) => objective === "vehicles" && judgement.feasible);
  if (verdicts.length < outcomes.length) return [];
  const sumOf = (part: keyof Score): number =>
    carefulSum(verdicts.map(({ judgement }) => judgement[part]));
  const isUnrounded = verdicts.some(({ problem }) => problem.metric.isUnrounded);
  return [["sum", formatCost(sumOf("cost"), { isUnrounded }), String(sumOf("routes")), "", ""]];
}

/** A row for each solution, then the violations, and then the count. */
export function folderLines(outcomes: readonly Outcome[]): string[] {
  const verdicts = outcomes.filter(isVerdict), faulty = verdicts.filter((one) => !isSound(one));
  const rows = outcomes.map((one) =>
    isVerdict(one)
      ? [
        one.instance,
        costIn(one),
        String(one.judgement.routes),
        one.problem.metric.name,
        statusOf(one),
      ]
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
    ...toLines({
      columns: columns("instance", "#cost", "#routes", "rule", "verdict"),
      rows: [...rows, ...sumRows(outcomes)],
    }),
    ...faulty.flatMap(({ solution, judgement }) => [
      "",
      `${quotePath(solution)}:`,
      ...violationLines(judgement.violations),
    ]),
    "",
    ...[...Map.groupBy(verdicts, ({ recognition }) => recognition?.words)].flatMap(([words, own]) =>
      words ? [`The catalogue knows ${count(own.length, "instance")} from ${words}.`] : []
    ),
    ...[...reasons].flatMap(([reason, own]) =>
      [...Map.groupBy(own, ({ problem }) => problem.metric.name)].map(([rule, { length }]) =>
        `The rule is ${rule} for ${count(length, "instance")}, ${reason}.`
      )
    ),
    ...isPartial ? ["Only the customers and the capacity were checked."] : [],
    `${count(outcomes.length, "solution")}: ${totals.join(", ")}.`,
  ];
}
