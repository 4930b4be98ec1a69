// How a built-in implementation is run. Its program takes `BENCHMARK FILE WARMUP LABEL_LIMIT`, where
// FILE is in the format of lib/formats/binary.ts, and prints `CHECKSUM CPU WALL PEAK_KIB`.
// Exit status 3 means that it cannot finish on this input, for the reason on standard error.
import { quote } from "../text/errors.ts";
import { parseDecimal } from "../text/text.ts";
import { labelLimitFor } from "../kernels/pricing.ts";
import { REFUSAL_STATUS } from "../worker/entry.ts";
import {
  describeExit,
  type Finished,
  linesOf,
  runProcess,
  tellingLine,
} from "../system/process.ts";
import type { Failure, Job, Outcome } from "./runner.ts";

const QUIET = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" };

/** Runs one job in a fresh process. */
export async function runPort(command: readonly string[], job: Job): Promise<Outcome> {
  const { benchmark, instance, warmup, timeout } = job;
  const labelLimit = labelLimitFor(instance.n, job.labelMegabytes);
  const args = [benchmark, instance.path, String(warmup), String(labelLimit)];
  const finished = await runProcess([...command, ...args], { timeout, env: QUIET });
  if (finished.code === REFUSAL_STATUS) {
    const reason = tellingLine(finished) ?? "no reason given";
    const advice = reason.includes("memory limit")
      ? ` (${job.labelMegabytes} MB): raise it with --label-memory`
      : "";
    return { status: "refused", cause: reason + advice };
  }
  return failureOf(finished, job) ?? parseMeasurement(finished.stdout);
}

/** The failure, if a process ran out of time or did not end well. */
export function failureOf(finished: Finished, { timeout }: Job): Failure | undefined {
  if (finished.timedOut) return { status: "timeout", cause: `no result within ${timeout} s` };
  if (finished.code === 0) return undefined;
  return { status: "failed", cause: describeExit(finished), signal: finished.signal };
}

/** The failure for output that is not what the protocol asks for. */
export function garbage(stdout: string, expected: string): Failure {
  const found = stdout.trim() === "" ? "nothing" : quote(stdout.trim(), 120);
  return { status: "failed", cause: `printed ${found}, expected ${expected}` };
}

function parseMeasurement(stdout: string): Outcome {
  // A runtime may print warnings of its own before the program starts.
  const [checksum = "", ...rest] = linesOf(stdout).at(-1)?.split(" ") ?? [];
  const numbers = rest.map(parseDecimal);
  if (!/^-?\d+$/.test(checksum) || numbers.length !== 3 || !numbers.every((value) => value >= 0)) {
    return garbage(stdout, "a checksum, two times and a memory size");
  }
  const [time, wallTime, peak] = numbers;
  return {
    status: "ok",
    checksum: BigInt(checksum),
    time,
    wallTime,
    peakMemoryKib: peak || undefined,
  };
}
