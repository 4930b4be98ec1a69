// BROUTE's own format: `n p`, n rows of n distances, then p seed tours of n + 1 vertices.
import { inContext, InputError } from "../../base/text/errors.ts";
import { NumberScanner } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import { findTourFault, type Instance, seedTour } from "../instance.ts";
import { checkSeedCount, checkVertexCount, distanceError, isDistance } from "../limits.ts";
import { customerLines, statedInBroute } from "./broute_customers.ts";
import type { Context } from "./hints.ts";
import type { Stated } from "./stated.ts";

const tokensOf = ({ text }: Line): string[] => text.split("#", 1)[0].trim().split(/\s+/);
const isWhole = (token: string): boolean => /^[+-]?\d+$/.test(token);

/** Whether two words, of which one may be damaged, stand above the start of a matrix. */
export function hasBrouteShape([first, ...rest]: readonly Line[]): boolean {
  const header = tokensOf(first), n = Number(header[0]);
  if (header.length !== 2 || !header.some(isWhole) || /[,;]/.test(header.join(""))) return false;
  const rows = rest.slice(0, n >= 2 ? n : 3).map(tokensOf);
  const isUsual = (holds: (row: string[], i: number) => boolean): boolean =>
    2 * rows.filter(holds).length > rows.length;
  if (rows.length === 0) return header.every(isWhole);
  // Rows of two are more likely points, unless they are exactly a matrix or a tour follows.
  if (isUsual((row) => row.length <= 2)) {
    return n === 2 &&
      (rows.every((row, i) => row[i] === "0") ||
        rest.slice(2, 3).some((line) => tokensOf(line).length === 3));
  }
  return isUsual((row, i) => row[i] === "0") ||
    (rows.length > 1 && isUsual((row) => row.length === n));
}

/** Whether the first lines of a file are those of a BROUTE file with a row to a line. */
export function looksLikeBroute(head: readonly Line[]): boolean {
  const header = tokensOf(head[0]);
  return header.every(isWhole) && Number(header[0]) >= 2 && hasBrouteShape(head);
}

/** Its distances are whole already, and are never changed. */
export type BrouteFile = Instance & { readonly stated: Stated };

/** Reads and validates a BROUTE file. */
export function readBroute(source: Source, { note }: Context): BrouteFile {
  const scanner = new NumberScanner(source.blocks());
  const n = scanner.next("the number of vertices");
  inContext(`line ${scanner.line}`, () => checkVertexCount(n));
  const seedCount = scanner.next("the number of seed tours");
  inContext(`line ${scanner.line}`, () => checkSeedCount(seedCount, n));

  // The system gives these no memory until they are written to.
  const distances = new Int32Array(n * n);
  const tours = new Int32Array(seedCount * (n + 1));
  const shapeError = (cause: string): InputError => new InputError(raggedLine(source, n) ?? cause);
  const truncated = (found: string): InputError =>
    shapeError(`the file ends at line ${scanner.line}, after ${found}`);

  for (let i = 0; i < n * n; i++) {
    if (!scanner.hasNext()) throw truncated(`${i} of ${n * n} distances`);
    const distance = scanner.next("a distance");
    if (!isDistance(distance)) throw distanceError(`line ${scanner.line}`, distance);
    distances[i] = distance;
  }

  if (seedCount === n && !scanner.hasNext()) {
    note(`"${n} ${n}" is taken for the size of the matrix, since no seed tour follows`);
    return {
      n,
      distances,
      seedCount: 0,
      tours: new Int32Array(),
      stated: statedInBroute(source, n),
    };
  }

  const tour = new Float64Array(n + 1);
  const lineAt = new Int32Array(n + 1);
  for (let seed = 0; seed < seedCount; seed++) {
    for (let position = 0; position <= n; position++) {
      if (!scanner.hasNext()) throw truncated(`${seed} of ${seedCount} seed tours`);
      tour[position] = scanner.next("a vertex");
      lineAt[position] = scanner.line;
    }
    const fault = findTourFault(tour, n);
    if (fault) {
      throw shapeError(`line ${lineAt[fault.position]}: seed tour ${seed + 1} ${fault.cause}`);
    }
    tours.set(tour, seed * (n + 1));
  }

  if (scanner.hasNext()) {
    throw shapeError(`line ${scanner.line} goes on after the ${seedCount} seed tours announced`);
  }
  return { n, distances, seedCount, tours, stated: statedInBroute(source, n) };
}

/**
 * Line breaks mean nothing to the format, so a lost number shows only further on. Where the file
 * does keep a row to a line, this finds the line at fault.
 */
function raggedLine(source: Source, n: number): string | undefined {
  let row = -1;
  let fault: string | undefined;
  let regularRows = 0;
  for (const line of source.lines()) {
    if (row < 0 && tokensOf({ ...line, text: line.text.slice(0, 1000) }).length !== 2) {
      return undefined;
    }
    let found = 0;
    for (const scanner = new NumberScanner(line.text, line.number); scanner.hasNext(); found++) {
      scanner.next("a number");
    }
    const [expected, what] = row < n ? [n, "distances"] : [n + 1, "tour vertices"];
    if (row++ < 0) continue;
    if (found === expected) {
      regularRows++;
    } else {
      fault ??= `line ${line.number} has ${found} ${what}, expected ${expected}`;
    }
  }
  return 2 * regularRows >= row ? fault : undefined;
}

/** The lines of a BROUTE file, each with its newline. */
export function* brouteLines(instance: Instance): Generator<string> {
  const { n, distances, seedCount } = instance;
  yield `# vertices, seed tours\n${n} ${seedCount}\n# distances\n`;
  for (let i = 0; i < n; i++) yield `${distances.subarray(i * n, (i + 1) * n).join(" ")}\n`;
  yield "# seed tours\n";
  for (let seed = 0; seed < seedCount; seed++) yield `${seedTour(instance, seed).join(" ")}\n`;
  // Last, where a program that reads plain numbers never gets.
  yield* customerLines(instance);
}

/**
 * Writes an instance as the text of a BROUTE file.
 *
 * @example
 * ```ts
 * import { formatInstance, generateInstance, parseInstance } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const instance = generateInstance({ n: 5, seeds: 2 });
 * assert.deepEqual(parseInstance(formatInstance(instance)), instance);
 * ```
 */
export function formatInstance(instance: Instance): string {
  return [...brouteLines(instance)].join("");
}
