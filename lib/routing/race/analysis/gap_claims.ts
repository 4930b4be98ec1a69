// What may be said of a solver against the baseline. `../report/claims.ts` puts it into words.
import { median } from "simple-statistics";
import { holm, pairsNeeded, signedRankTest } from "../../../base/statistics/signed_rank.ts";
import { SIGNIFICANCE } from "../../../base/statistics/student.ts";
import { type Difference, meanDifference } from "../../../base/statistics/welch.ts";
import { greatest, total } from "../../../base/text/lists.ts";
import type { InstanceResult, Standing } from "./standings.ts";

/** In percentage points. A difference below this is an error of rounding. */
const ROUNDING = 1e-9;
/** Routes that come later than this after the limit, and after their rival's, have had more time. */
const HEAD_START = { share: 0.1, seconds: 0.5 };

/**
 * Three of these name no winner though the figures differ: the test and the mean disagree (`mixed`),
 * the leader had more time (`late`), or other programs took the processor (`busy`).
 */
export type GapVerdict = "better" | "worse" | "tied" | "unjudged" | "mixed" | "late" | "busy";

/** The difference is the solver's mean less the baseline's. */
export interface GapClaim extends Difference {
  /**
   * The mean is that of the `gap`, in percentage points. Where the fewest vehicles win, it is that of the
   * number of `routes`. If those are level in all, it is that of the `cost`, in percent of the reference's.
   */
  readonly measure: "gap" | "routes" | "cost";
  readonly solver: string;
  readonly baseline: string;
  /** How many instances both solved, and on how many each was ahead. */
  readonly instances: number;
  readonly wins: number;
  readonly losses: number;
  /** Whether either has failed runs, which the figures leave out. */
  readonly omitsFailures: boolean;
  /** The median seconds after which the solver's routes came, and the baseline's. */
  readonly arrivals: readonly [own: number, baseline: number];
  /** Wilcoxon's, after Holm's correction. It is absent below six instances. */
  readonly p?: number;
  /** Whether `p` decides. Otherwise the interval does, and is widened for all the `comparisons`. */
  readonly isTested: boolean;
  readonly comparisons: number;
  readonly verdict: GapVerdict;
}

type Pairing = readonly [own: Standing, baseline: Standing];
/** The two solvers' results on one instance. */
type Pair = readonly [own: InstanceResult, baseline: InstanceResult];

/** A claim for each pairing in which both solved some instance. They are corrected together. */
export function gapClaims(pairings: readonly Pairing[]): Map<Standing, GapClaim> {
  const drafts = pairings.flatMap(([own, baseline]) => {
    const pairs = own.solved.filter((name) => baseline.results.get(name)?.feasible.length)
      .map((name): Pair => [own.results.get(name)!, baseline.results.get(name)!]);
    const changes = changesIn(pairs);
    return pairs.length > 0
      ? [{ own, baseline, pairs, changes, test: signedRankTest(changes) }]
      : [];
  });
  const corrected = holm(drafts.map(({ test }) => test.p)), comparisons = drafts.length;
  return new Map(drafts.map(({ own, baseline, pairs, changes, test }, i) => {
    const wins = changes.filter((change) => change < -ROUNDING).length;
    const losses = changes.filter((change) => change > ROUNDING).length;
    // The test drops the instances that are level, but all of them being level is an answer too.
    const isTested = (wins + losses || pairs.length) >= pairsNeeded(comparisons);
    const measure = measureFor(pairs);
    const valuesOf = ({ feasible }: InstanceResult): number[] =>
      feasible.map((run) => measure === "routes" ? run.extraRoutes! : run.excess!);
    const { difference, interval } = meanDifference(
      pairs.map(([first, second]) => ({ first: valuesOf(first), second: valuesOf(second) })),
      isTested ? SIGNIFICANCE : SIGNIFICANCE / comparisons,
    );
    const sign = isTested
      ? (corrected[i] < SIGNIFICANCE ? test.sign : 0)
      : interval && sideOf(interval);
    const isBusy = own.crowdedRuns + baseline.crowdedRuns > 0;
    return [own, {
      solver: own.solver,
      baseline: baseline.solver,
      instances: pairs.length,
      ...{ measure, wins, losses, difference, interval, isTested, comparisons },
      omitsFailures: own.failures + baseline.failures > 0,
      arrivals: [
        median(pairs.flatMap(([one]) => arrivalsOf(one))),
        median(pairs.flatMap(([, one]) => arrivalsOf(one))),
      ],
      p: pairs.length >= pairsNeeded(1) ? corrected[i] : undefined,
      verdict: isBusy ? "busy" : verdictOn(sign, difference, pairs),
    }];
  }));
}

const routesChange = ([own, baseline]: Pair): number =>
  own.meanExtraRoutes! - baseline.meanExtraRoutes!;

/** The test ranks these by their size. Any change in routes is made larger than every change in cost. */
function changesIn(pairs: readonly Pair[]): number[] {
  const inCost = pairs.map(([own, baseline]) => own.meanExcess! - baseline.meanExcess!);
  const largest = greatest(inCost.map(Math.abs));
  return pairs.map(routesChange).map((change, i) =>
    Math.abs(change) > ROUNDING ? change + Math.sign(change) * largest : inCost[i]
  );
}

function measureFor(pairs: readonly Pair[]): GapClaim["measure"] {
  if (pairs.flat().every(({ meanGap }) => meanGap !== undefined)) return "gap";
  return Math.abs(total(pairs.map(routesChange))) > ROUNDING ? "routes" : "cost";
}

/** `sign` is -1 if the solver was shown to be ahead, 1 if behind, and 0 if neither. */
function verdictOn(
  sign: number | undefined,
  difference: number,
  pairs: readonly Pair[],
): GapVerdict {
  if (!sign) return sign === undefined ? "unjudged" : "tied";
  if (sideOf([difference, difference]) !== sign) return "mixed";
  if (hadMoreTime(sign < 0 ? pairs : pairs.map(([own, baseline]) => [baseline, own]))) {
    return "late";
  }
  return sign < 0 ? "better" : "worse";
}

function sideOf([low, high]: readonly number[]): number {
  return low > ROUNDING ? 1 : high < -ROUNDING ? -1 : 0;
}

function arrivalsOf({ feasible }: InstanceResult): number[] {
  return feasible.map((run) => run.arrival!);
}

/** Whether the routes of the first of each pair usually came well after both the limit and the second's. */
function hadMoreTime(pairs: readonly Pair[]): boolean {
  const excesses = pairs.flatMap(([leader, rival]) => {
    const [{ seconds }] = leader.runs, due = Math.max(seconds, median(arrivalsOf(rival)));
    return arrivalsOf(leader).map((time) =>
      time - due - HEAD_START.share * seconds - HEAD_START.seconds
    );
  });
  return median(excesses) > 0;
}
