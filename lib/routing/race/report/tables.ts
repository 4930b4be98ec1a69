// The table of a race's solvers under one time limit.
import { pairsNeeded } from "../../../base/statistics/signed_rank.ts";
import { formatP, shorten } from "../../../render/format.ts";
import { LONGEST_NAME } from "../../../render/screen.ts";
import { columns, type Table, withoutEmptyColumns } from "../../../render/table.ts";
import type { GapClaim, GapVerdict } from "../analysis/gap_claims.ts";
import type { Standing } from "../analysis/standings.ts";
import type { Heat, RaceSummary } from "../analysis/summary.ts";
import { sumCells } from "./instance_tables.ts";
import { hasOtherCosts, percent, signed } from "./labels.ts";

/** Where the figures alone would suggest one. */
const NO_WINNER: Readonly<Partial<Record<GapVerdict, string>>> = {
  mixed: "no winner: p and the mean disagree",
  late: "no winner: unequal times",
  busy: "no winner: busy machine",
};

/** The figures that open a solver's row, by their titles. */
function headlines(standing: Standing, { objective, instances }: Heat): Record<string, string> {
  if (objective === "cost") {
    return {
      "mean gap": percent(standing.meanGap) || "none",
      "best gap": percent(standing.bestGap) || "none",
      "primal integral": percent(standing.primalIntegral),
    };
  }
  const [routes, cost, bestRoutes, bestCost] = sumCells(standing, instances);
  return { "routes": routes, "cost": cost, "best routes": bestRoutes, "best cost": bestCost };
}

const UNITS: Readonly<Record<GapClaim["measure"], string>> = {
  gap: "",
  routes: " routes",
  cost: "%",
};

export function solverTable(heat: Heat, { baseline }: RaceSummary): Table {
  const { standings, instances, objective } = heat;
  const unitOf = ({ measure }: GapClaim): string =>
    UNITS[objective === "vehicles" && measure === "gap" ? "cost" : measure];
  const rows = standings.map(({ solver, claim, solved, failures, runs }, place) => [
    shorten(solver, LONGEST_NAME),
    ...Object.values(headlines(standings[place], heat)),
    `${failures} of ${runs}`,
    claim
      ? signed(claim.difference) + unitOf(claim)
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
  const figures = [...Object.keys(headlines(standings[0], heat)), "failures"].map((title) =>
    `#${title}`
  );
  return withoutEmptyColumns({
    columns: columns("solver", ...figures, "#difference", "#95% interval", "#p", "notes"),
    rows,
  });
}

/** Why an answer holds only for the instances that were raced on. */
export function testNeeds(comparisons: number): string {
  const several = comparisons > 1 ? `, since there are ${comparisons} comparisons` : "";
  return `To speak of other instances too, a test needs ${
    pairsNeeded(comparisons)
  } or more instances on which the solvers differ${several}. With fewer, the interval decides, and not p.`;
}

/** How to read the table of the solvers. */
export function solverKey({ heats, baseline }: RaceSummary): string[] {
  const standings = heats.flatMap((heat) => heat.standings);
  const untested = standings.find(({ claim }) => claim && !claim.isTested)?.claim;
  const has = (test: (standing: typeof standings[number]) => unknown): boolean =>
    standings.some(test);
  const isByRoutes = heats[0].objective === "vehicles";
  const measure = hasOtherCosts(heats[0]) ? "more routes cost" : "longer routes are";
  return [
    isByRoutes
      ? "The routes and the cost are sums over the instances, of the mean run and of the best run."
      : `A gap is how much ${measure}. The best gap takes each instance's best run.`,
    has((one) => one.primalIntegral !== undefined) &&
    "The primal integral is the gap averaged over the time, for solvers that print as they go.",
    has((one) => one.claim) &&
    (isByRoutes
      ? `A difference is a solver's routes less those of ${baseline}, on an average instance that both solved. Where that is 0, the costs are compared, in percent.`
      : `A difference is a mean gap less that of ${baseline}, on the instances that both solved.`),
    has((one) => one.claim?.interval) &&
    "Its interval shows how far the luck of the seeds may have moved it.",
    has((one) => one.claim?.isTested) &&
    "If p is below 0.05, the difference should hold on other instances like these.",
    untested !== undefined && testNeeds(untested.comparisons),
    has((one) => one.failures) && `${isByRoutes ? "Sums" : "Gaps"} are of the feasible runs alone.`,
  ].filter((sentence) => sentence !== false);
}
