import { availableParallelism, cpus, hostname, loadavg, release, totalmem, type } from "node:os";
import type { Machine } from "../analysis/machine.ts";

export function cpuModel(): string {
  return cpus()[0]?.model ?? "unknown";
}

/** This machine, now. */
export function describeMachine(jobs: number): Machine {
  return {
    started: new Date().toISOString(),
    host: hostname(),
    cpu: cpuModel(),
    cores: cpus().length || availableParallelism(),
    memoryMegabytes: Math.round(totalmem() / 2 ** 20),
    os: `${type()} ${release()} ${Deno.build.arch}`,
    load: Math.round(loadavg()[0] * 100) / 100,
    jobs,
  };
}
