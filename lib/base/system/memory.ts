import { freemem } from "node:os";
import { descendantsOf, kibibytesIn, readKernelFile } from "./proc.ts";
import { findProgram } from "./programs.ts";

/** The peak resident size of the largest among a process and its descendants, if it is known. */
export function peakMemoryOf(pid: number): number | undefined {
  const peaks = [pid, ...descendantsOf(pid)].map((one) =>
    kibibytesIn(`/proc/${one}/status`, "VmHWM") ?? 0
  );
  return Math.max(...peaks) || undefined;
}

/** In KiB, what further processes may use: the least that the machine, a container and Slurm allow. */
export function availableMemoryKib(): number {
  const slurm = (name: string): number => Number(Deno.env.get(`SLURM_${name}`));
  const limits = [
    kibibytesIn("/proc/meminfo", "MemAvailable") ??
      (Deno.build.os === "darwin" ? availableOnMacKib() : undefined) ?? freemem() / 1024,
    ...controlGroupFiles().map((path) => Number(readKernelFile(path)) / 1024),
    1024 * slurm("MEM_PER_NODE"),
    1024 * slurm("MEM_PER_CPU") * (slurm("CPUS_ON_NODE") || 1),
  ];
  return Math.min(...limits.filter((limit) => limit > 0));
}

/** macOS keeps few pages free, and takes back inactive and speculative ones when they are wanted. */
function availableOnMacKib(): number | undefined {
  const program = findProgram("vm_stat") ?? findProgram("/usr/bin/vm_stat");
  if (!program) return undefined;
  const text = new TextDecoder().decode(new Deno.Command(program).outputSync().stdout);
  const pageBytes = Number(/page size of (\d+) bytes/.exec(text)?.[1]);
  const counts = [...text.matchAll(/^Pages (?:free|inactive|speculative): +(\d+)/gm)];
  return counts.reduce((pages, [, count]) => pages + Number(count), 0) * pageBytes / 1024 ||
    undefined;
}

/** The limits of this process's control group and of those around it, in either version. */
function controlGroupFiles(): string[] {
  const groups = readKernelFile("/proc/self/cgroup").matchAll(/^\d+:(memory)?:(.*)$/gm);
  return [...groups].flatMap(([, controller, path]) =>
    path.split("/").map((_, depth, parts) => parts.slice(0, depth + 1).join("/")).map((group) =>
      controller
        ? `/sys/fs/cgroup/memory${group}/memory.limit_in_bytes`
        : `/sys/fs/cgroup${group}/memory.max`
    )
  );
}
