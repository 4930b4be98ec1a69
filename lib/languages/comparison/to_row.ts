import { hostname } from "node:os";
import { plainField } from "../../base/text/csv.ts";
import { printable } from "../../base/text/text.ts";
import type { Row, RunKey } from "../results/rows.ts";
import type { Outcome, Runner } from "../runners/runner.ts";
import type { PlannedLaunch } from "./schedule.ts";

type Run = Pick<PlannedLaunch, "benchmark" | "instance" | "repeat"> & {
  readonly untimedPasses: number;
};

/** The row of results.csv or failures.csv for what came of a run on this machine. */
export function toRow({ instance, ...run }: Run, runner: Runner, outcome: Outcome): Row {
  const key: RunKey = {
    ...run,
    implementation: runner.name,
    track: runner.track,
    instance: instance.name,
    n: instance.n,
    seeds: instance.seeds,
    instanceHash: instance.hash,
    host: plainField(hostname()),
  };
  if (outcome.status !== "ok") {
    return { ...key, status: outcome.status, cause: printable(outcome.cause) };
  }
  const { language = runner.language, matrix = runner.matrix, version = runner.version } = outcome;
  const { checksum, time, wallTime, peakMemoryKib } = outcome;
  const microseconds = (seconds: number): number => Math.round(seconds * 1e6) / 1e6;
  return {
    ...key,
    language,
    matrix,
    version,
    checksum,
    peakMemoryKib,
    time: microseconds(time),
    wallTime: wallTime && microseconds(wallTime),
  };
}
