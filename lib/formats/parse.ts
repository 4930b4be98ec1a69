import { DEFAULT_SEED_COUNT, withDrawnTours } from "../instance/generate.ts";
import {
  type Customers,
  type DistanceMatrix,
  firstSeeds,
  type Instance,
} from "../instance/instance.ts";
import { checkFileSize, checkSeedCount } from "../instance/limits.ts";
import { Random } from "../instance/random.ts";
import { inContext, quotePath } from "../text/errors.ts";
import { type Bytes, bytesOf } from "../text/source.ts";
import { readAnyFormat } from "./formats.ts";
import { type DistanceChoice, measureGeometry } from "./geometry.ts";
import { parseHints } from "./hints.ts";
import { readUnpacked } from "./packed.ts";
import { readCustomers } from "./stated.ts";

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
  /** Settles a file that could be read in two ways, with the words that the refusal offers. */
  readAs?: readonly string[];
  /** Told which distance rule and scale were used, and of anything else that was assumed. */
  onNote?: (note: string) => void;
}

/**
 * Reads an instance, recognised by its content: BROUTE, TSPLIB, VRPLIB, Solomon, Li & Lim, Cordeau,
 * a table or a JSON matrix. Bytes may be UTF-8, UTF-16 or Latin-1, and packed by gzip. Anything else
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
  return readInstance(
    typeof content === "string" ? content : bytesOf(content),
    content.length,
    options,
  );
}

/** The same for content that need not be in memory. */
export function readInstance(
  content: string | Bytes,
  size: number,
  options: ParseOptions,
): Instance {
  const { name, seeds, seed = 1, distance, onNote = (): void => {} } = options;
  const hints = parseHints(options.readAs ?? []);
  return inContext(`Cannot read ${name === undefined ? "the instance" : quotePath(name)}`, () => {
    checkFileSize(size);
    const found = readUnpacked(
      content,
      size,
      (source) => readAnyFormat(source, { hints, note: onNote }),
    );
    let matrix: DistanceMatrix & Customers;
    if ("tours" in found) {
      if (seeds !== undefined && found.seedCount > 0) {
        if (seeds > found.seedCount) onNote(`has only ${found.seedCount} seed tours`);
        checkSeedCount(Math.min(seeds, found.seedCount), found.n);
        return firstSeeds(found, seeds);
      }
      if (found.seedCount > 0) return found;
      matrix = found;
    } else {
      const measured = measureGeometry(found, distance);
      measured.notes.forEach((note) => onNote(note));
      matrix = {
        ...measured.matrix,
        ...found.stated && readCustomers(found.stated, measured.factor, onNote),
      };
    }
    return withDrawnTours(matrix, seeds ?? DEFAULT_SEED_COUNT, new Random(seed));
  });
}
