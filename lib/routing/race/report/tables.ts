// The tables of a race under one time limit: one of the solvers, and two of the instances.
import { pairsNeeded } from "../../../base/statistics/signed_rank.ts";
import { least } from "../../../base/text/lists.ts";
import { exceeds, shortened } from "../../../problem/solutions/amounts.ts";
import { formatCost } from "../../../problem/solutions/costs.ts";
import { count, formatP, formatPoints, shorten } from "../../../render/format.ts";
import { LONGEST_NAME } from "../../../render/screen.ts";
import { type Column, columns, type Table, withoutEmptyColumns } from "../../../render/table.ts";
import type { GapVerdict } from "../analysis/gap_claims.ts";
import type { ScoredInstance } from "../analysis/scores.ts";
import type { InstanceResult, Standing } from "../analysis/standings.ts";
import type { Heat, RaceSummary } from "../analysis/summary.ts";
import { instanceLabels, NO_BEST_KNOWN, percent } from "./labels.ts";

const signed = (points: number): string => formatPoints(points).replace(/^(?!-|0\.00$)/, "+");

/** Where the figures alone would suggest one. */
const NO_WINNER: Readonly<Partial<Record<GapVerdict, string>>> = {
  mixed: "no winner: p and the mean disagree",
  late: "no winner: unequal times",
  busy: "no winner: busy machine",
};
/** Marks a figure that leaves out failed runs. */
const FAILED = "†";

export function solverTable({ standings, instances }: Heat, { baseline }: RaceSummary): Table {
  const rows = standings.map(({ solver, claim, solved, failures, runs, ...figures }) => [
    shorten(solver, LONGEST_NAME),
    percent(figures.meanGap) || "none",
    percent(figures.bestGap) || "none",
    percent(figures.primalIntegral),
    `${failures} of ${runs}`,
    claim
      ? signed(claim.difference)
      : solver === baseline && standings.length > 1
      ? "baseline"
      : "",
    claim?.interval?.map(signed).join(" to ") ?? "",
    claim?.p === undefined ? "" : formatP(claim.p),
    [
      claim && NO_WINNER[claim.verdict],
      solved.length > 0 && solved.length < instances.length &&
      `covers ${solved.length} of ${instances.length} instances`,
    ].filter(Boolean).join(", "),
  ]);
  const figures = ["#mean gap", "#best gap", "#primal integral", "#failures"];
  return withoutEmptyColumns({
    columns: columns("solver", ...figures, "#difference", "#95% interval", "#p", "notes"),
    rows,
  });
}

/** Why an answer holds only for the instances that were raced on. */
export function testNeeds(comparisons: number): string {
  const [several, widened] = comparisons > 1
    ? [` for ${comparisons} comparisons`, ", widened for them,"]
    : ["", ""];
  return `To speak of other instances too, a test needs ${
    pairsNeeded(comparisons)
  } or more on which the solvers differ${several}. ` +
    `With fewer, the interval${widened} decides.`;
}

/** How to read the table of the solvers. */
export function solverKey({ heats, baseline }: RaceSummary): string[] {
  const standings = heats.flatMap((heat) => heat.standings);
  const untested = standings.find(({ claim }) => claim && !claim.isTested)?.claim;
  const has = (test: (standing: typeof standings[number]) => unknown): boolean =>
    standings.some(test);
  return [
    "A gap is how much longer routes are. The best gap takes each instance's best run.",
    has((one) => one.primalIntegral !== undefined) &&
    "The primal integral is the gap averaged over the time, for solvers that print as they go.",
    has((one) => one.claim) &&
    `A difference is a mean gap less that of ${baseline}, on the instances that both solved.`,
    has((one) => one.claim?.interval) &&
    "Its interval shows how far the luck of the seeds may have moved it.",
    has((one) => one.claim?.isTested) &&
    "If p is below 0.05, the difference should hold on other instances like these.",
    untested !== undefined && testNeeds(untested.comparisons),
    has((one) => one.failures) && "Gaps are of the feasible runs alone.",
  ].filter((sentence) => sentence !== false);
}

type Figure = "meanCost" | "bestCost" | "meanGap" | "bestGap";

