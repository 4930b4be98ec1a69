// Sartori and Buriol's pickups and deliveries: keys such as `SIZE: 101`, then NODES with Li and
// Lim's columns, then EDGES with a matrix of travel times.
import { inContext, InputError, quote } from "../../base/text/errors.ts";
import { NumberScanner } from "../../base/text/number_scanner.ts";
import type { Source } from "../../base/text/source.ts";
import type { Line } from "../../base/text/text.ts";
import { checkVertexCount, MAX_VERTICES } from "../limits.ts";
import { addCustomerRow, type CustomerRow, statedInRows } from "./customer_rows.ts";
import type { Geometry } from "./geometry.ts";
import { TASK_COLUMNS, taskColumns } from "./li_lim.ts";
import { readMatrixLines } from "./matrix_lines.ts";

export function looksLikeSartori(head: readonly Line[]): boolean {
  return [/^SIZE\s*:/i, /^NODES$/i].every((mark) => head.some(({ text }) => mark.test(text)));
}

export function readSartori(source: Source): Geometry {
  const lines = source.lines();
  const takeUntil = (heading: string, take: (line: Line) => void): void => {
    for (let next = lines.next(); !next.done; next = lines.next()) {
      if (next.value.text.toUpperCase() === heading) return;
      take(next.value);
    }
    throw new InputError(`${heading} is missing`);
  };
  const keys = new Map<string, Line>(), rows: CustomerRow[] = [];
  takeUntil("NODES", ({ text, number }) => {
    const [key, value = ""] = text.split(":");
    keys.set(key.trim().toUpperCase(), { text: value, number });
  });
  takeUntil(
    "EDGES",
    (line) => addCustomerRow(rows, line, { columns: TASK_COLUMNS, most: MAX_VERTICES }),
  );

  const size = keys.get("SIZE"),
    capacity = keys.get("CAPACITY"),
    routeTime = keys.get("ROUTE-TIME");
  if (!size) throw new InputError("SIZE is missing above NODES");
  const valueOf = ({ text, number }: Line): number =>
    new NumberScanner(text, number).next("a number");
  const n = valueOf(size);
  inContext(`line ${size.number}`, () => checkVertexCount(n));
  if (rows.length !== n) {
    throw new InputError(`found ${rows.length} nodes, but line ${size.number} announces ${n}`);
  }
  const weights = readMatrixLines(lines, n);
  const after: Line | undefined = lines.next().value;
  if (after && !/^EOF\b/i.test(after.text)) {
    throw new InputError(`line ${after.number} has ${quote(after.text)}, expected EOF`);
  }
  const stated = statedInRows(rows, {
    ...taskColumns(rows),
    capacity: () => capacity && { capacity: valueOf(capacity), line: capacity.number },
    fleet: () => [{ maxDuration: routeTime && valueOf(routeTime) }],
  });
  return { ...weights, stated };
}
