/**
 * BROUTE: a benchmark suite for vehicle-routing algorithms. Imported, this is a library with no
 * side effect. Run, it is the command line.
 *
 * @example
 * ```ts
 * import { generateInstance, orOpt, twoOpt } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const instance = generateInstance({ n: 30, seeds: 1 });
 * const first = twoOpt(instance, instance.tours);
 * assert.ok(orOpt(instance, first.tour).length <= first.length);
 * ```
 *
 * @module
 */
import { isNodeMain, pointToDeno } from "./lib/cli/other_runtimes.ts";

export * from "./solvers.ts";
export { performanceProfiles, type ProfileStep } from "./lib/base/statistics/profile.ts";
export { type Ratio, timeRatio } from "./lib/base/statistics/ratio.ts";
export { formatInstance } from "./lib/problem/formats/broute.ts";
export { generateInstance, type GenerateOptions } from "./lib/problem/generate.ts";
export type { DistanceChoice } from "./lib/problem/formats/geometry.ts";
export type {
  Customers,
  DistanceMatrix,
  Instance,
  InstanceConstraints,
} from "./lib/problem/instance.ts";
export { parseInstance, type ParseOptions } from "./lib/problem/formats/parse.ts";
export { readProblem, type ReadProblemOptions } from "./lib/api/read_problem.ts";
export type { BenchmarkName } from "./lib/languages/benchmarks/benchmarks.ts";
export type { Measurement } from "./lib/languages/worker/measure.ts";
export { runBenchmark, type RunBenchmarkOptions } from "./lib/api/run_benchmark.ts";

if (import.meta.main && "Deno" in globalThis) import("./cli.ts");
else if (import.meta.main ?? isNodeMain(import.meta.url)) pointToDeno();
