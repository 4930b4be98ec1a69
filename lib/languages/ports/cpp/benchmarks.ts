// The benchmarks that the C++ port has. Its program refuses any other name.
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";

export const CPP_BENCHMARKS: readonly BenchmarkName[] = [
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

export const CPP_TUNED_BENCHMARKS: readonly BenchmarkName[] = [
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

/** With a nested matrix, or with static tours. */
export const CPP_LAYOUT_BENCHMARKS: readonly BenchmarkName[] = ["2-opt", "Or-opt", "lns"];

/** With routes as doubly linked lists. */
export const CPP_LINKED_BENCHMARKS: readonly BenchmarkName[] = ["granular", "sisr"];

/** With labels behind shared pointers. */
export const CPP_SHARED_BENCHMARKS: readonly BenchmarkName[] = ["espprc"];
