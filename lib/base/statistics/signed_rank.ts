// Wilcoxon's signed-rank test, and Holm's correction for making several tests.
import jStat from "jstat";
import { total } from "../text/lists.ts";
import { SIGNIFICANCE } from "./student.ts";

export const MOST_EXACT_PAIRS = 25;
/** Differences that agree to this many decimals are equal, but for rounding errors. */
const DECIMALS = 9;

/** Student's distribution with this many degrees is the normal one, to four digits far into its tail. */
const NORMAL_DEGREES = 1e8;

/** With fewer pairs, even all of one sign show nothing, once p is corrected for the comparisons. */
export function pairsNeeded(comparisons: number): number {
  return Math.floor(Math.log2(2 * comparisons / SIGNIFICANCE)) + 1;
}

export interface SignedRank {
  /** Two-sided. */
  readonly p: number;
  /** 1 if the positive differences outrank the negative ones, -1 if the reverse, or else 0. */
  readonly sign: number;
}

/** Tests whether differences lie evenly around 0. Zeros are dropped, and ties share their ranks. */
export function signedRankTest(differences: readonly number[]): SignedRank {
  const sorted = differences.map((one) => Number(one.toFixed(DECIMALS))).filter((one) => one !== 0)
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  // A shared rank can end in a half, so all are doubled to keep them whole.
  const ranks = [...Map.groupBy(sorted.keys(), (i) => Math.abs(sorted[i])).values()]
    .flatMap((places) => places.map(() => places[0] + places.at(-1)! + 2));
  const positive = total(ranks.filter((_, i) => sorted[i] > 0)), negative = total(ranks) - positive;
  const tail = ranks.length <= MOST_EXACT_PAIRS ? exactTail : normalTail;
  return {
    p: Math.min(1, 2 * tail(ranks, Math.min(positive, negative))),
    sign: Math.sign(positive - negative),
  };
}

/** The chance that the ranks which a coin picks add up to at most `most`. */
function exactTail(ranks: readonly number[], most: number): number {
  const ways = Array.from({ length: most + 1 }, (_, sum): number => sum === 0 ? 1 : 0);
  for (const rank of ranks) for (let sum = most; sum >= rank; sum--) ways[sum] += ways[sum - rank];
  return total(ways) / 2 ** ranks.length;
}

/** The same by the normal distribution, with half a rank's correction for continuity. */
function normalTail(ranks: readonly number[], most: number): number {
  const deviation = Math.sqrt(total(ranks.map((rank) => rank ** 2))) / 2;
  const z = Math.max(0, total(ranks) / 2 - most - 1) / deviation;
  // The tail is worked out directly, since 1 less the rest would round a small one to 0.
  return jStat.ibeta(NORMAL_DEGREES / (NORMAL_DEGREES + z ** 2), NORMAL_DEGREES / 2, 1 / 2) / 2;
}

/** The p values, raised so that the chance of any false finding among them stays below each. */
export function holm(values: readonly number[]): number[] {
  const corrected: number[] = [];
  let floor = 0;
  [...values.keys()].sort((a, b) => values[a] - values[b]).forEach((index, rank) => {
    corrected[index] = floor = Math.min(1, Math.max(floor, (values.length - rank) * values[index]));
  });
  return corrected;
}
