// The benchmarks that the Julia port has. Its program refuses any other name.
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";

/** In either layout. */
export const JULIA_BENCHMARKS: readonly BenchmarkName[] = [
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
