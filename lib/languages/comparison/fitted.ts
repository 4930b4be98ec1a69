// A design together with what was learnt while it ran. A result folder stores this as its plan.
import type { Terms } from "../results/stored_results.ts";
import { findImplementation } from "../runners/implementations.ts";
import { wholeOf } from "../runners/runner.ts";
import {
  type Design,
  inputsOfDesign,
  type PlannedCell,
  type PlannedImplementation,
} from "./design.ts";

/** What a probe decided for one cell. Its instance has the seeds that the cold pass takes. */
export interface Fit extends Pick<PlannedCell, "instance" | "coldLimit"> {
  /** The implementations that were too slow for the cell. `--timeout` lets them in again. */
  readonly tooSlow: readonly string[];
  /** The seconds for one seed that the probe found or guessed, by implementation. */
  readonly speeds?: Readonly<Record<string, number>>;
  /** Whether each process solves as few seeds as it can, so that the launches fit the time. */
  readonly isBrief?: boolean;
  /** The seconds of the experiment that it was fitted to. Absent while another probe is due. */
  readonly plannedFor?: number;
}

export type FittedCell = PlannedCell & Partial<Fit>;

export interface Learnt {
  /** By `cellKey`. */
  readonly fits: ReadonlyMap<string, Fit>;
  /** The implementations that nobody named, and that could not be built. */
  readonly skipped: readonly string[];
}

export interface FittedDesign extends Design, Partial<Pick<Learnt, "skipped">> {
  readonly cells: readonly FittedCell[];
}

/** Names a cell. Its launches have the same key, even those that take a new instance. */
export function cellKey(
  { benchmark, instance, drawnFor = instance.name }: PlannedCell & { drawnFor?: string },
): string {
  return `${benchmark} ${drawnFor}`;
}

export function fitted(design: Design, { fits, skipped }: Learnt): FittedDesign {
  const cells = design.cells.map((cell) => ({ ...cell, ...fits.get(cellKey(cell)) }));
  return { ...design, cells, skipped };
}

/** The implementations that have the cell's benchmark, and could be built. */
export function ableOn({ benchmark }: PlannedCell, design: FittedDesign): PlannedImplementation[] {
  return design.implementations.filter(({ name, benchmarks }) =>
    benchmarks.includes(benchmark) && !design.skipped?.includes(name)
  );
}

/** The implementations that a probe has left out of a cell. If the pacer is left out, all are. */
function leftOutOf(cell: FittedCell, design: FittedDesign): string[] {
  const { tooSlow = [] } = cell, names = ableOn(cell, design).map(({ name }) => name);
  if (design.timeout !== undefined) return [];
  return tooSlow.includes(design.pacer!) ? names : names.filter((name) => tooSlow.includes(name));
}

/** The implementations that run on a cell. */
export function entrantsOf(cell: FittedCell, design: FittedDesign): PlannedImplementation[] {
  const leftOut = leftOutOf(cell, design);
  return ableOn(cell, design).filter(({ name }) => !leftOut.includes(name));
}

export function termsOf(design: FittedDesign): Terms {
  const { method, precision, pilotRepeats, implementations, cells } = design;
  const cuts = cells.filter((cell) => cell.tooSlow).map((cell) => ({
    benchmark: cell.benchmark,
    instance: cell.instance.name,
    coldSeeds: cell.instance.seeds,
    seeds: wholeOf(cell.instance).seeds,
    leftOut: leftOutOf(cell, design),
    isBrief: cell.isBrief === true,
    isWhollyLeftOut: entrantsOf(cell, design).length === 0,
  }));
  // Where a stored plan says nothing of placement, only a JIT compiler varied it.
  const placed = implementations.filter(({ name, track, variesPlacement }) =>
    variesPlacement ?? (track !== "external" && findImplementation(name)?.toolchain.hasJit)
  ).map(({ name }) => name);
  return {
    placed,
    isDrawn: design.drawsInstances === true,
    command: design.command,
    seed: design.seed,
    flags: new Map(implementations.map((one) => [one.name, one.flags])),
    isCold: method === "cold",
    precision,
    pilotRepeats,
    coldOnly: implementations.filter((one) => !one.staysAlive).map(({ name }) => name),
    cuts,
    inputs: inputsOfDesign(design),
  };
}
