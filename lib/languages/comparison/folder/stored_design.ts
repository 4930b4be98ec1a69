// The plan in a comparison's manifest, in every format version.
import { InputError } from "../../../base/text/errors.ts";
import {
  isListOf,
  isOfRace,
  type Manifest,
  type PlanReader,
  readManifest,
} from "../../../experiment/manifest.ts";
import type { FittedCell, FittedDesign } from "../fitted.ts";

export const readDesign: PlanReader<FittedDesign> = (stored, formatVersion) => {
  if (isOfRace(stored)) throw new InputError("it holds a race, and not a comparison");
  const design = stored as FittedDesign | undefined;
  const isWhole = Number.isInteger(design?.repeats) &&
    isListOf(design?.cells, (cell) => cell.instance?.name) &&
    isListOf(design?.implementations, (one) => one.name && Array.isArray(one.benchmarks));
  if (!design || !isWhole) return undefined;
  const mended = { ...design, cells: design.cells.map(withSeedCount) };
  return formatVersion === 1 ? fromVersion1(mended) : mended;
};

/** The manifest of a comparison's folder, if it has one. */
export function readComparison(folder: string): Manifest<FittedDesign> | undefined {
  return readManifest(folder, readDesign);
}

/** A stored cell with NaN seeds counts as one whose probe is still to come. */
function withSeedCount(cell: FittedCell): FittedCell {
  const { benchmark, facts, instance: { whole, ...instance } } = cell;
  if (Number.isInteger(instance.seeds) || !whole) return cell;
  return { benchmark, facts, instance: { ...instance, ...whole }, tooSlow: [] };
}

/** Version 1 had cold passes alone, and its externals had no way to stay alive. */
function fromVersion1(design: FittedDesign): FittedDesign {
  const implementations = design.implementations.map((one) => ({
    ...one,
    staysAlive: one.track !== "external",
  }));
  return { ...design, method: "cold", implementations };
}
