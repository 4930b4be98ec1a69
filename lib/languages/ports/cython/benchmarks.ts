// The benchmarks that the Cython port has. Its program refuses any other name.
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";

export const CYTHON_BENCHMARKS: readonly BenchmarkName[] = ["2-opt", "Or-opt", "lns", "sisr"];
