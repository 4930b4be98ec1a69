// What one process's trace says: its steady time, and the time that it lost on the way there.
import { median, sum } from "simple-statistics";
import { type Launch, totals, type Trace } from "../results/launch.ts";

/** A shared machine's own speed swings by this much, so the pacer's warm-up shows only beyond it. */
const MACHINE_SWING = 1.5;
/** A request this short measures the clock and the caches more than the code. */
const SHORT_REQUEST_SECONDS = 20e-6;

/** Steady time over the pacer's. A tuned kernel's preparation is spread over the instance's seeds. */
export function pacedRatio({ seeds, traces: [pacer] }: Launch, trace: Trace): number {
  const { count, seconds, pacerSeconds } = totals(trace.steady);
  // A clock that has not moved gives no ratio, whatever the preparation took.
  if (seconds === 0 || pacerSeconds === 0) return NaN;
  const spread = ({ preparation = 0 }: Trace): number => preparation * count / seeds;
  return (seconds + spread(trace)) / (pacerSeconds + spread(pacer));
}

/** Steady CPU seconds for one seed, preparation included. */
export function secondsPerSeed({ seeds }: Launch, { steady, preparation = 0 }: Trace): number {
  const { count, seconds } = totals(steady);
  return seconds / count + preparation / seeds;
}

export function isTooShort({ seeds }: Launch, { steady }: Trace): boolean {
  const requests = sum(steady.map(({ count }) => Math.ceil(count / seeds)));
  return totals(steady).seconds / requests < SHORT_REQUEST_SECONDS;
}

/** By the time a process had done some seeds, it had taken this much more than at steady speed. */
export interface Loss {
  readonly seeds: number;
  readonly seconds: number;
}

/** The loss after each slice of the warm-up. The last is the whole of it. */
export function lossesOf({ traces: [pacer] }: Launch, trace: Trace): Loss[] {
  const steady = totals(trace.steady);
  const perSeed = steady.seconds / steady.count;
  const [cold, ...slices] = trace.warmUp;
  const losses = [{
    seeds: cold.count,
    seconds: cold.seconds - (trace.preparation ?? 0) - perSeed * cold.count,
  }];
  for (const { count, seconds, pacerSeconds } of slices) {
    if (trace === pacer && seconds < MACHINE_SWING * perSeed * count) break;
    // The pacer's time for the same seeds tells how fast the machine was just then.
    const expected = trace === pacer || steady.pacerSeconds === 0
      ? perSeed * count
      : pacerSeconds * (steady.seconds / steady.pacerSeconds);
    const before = losses.at(-1)!;
    losses.push({ seeds: before.seeds + count, seconds: before.seconds + seconds - expected });
  }
  return losses;
}

/** The median loss of some launches after a number of seeds. Noise cannot take it below 0. */
export function typicalLoss(
  launches: readonly (readonly Loss[])[],
  seeds: number = Infinity,
): number {
  const lossAfter = (losses: readonly Loss[]): number =>
    (losses.findLast((loss) => loss.seeds <= seeds) ?? losses[0]).seconds;
  return Math.max(0, median(launches.map(lossAfter)));
}