/** A column for each solver and figure. On each row the least of a figure is bold. */
function figureColumns(
  standings: readonly Standing[],
  figures: readonly Figure[],
  rows: readonly (readonly (Pick<InstanceResult, Figure> | undefined)[])[],
): Column[] {
  return standings.flatMap(({ solver }, place) =>
    figures.map((figure) => ({
      title: `${shorten(solver, LONGEST_NAME)} ${figure.slice(0, 4)}`,
      isNumeric: true,
      isAttached: figure !== figures[0],
      boldRows: new Set([...rows.keys()].filter((row) => {
        const values = rows[row].map((one) => one?.[figure] ?? Infinity);
        return standings.length > 1 && values[place] < Infinity &&
          !exceeds(values[place], least(values));
      })),
    }))
  );
}

function failureNote({ standings }: Heat, { name }: ScoredInstance): string {
  return standings.flatMap(({ solver, results }) => {
    const { failures = 0, runs = [] } = results.get(name) ?? {};
    return failures > 0
      ? [`${shorten(solver, LONGEST_NAME)} failed in ${failures} of ${count(runs.length, "run")}`]
      : [];
  }).join(", ");
}

function marked(cells: string[], { failures }: Pick<InstanceResult, "failures">): string[] {
  return failures > 0 ? cells.map((cell) => cell + FAILED) : cells;
}

function costCells(result: InstanceResult | undefined, instance: ScoredInstance): string[] {
  if (result?.meanCost === undefined) return Array(2).fill(result ? "failed" : "not run");
  const { meanCost, bestCost } = result;
  const mean = Number.isInteger(bestCost) && !instance.isUnrounded
    ? meanCost.toFixed(1)
    : shortened(meanCost);
  return marked([mean, formatCost(bestCost!, instance)], result);
}

function gapCells(result: InstanceResult | undefined): string[] {
  if (result?.meanCost === undefined) return Array(2).fill(result ? "failed" : "not run");
  return marked([result.meanGap, result.bestGap].map(percent), result);
}

/** The table that routing papers print, of costs or of gaps. Its last row has the mean gaps. */
export function instanceTable(heat: Heat, summary: RaceSummary, unit: "Cost" | "Gap"): Table {
  const { instances } = heat, labels = instanceLabels(summary);
  const standings = summary.solvers.flatMap((name) =>
    heat.standings.filter(({ solver }) => solver === name)
  );
  const results = instances.map(({ name }) => standings.map((one) => one.results.get(name)));
  const rows = instances.map((instance, row) => [
    shorten(labels.get(instance.name)!),
    instance.reference === undefined ? "" : formatCost(instance.reference, instance),
    ...results[row].flatMap((one) => unit === "Cost" ? costCells(one, instance) : gapCells(one)),
    failureNote(heat, instance),
  ]);
  const partial = standings.filter(({ solved }) =>
    solved.length > 0 && solved.length < instances.length
  );
  const lastRow = [
    "mean gap",
    "",
    ...standings.flatMap((one) =>
      one.meanGap === undefined
        ? ["none", "none"]
        : marked([one.meanGap, one.bestGap].map(percent), one)
    ),
    partial.map(({ solver, solved }) =>
      `${shorten(solver, LONGEST_NAME)} covers ${count(solved.length, "instance")}`
    ).join(", "),
  ];
  const overall = standings.map((one) => ({
    ...one,
    meanCost: one.meanGap,
    bestCost: one.bestGap,
  }));
  return withoutEmptyColumns({
    columns: [
      ...columns("instance", "#best known"),
      ...figureColumns(standings, [`mean${unit}`, `best${unit}`], [...results, overall]),
      ...columns("notes"),
    ],
    rows: [...rows, lastRow],
  });
}

/** What the marks in the table of the instances mean, if it has any. */
export function instanceKey({ instances, standings }: Heat): string[] {
  return [
    instances.some(({ bestKnown }) => bestKnown === undefined) &&
    `${NO_BEST_KNOWN} has no best known solution to compare with, so the best routes that any run found stand in for it.`,
    standings.some(({ failures }) => failures > 0) &&
    `${FAILED} marks a figure that leaves out failed runs.`,
  ].filter((sentence) => sentence !== false);
}
