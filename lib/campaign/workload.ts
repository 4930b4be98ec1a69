// The cells of an experiment: which benchmark runs on which instance.
import { encodeInstance } from "../formats/binary.ts";
import { firstSeeds, isSymmetric } from "../instance/instance.ts";
import type { NamedInstance } from "../instance/suites.ts";
import type { StagedInstance } from "../runners/runner.ts";
import { digest } from "../system/cache.ts";
import { scratchFile } from "../system/scratch.ts";
import type { Benchmark, BenchmarkName } from "../worker/benchmarks.ts";

export interface Cell {
  readonly benchmark: BenchmarkName;
  readonly instance: StagedInstance;
}

/** How many of an instance's seed tours a benchmark takes. */
export type SeedBudget = (benchmark: Benchmark, n: number) => number;

export const ALL_SEEDS: SeedBudget = () => Infinity;
/** For a command with no arguments. Fixed, so that such results compare across machines. */
export const QUICK_SEEDS: SeedBudget = ({ isHeavy }, n) =>
  Math.ceil((isHeavy ? 36_000 : 720_000) / n ** 2);
/** Likewise, where an interpreter is among the implementations. */
export const INTERPRETER_SEEDS: SeedBudget = (benchmark, n) =>
  Math.ceil(QUICK_SEEDS(benchmark, n) / 10);

/** Writes each instance for the measuring processes, and pairs it with each benchmark. */
export function stageCells(
  instances: Iterable<NamedInstance>,
  benchmarks: readonly Benchmark[],
  seedsFor: SeedBudget,
): Cell[] {
  const cells: Cell[] = [];
  for (const named of instances) {
    const staged = new Map<number, StagedInstance>();
    for (const benchmark of benchmarks) {
      const seeds = Math.min(seedsFor(benchmark, named.instance.n), named.instance.seedCount);
      if (!staged.has(seeds)) staged.set(seeds, stage(named, seeds));
      cells.push({ benchmark: benchmark.name, instance: staged.get(seeds)! });
    }
  }
  return benchmarks.flatMap(({ name }) => cells.filter((cell) => cell.benchmark === name));
}

function stage({ name, instance: whole }: NamedInstance, seeds: number): StagedInstance {
  const instance = firstSeeds(whole, seeds);
  const bytes = encodeInstance(instance);
  // The letter keeps a spreadsheet from taking a digest such as 12e345 for a number.
  const hash = `h${digest(bytes)}`;
  const path = scratchFile(`${hash}.bin`, bytes);
  return {
    name,
    n: instance.n,
    seeds: instance.seedCount,
    hash,
    isSymmetric: isSymmetric(instance),
    path,
  };
}
