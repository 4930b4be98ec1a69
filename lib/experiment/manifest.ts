// manifest.json: what a result folder was asked to hold, and where it was measured.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText, writeWhole } from "../base/system/files.ts";
import type { Machine } from "../base/system/machine.ts";
import { VERSION } from "../base/system/self.ts";
import { inContext, InputError, quotePath } from "../base/text/errors.ts";
import { decodeText } from "../base/text/source.ts";
import { fromStoredJson, toStoredJson } from "./stored_json.ts";

/** Raise this only together with a tested migration from every earlier number. */
const FORMAT_VERSION = 3;
export const MANIFEST_FILE = "manifest.json";

export interface Manifest<Plan> {
  readonly plan: Plan;
  /** One entry for each process that has measured into the folder. */
  readonly machines: readonly Machine[];
}

/** Brings a stored plan up to the present format. It gives nothing for a damaged one. */
export type PlanReader<Plan> = (stored: unknown, formatVersion: number) => Plan | undefined;

export function writeManifest(folder: string, { plan, machines }: Manifest<unknown>): void {
  const content = { formatVersion: FORMAT_VERSION, brouteVersion: VERSION, plan, machines };
  writeWhole(join(folder, MANIFEST_FILE), `${toStoredJson(content, 2)}\n`);
}

export function isListOf<T>(
  list: readonly T[] | undefined,
  isSound: (item: T) => unknown,
): boolean {
  return Array.isArray(list) && list.every((item) => item && isSound(item));
}

/** Whether a stored plan, or a cluster's order, is that of a race. Those of a comparison have no kind. */
export function isOfRace(stored: unknown): boolean {
  return (stored as { kind?: unknown } | undefined)?.kind === "race";
}

/** A folder's manifest, if it has one. */
export function readManifest<Plan>(
  folder: string,
  readPlan: PlanReader<Plan>,
): Manifest<Plan> | undefined {
  const path = join(folder, MANIFEST_FILE);
  if (!existsSync(path)) return undefined;
  const refuse = (cause: string): InputError =>
    new InputError(`Cannot read ${quotePath(path)}: ${cause}`);
  let content: { formatVersion?: number; plan?: unknown; machines?: Machine[] };
  try {
    content = fromStoredJson(decodeText(readText(path))) ?? {};
  } catch (error) {
    throw error instanceof SyntaxError ? refuse(error.message.split("\n")[0]) : error;
  }
  const { formatVersion, machines } = content;
  if (!Number.isInteger(formatVersion) || formatVersion! < 1 || formatVersion! > FORMAT_VERSION) {
    throw refuse(
      `found format version ${formatVersion}, expected 1 to ${FORMAT_VERSION}: is BROUTE up to date?`,
    );
  }
  const plan = inContext(
    `Cannot use ${quotePath(folder)}`,
    () => readPlan(content.plan, formatVersion!),
  );
  if (!plan || !isListOf(machines, ({ cpu }) => cpu)) {
    throw refuse("its plan or its list of machines is damaged");
  }
  return { plan, machines: machines! };
}
