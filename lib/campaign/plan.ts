// What a user has asked for, checked and typed. What is absent is left to the campaign.
import type { ParseOptions } from "../formats/parse.ts";
import type { SUITES } from "../instance/suites.ts";
import type { RunSettings } from "../runners/runner.ts";
import type { Benchmark } from "../worker/benchmarks.ts";

/** What to measure. */
export interface Plan {
  /** Instance files and folders. With none, the instances are generated. */
  readonly paths: readonly string[];
  readonly suite?: keyof typeof SUITES;
  readonly reading: Reading;
  readonly benchmarks: readonly Benchmark[];
  /** Names, `NAME@COMMAND`, or `all`. */
  readonly implementations?: readonly string[];
  readonly externalFolders: readonly string[];
  readonly settings: RunSettings;
}

export type Reading = Pick<ParseOptions, "seeds" | "seed" | "distance">;

/** What to measure, how often, and where to keep it. */
export interface ComparisonPlan extends Plan {
  readonly folder: string;
  readonly repeats?: number;
  readonly baseline?: string;
  readonly jobs: number;
  readonly retriesFailures: boolean;
  readonly isDryRun: boolean;
  readonly cluster?: ClusterPlan;
}

export interface ClusterPlan {
  readonly taskCount: number;
  readonly sbatchOptions: readonly string[];
}
