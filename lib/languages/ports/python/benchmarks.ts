// The benchmarks that the Python port has. Its program refuses any other name.
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";

/** On CPython and PyPy, with nested or flat lists. */
export const PYTHON_BENCHMARKS: readonly BenchmarkName[] = [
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

export const NUMPY_BENCHMARKS: readonly BenchmarkName[] = ["2-opt", "Or-opt", "lns", "maxflow"];

export const NUMBA_BENCHMARKS: readonly BenchmarkName[] = [
  "2-opt",
  "Or-opt",
  "lns",
  "maxflow",
  "split",
  "granular",
  "time-windows",
  "sisr",
];
