// The benchmarks that Python has around a C++ core. Its programs refuse any other name.
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";

export const PYBIND_BENCHMARKS: readonly BenchmarkName[] = ["sisr"];
