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
import { decodeText } from "../text/text.ts";
import { recognise } from "./formats.ts";
import { type DistanceChoice, measureGeometry } from "./geometry.ts";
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
  /** Told which distance rule and scale were used, and of anything else that was assumed. */
  onNote?: (note: string) => void;
}

/**
 * Reads a BROUTE, TSPLIB, VRPLIB, Solomon or CSV instance, recognised by its content. Bytes may be
 * UTF-8, UTF-16 or Latin-1. Anything else raises an {@linkcode InputError}.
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
  const { name, seeds, seed = 1, distance, onNote } = options;
  return inContext(`Cannot read ${name === undefined ? "the instance" : quotePath(name)}`, () => {
    checkFileSize(content.length);
    const text = decodeText(content);
    const found = recognise(text).read(text, onNote);
    let matrix: DistanceMatrix & Customers;
    if ("tours" in found) {
      if (seeds !== undefined && found.seedCount > 0) {
        if (seeds > found.seedCount) onNote?.(`has only ${found.seedCount} seed tours`);
        checkSeedCount(Math.min(seeds, found.seedCount), found.n);
        return firstSeeds(found, seeds);
      }
      if (found.seedCount > 0) return found;
      matrix = found;
    } else {
      const measured = measureGeometry(found, distance);
      onNote?.(measured.description);
      matrix = {
        ...measured.matrix,
        ...found.stated && readCustomers(found.stated, measured.factor, onNote),
      };
    }
    return withDrawnTours(matrix, seeds ?? DEFAULT_SEED_COUNT, new Random(seed));
  });
}
