// Solomon's and Homberger's files: a VEHICLE block, then a CUSTOMER table that opens with the depot.
import type { PlaceOf } from "../instance/customers.ts";
import type { Loads } from "../instance/instance.ts";
import { checkVertexCount, MAX_VERTICES } from "../instance/limits.ts";
import type { Point } from "../instance/points.ts";
import { inContext, InputError } from "../text/errors.ts";
import { NumberScanner } from "../text/number_scanner.ts";
import { contentLines, type Line } from "../text/text.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "./distance_rules.ts";
import type { Geometry } from "./geometry.ts";
import type { Found, Stated } from "./stated.ts";

const TABLE_HEADING = /^(CUSTOMERS?$|CUST\s*NO\.?\s+XCOORD)/i;
const CUSTOMER_COLUMNS = ["a demand", "a ready time", "a due date", "a service time"];

interface CustomerRow {
  readonly values: readonly number[];
  readonly line: number;
}

/** Whether the first lines of a file are those of a Solomon file. */
export function looksLikeSolomon(head: readonly Line[]): boolean {
  return head.some(({ text }) => /^(NUMBER\s+CAPACITY$|CUST\s*NO\.?\s+XCOORD)/i.test(text));
}

/** Reads the points of a Solomon or Homberger file, and finds its demands and windows. */
export function readSolomon(text: string): Geometry {
  const points: Point[] = [];
  const rows: CustomerRow[] = [];
  const preamble: Line[] = [];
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
      rows.push({
        values: CUSTOMER_COLUMNS.map((column) => scanner.next(column)),
        line: line.number,
      });
      if (points.length > MAX_VERTICES) {
        inContext(`line ${line.number}`, () => checkVertexCount(points.length));
      }
    } else {
      preamble.push(line);
    }
  }
  if (!inTable) throw new InputError("the CUSTOMER table is missing");
  return { points, nativeRule: ROUNDED_EUCLIDEAN_RULE, stated: statedIn(preamble, rows) };
}

function statedIn(preamble: readonly Line[], rows: readonly CustomerRow[]): Stated {
  const [demands, open, close, service] = CUSTOMER_COLUMNS.map((_, i) =>
    rows.map(({ values }) => values[i])
  );
  const placeOf: PlaceOf = (_, v) => `line ${rows[v].line}`;
  return {
    loads(): Found<Loads> {
      const { capacity, line } = readCapacity(preamble);
      return {
        values: { capacity, demands },
        placeOf: (field, v) => field === "capacity" ? `line ${line}` : placeOf(field, v),
      };
    },
    windows: () => ({ values: { open, close, service }, placeOf }),
  };
}

/** It stands under the heading NUMBER CAPACITY or, in some copies, right after the word. */
function readCapacity(preamble: readonly Line[]): { capacity: number; line: number } {
  const index = preamble.findLastIndex(({ text }) => /\bCAPACITY\b/i.test(text));
  const beside = /\bCAPACITY\b[\s:]*(.*)/i.exec(preamble[index]?.text ?? "")?.[1];
  const line = index < 0 ? undefined : preamble[beside ? index : index + 1];
  if (!line) throw new InputError("the capacity is missing above the CUSTOMER table");
  const scanner = new NumberScanner(beside || line.text, line.number);
  if (!beside) scanner.next("the number of vehicles");
  return { capacity: scanner.next("the capacity"), line: line.number };
}
