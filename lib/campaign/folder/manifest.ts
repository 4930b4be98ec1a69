// manifest.json: what a result folder was asked to hold, and where it was measured.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Machine } from "../../results/machine.ts";
import { readBytes, writeWhole } from "../../system/files.ts";
import { InputError, quotePath } from "../../text/errors.ts";
import { decodeText } from "../../text/source.ts";
import type { Design, PlannedCell } from "../design.ts";
import { fromStoredJson, toStoredJson } from "./stored_json.ts";

/** As in deno.json, which a packed tarball leaves out. */
export const VERSION = "0.1.0";
/** Raise this only together with a tested migration from every earlier number. */
const FORMAT_VERSION = 2;
const MANIFEST_FILE = "manifest.json";

export interface Manifest {
  readonly design: Design;
  /** One entry for each process that has measured into the folder. */
  readonly machines: readonly Machine[];
}

export function writeManifest(folder: string, manifest: Manifest): void {
  const content = {
    formatVersion: FORMAT_VERSION,
    brouteVersion: VERSION,
    plan: manifest.design,
    machines: manifest.machines,
  };
  writeWhole(join(folder, MANIFEST_FILE), `${toStoredJson(content, 2)}\n`);
}

/** A folder's manifest, if it has one. */
export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, MANIFEST_FILE);
  if (!existsSync(path)) return undefined;
  const refuse = (cause: string): InputError =>
    new InputError(`Cannot read ${quotePath(path)}: ${cause}`);
  let content: { formatVersion?: unknown; plan?: Design; machines?: Machine[] };
  try {
    content = fromStoredJson(decodeText(readBytes(path))) ?? {};
  } catch (error) {
    throw error instanceof SyntaxError ? refuse(error.message.split("\n")[0]) : error;
  }
  const { formatVersion, plan: design, machines } = content;
  if (formatVersion !== 1 && formatVersion !== FORMAT_VERSION) {
    throw refuse(
      `found format version ${formatVersion}, expected 1 to ${FORMAT_VERSION}: is BROUTE up to date?`,
    );
  }
  const isList = <T>(list: readonly T[] | undefined, isSound: (item: T) => unknown): boolean =>
    Array.isArray(list) && list.every((item) => item && isSound(item));
  const isWhole = Number.isInteger(design?.repeats) && isList(machines, (machine) => machine.cpu) &&
    isList(design?.cells, (cell) => cell.instance?.name) &&
    isList(design?.implementations, (one) => one.name && Array.isArray(one.benchmarks));
  if (!design || !machines || !isWhole) throw refuse("its plan or its list of machines is damaged");
  const mended = { ...design, cells: design.cells.map(withSeedCount) };
  return { design: formatVersion === 1 ? fromVersion1(mended) : mended, machines };
}

/** An earlier release could plan NaN seeds. Such a cell is as one whose trial is still to come. */
function withSeedCount(cell: PlannedCell): PlannedCell {
  const { benchmark, facts, instance: { whole, ...instance } } = cell;
  if (Number.isInteger(instance.seeds) || !whole) return cell;
  return { benchmark, facts, instance: { ...instance, ...whole }, tooSlow: [] };
}

/** Version 1 had cold passes alone, and its externals had no way to stay alive. */
function fromVersion1(design: Design): Design {
  const implementations = design.implementations.map((one) => ({
    ...one,
    staysAlive: one.track !== "external",
  }));
  return { ...design, method: "cold", implementations };
}
