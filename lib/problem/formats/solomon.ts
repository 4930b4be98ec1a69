// Solomon's and Homberger's files: a VEHICLE block, then a CUSTOMER table that opens with the depot.
import { InputError } from "../../base/text/errors.ts";
import { NumberScanner } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import { addCustomerRow, customerGeometry, type CustomerRow, fleetOf } from "./customer_rows.ts";
import type { Geometry } from "./geometry.ts";
import type { Context } from "./hints.ts";

const TABLE_HEADING = /^(CUSTOMERS?$|CUST\s*NO\.?\s+XCOORD)/i;
export const CUSTOMER_COLUMNS = ["a demand", "a ready time", "a due date", "a service time"];

/** Whether the first lines of a file are those of a Solomon file. */
export function looksLikeSolomon(head: readonly Line[]): boolean {
  return head.some(({ text }) => /^(NUMBER\s+CAPACITY$|CUST\s*NO\.?\s+XCOORD)/i.test(text));
}

/** Reads the points of a Solomon or Homberger file, and finds its demands and windows. */
export function readSolomon(source: Source, context: Context): Geometry {
  const rows: CustomerRow[] = [], shape = { columns: CUSTOMER_COLUMNS, most: context.mostPoints };
  const preamble: Line[] = [];
  let inTable = false;
  for (const line of source.lines()) {
    if (rows.length === 0 && TABLE_HEADING.test(line.text)) inTable = true;
    else if (inTable) addCustomerRow(rows, line, shape);
    else if (preamble.length < 100) preamble.push(line);
  }
  if (!inTable) throw new InputError("the CUSTOMER table is missing");
  return customerGeometry(rows, {
    capacity: () => readCapacity(preamble),
    demand: ({ values }) => values[0],
    times: ({ values }) => values.slice(1),
    fleet: fleetOf(readVehicles(preamble)),
  });
}

/** It stands under the heading NUMBER CAPACITY, or right after the word. */
function readVehicles(preamble: readonly Line[]): number {
  const text = preamble.map((line) => line.text).join(" ");
  return Number(/\bNUMBER(?:\s+CAPACITY)?[\s:]+(\d+)/i.exec(text)?.[1]);
}

/** It stands under the heading NUMBER CAPACITY or, in some copies, right after the word. */
function readCapacity(preamble: readonly Line[]): { capacity: number; line: number } | undefined {
  const index = preamble.findLastIndex(({ text }) => /\bCAPACITY\b/i.test(text));
  if (index < 0) return undefined;
  const beside = /\bCAPACITY\b[\s:]*(.*)/i.exec(preamble[index].text)?.[1];
  const line = preamble[beside ? index : index + 1];
  if (!line) throw new InputError("the capacity is missing above the CUSTOMER table");
  const scanner = new NumberScanner(beside || line.text, line.number);
  if (!beside) scanner.next("the number of vehicles");
  return { capacity: scanner.next("the capacity"), line: line.number };
}
