import { DEFAULT_SEED_COUNT, withDrawnTours } from "../instance/generate.ts";
import {
  type Customers,
  type DistanceMatrix,
  firstSeeds,
  type Instance,
} from "../instance/instance.ts";
import { checkFileSize, checkSeedCount, FILE_LIMIT, MAX_FILE_BYTES } from "../instance/limits.ts";
import { Random } from "../instance/random.ts";
import { inContext, InputError, quotePath } from "../text/errors.ts";
import { gunzip, isGzip } from "../text/gzip.ts";
import { type Bytes, bytesOf, Source } from "../text/source.ts";
import { readAnyFormat } from "./formats.ts";
import { type DistanceChoice, measureGeometry } from "./geometry.ts";
import { parseHints } from "./hints.ts";
import { readCustomers } from "./stated.ts";

/** Up to this size, what was unpacked is kept. */
const KEPT_BYTES = 2 ** 27;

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

/** The unpacked bytes, which are refused as soon as they pass the limit. */
function unpacked(packed: Bytes): Bytes {
  return function* (): Generator<Uint8Array> {
    let size = 0;
    for (const piece of gunzip(packed())) {
      if ((size += piece.length) > MAX_FILE_BYTES) {
        throw new InputError(`it unpacks to more than ${FILE_LIMIT}`);
      }
      yield piece;
    }
  };
}

function toSource(content: string | Bytes, size: number): Source {
  checkFileSize(size);
  if (typeof content === "string") return new Source(content);
  const [first] = content();
  if (!first || !isGzip(first)) return new Source(content);
  const bytes = unpacked(content);
  // Unpacking alone finds damage, or a size past the limit, before a reader can blame something else.
  const kept: Uint8Array[] = [];
  let total = 0;
  for (const piece of bytes()) if ((total += piece.length) <= KEPT_BYTES) kept.push(piece);
  return new Source(total <= KEPT_BYTES ? () => kept : bytes);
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
    const found = readAnyFormat(toSource(content, size), { hints, note: onNote });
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
