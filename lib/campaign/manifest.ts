// manifest.json: what a result folder was asked to hold, and where it was measured.
import { existsSync } from "node:fs";
import { availableParallelism, cpus, hostname, loadavg, release, totalmem, type } from "node:os";
import { join } from "node:path";
import type { Machine } from "../analysis/result_set.ts";
import { InputError, quotePath } from "../text/errors.ts";
import { decodeText } from "../text/text.ts";
import { readBytes, writeWhole } from "../system/files.ts";
import type { Plan } from "./design.ts";

/** As in deno.json, which a packed tarball leaves out. */
export const VERSION = "0.1.0";
/** Raise this only together with a tested migration from every earlier number. */
const FORMAT_VERSION = 1;
const MANIFEST_FILE = "manifest.json";

export interface Manifest {
  readonly plan: Plan;
  /** One entry for each process that has measured into the folder. */
  readonly machines: readonly Machine[];
}

/** This machine, now. */
export function describeMachine(jobs: number): Machine {
  return {
    started: new Date().toISOString(),
    host: hostname(),
    cpu: cpus()[0]?.model ?? "unknown",
    cores: cpus().length || availableParallelism(),
    memoryMegabytes: Math.round(totalmem() / 2 ** 20),
    os: `${type()} ${release()} ${Deno.build.arch}`,
    load: Math.round(loadavg()[0] * 100) / 100,
    jobs,
  };
}

export function writeManifest(folder: string, manifest: Manifest): void {
  const content = { formatVersion: FORMAT_VERSION, brouteVersion: VERSION, ...manifest };
  writeWhole(join(folder, MANIFEST_FILE), `${JSON.stringify(content, null, 2)}\n`);
}

/** A folder's manifest, if it has one. */
export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, MANIFEST_FILE);
  if (!existsSync(path)) return undefined;
  const refuse = (cause: string): InputError =>
    new InputError(`Cannot read ${quotePath(path)}: ${cause}`);
  let content: Partial<Manifest> & { formatVersion?: unknown };
  try {
    content = JSON.parse(decodeText(readBytes(path))) ?? {};
  } catch (error) {
    throw error instanceof SyntaxError ? refuse(error.message.split("\n")[0]) : error;
  }
  const { formatVersion, plan, machines } = content;
  if (formatVersion !== FORMAT_VERSION) {
    throw refuse(
      `found format version ${formatVersion}, expected ${FORMAT_VERSION}: is BROUTE up to date?`,
    );
  }
  const isList = <T>(list: readonly T[] | undefined, isSound: (item: T) => unknown): boolean =>
    Array.isArray(list) && list.every((item) => item && isSound(item));
  const isWhole = Number.isInteger(plan?.repeats) && isList(machines, (machine) => machine.cpu) &&
    isList(plan?.cells, (cell) => cell.instance?.name) &&
    isList(plan?.implementations, (one) => one.name && Array.isArray(one.benchmarks));
  if (!plan || !machines || !isWhole) throw refuse("its plan or its list of machines is damaged");
  return { plan, machines };
}
