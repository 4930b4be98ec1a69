// Solomon's and Homberger's files: a VEHICLE block, then a CUSTOMER table that opens with the depot.
import { checkVertexCount, MAX_VERTICES } from "../instance/limits.ts";
import type { Point } from "../instance/points.ts";
import { inContext, InputError } from "../text/errors.ts";
import { NumberScanner } from "../text/number_scanner.ts";
import { contentLines, type Line } from "../text/text.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "./distance_rules.ts";
import type { Geometry } from "./geometry.ts";

const TABLE_HEADING = /^(CUSTOMERS?$|CUST\s*NO\.?\s+XCOORD)/i;
const UNUSED_COLUMNS = ["a demand", "a ready time", "a due date", "a service time"];

/** Whether the first lines of a file are those of a Solomon file. */
export function looksLikeSolomon(head: readonly Line[]): boolean {
  return head.some(({ text }) => /^(NUMBER\s+CAPACITY$|CUST\s*NO\.?\s+XCOORD)/i.test(text));
}

/** Reads the points of a Solomon or Homberger file. */
export function readSolomon(text: string): Geometry {
  const points: Point[] = [];
  let inTable = false;
  let previousId: number | undefined;
  for (const line of contentLines(text)) {
    if (points.length === 0 && TABLE_HEADING.test(line.text)) {
      inTable = true;
    } else if (inTable) {
      const scanner = new NumberScanner(line.text, line.number);
      const id = scanner.next("a customer number");
      // The format has no count, so only the numbering can show a lost row.
      if (previousId === undefined ? id !== 0 && id !== 1 : id !== previousId + 1) {
        const expected = (previousId ?? -1) + 1;
        throw new InputError(`line ${line.number} has customer ${id}, expected ${expected}`);
      }
      previousId = id;
      points.push([scanner.next("a coordinate"), scanner.next("a coordinate"), 0]);
      for (const column of UNUSED_COLUMNS) scanner.next(column);
      if (points.length > MAX_VERTICES) {
        inContext(`line ${line.number}`, () => checkVertexCount(points.length));
      }
    }
  }
  if (!inTable) throw new InputError("the CUSTOMER table is missing");
  return { points, nativeRule: ROUNDED_EUCLIDEAN_RULE };
}
