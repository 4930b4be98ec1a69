import { readFileSync } from "node:fs";

// Importing node:process would open standard input, and make it non-blocking in Node.
const { process } = globalThis;

/** Runs `action` and times it, in CPU seconds and on the clock. */
export function timed<T>(action: () => T): { value: T; time: number; wallTime: number } {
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
    return inKibibytes(process.resourceUsage().maxRSS, process.memoryUsage().rss);
  }
}

/** On macOS some runtimes give the peak in bytes. It is then no less than the bytes resident now. */
export function inKibibytes(peak: number, residentBytes: number): number {
  return peak > residentBytes / 2 ? Math.round(peak / 1024) : peak;
}
