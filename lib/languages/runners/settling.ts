// When a process has warmed up.
import { type Slice, totals, type Trace } from "../results/launch.ts";
import { USUAL_LEAST_WARM_UP } from "./runner.ts";

const LEAST_SECONDS_AFTER_COLD = 0.15;
/** Stands in for those seconds where a process is so fast that its slices never add up to them. */
const ENOUGH_SLICES = 50;
/** Warming up ends at this many seconds and slices after the cold pass, or at the most slices. */
const CAP = { seconds: 4, slices: 10, mostSlices: 400 };
/** Code that is compiled ahead of time has only its caches and its heap to warm. */
const PRECOMPILED_SLICES = 4;
/** A rise is a burst of compiling, which a fall will follow. */
const STEADY_CHANGE = { least: 0.97, most: 1.15 };

/** Busy threads are taken for a compiler at first, and for a collector once they have lasted. */
const BUSY_THREADS = { share: 0.1, lastingSeconds: 2 };

/** Until a heap has been filled once, page faults hold a process at one speed, below its real one. */
const GROWING_KIB_PER_SECOND = 15_000;

export type Settling = "warming" | "settled" | "capped";

interface Process {
  readonly isPacer: boolean;
  readonly isPrecompiled?: boolean;
  readonly leastWarmUp?: number;
  /** Its peak memory in KiB, after each slice. */
  readonly peaks: readonly number[];
}

/** Time over the pacer's. The pacer has nobody to be compared with, so its time per seed is taken. */
function relativeTime(
  { seconds, count, pacerSeconds }: Omit<Slice, "first">,
  isPacer: boolean,
): number {
  return seconds / (isPacer ? count : pacerSeconds);
}

/** Compares the last third of the slices with the third before. */
export function judgeWarmUp(
  slices: readonly Slice[],
  { isPacer, isPrecompiled, peaks, leastWarmUp = USUAL_LEAST_WARM_UP }: Process,
): Settling {
  const taken = slices.length - 1;
  if (isPrecompiled) return taken < PRECOMPILED_SLICES ? "warming" : "settled";
  const cold = slices[0].seconds, { seconds } = totals(slices.slice(1));
  const hasHadTime = (taken >= ENOUGH_SLICES && seconds < LEAST_SECONDS_AFTER_COLD) ||
    (taken >= 2 && cold + seconds >= leastWarmUp && seconds >= LEAST_SECONDS_AFTER_COLD);
  if (!hasHadTime) return "warming";

  const width = Math.max(2, Math.floor(taken / 3));
  const [earlier, recent] = [slices.slice(-2 * width, -width), slices.slice(-width)].map(totals);
  const [before, now] = [earlier, recent].map((one) => relativeTime(one, isPacer));
  const isChanging = now < STEADY_CHANGE.least * before || now > STEADY_CHANGE.most * before;
  const isCompiling = recent.otherThreadSeconds > BUSY_THREADS.share * recent.seconds &&
    cold + seconds < BUSY_THREADS.lastingSeconds;
  const growth = peaks.at(-1)! - peaks[Math.max(0, peaks.length - 1 - width)];
  const isGrowing =
    growth > GROWING_KIB_PER_SECOND * Math.max(recent.seconds, LEAST_SECONDS_AFTER_COLD);
  if (!isChanging && !isCompiling && !isGrowing) return "settled";
  const isCapped = taken >= CAP.mostSlices || (taken >= CAP.slices && seconds >= CAP.seconds);
  return isCapped ? "capped" : "warming";
}

/**
 * A compiler can rest for long enough to look finished, and then start again in the measured rounds.
 * It shows there as busy threads, in slices that are slower than the quieter half of the slices.
 */
export function wasStillCompiling(
  { warmUp, steady }: Pick<Trace, "warmUp" | "steady">,
  isPacer: boolean,
): boolean {
  if (steady.length === 0 || totals(warmUp).seconds >= BUSY_THREADS.lastingSeconds) return false;
  const share = (slice: Slice): number => slice.otherThreadSeconds / (slice.seconds || 1);
  const byShare = steady.toSorted((a, b) => share(a) - share(b));
  const all = totals(steady), quiet = totals(byShare.slice(0, Math.ceil(steady.length / 2)));
  return all.otherThreadSeconds > BUSY_THREADS.share * all.seconds &&
    relativeTime(all, isPacer) > (1 + BUSY_THREADS.share) * relativeTime(quiet, isPacer);
}
