// What the rest of the product knows of an implementation that is ready to run.
import type { SeedRange } from "../../problem/instance.ts";
import { type BenchmarkName, traitsOf } from "../benchmarks/benchmarks.ts";
import type { BuildFacts } from "../results/launch.ts";

/**
 * `external` code may be on either of the first two tracks: only its author knows. `different-work`
 * is external code that is meant to give other answers.
 */
export type Track = "like-for-like" | "tuned" | "external" | "different-work";

/** An instance, validated and written as a file for measuring processes. */
export interface StagedInstance {
  readonly name: string;
  readonly n: number;
  /** How many seeds the cold pass takes. */
  readonly seeds: number;
  /** Of all that its benchmark is handed, so that the file's format and layout do not matter. */
  readonly hash: string;
  readonly isSymmetric: boolean;
  /** All the seeds in the file, where the cold pass takes only the first. Slices draw on them all. */
  readonly whole?: { readonly seeds: number; readonly hash: string };
  /** Why the benchmark that it was staged for cannot be run on it. */
  readonly obstacle?: string;
  readonly path: string;
}

/** The count and the hash of all the seeds in an instance's file. */
export function wholeOf(instance: Omit<StagedInstance, "path">): { seeds: number; hash: string } {
  return instance.whole ?? instance;
}

export interface RunSettings {
  /** What `--warmup` asks for before the timed pass. */
  readonly untimedPasses: number;
  readonly labelMegabytes: number;
  /** Seconds on the clock, start-up included. */
  readonly timeout?: number;
}

export interface Job extends RunSettings {
  readonly benchmark: BenchmarkName;
  readonly instance: StagedInstance;
  /** Counts the launches on a benchmark, and so chooses where the code lies. The default is 1. */
  readonly launchNumber?: number;
  /** The words before a command that keep it on one core. */
  readonly pinning?: readonly string[];
  /**
   * If 2-opt could go round in circles on the instance: how many of the first seeds are known to
   * end.
   */
  readonly safeSeeds?: number;
}

/** How many seeds the slices of a job draw on. */
export function seedsInPlay({ safeSeeds, instance }: Job): number {
  return safeSeeds ?? wholeOf(instance).seeds;
}

export interface Description {
  readonly language: string;
  readonly matrix: string;
  readonly version: string;
}

export interface Success extends Partial<Description> {
  readonly status: "ok";
  readonly checksum: bigint;
  readonly time: number;
  /** The part of `time` that other threads used, where that is known. */
  readonly otherThreadSeconds?: number;
  readonly wallTime?: number;
  readonly peakMemoryKib?: number;
  /** The answer to a `search`: the least cost that each seed met, added up. */
  readonly leastCost?: number;
}

/** `refused` is the input's fault. `unsupported` is nobody's, and nor is `left-out`, which is a
 * run that nobody asked for and that did not end. */
export type FailureStatus =
  | "failed"
  | "timeout"
  | "build-failed"
  | "refused"
  | "unsupported"
  | "left-out";

export interface Failure {
  readonly status: FailureStatus;
  readonly cause: string;
}

export type Outcome = Success | Failure;

/** What it takes to run a process again by hand, and what it said besides its answers. */
export interface Transcript {
  readonly command: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** The word of the command that names its input: a file, or a folder with one. */
  readonly input: string;
  /** The lines of its standard input. */
  readonly requests?: readonly string[];
  readonly stderr: string;
}

/** An implementation at work on one job. After a failure it takes no further request. */
export interface Server {
  /** `timeout` is in seconds on the clock. The first request's takes in start-up. */
  solve(seeds: SeedRange, timeout?: number): Promise<Outcome>;
  /** For a built-in whole solver: the same, with that many iterations in each stage. */
  search?(seeds: SeedRange, stageLength: number, timeout?: number): Promise<Outcome>;
  /** On the tuned track: does the work on the matrix once more. */
  prepareMatrix?(timeout?: number): Promise<Outcome>;
  /** For Python around a compiled core. The count takes the place of the checksum. */
  countCoreCalls?(timeout?: number): Promise<Outcome>;
  /** The most that its process has had resident so far, where that is known. */
  peakMemoryKib?(): number | undefined;
  close(): Promise<void>;
  /** Once it is closed, if it ever started. */
  readonly transcript?: Transcript;
}

export interface Build {
  /** A digest of its source, toolchain and flags. */
  readonly fingerprint: string;
  /** Why it could not be built. */
  readonly failure?: string;
}

export interface Runner extends Description {
  readonly name: string;
  /** The options that it is always built or run with. */
  readonly flags?: string;
  readonly track: Track;
  readonly benchmarks: readonly BenchmarkName[];
  /** Whether one process answers all requests, without which there is no steady speed. */
  readonly staysAlive: boolean;
  /** Whether it is known to have no JIT compiler and no collector, and so to need no warm-up. */
  readonly isPrecompiled?: boolean;
  /** Whether its code is meant to lie elsewhere in memory from one launch to the next. */
  readonly variesPlacement?: boolean;
  /** The CPU seconds to warm up for at least, if not `USUAL_LEAST_WARM_UP`. */
  readonly leastWarmUp?: number;
  /** Used instead of `leastWarmUp` on a benchmark with rare paths, such as the whole solver. */
  readonly leastSolverWarmUp?: number;
  /** What another process needs to find the same implementation. */
  readonly origin: { readonly builtIn: string } | { readonly folder: string };
  /** The one that `build` will give, where that is known without building. */
  readonly fingerprint?: string;
  /** Whether `build` will have to start a compiler, where that is known. */
  needsBuild?(): boolean;
  /** Builds it if need be. */
  build(): Promise<Build>;
  /** Builds it if need be, and says what is known only then. */
  describeBuild?(): Promise<BuildFacts | undefined>;
  /** Gives a server for a job. Its process starts at the first request. */
  serve(job: Job): Server;
}

/** A JVM can hold one speed for a tenth of a second between two bursts of compiling. */
export const USUAL_LEAST_WARM_UP = 0.45;

/** The CPU seconds before which a level speed proves nothing. */
export function leastWarmUpOf(
  { leastWarmUp = USUAL_LEAST_WARM_UP, leastSolverWarmUp = leastWarmUp }: Pick<
    Runner,
    "leastWarmUp" | "leastSolverWarmUp"
  >,
  benchmark: BenchmarkName,
): number {
  return traitsOf(benchmark).hasRarePaths ? leastSolverWarmUp : leastWarmUp;
}
