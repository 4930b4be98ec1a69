// What Linux tells of processes under /proc. Elsewhere, or without --allow-all, it is all empty.

/** The text of one of the kernel's files, or nothing. */
export function readKernelFile(path: string): string {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return "";
  }
}

/** The ids of a process's threads, oldest first. */
function threadsOf(pid: number): string[] {
  try {
    return [...Deno.readDirSync(`/proc/${pid}/task`)].map(({ name }) => name);
  } catch {
    return [];
  }
}

export function descendantsOf(pid: number): number[] {
  return threadsOf(pid)
    .flatMap((thread) => readKernelFile(`/proc/${pid}/task/${thread}/children`).split(" "))
    .filter((word) => word !== "")
    .flatMap((child) => [Number(child), ...descendantsOf(Number(child))]);
}

/** A figure in KiB, such as `VmHWM` in a process's `status`. */
export function kibibytesIn(path: string, name: string): number | undefined {
  const figure = new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(readKernelFile(path))?.[1];
  return figure === undefined ? undefined : Number(figure);
}

/** The fields of a process's `stat` after its name, which start with its state, parent and group. */
function statOf(pid: number): string[] {
  return readKernelFile(`/proc/${pid}/stat`).replace(/^.*\) /s, "").match(/\S+/g) ?? [];
}

export function isRunning(pid: number): boolean {
  const [state = "Z"] = statOf(pid);
  return state !== "Z";
}

/** Its process group, or nothing once it has gone. */
export function groupOf(pid: number): number[] {
  return statOf(pid).slice(2, 3).map(Number).filter((group) => group > 0);
}

/** For each thread, oldest first: the seconds that it has run, and that it has waited for a core. */
export function schedulingOf(pid: number): { id: string; running: number; waiting: number }[] {
  return threadsOf(pid).map((id) => {
    const [running, waiting = 0] = readKernelFile(`/proc/${pid}/task/${id}/schedstat`).split(" ")
      .map((nanoseconds) => Number(nanoseconds) / 1e9);
    return { id, running, waiting };
  });
}

/** What a running process has used, with all that it has started. Linux counts in hundredths. */
export function cpuSecondsOf(pid: number): number | undefined {
  // Its own user and system time, and those of children that have ended.
  const ticks = [pid, ...descendantsOf(pid)].flatMap((one) => statOf(one).slice(11, 15));
  return ticks.length > 0 ? ticks.reduce((sum, one) => sum + Number(one), 0) / 100 : undefined;
}

/** The processes that may have started after one. Ids go up, until they wrap round. */
export function processesAfter(pid: number): number[] {
  const newest = Number(readKernelFile("/proc/loadavg").split(" ").at(-1));
  if (!newest) return [];
  return [...Deno.readDirSync("/proc")].map(({ name }) => Number(name))
    .filter((one) => one > pid || (newest < pid && one <= newest));
}

/** Whether this process is known to ignore SIGHUP, which is the lowest bit of the mask. */
export function ignoresHangup(): boolean {
  return /^SigIgn:.*[13579bdf]$/m.test(readKernelFile("/proc/self/status"));
}
