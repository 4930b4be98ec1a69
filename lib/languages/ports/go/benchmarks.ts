// The benchmarks that the Go port has. Its program refuses any other name.
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";

export const GO_BENCHMARKS: readonly BenchmarkName[] = [
  "2-opt",
  "Or-opt",
  "lns",
  "espprc",
  "espprc-index",
  "maxflow",
  "split",
  "granular",
  "time-windows",
  "sisr",
];
