// What a user has asked for, checked and typed. What is absent is left to the campaign.
import type { ClusterPlan } from "../../experiment/slurm/job_array.ts";
import type { Reading } from "../../problem/formats/parse.ts";
import type { Benchmark, BenchmarkName } from "../benchmarks/benchmarks.ts";
import type { SUITES } from "../benchmarks/suites.ts";
import type { RunSettings } from "../runners/runner.ts";

/** What to measure. */
export interface Plan {
  /** Instance files and folders. With none, the instances are generated. */
  readonly paths: readonly string[];
  readonly suite?: keyof typeof SUITES;
  readonly reading: Reading;
  readonly benchmarks: readonly Benchmark[];
  /** The whole solver, if it is there only by default. It is then left out where it cannot run. */
  readonly unasked: readonly BenchmarkName[];
  /** Names, `NAME@COMMAND`, or `all`. */
  readonly implementations?: readonly string[];
  /** Whether the default implementations are one for each language and track, as in the paper. */
  readonly isOnePerLanguage?: boolean;
  readonly baseline?: string;
  readonly externalFolders: readonly string[];
  /** The externals that are meant to give other answers. */
  readonly differentWork?: readonly string[];
  readonly settings: RunSettings;
}

/** `cold` is the cold passes alone. The others go on to steady speed, on one core or on any. */
export type Method = "pinned" | "unpinned" | "cold";

/** What to measure, how often, and where to keep it. */
export interface ComparisonPlan extends Plan {
  /** As it was typed. */
  readonly command?: string;
  readonly folder?: string;
  readonly method: Method;
  readonly repeats?: number;
  /** The half-width of the intervals, in percent. */
  readonly precision?: number;
  /** Seconds on the clock for the whole experiment, what is already stored included. */
  readonly budget?: number;
  readonly jobs: number;
  readonly retriesFailures: boolean;
  readonly isDryRun: boolean;
  readonly cluster?: ClusterPlan;
}

/** Whether the plan says how many seeds to take. If not, their number may be chosen to fit the time. */
export function fixesSeeds({ suite, reading }: Plan): boolean {
  return suite !== undefined || reading.seeds !== undefined;
}

/** Whether nothing names a workload, so that the default one is used. */
export function isDefaultWorkload(plan: Plan): boolean {
  return plan.paths.length === 0 && !fixesSeeds(plan);
}

/** Whether nothing in the plan says how much to measure, so that a time limit of our own does. */
export function isOpen(plan: ComparisonPlan): boolean {
  const { budget, repeats, precision, cluster, settings: { timeout } } = plan;
  return !fixesSeeds(plan) &&
    [budget, repeats, precision, cluster, timeout].every((one) => one === undefined);
}
