import { availableParallelism, cpus, hostname, loadavg, release, totalmem, type } from "node:os";
import { InputError } from "../text/errors.ts";
import { readKernelFile } from "./proc.ts";

/** Where and when rows were measured. */
export interface Machine {
  readonly started: string;
  readonly host: string;
  readonly cpu: string;
  readonly cores: number;
  readonly memoryMegabytes: number;
  readonly os: string;
  /** The one-minute load average at the start. */
  readonly load: number;
  readonly jobs: number;
}

/** Refuses a system without the shell and the process groups that measuring needs. */
export function checkPlatform(): void {
  if (Deno.build.os !== "windows") return;
  throw new InputError(
    "Cannot run programs on Windows itself: use BROUTE within WSL (wsl --install)",
  );
}

function fieldOf(cpuinfo: string, name: string): string[] {
  return [
    ...new Set(
      [...cpuinfo.matchAll(new RegExp(`^(?:${name})\\s*: *(.+)$`, "gm"))].map(([, value]) =>
        value.trim()
      ),
    ),
  ];
}

/** The model in Linux's /proc/cpuinfo. ARM gives only the numbers of its maker and its parts. */
export function modelIn(cpuinfo: string): string | undefined {
  const [maker] = fieldOf(cpuinfo, "CPU implementer");
  return maker
    ? `ARM, maker ${maker}, part ${fieldOf(cpuinfo, "CPU part").sort().join(" and ")}`
    : fieldOf(cpuinfo, "model name|cpu|uarch")[0];
}

export function cpuModel(): string {
  return modelIn(readKernelFile("/proc/cpuinfo")) ?? (cpus()[0]?.model || "unknown");
}

/** The same for machines that can run each other's native code. A virtual one may hide features. */
export function instructionSet(): string {
  const model = cpuModel(),
    [features = ""] = fieldOf(readKernelFile("/proc/cpuinfo"), "flags|Features|isa");
  return `${model === "unknown" ? hostname() : model} ${features}`;
}

/** What times are measured on. Those with different labels are never pooled. */
export function cpuLabel(coreKind?: string): string {
  return coreKind ? `${cpuModel()}, ${coreKind} cores` : cpuModel();
}

/** The number of processes that wanted a core, on average over the last minute. */
export function currentLoad(): number {
  return Math.round(loadavg()[0] * 100) / 100;
}

/** This machine, now. */
export function describeMachine(jobs: number, coreKind?: string): Machine {
  return {
    started: new Date().toISOString(),
    host: hostname(),
    cpu: cpuLabel(coreKind),
    cores: cpus().length || availableParallelism(),
    memoryMegabytes: Math.round(totalmem() / 2 ** 20),
    os: `${type()} ${release()} ${Deno.build.arch}`,
    load: currentLoad(),
    jobs,
  };
}
