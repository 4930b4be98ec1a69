// The form of the TSPTW benchmarks: the number of vertices, a matrix, and then each one's window.
import { inContext, InputError } from "../../base/text/errors.ts";
import { numbersOn } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import type { TimeWindows } from "../instance.ts";
import { checkVertexCount } from "../limits.ts";
import { fleetOf, numberCount } from "./customer_rows.ts";
import type { Geometry } from "./geometry.ts";
import { readMatrixLines } from "./matrix_lines.ts";
import { type Found, NO_SERVICE_TIMES } from "./stated.ts";

/** Only the lines after the matrix tell this form from a matrix alone. */
export function looksLikeTsptw(head: readonly Line[], source: Source): boolean {
  const n = /^\d+$/.test(head[0].text) ? Number(head[0].text) : 0;
  if (n < 2 || numberCount(head[1]) !== n) return false;
  // Under a 2, three rows of two are a depot and two customers.
  if (n === 2) return head.length === 5 && head.slice(2).every((line) => numberCount(line) === 2);
  let index = 0;
  for (const line of source.lines()) {
    if (index++ > n && numberCount(line) === 2) return true;
    if (index > n + 2) break;
  }
  return false;
}

export function readTsptw(source: Source): Geometry {
  const lines = source.lines(), first: Line = lines.next().value, n = Number(first.text);
  inContext(`line ${first.number}`, () => checkVertexCount(n));
  const weights = readMatrixLines(lines, n);
  const rest: Line[] = [];
  for (const line of lines) if (rest.push(line) > n) break;
  return { ...weights, stated: { windows: () => readWindows(rest, n), fleet: fleetOf(1) } };
}

function readWindows(lines: readonly Line[], n: number): Found<TimeWindows> {
  if (lines.length > n) throw new InputError(`line ${lines[n].number} goes on after ${n} windows`);
  if (lines.length < n) {
    throw new InputError(
      `the file ends at line ${lines.at(-1)!.number}, after ${lines.length} of ${n} windows`,
    );
  }
  const pairs = lines.map((line) => {
    const times = numbersOn(line);
    if (times.length === 2) return times;
    throw new InputError(
      `line ${line.number} has ${times.length} numbers, expected an opening and a closing time`,
    );
  });
  const [open, close] = [0, 1].map((end) => pairs.map((times) => times[end]));
  return {
    values: { open, close, service: new Float64Array(n) },
    placeOf: (_, v) => `line ${lines[v].number}`,
    note: NO_SERVICE_TIMES,
  };
}
