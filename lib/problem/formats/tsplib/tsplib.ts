// TSPLIB, and its extensions in CVRPLIB, Bologna's VRPLIB and LKH-3.
import { inContext, InputError, NotAnInstanceError } from "../../../base/text/errors.ts";
import { NumberScanner } from "../../../base/text/number_scanner.ts";
import type { Source } from "../../../base/text/source.ts";
import { contentLines, parseDecimal } from "../../../base/text/text.ts";
import { checkVertexCount, MAX_DISTANCE, MAX_VERTICES } from "../../limits.ts";
import type { Point } from "../../points.ts";
import { depotFirst } from "../depot.ts";
import { TSPLIB_TYPE_NAMES, tsplibRule } from "../distance_rules.ts";
import type { Geometry } from "../geometry.ts";
import type { Context } from "../hints.ts";
import { checkNotNegative, readNoRoad, type Weights } from "../weights.ts";
import { statedInTsplib } from "./customers.ts";
import { Nodes } from "./node_rows.ts";
import { type Entry, firstWord, Outline, valueError } from "./outline.ts";

/** The half-open range of columns that a matrix format lists for row `i`. */
type RowSpan = (i: number, n: number) => [start: number, end: number];

const above: RowSpan = (i, n) => [i + 1, n];
const below: RowSpan = (i) => [0, i];
const fromDiagonal: RowSpan = (i, n) => [i, n];
const toDiagonal: RowSpan = (i) => [0, i + 1];

/** For each node, the coordinates that may have too many minutes before the file is doubted. */
const STRAY_MINUTES = 0.05;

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
export function readTsplib(source: Source, context: Context): Geometry {
  const outline = new Outline(source);
  const type = outline.find("TYPE");
  if (type ? firstWord(type) === "TOUR" : outline.find("TOUR_SECTION")) {
    throw new NotAnInstanceError("it is a tour file, with no distances or coordinates");
  }

  const dimension = outline.require("DIMENSION");
  const n = parseDecimal(firstWord(dimension));
  if (Number.isNaN(n)) throw valueError("DIMENSION", dimension, "a number");
  const isMatrix = /^EXPLICIT\b/i.test(outline.peek("EDGE_WEIGHT_TYPE"));
  const most = isMatrix ? MAX_VERTICES : context.mostPoints;
  inContext(`line ${dimension.line}`, () => checkVertexCount(n, most));

  const weightType = outline.require("EDGE_WEIGHT_TYPE");
  if (isMatrix) {
    const nodes = new Nodes(outline, n, 1), [depotRank] = nodes.ranks;
    const stated = statedInTsplib(outline, nodes);
    const drawnPoints = (): Point[] | undefined => {
      const section = outline.find("DISPLAY_DATA_SECTION") ?? outline.find("NODE_COORD_SECTION");
      const byId = section && readNodes(section, n, false);
      return byId && byVertex(byId, depotRank);
    };
    const factor = readScale(outline);
    return { ...readWeights(outline, n), factor, stated, depotRank, drawnPoints };
  }
  const nativeRule = tsplibRule(firstWord(weightType), readScale(outline));
  if (!nativeRule) {
    throw valueError("EDGE_WEIGHT_TYPE", weightType, `EXPLICIT, ${TSPLIB_TYPE_NAMES.join(", ")}`);
  }
  const byId = readNodes(outline.require("NODE_COORD_SECTION"), n, nativeRule.space === "3D");
  if (nativeRule.space === "globe") decimalDegreeWarnings(byId).forEach(context.note);
  const nodes = new Nodes(outline, n, byId.has(0) ? 0 : 1), [depotRank] = nodes.ranks;
  const points = byVertex(byId, depotRank);
  return { points, nativeRule, stated: statedInTsplib(outline, nodes), depotRank };
}

function byVertex(byId: ReadonlyMap<number, Point>, depotRank: number): Point[] {
  const points = new Array<Point>(byId.size), vertexOf = depotFirst(depotRank);
  for (const [id, point] of byId) points[vertexOf(byId.has(0) ? id : id - 1)] = point;
  return points;
}

/** GEO has minutes after the point. A few published files have a stray value of 60 or more. */
function decimalDegreeWarnings(nodes: ReadonlyMap<number, Point>): string[] {
  const odd = [...nodes].flatMap(([id, point]) =>
    point.map((value) => ({ id, value, minutes: Math.floor(Math.abs(value) % 1 * 100 + 1e-6) }))
  ).filter(({ minutes }) => minutes >= 60);
  if (odd.length < STRAY_MINUTES * nodes.size) return [];
  const [{ id, value, minutes }] = odd;
  return [
    `warning: node ${id} has ${value}, and ${minutes} cannot be minutes, so these look like decimal ` +
    "degrees. GEO reads them as degrees and minutes. For decimal degrees, use a table with lat and lon",
  ];
}

function readScale(outline: Outline): number | undefined {
  const entry = outline.find("SCALE");
  if (!entry) return undefined;
  const scale = parseDecimal(firstWord(entry));
  if (!(scale > 0)) throw valueError("SCALE", entry, "a positive number");
  return scale;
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

function readWeights(outline: Outline, n: number): Weights {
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
    const [start, end] = rowSpan(i, n);
    expected += end - start;
    for (let j = start; j < end && scanner.hasNext(); j++, found++) {
      const weight = scale * scanner.next("a weight", readNoRoad);
      if (i === j) continue;
      checkNotNegative(weight, scanner.line);
      rows[i][j] = weight;
      if (format !== "FULL_MATRIX") rows[j][i] = weight;
      if (weight > MAX_DISTANCE && weight > largest[i].weight) {
        largest[i] = { weight, line: scanner.line };
        if (format !== "FULL_MATRIX" && weight > largest[j].weight) largest[j] = largest[i];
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
