import { readBroute } from "./broute.ts";
import { readCsvInstance } from "./csv.ts";
import { inContext, InputError, NotAnInstanceError, quotePath } from "../text/errors.ts";
import { DEFAULT_SEED_COUNT, withDrawnTours } from "../instance/generate.ts";
import { type DistanceChoice, type Geometry, measureGeometry } from "./geometry.ts";
import { type DistanceMatrix, firstSeeds, type Instance } from "../instance/instance.ts";
import { checkFileSize, checkSeedCount } from "../instance/limits.ts";
import { Random } from "../instance/random.ts";
import { looksLikeSolomon, readSolomon } from "./solomon.ts";
import { contentLines, decodeText, type Line } from "../text/text.ts";
import { readTsplib } from "./tsplib.ts";
import { looksLikeTsplib } from "./tsplib_outline.ts";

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
    const readGeometry = recognise(text);
    let matrix: DistanceMatrix;
    if (readGeometry) {
      const measured = measureGeometry(readGeometry(text), distance);
      onNote?.(measured.description);
      matrix = measured.matrix;
    } else {
      const instance = matrix = readBroute(text);
      if (seeds !== undefined && instance.seedCount > 0) {
        if (seeds > instance.seedCount) onNote?.(`has only ${instance.seedCount} seed tours`);
        checkSeedCount(Math.min(seeds, instance.seedCount), instance.n);
        return firstSeeds(instance, seeds);
      }
      if (instance.seedCount > 0) return instance;
    }
    return withDrawnTours(matrix, seeds ?? DEFAULT_SEED_COUNT, new Random(seed));
  });
}

/** The reader for a text, or nothing for BROUTE's own format. */
function recognise(text: string): ((text: string) => Geometry) | undefined {
  if (text.slice(0, 1000).includes("\0")) throw new NotAnInstanceError("it is not a text file");
  const head: Line[] = [];
  for (const line of contentLines(text)) {
    if (head.push({ ...line, text: line.text.slice(0, 100_000) }) === 30) break;
  }
  if (head.length === 0) throw new InputError("line 1: the file is empty, or holds only comments");
  if (looksLikeTsplib(head)) return readTsplib;
  if (looksLikeSolomon(head)) return readSolomon;
  return looksLikeBroute(head) ? undefined : readCsvInstance;
}

function looksLikeBroute(head: readonly Line[]): boolean {
  const lines = head.map((line) => line.text.split("#", 1)[0].trim());
  const rows = lines.map((line) => line.split(/\s+/));
  const isWhole = (token: string): boolean => /^[+-]?\d+$/.test(token);
  // Tab-separated CSV has rows of one width, whereas BROUTE's header is narrower than its matrix.
  const isTabTable = rows.length > 1 && lines[1].includes("\t") &&
    rows.every((row) => row.length === rows[0].length) &&
    !(rows[0].length === 2 && rows[0][0] === "2");
  if (isTabTable) return false;
  if (rows[0].every(isWhole)) return !/[,;]/.test(lines[1] ?? "") || /^\d+\s+\d+\s/.test(lines[1]);
  // A damaged header over a sound matrix is still a BROUTE file, and gets that format's message.
  const body = rows.slice(1, 3);
  return !/[,;]/.test(lines[0]) && rows[0].some(isWhole) && rows[0].length <= 2 &&
    body.every((row) => row.every(isWhole));
}
