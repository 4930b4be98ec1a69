// Which launch comes next, where there may not be time for them all.
import { groupOf } from "../benchmarks/benchmarks.ts";
import { LEAST_SAMPLES } from "../statistics/student.ts";
import { total } from "../text/lists.ts";
import { seriesKey } from "./design.ts";
import type { PlannedLaunch } from "./schedule.ts";

/** Time for several launches is set aside with this margin, since each may take longer. */
const MARGIN = 1.1;

export interface Room {
  /** On the clock. */
  readonly seconds: number;
  readonly jobs: number;
  secondsOf(launch: PlannedLaunch): number;
}

export function isSolver({ benchmark }: { benchmark: string }): boolean {
  return groupOf(benchmark) === "solver";
}

/** Whether a launch is among the first few on its benchmark and size, which make an interval. */
export function makesInterval({ ordinal }: PlannedLaunch): boolean {
  return ordinal! < LEAST_SAMPLES;
}

/**
 * Time is set aside for whole intervals: the solver's first, and then the quickest. Among those
 * launches, and after them among the rest, the order is that of `waiting`. A launch of one
 * implementation alone comes last.
 */
export function chooseLaunch(
  waiting: readonly PlannedLaunch[],
  { seconds, jobs, secondsOf }: Room,
): PlannedLaunch | undefined {
  const possible = waiting.filter((launch) => secondsOf(launch) <= seconds);
  const comparing = possible.filter(({ implementations }) => implementations.length > 1);
  const fitting = comparing.length > 0 ? comparing : possible;
  const rankOf = ([launch]: PlannedLaunch[]): number => Number(!isSolver(launch));
  const intervals = [...Map.groupBy(fitting.filter(makesInterval), seriesKey).values()]
    .map((launches) => ({ launches, needed: MARGIN * total(launches.map(secondsOf)) }))
    .sort((a, b) => rankOf(a.launches) - rankOf(b.launches) || a.needed - b.needed);
  const admitted = new Set<PlannedLaunch>();
  let left = seconds * jobs;
  for (const { launches, needed } of intervals) {
    if (needed > left) continue;
    left -= needed;
    for (const launch of launches) admitted.add(launch);
  }
  // The solver's first launch shows how much its others need, before anything else can take it.
  const opening = [...admitted].find((one) => isSolver(one) && one.ordinal === 0);
  return opening ?? fitting.find((launch) => admitted.has(launch)) ?? intervals[0]?.launches[0] ??
    fitting[0];
}
