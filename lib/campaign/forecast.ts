// How long launches will take: as those like them did, or else as a trial or a guess foretells.
import { mean } from "simple-statistics";
import type { Launch } from "../results/launch.ts";
import { total } from "../text/lists.ts";
import { type Design, type PlannedCell, type PlannedImplementation, seriesKey } from "./design.ts";
import { type PlannedLaunch, runsOf } from "./schedule.ts";
import { startSecondsOf } from "./trial/guesses.ts";
import { launchSeconds, type LaunchShape, type Pace } from "./trial/launch_time.ts";

/** What a machine has done to the guesses so far is believed within this factor. */
const MOST_CORRECTION = 3;

export function pacesOf(
  implementations: readonly PlannedImplementation[],
  { benchmark, speeds = {} }: PlannedCell,
  { method }: Design,
): Pace[] {
  return implementations.map((one) => ({
    name: one.name,
    isPrecompiled: one.isPrecompiled,
    perSeed: Object.hasOwn(speeds, one.name) ? speeds[one.name] : 0,
    startSeconds: startSecondsOf(one, benchmark, method === "cold"),
  }));
}

export function shapeOf(design: Design): Omit<LaunchShape, "coldSeeds"> {
  const { pacer, timeout, untimedPasses, method } = design;
  return { pacer, timeout, passes: 1 + untimedPasses, isCold: method === "cold" };
}

/** For some implementations on a cell, before any launch of it. */
export function guessSeconds(names: readonly string[], cell: PlannedCell, design: Design): number {
  const own = design.implementations.filter(({ name }) => names.includes(name));
  const shape = { ...shapeOf(design), coldSeeds: cell.instance.seeds, isBrief: cell.isBrief };
  return launchSeconds(pacesOf(own, cell, design), shape);
}

/** The seconds that a launch should take. Guesses are corrected by how the stored launches went. */
export function expectation(
  design: Design,
  stored: readonly Launch[],
): (launch: PlannedLaunch) => number {
  const cells = new Map(design.cells.map((cell) => [seriesKey(cell), cell]));
  const bySeries = Map.groupBy(stored, ({ benchmark, n }) => `${benchmark} ${n}`);
  const corrections = new Map([...bySeries].flatMap(([key, own]) => {
    const cell = cells.get(key), isCold = design.method === "cold";
    const played = own.filter(({ traces }) => isCold || traces.length > 0);
    if (!cell || played.length === 0) return [];
    const guesses = played.map(({ traces }) =>
      guessSeconds(
        isCold
          ? design.implementations.map(({ name }) => name)
          : traces.map((one) => one.implementation),
        cell,
        design,
      )
    );
    return [[key, total(played.map(({ seconds }) => seconds)) / total(guesses)] as const];
  }));
  const usual = corrections.size === 0 ? 1 : Math.min(
    MOST_CORRECTION,
    Math.max(1 / MOST_CORRECTION, mean([...corrections.values()])),
  );
  return (launch) =>
    guessSeconds(launch.implementations, launch, design) *
    (corrections.get(seriesKey(launch)) ?? usual);
}

/** For the progress bar of a command with no time limit. */
export class Forecast {
  /** By benchmark and size, between which times differ a thousandfold. */
  readonly #seen = new Map<string, { seconds: number; runs: number }>();

  constructor(readonly jobs: number) {}

  learn(cell: PlannedCell, seconds: number, runs: number): void {
    const before = this.#seen.get(seriesKey(cell)) ?? { seconds: 0, runs: 0 };
    if (runs > 0) {
      this.#seen.set(seriesKey(cell), {
        seconds: before.seconds + seconds,
        runs: before.runs + runs,
      });
    }
  }

  /** A benchmark and size that has not been seen counts as the quickest that has. */
  remaining(launches: readonly PlannedLaunch[]): { seconds: number; isLowerBound: boolean } {
    const perRun = new Map(
      [...this.#seen].map(([key, { seconds, runs }]) => [key, seconds / runs]),
    );
    const quickest = perRun.size > 0 ? Math.min(...perRun.values()) : 0;
    const seconds = total(
      launches.map((planned) =>
        (perRun.get(seriesKey(planned)) ?? quickest) * runsOf(planned).length
      ),
    ) / this.jobs;
    return { seconds, isLowerBound: launches.some((planned) => !perRun.has(seriesKey(planned))) };
  }
}
