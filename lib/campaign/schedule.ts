// Which launches an experiment still needs, and in what order.
import type { ResultSet } from "../analysis/result_set.ts";
import { Random } from "../instance/random.ts";
import { isResult, type Row, runId } from "../results/rows.ts";
import { samplesNeeded } from "../statistics/student.ts";
import { distinct } from "../text/lists.ts";
import { type Design, entrantsOf, type PlannedCell, seriesKey } from "./design.ts";

export const MAX_REPEATS = 1000;

/** One repeat of one cell. */
export interface PlannedLaunch extends PlannedCell {
  readonly repeat: number;
  /** In the order in which they start. */
  readonly implementations: readonly string[];
  /** One among them that has its row already, and takes part to set the pace. */
  readonly companion?: string;
}

/** How many repeats an implementation is to have on a cell. */
type Quota = (cell: PlannedCell, implementation: string) => number;

/** The ids of the runs that a launch adds. */
export function runsOf(
  { benchmark, instance, repeat, implementations, companion }: PlannedLaunch,
): string[] {
  return implementations.filter((name) => name !== companion).map((implementation) =>
    runId({ implementation, benchmark, instance: instance.name, repeat })
  );
}

/** The launches that a design asks for whatever the results, without the runs that are `finished`. */
export function plannedLaunches(design: Design, finished: ReadonlySet<string>): PlannedLaunch[] {
  const repeats = Math.max(design.repeats, design.pilotRepeats ?? 0);
  return schedule(design, finished, () => repeats);
}

/** Whether a launch is one of the first few on its benchmark, without which there is no whole answer. */
export function isEssential({ leastLaunches, cells }: Design, launch: PlannedLaunch): boolean {
  if (leastLaunches === undefined) return true;
  const series = cells.filter((cell) => seriesKey(cell) === seriesKey(launch));
  const place = series.findIndex(({ instance }) => instance.name === launch.instance.name);
  return (launch.repeat - 1) * series.length + place < leastLaunches;
}

/** The second of Stein's two stages: what each implementation's pilot calls for. */
export function launchesForPrecision(design: Design, set: ResultSet): PlannedLaunch[] {
  const { precision, baseline = design.pacer! } = design;
  const quota: Quota = ({ benchmark, instance: { name, n } }, implementation) =>
    Math.max(
      0,
      ...set.steady.settings.filter((setting) => setting.n === n).map((setting) => {
        const samples = set.steady.samplesOf(implementation, baseline, { ...setting, benchmark });
        const instances = distinct(samples.map(({ launch }) => launch.instance));
        if (!instances.includes(name)) return 0;
        return Math.ceil(samplesNeeded(set.steady.pilotOf(samples), precision!) / instances.length);
      }),
    );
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

/** Some more repeats of whatever has worked so far, beginning with those that lag behind. */
export function furtherLaunches(
  design: Design,
  rows: readonly Row[],
  more: number,
): PlannedLaunch[] {
  const runsByCell = Map.groupBy(rows, (row) => runId({ ...row, repeat: 0 }));
  const working = new Map([...runsByCell].filter(([, own]) => own.some(isResult)));
  const fewest = [...working.values()].reduce(
    (least, own) => Math.min(least, own.length),
    MAX_REPEATS,
  );
  return schedule(
    design,
    new Set(rows.map(runId)),
    ({ benchmark, instance }, implementation) =>
      working.has(runId({ implementation, benchmark, instance: instance.name, repeat: 0 }))
        ? fewest + more
        : 0,
  );
}

/** One repeat of everything comes before the next, to spread both drift and a budget evenly. */
function schedule(design: Design, finished: ReadonlySet<string>, quotaOf: Quota): PlannedLaunch[] {
  const random = new Random(design.seed);
  const cells = design.cells.map((cell) => ({
    cell,
    entrants: entrantsOf(cell, design).map((one) => ({ ...one, quota: quotaOf(cell, one.name) })),
  }));
  const most = cells.flatMap(({ entrants }) => entrants).reduce(
    (top, { quota }) => Math.max(top, quota),
    0,
  );
  const launches: PlannedLaunch[] = [];
  for (let repeat = 1; repeat <= Math.min(most, MAX_REPEATS); repeat++) {
    for (const { cell, entrants } of dealt(cells, random)) {
      const order = [...entrants];
      random.shuffle(order);
      const { benchmark, instance: { name: instance } } = cell;
      const waiting = order.filter(({ name: implementation, quota }) =>
        repeat <= quota && !finished.has(runId({ implementation, benchmark, instance, repeat }))
      );
      if (waiting.length === 0) continue;
      const pacer = order.find(({ name }) => name === design.pacer);
      const isPacerNeeded = pacer && !waiting.includes(pacer) &&
        waiting.some((one) => one.staysAlive);
      const companion = isPacerNeeded ? pacer : undefined;
      const implementations = order.filter((one) => one === companion || waiting.includes(one));
      launches.push({
        ...cell,
        repeat,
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
