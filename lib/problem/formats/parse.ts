import { Random } from "../../base/statistics/random.ts";
import { inContext, quotePath } from "../../base/text/errors.ts";
import { type Bytes, bytesOf, type Source } from "../../base/text/source.ts";
import { checkOptionNames } from "../../base/text/suggest.ts";
import { DEFAULT_SEED_COUNT, withDrawnTours } from "../generate.ts";
import { type DistanceMatrix, firstSeeds, type Instance } from "../instance.ts";
import { checkFileSize, checkSeedCount } from "../limits.ts";
import type { BrouteFile } from "./broute.ts";
import { globeTimeWarning, readCustomers, type Terms } from "./customers.ts";
import { readAnyFormat } from "./formats.ts";
import {
  AS_GIVEN,
  type DistanceChoice,
  type Geometry,
  type Measured,
  measureGeometry,
  wholeRule,
} from "./geometry.ts";
import { type Context, parseHints } from "./hints.ts";
import { instanceConstraints } from "./instance_constraints.ts";
import { checkCapacity } from "./loads.ts";
import { withSoundOffers } from "./offers.ts";
import { readUnpacked } from "./packed.ts";

/** How {@linkcode parseInstance} reads a file. */
export interface ParseOptions {
  /** The file's name, for error messages. */
  name?: string;
  /** Take the file's first seed tours, or draw this many (1000 by default) where it has none. */
  seeds?: number;
  /** Seeds the generator that draws tours. The default is 1. */
  seed?: number;
  /** The default is `broute` for planar coordinates, and `native` otherwise. */
  distance?: DistanceChoice;
  /** The capacity for the file's demands, in their unit, in place of its own. */
  capacity?: number;
  /** Settles a file that could be read in two ways, or chooses among its matrices. */
  readAs?: readonly string[];
  /** Told which distance rule and scale were used, and of anything else that was assumed. */
  onNote?: (note: string) => void;
}

export type Reading = Pick<ParseOptions, "seeds" | "seed" | "distance" | "capacity" | "readAs">;

/**
 * Reads an instance, recognised by its content: BROUTE, TSPLIB, VRPLIB, Solomon and other published
 * formats, a table or JSON. Bytes may be UTF-8, UTF-16 or Latin-1, and packed by gzip. Anything else
 * raises an {@linkcode InputError}.
 *
 * @example
 * ```ts
 * import { parseInstance } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const instance = parseInstance("x,y\n0,0\n3,4\n6,8\n", { seeds: 10 });
 * assert.deepEqual([...instance.distances.subarray(0, 3)], [0, 500, 1000]);
 * assert.equal(instance.seedCount, 10);
 * ```
 */
export function parseInstance(content: string | Uint8Array, options: ParseOptions = {}): Instance {
  checkOptionNames(options, ["name", "seeds", "seed", "distance", "capacity", "readAs", "onNote"]);
  return readInstance(
    typeof content === "string" ? content : bytesOf(content),
    content.length,
    options,
  ).instance;
}

/** An instance, and how it came from its file. */
export interface InstanceFile extends Terms, Pick<Measured, "distanceRule" | "scale" | "noRoad"> {
  readonly instance: Instance;
  /** How many vertices come before the depot in the file. */
  readonly depotRank: number;
}

/** The same for content that need not be in memory. */
export function readInstance(
  content: string | Bytes,
  size: number,
  options: ParseOptions,
): InstanceFile {
  const { name, capacity, onNote: note = (): void => {} } = options;
  const hints = parseHints(options.readAs ?? []), distance = wholeRule(options.distance);
  if (capacity !== undefined) checkCapacity(capacity);
  return inContext(`Cannot read ${name === undefined ? "the instance" : quotePath(name)}`, () => {
    checkFileSize(size);
    const { found, measured: { matrix, factor, scale, distanceRule, noRoad } } = readUnpacked(
      content,
      size,
      (source) => readDistances(source, { hints, note }, distance),
    );
    const { customers, ...terms } = readCustomers(found.stated ?? {}, {
      factor,
      capacity,
      note,
    });
    if (customers.windows) globeTimeWarning(found).forEach((text) => note(text));
    const constraints = instanceConstraints(found.stated ?? {}, terms, { factor, noRoad });
    const instance = {
      ...withSeedTours(matrix, options),
      ...customers,
      ...constraints && { constraints },
    };
    const depotRank = "tours" in found ? 0 : found.depotRank ?? 0;
    return { instance, distanceRule, scale, noRoad, depotRank, ...terms };
  });
}

function readDistances(
  source: Source,
  given: Context,
  distance?: DistanceChoice,
): { found: BrouteFile | Geometry; measured: Measured } {
  return withSoundOffers(given, (context) => {
    const found = readAnyFormat(source, context);
    const measured: Measured = "tours" in found
      ? { matrix: found, notes: [], factor: 1, scale: 1, distanceRule: AS_GIVEN }
      : measureGeometry(found, distance);
    measured.notes.forEach((text) => context.note(text));
    return { found, measured };
  });
}

/** The file's own seed tours, or else drawn ones. */
function withSeedTours(
  { n, distances, seedCount = 0, tours }: DistanceMatrix & Partial<Instance>,
  { seeds, seed = 1, onNote }: ParseOptions,
): Instance {
  if (!tours || seedCount === 0) {
    return withDrawnTours({ n, distances }, seeds ?? DEFAULT_SEED_COUNT, new Random(seed));
  }
  const wanted = seeds ?? seedCount;
  if (wanted > seedCount) onNote?.(`has only ${seedCount} seed tours`);
  checkSeedCount(Math.min(wanted, seedCount), n);
  return firstSeeds({ n, distances, seedCount, tours }, wanted);
}
