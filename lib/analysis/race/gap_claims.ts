// What may be said of a solver against the baseline. `report/wording.ts` puts it into words.
import { holm, LEAST_PAIRS, signedRankTest } from "../../statistics/signed_rank.ts";
import { type Difference, meanDifference } from "../../statistics/welch.ts";
import type { Standing } from "./standings.ts";

const SIGNIFICANCE = 0.05;
/** In percentage points. A difference below this is an error of rounding. */
const ROUNDING = 1e-9;

/** The difference is the solver's mean gap less the baseline's, in percentage points. */
export interface GapClaim extends Difference {
  readonly solver: string;
  readonly baseline: string;
  /** How many instances both solved, and on how many each had the lower mean gap. */
  readonly instances: number;
  readonly wins: number;
  readonly losses: number;
  /** Whether either has failed runs, which the figures leave out. */
  readonly omitsFailures: boolean;
  /** Wilcoxon's, after Holm's correction. It decides the verdict. Without it, the interval does. */
  readonly p?: number;
  readonly verdict: "better" | "worse" | "tied" | "unjudged";
}

type Pairing = readonly [own: Standing, baseline: Standing];

/** A claim for each pairing in which both solved some instance. They are corrected together. */
export function gapClaims(pairings: readonly Pairing[]): Map<Standing, GapClaim> {
  const drafts = pairings.flatMap(([own, baseline]) => {
    const pairs = own.solved.flatMap((name) => {
      const [first, second] = [own, baseline].map(({ results }) => results.get(name));
      return second?.meanGap === undefined
        ? []
        : [{ first: first!.gaps, second: second.gaps, change: first!.meanGap! - second.meanGap }];
    });
    const changes = pairs.map(({ change }) => change);
    const test = pairs.length >= LEAST_PAIRS ? signedRankTest(changes) : undefined;
    return pairs.length > 0 ? [{ own, baseline, changes, test, ...meanDifference(pairs) }] : [];
  });
  const tested = drafts.filter(({ test }) => test);
  const corrected = holm(tested.map(({ test }) => test!.p));
  return new Map(drafts.map((draft) => {
    const { own, baseline, changes, test, difference, interval } = draft;
    const p = test && corrected[tested.indexOf(draft)];
    const sign = test ? (p! < SIGNIFICANCE ? test.sign : 0) : interval && sideOf(interval);
    return [own, {
      solver: own.solver,
      baseline: baseline.solver,
      instances: changes.length,
      wins: changes.filter((change) => change < -ROUNDING).length,
      losses: changes.filter((change) => change > ROUNDING).length,
      omitsFailures: own.failures + baseline.failures > 0,
      difference,
      interval,
      p,
      verdict: sign === undefined ? "unjudged" : (["better", "tied", "worse"] as const)[sign + 1],
    }];
  }));
}

function sideOf([low, high]: readonly number[]): number {
  return low > ROUNDING ? 1 : high < -ROUNDING ? -1 : 0;
}
