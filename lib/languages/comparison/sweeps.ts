// A sweep is one launch of every cell. This says which instance, repeat and number each launch has.
import { LEAST_SAMPLES } from "../../base/statistics/student.ts";
import { distinct } from "../../base/text/lists.ts";
import { findBenchmark } from "../benchmarks/benchmarks.ts";
import { generatedAt, generatedNameAt } from "../benchmarks/suites.ts";
import type { StagedInstance } from "../runners/runner.ts";
import { seriesKey } from "./design.ts";
import type { FittedCell, FittedDesign } from "./fitted.ts";
import { stageCells } from "./workload.ts";

/** A precompiled port's code has this many positions in a cache line. */
const POSITIONS = 4;

/** One launch of a cell, which is a benchmark on an instance. A sweep is one launch of every cell. */
export interface Slot extends FittedCell {
  /** Counted from 1, as is `repeat`. The two differ only where each launch draws a new instance. */
  readonly sweep?: number;
  readonly repeat: number;
  /**
   * Numbers the launches of one benchmark at one size, from 0. With two instances, the first sweep
   * has 0 and 1, and the second 2 and 3.
   */
  readonly ordinal?: number;
  /** Chooses which copy of a precompiled program runs, and so where its code lies in memory. */
  readonly launchNumber?: number;
  /**
   * Set if the launch takes a new instance, which is generated later. It names the cell's own
   * instance.
   */
  readonly drawnFor?: string;
}

/** Whether a launch is among the first few on its benchmark and size, which make an interval. */
export function makesInterval({ ordinal }: Slot): boolean {
  return ordinal! < LEAST_SAMPLES;
}

/** For each cell of a design: its launch in any sweep. */
export function slotsOf(design: FittedDesign): Map<FittedCell, (sweep: number) => Slot> {
  const benchmarks = distinct(design.cells.map(({ benchmark }) => benchmark));
  const entries = [...Map.groupBy(design.cells, seriesKey).values()].flatMap((series) =>
    series.map((cell, place) => {
      const size = series.length, { name, n } = cell.instance;
      // Benchmarks start at different numbers, so that they do not all lack the same placement.
      const start = 1 + benchmarks.indexOf(cell.benchmark);
      const slotIn = (sweep: number): Slot => {
        const before = (sweep - 1) * size, ordinal = before + place;
        if (design.drawsInstances && sweep > 1) {
          const instance = { ...cell.instance, name: generatedNameAt(n, ordinal) };
          const launchNumber = start + ordinal;
          return { ...cell, instance, sweep, ordinal, launchNumber, repeat: 1, drawnFor: name };
        }
        const launchNumber = start + before + (place + turnsBefore(sweep, size)) % size;
        return { ...cell, sweep, ordinal, launchNumber, repeat: sweep };
      };
      return [cell, slotIn] as const;
    })
  );
  return new Map(entries);
}

/**
 * With an even number of instances, each would meet only some of the positions again and again. So
 * the instances move on by one place whenever the sweeps come back to the first position.
 */
function turnsBefore(sweep: number, size: number): number {
  if (size % 2 === 1) return 0;
  return size % POSITIONS === 0 ? sweep - 1 : Math.floor((sweep - 1) / 2);
}

/** Generates the instance of a launch that draws its own, and writes it into the scratch folder. */
export function stageDrawn({ benchmark, instance: { n, seeds }, ordinal }: Slot): StagedInstance {
  return stageCells([generatedAt(n, ordinal!)], [findBenchmark(benchmark)!], () => seeds)[0]
    .instance;
}
