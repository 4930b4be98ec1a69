// The nodes of a VRPLIB file, and its sections of numbered rows.
import { InputError } from "../../../base/text/errors.ts";
import { NumberScanner } from "../../../base/text/number_scanner.ts";
import { depotsFirst } from "../depot.ts";
import type { Entry, Outline } from "./outline.ts";

/** How a file numbers its nodes, and which are depots. */
export class Nodes {
  /** By vertex: its position in the file, counted from 0. */
  readonly ranks: readonly number[];
  readonly depotCount: number;
  /** Whether the file names no depot, so that the first node is taken. */
  readonly isDepotAssumed: boolean;
  /** About a depot after the first. The benchmarks can do without those. */
  readonly fault?: string;
  readonly #vertices: Int32Array;

  constructor(outline: Outline, readonly n: number, readonly firstId: number) {
    const section = outline.find("DEPOT_SECTION"), depots = new Set<number>();
    const scanner = new NumberScanner(section?.text ?? "", section?.line);
    while (scanner.hasNext()) {
      const id = scanner.next(
        "the depot's node number",
        depots.size > 0 ? () => Infinity : undefined,
      );
      if (id === -1) break;
      if (Number.isInteger(id) && id >= firstId && id < firstId + n) {
        depots.add(id - firstId);
        continue;
      }
      const found = id < Infinity ? `the depot ${id}` : "a depot that is no number";
      this.fault = `line ${scanner.line} has ${found}, expected ${firstId} to ${firstId + n - 1}`;
      if (depots.size === 0) throw new InputError(this.fault);
      break;
    }
    this.isDepotAssumed = depots.size === 0;
    this.depotCount = depots.size || 1;
    this.ranks = depotsFirst(n, this.isDepotAssumed ? [0] : [...depots]);
    this.#vertices = new Int32Array(n);
    this.ranks.forEach((rank, vertex) => this.#vertices[rank] = vertex);
  }

  idOf(vertex: number): number {
    return this.firstId + this.ranks[vertex];
  }

  /** The vertices of the nodes in a row, which must all be depots or all be customers. */
  verticesIn({ values, line }: NodeRow, kind: "depot" | "customer"): number[] {
    return values.map((id) => {
      const vertex = this.#vertices[id - this.firstId];
      if (kind === "depot" ? vertex < this.depotCount : vertex >= this.depotCount) return vertex;
      throw new InputError(`line ${line} has node ${id}, expected the node number of a ${kind}`);
    });
  }
}

/** A section's row, without its number. */
export interface NodeRow {
  readonly values: readonly number[];
  readonly line: number;
}

/** A section with a row for each node. Both lists are by vertex. */
export interface NodeTable {
  readonly columns: readonly (readonly number[])[];
  readonly lines: Int32Array;
}

/** In a section of amounts, a depot with no row has 0. */
export function readNodeTable(
  outline: Outline,
  { keyword, width, isAmount = width === 1 }: {
    keyword: string;
    width: number;
    isAmount?: boolean;
  },
  { n, ranks, depotCount, firstId: usualFirstId }: Nodes,
): NodeTable | undefined {
  const section = outline.find(keyword);
  if (!section) return undefined;
  const lineById = new Int32Array(n + 1), valuesById = new Float64Array((n + 1) * width);
  let count = 0;
  for (const { id, values, line } of numberedRows(section, { noun: "node", width })) {
    if (lineById[id] === undefined || (id === 0 && lineById[n]) || (id === n && lineById[0])) {
      throw new InputError(`line ${line} has node ${id}, but DIMENSION is ${n}`);
    }
    if (lineById[id]) throw new InputError(`line ${line} lists node ${id} a second time`);
    lineById[id] = line;
    valuesById.set(values, id * width);
    count++;
  }
  const firstId = lineById[0] ? 0 : lineById[n] ? 1 : usualFirstId;
  const ids = ranks.map((rank) => rank + firstId);
  const missing = ids.find((id, vertex) => !lineById[id] && !(isAmount && vertex < depotCount));
  if (missing !== undefined) {
    throw new InputError(
      `${keyword} at line ${section.line} has ${count} nodes, expected ${n}: node ${missing} is missing`,
    );
  }
  return {
    columns: Array.from(
      { length: width },
      (_, column) => ids.map((id) => valuesById[id * width + column]),
    ),
    lines: new Int32Array(n).map((_, vertex) => lineById[ids[vertex]] || section.line),
  };
}

interface RowForm {
  readonly noun: string;
  /** Without it, a row is a list of any length. */
  readonly width?: number;
}

function* numberedRows(
  section: Entry,
  { noun, width }: RowForm,
): Generator<NodeRow & { id: number }> {
  const scanner = new NumberScanner(section.text, section.line), wantedId = `a ${noun} number`;
  while (scanner.hasNext()) {
    const id = scanner.next(wantedId), { line } = scanner, values: number[] = [];
    while (scanner.hasNext() && scanner.line === line) {
      if (values.length === width) {
        throw new InputError(`line ${line} has more than ${width + 1} numbers`);
      }
      values.push(scanner.next("a number"));
    }
    if (values.length < (width ?? 0)) {
      throw new InputError(`line ${line} ends early, expected a number`);
    }
    yield { id, values, line };
  }
}

export function readNumberedRows(
  section: Entry,
  { most = Infinity, ...form }: RowForm & { most?: number },
): Map<number, NodeRow> {
  const rows = new Map<number, NodeRow>(), { noun } = form;
  for (const { id, values, line } of numberedRows(section, form)) {
    if (rows.has(id)) throw new InputError(`line ${line} lists ${noun} ${id} a second time`);
    if (rows.size === most) {
      throw new InputError(`line ${line} takes the file over the limit of ${most} ${noun}s`);
    }
    // If these rows themselves were kept, V8 would keep those of all other sections for long too.
    rows.set(id, { values: [...values], line });
  }
  return rows;
}
