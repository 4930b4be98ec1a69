// TSPLIB, and its extensions in CVRPLIB, Bologna's VRPLIB and LKH-3.
import { checkVertexCount, MAX_DISTANCE } from "../instance/limits.ts";
import type { Point } from "../instance/points.ts";
import { inContext, InputError, NotAnInstanceError } from "../text/errors.ts";
import { NumberScanner } from "../text/number_scanner.ts";
import type { Source } from "../text/source.ts";
import { contentLines, parseDecimal } from "../text/text.ts";
import { depotFirst, type VertexOf } from "./depot.ts";
import { TSPLIB_TYPE_NAMES, tsplibRule } from "./distance_rules.ts";
import type { Geometry } from "./geometry.ts";
import { statedInTsplib } from "./tsplib_customers.ts";
import { type Entry, firstWord, Outline, valueError } from "./tsplib_outline.ts";
import { checkNotNegative, readNoRoad, type Weights } from "./weights.ts";

/** The half-open range of columns that a matrix format lists for row `i`. */
type RowSpan = (i: number, n: number) => [start: number, end: number];

const above: RowSpan = (i, n) => [i + 1, n];
const below: RowSpan = (i) => [0, i];
const fromDiagonal: RowSpan = (i, n) => [i, n];
const toDiagonal: RowSpan = (i) => [0, i + 1];

// Triangles are symmetric, so one by columns is the opposite one by rows.
const MATRIX_FORMATS = new Map<string, RowSpan>([
  ["FULL_MATRIX", (_, n) => [0, n]],
  ["UPPER_ROW", above],
  ["LOWER_ROW", below],
  ["UPPER_DIAG_ROW", fromDiagonal],
  ["LOWER_DIAG_ROW", toDiagonal],
  ["UPPER_COL", below],
  ["LOWER_COL", above],
  ["UPPER_DIAG_COL", toDiagonal],
  ["LOWER_DIAG_COL", fromDiagonal],
]);

/** Reads the points or weights of a TSPLIB file, and finds its demands and windows. */
export function readTsplib(source: Source): Geometry {
  const outline = new Outline(source);
  const type = outline.find("TYPE");
  if (type ? firstWord(type) === "TOUR" : outline.find("TOUR_SECTION")) {
    throw new NotAnInstanceError("it is a tour file, with no distances or coordinates");
  }

  const dimension = outline.require("DIMENSION");
  const n = parseDecimal(firstWord(dimension));
  if (Number.isNaN(n)) throw valueError("DIMENSION", dimension, "a number");
  inContext(`line ${dimension.line}`, () => checkVertexCount(n));

  const weightType = outline.require("EDGE_WEIGHT_TYPE");
  if (firstWord(weightType) === "EXPLICIT") {
    const depotRank = readDepotRank(outline, n, 1), vertexOf = depotFirst(depotRank);
    const weights = readWeights(outline, n, vertexOf);
    const stated = statedInTsplib(outline, n, vertexOf);
    return { ...weights, factor: readScale(outline), stated, depotRank };
  }
  const nativeRule = tsplibRule(firstWord(weightType), readScale(outline));
  if (!nativeRule) {
    throw valueError("EDGE_WEIGHT_TYPE", weightType, `EXPLICIT, ${TSPLIB_TYPE_NAMES.join(", ")}`);
  }
  const nodes = readNodes(outline.require("NODE_COORD_SECTION"), n, nativeRule.space === "3D");
  const firstId = nodes.has(0) ? 0 : 1;
  const depotRank = readDepotRank(outline, n, firstId), vertexOf = depotFirst(depotRank);
  const points = new Array<Point>(n);
  for (const [id, point] of nodes) points[vertexOf(id - firstId)] = point;
  return { points, nativeRule, stated: statedInTsplib(outline, n, vertexOf), depotRank };
}

function readScale(outline: Outline): number | undefined {
  const entry = outline.find("SCALE");
  if (!entry) return undefined;
  const scale = parseDecimal(firstWord(entry));
  if (!(scale > 0)) throw valueError("SCALE", entry, "a positive number");
  return scale;
}

function readDepotRank(outline: Outline, n: number, firstId: number): number {
  const section = outline.find("DEPOT_SECTION");
  const scanner = new NumberScanner(section?.text ?? "", section?.line);
  const id = scanner.hasNext() ? scanner.next("the depot's node number") : -1;
  const depot = id === -1 ? 0 : id - firstId;
  if (!Number.isInteger(depot) || depot < 0 || depot >= n) {
    throw new InputError(
      `line ${scanner.line} has the depot ${id}, expected ${firstId} to ${firstId + n - 1}`,
    );
  }
  return depot;
}

function readNodes(section: Entry, n: number, hasZ: boolean): Map<number, Point> {
  const nodes = new Map<number, Point>();
  for (const { text, number } of contentLines(section.text)) {
    const line = section.line + number - 1;
    const scanner = new NumberScanner(text, line);
    const id = scanner.next("a node number");
    const outOfRange = !Number.isInteger(id) || id < 0 || id > n;
    if (outOfRange || (id === 0 && nodes.has(n)) || (id === n && nodes.has(0))) {
      throw new InputError(`line ${line} has node ${id}, but DIMENSION is ${n}`);
    }
    if (nodes.has(id)) throw new InputError(`line ${line} lists node ${id} a second time`);
    const coordinate = (): number => scanner.next("a coordinate");
    nodes.set(id, [coordinate(), coordinate(), hasZ ? coordinate() : 0]);
  }
  if (nodes.size !== n) {
    throw new InputError(
      `NODE_COORD_SECTION at line ${section.line} has ${nodes.size} nodes, expected ${n}`,
    );
  }
  return nodes;
}

function readWeights(outline: Outline, n: number, vertexOf: VertexOf): Weights {
  const formatEntry = outline.require("EDGE_WEIGHT_FORMAT");
  const format = firstWord(formatEntry);
  const rowSpan = MATRIX_FORMATS.get(format);
  if (!rowSpan) {
    throw valueError("EDGE_WEIGHT_FORMAT", formatEntry, [...MATRIX_FORMATS.keys()].join(", "));
  }

  const { line } = outline.require("EDGE_WEIGHT_SECTION");
  const scale = readScale(outline) ?? 1;
  const rows = Array.from({ length: n }, () => new Float64Array(n));
  const scanner = new NumberScanner(outline.weights(), line);
  const largest = rows.map(() => ({ weight: 0, line }));
  let expected = 0, found = 0;
  for (let i = 0; i < n; i++) {
    const [start, end] = rowSpan(i, n), from = vertexOf(i);
    expected += end - start;
    for (let j = start; j < end && scanner.hasNext(); j++, found++) {
      const weight = scale * scanner.next("a weight", readNoRoad), to = vertexOf(j);
      if (i === j) continue;
      checkNotNegative(weight, scanner.line);
      rows[from][to] = weight;
      if (format !== "FULL_MATRIX") rows[to][from] = weight;
      if (weight > MAX_DISTANCE && weight > largest[from].weight) {
        largest[from] = { weight, line: scanner.line };
        if (format !== "FULL_MATRIX" && weight > largest[to].weight) largest[to] = largest[from];
      }
    }
  }
  for (; scanner.hasNext(); found++) scanner.next("a weight", readNoRoad);
  if (found === expected) return { rows, placeOf: (row) => `line ${largest[row].line}` };
  throw new InputError(
    `EDGE_WEIGHT_SECTION at line ${line} has ${found} weights, ` +
      `expected ${expected} for ${format} with DIMENSION ${n}`,
  );
}
