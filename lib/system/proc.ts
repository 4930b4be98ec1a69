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
export function threadsOf(pid: number): string[] {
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
