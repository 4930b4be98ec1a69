// The one place that puts a claim about two solvers into words.
import { pairsNeeded } from "../../../base/statistics/signed_rank.ts";
import { formatNumber, formatP, formatPoints } from "../../../render/format.ts";
import type { GapClaim } from "../analysis/gap_claims.ts";
import type { Heat } from "../analysis/summary.ts";
import { betterRoutes } from "./labels.ts";
import { ignoresConstraints } from "./qualifiers.ts";

/** Only a test over instances may speak of other instances. */
export function gapSentence(found: GapClaim, heat: Heat): string {
  const claim = turnedToLeader(found), { solver, baseline, verdict, isTested, instances } = claim;
  const scope = [
    isTested
      ? "For instances like these"
      : instances > 1
      ? "On these instances"
      : "On this instance",
    ...ignoresConstraints(heat) ? ["with constraints ignored"] : [],
    ...claim.omitsFailures ? ["counting only feasible runs"] : [],
  ].join(", ");
  const noWinner = `${scope}, there is no winner between ${solver} and ${baseline}`;
  const [ownTime, otherTime] = claim.arrivals.map(formatNumber);
  switch (verdict) {
    case "unjudged":
      return `${scope}, ${solver} cannot be judged against ${baseline}: its ${
        amountOf(claim)
      }, which ` +
        `may be luck. Judging takes ${
          pairsNeeded(claim.comparisons)
        } instances on which they differ, ` +
        "or two feasible runs of both on each (--repeat).";
    case "busy":
      return `${noWinner}, since the machine was busy. Free it, and add --retry-failed.`;
    case "late":
      return `${noWinner}: ${solver} has ${
        betterRoutes(heat)
      }, but had more time. Its routes usually came ` +
        `after ${ownTime} s, and those of ${baseline} after ${otherTime} s.`;
    case "mixed":
      return `${noWinner}: ${solver} is ${countsOf(claim)} (${pOf(claim)}), but its ${
        amountOf(claim)
      }.`;
    case "tied":
      return `${scope}, ${solver} cannot be told apart from ${baseline}: ${evidenceFor(claim)}.`;
    default:
      return `${scope}, ${solver} finds ${betterRoutes(heat)} than ${baseline}: ${
        evidenceFor(claim)
      }.`;
  }
}

/** Where one solver leads, the same claim with that one as its subject. */
function turnedToLeader(claim: GapClaim): GapClaim {
  const { solver, baseline, difference, interval, wins, losses, arrivals, verdict } = claim;
  // Where the test and the mean disagree, the one that the test favours comes first.
  const isBehind = verdict === "mixed"
    ? difference < 0
    : ["worse", "late"].includes(verdict) && difference > 0;
  return !isBehind ? claim : {
    ...claim,
    ...{ solver: baseline, baseline: solver, wins: losses, losses: wins },
    difference: -difference,
    interval: interval && [-interval[1], -interval[0]],
    arrivals: [arrivals[1], arrivals[0]],
  };
}

const MEASURES: Readonly<Record<GapClaim["measure"], readonly [name: string, unit: string]>> = {
  gap: ["mean gap", " points"],
  routes: ["mean number of routes", ""],
  cost: ["mean cost, on as many routes in all,", "%"],
};

function amountOf({ difference, measure }: GapClaim): string {
  const [name, unit] = MEASURES[measure];
  return formatPoints(difference) === "0.00"
    ? `${name} is the same`
    : `${name} is ${formatPoints(Math.abs(difference))}${unit} ${
      difference < 0 ? "lower" : "higher"
    }`;
}

function countsOf({ wins, losses, instances }: GapClaim): string {
  return `ahead on ${wins} and behind on ${losses} of ${instances} instances`;
}

const pOf = ({ p }: GapClaim): string => `p ${formatP(p!).replace(/^(?!<)/, "= ")}`;

function evidenceFor(claim: GapClaim): string {
  const { isTested, wins, losses, instances } = claim;
  if (!isTested) return `its ${amountOf(claim)} (${intervalInWords(claim)})`;
  return wins + losses === 0
    ? `their ${
      claim.measure === "gap" ? "mean gaps" : "results"
    } are equal on all ${instances} instances`
    : `it is ${countsOf(claim)}, and its ${amountOf(claim)} (${pOf(claim)})`;
}

/** For a difference whose direction has been said already. */
function intervalInWords({ interval, comparisons }: GapClaim): string {
  const [low, high] = interval!, [from, to] = interval!.map((end) => formatPoints(Math.abs(end)));
  if (low === high) return "with every seed that was tried";
  const span = low > 0
    ? `${from} to ${to}`
    : high < 0
    ? `${to} to ${from}`
    : `${from} lower to ${to} higher`;
  return `95% interval ${span}${comparisons > 1 ? `, widened for ${comparisons} comparisons` : ""}`;
}
