import { checkNotInterrupted, describeExit } from "../../base/system/exit.ts";
import type { Finished } from "../../base/system/process.ts";
import { quote } from "../../base/text/errors.ts";
import type { Failure } from "./runner.ts";

/** No real time in seconds, or memory in KiB, is as great. A result file could not hold much more. */
export const MOST_AMOUNT = 1e12;

/** The failure, if a process ran out of time or did not end well. */
export function failureOf(finished: Finished, timeout?: number): Failure | undefined {
  if (finished.timedOut) return { status: "timeout", cause: `no result within ${timeout} s` };
  if (finished.code === 0) return undefined;
  checkNotInterrupted(finished);
  const hint = finished.signal === "SIGKILL" ? ", as happens when memory runs out" : "";
  return { status: "failed", cause: describeExit(finished) + hint };
}

/** The failure for output that is not what the protocol asks for. */
export function garbage(stdout: string, expected: string): Failure {
  const found = stdout.trim() === "" ? "nothing" : quote(stdout.trim(), 120);
  return { status: "failed", cause: `printed ${found}, expected ${expected}` };
}
