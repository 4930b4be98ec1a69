import { readFileSync } from "node:fs";
import process from "node:process";

/** What one timed region cost. */
export interface Timing {
  /** CPU seconds of the whole process, so compiler and collector threads count. */
  time: number;
  /** Seconds on the clock. */
  wallTime: number;
}

/** Runs `action` and times it. */
export function timed<T>(action: () => T): Timing & { value: T } {
  // The first reading loads code, which must not count.
  process.cpuUsage();
  const wallStart = performance.now();
  const cpuStart = process.cpuUsage();
  const value = action();
  const { user, system } = process.cpuUsage(cpuStart);
  return { value, time: (user + system) / 1e6, wallTime: (performance.now() - wallStart) / 1e3 };
}

/** The most memory that this process has had resident, in KiB. */
export function peakMemoryKib(): number {
  try {
    // On Linux, maxRSS starts from the parent's size, and this does not.
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1]);
  } catch {
    return process.resourceUsage().maxRSS;
  }
}
