// The nodes of a VRPLIB file, and its sections of numbered rows.
import { InputError } from "../../../base/text/errors.ts";
import { NumberScanner } from "../../../base/text/number_scanner.ts";
import { contentLines } from "../../../base/text/text.ts";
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

/** A row for each vertex. In a section of amounts, a depot with no row has 0. */
export function rowsByVertex(
  outline: Outline,
  { keyword, width, isAmount = width === 1 }: {
    keyword: string;
    width: number;
    isAmount?: boolean;
  },
  { n, ranks, depotCount, firstId: usualFirstId }: Nodes,
): NodeRow[] | undefined {
  const section = outline.find(keyword);
  if (!section) return undefined;
  const found = readNumberedRows(section, { noun: "node", width });
  const firstId = found.has(0) ? 0 : found.has(n) ? 1 : usualFirstId;
  const stray = [...found].find(([id]) =>
    !Number.isInteger(id) || id < firstId || id >= firstId + n
  );
  if (stray) {
    throw new InputError(`line ${stray[1].line} has node ${stray[0]}, but DIMENSION is ${n}`);
  }
  return ranks.map((rank, vertex) => {
    const row = found.get(rank + firstId);
    if (row || (isAmount && vertex < depotCount)) {
      return row ?? { values: Array(width).fill(0), line: section.line };
    }
    throw new InputError(
      `${keyword} at line ${section.line} has ${found.size} nodes, expected ${n}: ` +
        `node ${rank + firstId} is missing`,
    );
  });
}

/** Without a `width`, a row is a list of any length. */
export function readNumberedRows(
  section: Entry,
  { noun, width, most = Infinity }: { noun: string; width?: number; most?: number },
): Map<number, NodeRow> {
  const rows = new Map<number, NodeRow>();
  for (const { text, number } of contentLines(section.text)) {
    const line = section.line + number - 1;
    const scanner = new NumberScanner(text, line), values: number[] = [];
    const id = scanner.next(`a ${noun} number`);
    if (rows.has(id)) throw new InputError(`line ${line} lists ${noun} ${id} a second time`);
    if (rows.size === most) {
      throw new InputError(`line ${line} takes the file over the limit of ${most} ${noun}s`);
    }
    while (width === undefined ? scanner.hasNext() : values.length < width) {
      values.push(scanner.next("a number"));
    }
    if (scanner.hasNext()) throw new InputError(`line ${line} has more than ${width! + 1} numbers`);
    rows.set(id, { values, line });
  }
  return rows;
}
