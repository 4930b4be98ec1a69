// The sections of a VRPLIB file that have a numbered row for each node.
import { InputError } from "../../../base/text/errors.ts";
import { NumberScanner } from "../../../base/text/number_scanner.ts";
import { contentLines } from "../../../base/text/text.ts";
import { depotFirst } from "../depot.ts";
import type { Entry, Outline } from "./outline.ts";

/** How a file numbers its nodes. */
export interface Nodes {
  readonly n: number;
  readonly firstId: number;
  /** Their ranks, from 0. The first is the one in use. */
  readonly depots: readonly number[];
  /** Whether the file names none, so that the first node is taken. */
  readonly isDepotAssumed?: boolean;
}

/** A section's row, without its number. */
export interface NodeRow {
  readonly values: readonly number[];
  readonly line: number;
}

/** A row for each vertex. In a section of one amount, a depot with no row has 0. */
export function rowsByVertex(
  outline: Outline,
  { keyword, width }: { keyword: string; width: number },
  { n, depots, firstId: usualFirstId }: Nodes,
): NodeRow[] | undefined {
  const section = outline.find(keyword);
  if (!section) return undefined;
  const found = readNumberedRows(section, width);
  const firstId = found.has(0) ? 0 : found.has(n) ? 1 : usualFirstId;
  const stray = [...found].find(([id]) =>
    !Number.isInteger(id) || id < firstId || id >= firstId + n
  );
  if (stray) {
    throw new InputError(`line ${stray[1].line} has node ${stray[0]}, but DIMENSION is ${n}`);
  }
  const rows = new Array<NodeRow>(n), vertexOf = depotFirst(depots[0]);
  for (let rank = 0; rank < n; rank++) {
    const row = found.get(rank + firstId);
    if (!row && !(width === 1 && depots.includes(rank))) {
      throw new InputError(
        `${keyword} at line ${section.line} has ${found.size} nodes, expected ${n}: ` +
          `node ${rank + firstId} is missing`,
      );
    }
    rows[vertexOf(rank)] = row ?? { values: [0], line: section.line };
  }
  return rows;
}

export function readNumberedRows(section: Entry, width: number): Map<number, NodeRow> {
  const rows = new Map<number, NodeRow>();
  for (const { text, number } of contentLines(section.text)) {
    const line = section.line + number - 1;
    const scanner = new NumberScanner(text, line);
    const id = scanner.next("a node number");
    if (rows.has(id)) throw new InputError(`line ${line} lists node ${id} a second time`);
    rows.set(id, { values: Array.from({ length: width }, () => scanner.next("a number")), line });
    if (scanner.hasNext()) throw new InputError(`line ${line} has more than ${width + 1} numbers`);
  }
  return rows;
}
