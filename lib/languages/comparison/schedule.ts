// The launches that a cell still needs.
import { Random } from "../../base/statistics/random.ts";
import { digest } from "../../base/system/cache.ts";
import { type Row, runId } from "../results/rows.ts";
import { cellKey, entrantsOf, type FittedCell, type FittedDesign } from "./fitted.ts";
import { type Slot, slotsOf } from "./sweeps.ts";

export const MAX_REPEATS = 1000;

export interface PlannedLaunch extends Slot {
  readonly kind?: "launch";
  /** In the order in which they start. */
  readonly implementations: readonly string[];
  /** One among them that has its row already, and takes part to set the pace. */
  readonly companion?: string;
}

/** How many launches an implementation is to have on a cell. */
export type Quota = (cell: FittedCell, implementation: string) => number;

export function runIn({ benchmark, instance, repeat }: Slot, implementation: string): string {
  return runId({ implementation, benchmark, instance: instance.name, repeat });
}

/** The ids of the runs that a launch adds. */
export function runsOf(launch: PlannedLaunch): string[] {
  return launch.implementations.filter((name) => name !== launch.companion)
    .map((name) => runIn(launch, name));
}

/** The keys of the cells that have a row. */
export function startedCells(rows: Iterable<Row>): Set<string> {
  return new Set(Iterator.from(rows).map(({ benchmark, instance }) => `${benchmark} ${instance}`));
}

/** A generator of random numbers that is the same whenever the experiment's seed and the key are. */
export function randomFor(seed: number, key: string): Random {
  return new Random(parseInt(digest(`${seed} ${key}`).slice(0, 8), 16));
}

/** For each cell: its launches within the quota, in order, without the runs that are taken. */
export function waitingOn(
  design: FittedDesign,
  quotaOf: Quota,
  isTaken: (id: string) => boolean,
): Generator<PlannedLaunch>[] {
  return [...slotsOf(design)].map(function* ([cell, slotIn]) {
    const entrants = entrantsOf(cell, design),
      quotas = entrants.map((one) => quotaOf(cell, one.name));
    const pacer = entrants.find(({ name }) => name === design.pacer);
    for (let sweep = 1; sweep <= Math.min(Math.max(...quotas), MAX_REPEATS); sweep++) {
      const slot = slotIn(sweep);
      const waiting = entrants.filter(({ name }, i) =>
        sweep <= quotas[i] && !isTaken(runIn(slot, name))
      );
      if (waiting.length === 0) continue;
      const needsPacer = pacer && !waiting.includes(pacer) && waiting.some((one) => one.staysAlive);
      const implementations = [...waiting, ...needsPacer ? [pacer] : []].map(({ name }) => name);
      randomFor(design.seed, `${cellKey(cell)} ${sweep}`).shuffle(implementations);
      yield { ...slot, implementations, companion: needsPacer ? pacer.name : undefined };
    }
  });
}

/** The launches that all cells still need, in one list. */
export function allWaiting(...args: Parameters<typeof waitingOn>): PlannedLaunch[] {
  return waitingOn(...args).flatMap((launches) => [...launches]);
}
