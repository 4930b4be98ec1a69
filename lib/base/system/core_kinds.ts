// The kinds of core in a hybrid processor, as Linux tells them. A time on one kind says nothing
// about a time on another.
import { readKernelFile } from "./proc.ts";

/** Intel's kinds, fastest first, by the name under which Linux lists their cores. */
const INTEL_KINDS = { cpu_core: "performance", cpu_atom: "efficiency", cpu_lowpower: "low-power" };
/** Cores of one design differ a little in capacity, where some may reach a higher clock rate. */
const SAME_KIND_SHARE = 0.9;

export interface CoreKind {
  /** Absent where all cores are alike. */
  readonly name?: string;
  readonly cores: readonly number[];
}

type Reader = (path: string) => string;

/** Sorts some of this machine's cores by kind, fastest first. */
export function kindsAmong(cores: readonly number[], read: Reader = readKernelFile): CoreKind[] {
  const kinds = [intelKinds(read), kindsByCapacity(read)].find(({ length }) => length > 1);
  return (kinds ?? [{ cores }])
    .map((kind) => ({ ...kind, cores: kind.cores.filter((core) => cores.includes(core)) }))
    .filter((kind) => kind.cores.length > 0);
}

/** Reads a list such as `0,2,4-7`. */
export function parseRanges(list: string): number[] {
  return [...list.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: Number(last) - Number(first) + 1 }, (_, i) => Number(first) + i)
  );
}

function intelKinds(read: Reader): CoreKind[] {
  return Object.entries(INTEL_KINDS)
    .map(([device, name]) => ({ name, cores: parseRanges(read(`/sys/devices/${device}/cpus`)) }))
    .filter(({ cores }) => cores.length > 0);
}

function kindsByCapacity(read: Reader): CoreKind[] {
  const rated = parseRanges(read("/sys/devices/system/cpu/online")).map((core) => ({
    core,
    capacity: Number(read(`/sys/devices/system/cpu/cpu${core}/cpu_capacity`)),
  }));
  const groups: { top: number; cores: number[] }[] = [];
  for (const { core, capacity } of rated.sort((a, b) => b.capacity - a.capacity)) {
    const group = groups.find(({ top }) => capacity >= SAME_KIND_SHARE * top);
    if (group) group.cores.push(core);
    else groups.push({ top: capacity, cores: [core] });
  }
  return groups.map(({ cores }, rank) => ({
    name: rank === 0
      ? "performance"
      : rank === groups.length - 1
      ? "efficiency"
      : `tier ${rank + 1}`,
    cores,
  }));
}
