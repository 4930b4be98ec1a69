// Which launches an experiment still needs, and in what order.
import type { ResultSet } from "../analysis/result_set.ts";
import { Random } from "../instance/random.ts";
import { isResult, type Row, runId } from "../results/rows.ts";
import { observationsNeeded } from "../statistics/instances.ts";
import { distinct } from "../text/lists.ts";
import { type Design, entrantsOf, type PlannedCell, seriesKey } from "./design.ts";
import { type Slot, slotsOf } from "./sweeps.ts";

export const MAX_REPEATS = 1000;

export interface PlannedLaunch extends Slot {
  /** In the order in which they start. */
  readonly implementations: readonly string[];
  /** One among them that has its row already, and takes part to set the pace. */
  readonly companion?: string;
}

/** How many launches an implementation is to have on a cell. */
type Quota = (cell: PlannedCell, implementation: string) => number;

function runIn({ benchmark, instance, repeat }: Slot, implementation: string): string {
  return runId({ implementation, benchmark, instance: instance.name, repeat });
}

/** The ids of the runs that a launch adds. */
export function runsOf(launch: PlannedLaunch): string[] {
  return launch.implementations.filter((name) => name !== launch.companion)
    .map((name) => runIn(launch, name));
}

/** The same for all the launches of one cell. */
export function cellKey(
  { benchmark, instance, drawnFor = instance.name }: Omit<Slot, "repeat">,
): string {
  return `${benchmark} ${drawnFor}`;
}

/** The keys of the cells that have a row. */
export function startedCells(rows: readonly Row[]): Set<string> {
  return new Set(rows.map(({ benchmark, instance }) => `${benchmark} ${instance}`));
}

/** The launches that a design asks for whatever the results, without the runs that are `finished`. */
export function plannedLaunches(design: Design, finished: ReadonlySet<string>): PlannedLaunch[] {
  const repeats = Math.max(design.repeats, design.pilotRepeats ?? 0);
  return schedule(design, finished, () => repeats);
}

/** Whether a launch is one of the first few on its benchmark, without which there is no whole answer. */
export function isEssential({ leastLaunches = Infinity }: Design, launch: PlannedLaunch): boolean {
  return launch.ordinal! < leastLaunches;
}

/** The second of Stein's two stages: what each implementation's pilot calls for. */
export function launchesForPrecision(design: Design, set: ResultSet): PlannedLaunch[] {
  const { precision, baseline = design.pacer! } = design;
  const isDrawn = design.drawsInstances === true, series = Map.groupBy(design.cells, seriesKey);
  const quota: Quota = (cell, implementation) => {
    const { benchmark, instance: { name, n } } = cell;
    const counts = set.steady.settings.filter((setting) => setting.n === n).map((setting) => {
      const samples = set.steady.samplesOf(implementation, baseline, { ...setting, benchmark });
      const needed = observationsNeeded(samples, { percent: precision!, isDrawn });
      if (isDrawn) return needed / series.get(seriesKey(cell))!.length;
      const instances = distinct(samples.map(({ instance }) => instance));
      return instances.includes(name) ? needed / instances.length : 0;
    });
    return Math.ceil(Math.max(0, ...counts));
  };
  // A baseline that is not the pacer has to be there whenever another is.
  return schedule(
    design,
    new Set(set.stored.rows.map(runId)),
    (cell, implementation) =>
      implementation === baseline
        ? Math.max(...design.implementations.map(({ name }) => quota(cell, name)))
        : quota(cell, implementation),
  );
}

/** Some more launches of whatever has worked so far, beginning with those that lag behind. */
export function furtherLaunches(
  design: Design,
  rows: readonly Row[],
  { more, isWanted }: { more: number; isWanted(launch: PlannedLaunch): boolean },
): PlannedLaunch[] {
  const stored = new Map(rows.map((row) => [runId(row), row]));
  /** By cell and implementation: how many sweeps it has been through. */
  const sweeps = new Map<PlannedCell, Map<string, number>>();
  for (const [cell, slotIn] of slotsOf(design)) {
    const working = entrantsOf(cell, design).flatMap(({ name }) => {
      const own: Row[] = [];
      for (let row; (row = stored.get(runIn(slotIn(own.length + 1), name)));) own.push(row);
      return own.some(isResult) ? [[name, own.length] as const] : [];
    });
    const implementations = working.map(([name]) => name);
    if (isWanted({ ...slotIn(1), implementations })) sweeps.set(cell, new Map(working));
  }
  const fewest = [...sweeps.values()].reduce(
    (least, own) => Math.min(least, ...own.values()),
    MAX_REPEATS,
  );
  return schedule(
    design,
    new Set(stored.keys()),
    (cell, implementation) => sweeps.get(cell)?.has(implementation) ? fewest + more : 0,
  );
}

/** One sweep of everything comes before the next, to spread both drift and a budget evenly. */
function schedule(design: Design, finished: ReadonlySet<string>, quotaOf: Quota): PlannedLaunch[] {
  const random = new Random(design.seed), slots = slotsOf(design);
  const cells = design.cells.map((cell) => ({
    cell,
    entrants: entrantsOf(cell, design).map((one) => ({ ...one, quota: quotaOf(cell, one.name) })),
  }));
  const most = cells.flatMap(({ entrants }) => entrants).reduce(
    (top, { quota }) => Math.max(top, quota),
    0,
  );
  const launches: PlannedLaunch[] = [];
  for (let sweep = 1; sweep <= Math.min(most, MAX_REPEATS); sweep++) {
    for (const { cell, entrants } of dealt(cells, random)) {
      const order = [...entrants], slot = slots.get(cell)!(sweep);
      random.shuffle(order);
      const waiting = order.filter(({ name, quota }) =>
        sweep <= quota && !finished.has(runIn(slot, name))
      );
      if (waiting.length === 0) continue;
      const pacer = order.find(({ name }) => name === design.pacer);
      const isPacerNeeded = pacer && !waiting.includes(pacer) &&
        waiting.some((one) => one.staysAlive);
      const companion = isPacerNeeded ? pacer : undefined;
      const implementations = order.filter((one) => one === companion || waiting.includes(one));
      launches.push({
        ...slot,
        implementations: implementations.map(({ name }) => name),
        companion: companion?.name,
      });
    }
  }
  return launches;
}

/** Shuffled, but with one instance of every benchmark and size before the second of any. */
function dealt<T extends { cell: PlannedCell }>(items: readonly T[], random: Random): T[] {
  const shuffled = [...items];
  random.shuffle(shuffled);
  return [...Map.groupBy(shuffled, ({ cell }) => seriesKey(cell)).values()]
    .flatMap((series) => series.map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}
