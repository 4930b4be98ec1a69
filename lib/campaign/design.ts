// What a comparison will run, in what order, and whether that matches what a folder already holds.
import { runId } from "../analysis/rows.ts";
import { quote } from "../text/errors.ts";
import { Random } from "../instance/random.ts";
import type { BenchmarkName } from "../worker/benchmarks.ts";
import type { Runner, RunSettings, StagedInstance } from "../runners/runner.ts";
import type { Round } from "./execute.ts";
import type { Cell } from "./workload.ts";

export type PlannedImplementation = Omit<Runner, "prepare" | "run"> & {
  /** A digest of its source, toolchain version and flags. */
  readonly fingerprint: string;
};

export interface PlannedCell {
  readonly benchmark: BenchmarkName;
  readonly instance: Omit<StagedInstance, "path">;
}

export interface DesignSettings extends RunSettings {
  readonly repeats: number;
  /** Seeds the order of the runs. */
  readonly seed: number;
  readonly baseline?: string;
}

export interface Design extends DesignSettings {
  readonly implementations: readonly PlannedImplementation[];
  readonly cells: readonly PlannedCell[];
}

/** Builds the implementations, and describes the experiment. */
export async function makeDesign(
  runners: readonly Runner[],
  cells: readonly Cell[],
  settings: DesignSettings,
): Promise<Design> {
  const implementations = await Promise.all(runners.map(async (runner) => {
    const { prepare, run: _, ...description } = runner;
    return { ...description, fingerprint: await prepare() };
  }));
  const planned = cells.map(({ benchmark, instance: { path: _, ...instance } }) => ({
    benchmark,
    instance,
  }));
  return { ...settings, implementations, cells: planned };
}

/** The id of every run in a design. */
export function plannedRuns({ cells, implementations, repeats }: Design): string[] {
  return cells.flatMap(({ benchmark, instance }) =>
    implementations.filter(({ benchmarks }) => benchmarks.includes(benchmark)).flatMap(({ name }) =>
      Array.from(
        { length: repeats },
        (_, i) =>
          runId({ implementation: name, benchmark, instance: instance.name, repeat: i + 1 }),
      )
    )
  );
}

export interface ScheduleOptions extends Pick<DesignSettings, "repeats" | "seed"> {
  /** The ids of the runs to leave out. */
  readonly finished: ReadonlySet<string>;
}

/** The rounds still to run. One repeat of everything comes before the next, to spread any drift. */
export function schedule(
  cells: readonly Cell[],
  runners: readonly Runner[],
  { repeats, seed, finished }: ScheduleOptions,
): Round[] {
  const random = new Random(seed);
  const rounds: Round[] = [];
  for (let repeat = 1; repeat <= repeats; repeat++) {
    const shuffledCells = [...cells];
    random.shuffle(shuffledCells);
    for (const { benchmark, instance } of shuffledCells) {
      const order = runners.filter(({ benchmarks }) => benchmarks.includes(benchmark));
      random.shuffle(order);
      const waiting = order.filter(({ name }) =>
        !finished.has(runId({ implementation: name, benchmark, instance: instance.name, repeat }))
      );
      if (waiting.length > 0) rounds.push({ benchmark, instance, repeat, runners: waiting });
    }
  }
  return rounds;
}

/** Why rows of `wanted` must not join those of `stored`. `measured` names those that have results. */
export function findConflict(
  stored: Design,
  wanted: Design,
  measured: ReadonlySet<string>,
): string | undefined {
  if (stored.warmup !== wanted.warmup) {
    return `it has --warmup ${stored.warmup}, not ${wanted.warmup}`;
  }
  if (stored.repeats > wanted.repeats) {
    return `it has --repeat ${stored.repeats}, not ${wanted.repeats}`;
  }

  const [oldCells, newCells] = [stored, wanted].map(({ cells }) =>
    new Map(
      cells.map((
        { benchmark, instance },
      ) => [`${benchmark} on ${quote(instance.name, 200)}`, instance]),
    )
  );
  for (const [name, instance] of newCells) {
    const old = oldCells.get(name);
    if (!old) return `it does not have ${name}`;
    if (old.seeds !== instance.seeds) {
      return `it has ${name} with ${old.seeds} seeds, not ${instance.seeds}`;
    }
    if (old.hash !== instance.hash) return `the instance ${quote(instance.name, 200)} has changed`;
  }
  const dropped = [...oldCells.keys()].find((name) => !newCells.has(name));
  if (dropped) return `it also has ${dropped}`;

  const [oldNames, newNames] = [stored, wanted]
    .map(({ implementations }) => implementations.map(({ name }) => name).sort().join(", "));
  if (oldNames !== newNames) return `it compares ${oldNames}, not ${newNames}`;
  for (const { name, version, fingerprint } of wanted.implementations) {
    const old = stored.implementations.find((other) => other.name === name)!;
    if (!measured.has(name) || old.fingerprint === fingerprint) continue;
    return old.version === version
      ? `the source of ${name} has changed`
      : `${name} was measured with ${old.version}, and now has ${version}`;
  }
}
