// BROUTE's own format: `n p`, n rows of n distances, then p seed tours of n + 1 vertices.
import { findTourFault, type Instance, seedTour } from "../instance/instance.ts";
import { checkSeedCount, checkVertexCount, distanceError, isDistance } from "../instance/limits.ts";
import { inContext, InputError } from "../text/errors.ts";
import { NumberScanner } from "../text/number_scanner.ts";
import { contentLines, type Line } from "../text/text.ts";
import { customerLines, statedInBroute } from "./broute_customers.ts";
import { readCustomers } from "./stated.ts";

/** Whether the first lines of a file are those of a BROUTE file. */
export function looksLikeBroute(head: readonly Line[]): boolean {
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

/** Reads and validates a BROUTE file. */
export function readBroute(text: string, onNote?: (note: string) => void): Instance {
  const scanner = new NumberScanner(text);
  const n = scanner.next("the number of vertices");
  inContext(`line ${scanner.line}`, () => checkVertexCount(n));
  const seedCount = scanner.next("the number of seed tours");
  inContext(`line ${scanner.line}`, () => checkSeedCount(seedCount, n));

  // A number takes two characters, so a header that promises too much allocates no more than this.
  const room = Math.ceil(text.length / 2);
  const distances = new Int32Array(Math.min(n * n, room));
  const tours = new Int32Array(Math.min(seedCount * (n + 1), room));
  const shapeError = (cause: string): InputError => new InputError(raggedLine(text, n) ?? cause);
  const truncated = (found: string): InputError =>
    shapeError(`the file ends at line ${scanner.line}, after ${found}`);

  for (let i = 0; i < n * n; i++) {
    if (!scanner.hasNext()) throw truncated(`${i} of ${n * n} distances`);
    const distance = scanner.next("a distance");
    if (!isDistance(distance)) throw distanceError(`line ${scanner.line}`, distance);
    distances[i] = distance;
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
  return { n, distances, seedCount, tours, ...readCustomers(statedInBroute(text, n), 1, onNote) };
}

/**
 * Line breaks mean nothing to the format, so a lost number shows only further on. Where the file
 * does keep a row to a line, this finds the line at fault.
 */
function raggedLine(text: string, n: number): string | undefined {
  let row = -1;
  let fault: string | undefined;
  let regularRows = 0;
  for (const line of contentLines(text)) {
    const scanner = new NumberScanner(line.text, line.number);
    let found = 0;
    for (; scanner.hasNext(); found++) scanner.next("a number");
    const [expected, what] = row < n ? [n, "distances"] : [n + 1, "tour vertices"];
    if (row++ < 0) {
      if (found !== 2) return undefined;
    } else if (found === expected) {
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
