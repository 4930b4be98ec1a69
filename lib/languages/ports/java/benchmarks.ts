// The benchmarks that the Java port has. Its program refuses any other name.
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";

export const JAVA_BENCHMARKS: readonly BenchmarkName[] = [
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

export const JAVA_NESTED_BENCHMARKS: readonly BenchmarkName[] = ["2-opt", "Or-opt", "lns"];

/** Those in which `java` keeps a tour or its routes as lists of boxed integers. */
export const JAVA_STATIC_BENCHMARKS: readonly BenchmarkName[] = [
  "2-opt",
  "Or-opt",
  "lns",
  "granular",
  "time-windows",
  "sisr",
];
