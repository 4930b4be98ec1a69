import { Random } from "../../base/statistics/random.ts";
import { type Bytes, bytesOf } from "../../base/text/source.ts";
import { checkOptionNames } from "../../base/text/suggest.ts";
import { DEFAULT_SEED_COUNT, withDrawnTours } from "../generate.ts";
import { type DistanceMatrix, firstSeeds, type Instance } from "../instance.ts";
import { checkSeedCount, MAX_VERTICES } from "../limits.ts";
import { type DistanceChoice, wholeRule } from "./geometry.ts";
import { readStated, type StatedFile } from "./reading.ts";
import { type Converted, toInstance } from "./to_instance.ts";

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
export interface InstanceFile extends Omit<Converted, "matrix" | "parts"> {
  readonly instance: Instance;
}

/** The same for content that need not be in memory. */
export function readInstance(
  content: string | Bytes,
  size: number,
  options: ParseOptions,
): InstanceFile {
  const { capacity, onNote = (): void => {} } = options, distance = wholeRule(options.distance);
  return readStated(content, size, {
    ...options,
    mostPoints: MAX_VERTICES,
    note: (text) => onNote(text),
    use(file: StatedFile, note: (text: string) => void): InstanceFile {
      const { matrix, parts, ...origin } = toInstance(file, { distance, capacity, note });
      return {
        ...origin,
        instance: { ...withSeedTours(matrix, { ...options, onNote: note }), ...parts },
      };
    },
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
