import { inContext, InputError } from "../base/text/errors.ts";
import { checkOptionNames, unknownName } from "../base/text/suggest.ts";
import {
  BENCHMARK_NAMES,
  type BenchmarkName,
  findBenchmark,
  type KernelVariant,
} from "../languages/benchmarks/benchmarks.ts";
import { findObstacle } from "../languages/benchmarks/obstacles.ts";
import { labelLimitFor } from "../languages/kernels/pricing.ts";
import { timed } from "../languages/worker/clock.ts";
import { type Measurement, Meter } from "../languages/worker/measure.ts";
import { type Instance, isSymmetric, seedTour } from "../problem/instance.ts";
import { toClosedTour, toCustomers, toDistanceMatrix } from "./input.ts";

/** How {@linkcode runBenchmark} runs. */
export interface RunBenchmarkOptions {
  /** The kernels of `ts`, which is the default, or those of `ts-tuned`. */
  track?: "like-for-like" | "tuned";
}

/**
 * Times a benchmark on all the seed tours of an instance, in this process. Earlier calls warm the
 * JIT for later ones, so for a fair comparison use the command line, which starts a process a run.
 *
 * @example
 * ```ts
 * import { generateInstance, runBenchmark } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const instance = generateInstance({ n: 20, seeds: 10 });
 * const plain = runBenchmark("Or-opt", instance);
 * const tuned = runBenchmark("Or-opt", instance, { track: "tuned" });
 * assert.equal(tuned.checksum, plain.checksum);
 * ```
 */
export function runBenchmark(
  name: BenchmarkName,
  instance: Instance,
  options: RunBenchmarkOptions = {},
): Measurement {
  checkOptionNames(options, ["track"]);
  const { track = "like-for-like" } = options;
  const benchmark = findBenchmark(name);
  if (!benchmark) throw unknownName("benchmark", name, BENCHMARK_NAMES);
  if (track !== "tuned" && track !== "like-for-like") {
    throw unknownName("track", track, ["like-for-like", "tuned"]);
  }
  return inContext(`Cannot run ${benchmark.name}`, () => {
    const checked = {
      ...checkInstance(instance),
      ...benchmark.uses && toCustomers(instance, instance.n),
    };
    const obstacle = findObstacle(benchmark, checked);
    if (obstacle) throw new InputError(obstacle);
    const run = (variant: KernelVariant): Measurement =>
      new Meter(benchmark, checked, { variant, labelLimit: labelLimitFor(checked.n), timer: timed })
        .solve({ first: 0, count: checked.seedCount });
    if (track === "tuned") return run("tuned");
    // Only the tuned kernel notices a cycle, and raises the error.
    if (benchmark.canCycle && !isSymmetric(checked)) run("tuned");
    return run("flat");
  });
}

function checkInstance(instance: Instance): Instance {
  const checked = { ...instance, ...toDistanceMatrix(instance) };
  const { n, seedCount, tours } = checked;
  if (tours?.length !== seedCount * (n + 1)) {
    throw new InputError(
      `found ${tours?.length ?? 0} tour entries, expected ${seedCount} tours of ${n + 1}`,
    );
  }
  for (let seed = 0; seed < seedCount; seed++) toClosedTour(seedTour(checked, seed), n);
  return checked;
}
