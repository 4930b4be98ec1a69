// The cells of an experiment: which benchmark runs on which instance.
import { LEAST_SAMPLES } from "../../base/statistics/student.ts";
import { distinct } from "../../base/text/lists.ts";
import { withCustomers } from "../../problem/customers.ts";
import type { Benchmark, BenchmarkName } from "../benchmarks/benchmarks.ts";
import { findObstacle } from "../benchmarks/obstacles.ts";
import { generateSuite, type NamedInstance, SUITES } from "../benchmarks/suites.ts";
import type { InputFacts } from "../results/stored_results.ts";
import type { StagedInstance } from "../runners/runner.ts";
import { stageInstance, withColdSeeds } from "../runners/staging.ts";

/** The vertices of a comparison's generated instances, unless a benchmark has a size of its own. */
const USUAL_SIZE = 60;

export interface Cell {
  readonly benchmark: BenchmarkName;
  readonly instance: StagedInstance;
  readonly facts?: InputFacts;
}

/** How many of an instance's seed tours the cold pass of a benchmark takes. */
export type SeedBudget = (benchmark: Benchmark, n: number) => number;

export const ALL_SEEDS: SeedBudget = () => Infinity;
/** For a command with no arguments. Fixed, so that such results compare across machines. */
export const QUICK_SEEDS: SeedBudget = ({ isHeavy }, n) =>
  Math.ceil((isHeavy ? 36_000 : 720_000) / n ** 2);
/** The seeds of a default cold pass, if an interpreter is among the implementations. */
export const INTERPRETER_SEEDS: SeedBudget = (benchmark, n) =>
  Math.ceil(QUICK_SEEDS(benchmark, n) / 10);

/** Writes each instance for the measuring processes, and pairs it with each benchmark. */
export function stageCells(
  instances: Iterable<NamedInstance>,
  benchmarks: readonly Benchmark[],
  seedsFor: SeedBudget,
): Cell[] {
  const cells: Cell[] = [];
  for (const { name, instance: whole, ...stated } of instances) {
    const { n, distances, seedCount, tours } = whole;
    for (const [hasCustomers, own] of Map.groupBy(benchmarks, ({ uses }) => uses !== undefined)) {
      // Demands and windows are no part of the work, or of the hash, for the paper's benchmarks.
      const instance = hasCustomers ? withCustomers(whole) : { n, distances, seedCount, tours };
      const staged = stageInstance({ name, instance });
      for (const benchmark of own) {
        const cut = withColdSeeds(staged, seedsFor(benchmark, n));
        cells.push({
          benchmark: benchmark.name,
          instance: { ...cut, obstacle: findObstacle(benchmark, whole) },
          facts: {
            ...stated,
            derived: benchmark.uses?.filter((part) => !whole[part] && !whole.faults?.[part]) ?? [],
          },
        });
      }
    }
  }
  return benchmarks.flatMap(({ name }) => cells.filter((cell) => cell.benchmark === name));
}

/** By instance name: what holds for any of its cells. */
export function inputsOf(
  cells: readonly { instance: { name: string }; facts?: InputFacts }[],
): Map<string, InputFacts> {
  const known = Map.groupBy(cells.filter(({ facts }) => facts), ({ instance }) => instance.name);
  return new Map([...known].map(([name, own]) => {
    const derived = distinct(own.flatMap(({ facts }) => facts!.derived)).sort();
    return [name, { ...own[0].facts, derived }];
  }));
}

/** The instances to use where none is named, for benchmarks with this size of their own, or with none. */
export type DefaultInstances = (ownSize?: number) => Iterable<NamedInstance>;

/** A cold interval needs three instances. */
export function comparisonInstances(isCold: boolean): DefaultInstances {
  return (size = USUAL_SIZE) => generateSuite(isCold ? LEAST_SAMPLES : 2, [size]);
}

export const RUN_INSTANCES: DefaultInstances = (size) =>
  generateSuite(SUITES.bundled, size === undefined ? undefined : [size]);
