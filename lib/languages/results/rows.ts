// The rows of results.csv and failures.csv. Columns may be added at the end, and never changed.
import type { CsvValue } from "../../base/text/csv.ts";

/** Names one run, whatever came of it. */
export interface RunKey {
  readonly implementation: string;
  readonly benchmark: string;
  readonly instance: string;
  readonly n: number;
  readonly seeds: number;
  /** Empty in the paper's files. */
  readonly instanceHash: string;
  readonly track: string;
  /** Counted from 1. */
  readonly repeat: number;
  /** What `--warmup` asked for before the timed pass. */
  readonly untimedPasses: number;
  readonly host: string;
}

export interface ResultRow extends RunKey {
  readonly language: string;
  readonly matrix: string;
  readonly version: string;
  readonly checksum: bigint;
  /** CPU seconds. */
  readonly time: number;
  readonly wallTime?: number;
  readonly peakMemoryKib?: number;
}

export interface FailureRow extends RunKey {
  readonly status: string;
  readonly cause: string;
}

export type Row = ResultRow | FailureRow;

export function isResult(row: Row): row is ResultRow {
  return "checksum" in row;
}

/** The track of an external that is meant to give other answers than the benchmark's. */
export const DIFFERENT_WORK = "different-work";

export function isDifferentWork({ track }: Pick<RunKey, "track">): boolean {
  return track === DIFFERENT_WORK;
}

/** The paper's ten columns come first. */
export const RESULT_COLUMNS = {
  implementation: "implementation",
  language: "language",
  matrix: "matrix",
  version: "version",
  benchmark: "benchmark",
  instance: "instance",
  n: "n",
  nsolutions: "seeds",
  checksum: "checksum",
  time: "time",
  track: "track",
  wall_time: "wallTime",
  peak_memory_kib: "peakMemoryKib",
  repeat: "repeat",
  warmup: "untimedPasses",
  host: "host",
  instance_hash: "instanceHash",
} as const satisfies Record<string, keyof ResultRow>;

export const FAILURE_COLUMNS = {
  implementation: "implementation",
  benchmark: "benchmark",
  instance: "instance",
  n: "n",
  nsolutions: "seeds",
  status: "status",
  cause: "cause",
  track: "track",
  repeat: "repeat",
  warmup: "untimedPasses",
  host: "host",
  instance_hash: "instanceHash",
} as const satisfies Record<string, keyof FailureRow>;

/** A row's values, in the order of its columns. */
export function valuesOf(row: Row): CsvValue[] {
  return isResult(row)
    ? Object.values(RESULT_COLUMNS).map((field) => row[field])
    : Object.values(FAILURE_COLUMNS).map((field) => row[field]);
}

/** The same for rows about the same input. A name alone does not prove that. */
export function instanceKey(row: RunKey): string {
  return `${row.instance}\0${row.n}\0${row.seeds}\0${row.instanceHash}`;
}

/** The same for two records of one planned run. */
export function runId(
  key: Pick<RunKey, "implementation" | "benchmark" | "instance" | "repeat">,
): string {
  return `${key.implementation}\0${key.benchmark}\0${key.instance}\0${key.repeat}`;
}

/** Whether a failure is anything worse than a benchmark that is lacked, or that nobody asked for. */
export function isRealFailure({ status }: FailureRow): boolean {
  return status !== "unsupported" && status !== "left-out";
}

/** Whether a failure is the implementation's doing, and not the input's. */
export function isFailedRun(row: FailureRow): boolean {
  return isRealFailure(row) && row.status !== "refused";
}
