// Rough expectations, by which time is planned before anything has been measured. No result uses them.
import { type BenchmarkName, traitsOf } from "../benchmarks/benchmarks.ts";
import { findImplementation } from "../runners/implementations.ts";
import { leastWarmUpOf, type Runner } from "../runners/runner.ts";

type Described = Omit<Runner, "build" | "serve">;

/** Time over that of `cpp`, by a like-for-like implementation's name, or else by its first part. */
const SLOWNESS: Readonly<Record<string, number>> = {
  cpp: 1,
  rust: 1.2,
  csharp: 1.4,
  julia: 1.4,
  go: 1.7,
  java: 1.7,
  ts: 2,
  numba: 2,
  cython: 1.1,
  "python-cpp": 1.4,
  pypy: 6,
  "python-cpp-inner": 15,
  python: 70,
  numpy: 150,
};
export const TUNED_SLOWNESS = 0.3;
/** From here on, slowness differs tenfold between benchmarks. */
export const ERRATIC_SLOWNESS = 5;

/** There is no guess for tuned or external code, or for a toolchain of the user's choice. */
export function slownessOf({ name, track }: Described): number | undefined {
  return track === "like-for-like" && !name.includes("@")
    ? SLOWNESS[name] ?? SLOWNESS[name.split("-")[0]]
    : undefined;
}

/** How long one implementation takes to build, while others are built beside it. */
export const BUILD_SECONDS = 2;

const START = { precompiled: 0.05, runtime: 0.15, warmUps: 1.5 };
/** The share of the allowance for compiling that it usually takes. */
const COMPILING = { much: 0.2, little: 0.06 };

/** The seconds on the clock that a process takes to start and, unless `isCold`, to warm up. */
export function startSecondsOf(one: Described, benchmark: BenchmarkName, isCold: boolean): number {
  if (one.isPrecompiled) return START.precompiled;
  const { compileSeconds = 0 } = findImplementation(one.name) ?? {};
  const compiling = compileSeconds *
    COMPILING[traitsOf(benchmark).hasMuchCode ? "much" : "little"];
  const warmUp = isCold || !one.staysAlive ? 0 : START.warmUps * leastWarmUpOf(one, benchmark);
  return START.runtime + Math.max(compiling, warmUp);
}
