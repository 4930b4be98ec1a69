// What the rest of the product knows of an implementation that is ready to run.
import type { BenchmarkName } from "../worker/benchmarks.ts";

/** `external` code may be on either of the other two tracks: only its author knows. */
export type Track = "like-for-like" | "tuned" | "external";

/** An instance, validated and written as a file for measuring processes. */
export interface StagedInstance {
  readonly name: string;
  readonly n: number;
  readonly seeds: number;
  /** Of the matrix and the tours, so that the file's format and layout do not matter. */
  readonly hash: string;
  readonly isSymmetric: boolean;
  readonly path: string;
}

export interface RunSettings {
  readonly warmup: number;
  readonly labelMegabytes: number;
  /** Seconds on the clock, start-up included. */
  readonly timeout?: number;
}

export interface Job extends RunSettings {
  readonly benchmark: BenchmarkName;
  readonly instance: StagedInstance;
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
  readonly wallTime?: number;
  readonly peakMemoryKib?: number;
}

/** `refused` is the input's fault. `unsupported` is nobody's. */
export type FailureStatus = "failed" | "timeout" | "build-failed" | "refused" | "unsupported";

export interface Failure {
  readonly status: FailureStatus;
  readonly cause: string;
  readonly signal?: string;
}

export type Outcome = Success | Failure;

export interface Runner extends Description {
  readonly name: string;
  readonly track: Track;
  readonly benchmarks: readonly BenchmarkName[];
  /** What another process needs to find the same implementation. */
  readonly origin: { readonly builtIn: string } | { readonly folder: string };
  /** Builds it if need be. Gives a digest of its source, toolchain and flags. */
  prepare(): Promise<string>;
  run(job: Job): Promise<Outcome>;
}
