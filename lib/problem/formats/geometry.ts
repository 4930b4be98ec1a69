import { InputError } from "../../base/text/errors.ts";
import type { DistanceMatrix } from "../instance.ts";
import { checkVertexCount } from "../limits.ts";
import {
  type DistanceRule,
  measurePoints,
  type Point,
  ruleInWords,
  scaledRule,
} from "../points.ts";
import { moveDepotFirst } from "./depot.ts";
import { ruleCalled, type RuleName } from "./distance_rules.ts";
import { findFlattening, flatteningNotes } from "./flattening.ts";
import type { Placed, Stated, StatedMatrix } from "./stated.ts";
import { toWholeWeights } from "./weights.ts";

/**
 * `broute` is the paper's floor(100 × Euclidean), `dimacs` is floor(10 × Euclidean), and `native` is
 * the file's own rule.
 */
export type DistanceChoice = "native" | "broute" | "dimacs";

/** Refuses the rules that are only for judging routes. */
export function wholeRule(name: RuleName | undefined): DistanceChoice | undefined {
  if (name !== "exact" && name !== "thousandths") return name;
  throw new InputError(
    `Cannot use the ${name} distance here: the benchmarks need whole numbers, so that every ` +
      `language gets the same checksum. Use native, dimacs or broute. \`verify\` and \`solve\` take ${name}`,
  );
}

interface Described extends Placed {
  readonly stated?: Stated;
}

export interface Matrix extends Described, StatedMatrix {
  /** Where it comes with coordinates to draw it by. It throws if they are damaged. */
  drawnPoints?(): readonly Point[] | undefined;
}

interface Points extends Described {
  /** With the first depot first. */
  readonly points: readonly Point[];
  readonly nativeRule: DistanceRule;
}

/** What a file of another format says about distances. */
export type Geometry = Points | Matrix;

/** Where the vertices are. */
export interface Places {
  /** By vertex: x and y, or on a globe latitude and longitude. */
  readonly points: readonly Point[];
  readonly isGlobe: boolean;
}

/** Gives a function that finds them, and that does not keep a file's matrix in memory. */
export function placeFinder(
  geometry?: Geometry,
  places?: readonly number[],
): () => Places | undefined {
  const isGlobe = geometry !== undefined && "points" in geometry &&
    geometry.nativeRule.space === "globe";
  const own = geometry && "points" in geometry ? geometry.points : undefined;
  const drawnPoints = geometry && "rows" in geometry ? geometry.drawnPoints : undefined;
  return () => {
    const points = own ?? drawnPoints?.();
    return points && { points: places?.map((place) => points[place]) ?? points, isGlobe };
  };
}

export const AS_GIVEN = "as given in the file";

/** Whole distances, and phrases that say how they were made. */
export interface Measured {
  matrix: DistanceMatrix;
  notes: string[];
  /** Completes "Distances were ...". */
  distanceRule: string;
  /** What the file's own unit was multiplied by. */
  factor: number;
  /** The part of that which only keeps decimals. */
  scale: number;
  /** The distance that stands for "no road", if the file has such arcs. */
  noRoad?: number;
}

/** Whether a file has coordinates between which a straight line means something. */
export function isEuclidean(geometry: Geometry): boolean {
  return "points" in geometry && geometry.nativeRule.space !== "globe";
}

export function checkRuleFits(geometry: Geometry, name: RuleName): void {
  if (name === "native" || isEuclidean(geometry)) return;
  const found = "rows" in geometry ? "a distance matrix" : "latitudes and longitudes";
  throw new InputError(`the ${name} distance needs x,y coordinates, but the file has ${found}`);
}

/** Turns a file's points or weights into whole distances. */
export function measureGeometry(geometry: Geometry, choice?: DistanceChoice): Measured {
  if (choice) checkRuleFits(geometry, choice);
  if ("rows" in geometry) return measureWeights(geometry);
  const { points, nativeRule } = geometry, n = points.length;
  checkVertexCount(n);
  const chosen = choice ?? (nativeRule.space === "plane" ? "broute" : "native");
  const rule = ruleCalled(chosen, nativeRule);
  const under = (rule: DistanceRule, notes: string[]): Measured => ({
    matrix: measurePoints(points, rule),
    factor: rule.factor,
    scale: rule.scale ?? 1,
    distanceRule: ruleInWords(rule),
    notes,
  });
  const description = `${chosen} distances: ${rule.description}`;
  const plain = under(rule, [description]), { distances } = plain.matrix;
  const flattening = findFlattening(points, rule, (i, j) => distances[i * n + j]);
  if (!flattening) return plain;
  const { ifKept, ifScaled } = flatteningNotes(flattening, flattening.scale > 1);
  return flattening.scale === 1 || choice
    ? { ...plain, notes: [description, ifKept] }
    : under(scaledRule(rule, flattening.scale), [`${description}, ${ifScaled}`]);
}

/** Completes "Distances were ...", for a matrix whose entries are multiplied by `scale`. */
export function matrixInWords(
  { matrixName, factor = 1 }: Matrix,
  scale: number = 1,
): string {
  const which = matrixName && matrixName !== "distances" ? ` (its ${matrixName})` : "";
  return AS_GIVEN + which + (factor * scale === 1 ? "" : `, multiplied by ${factor * scale}`);
}

function measureWeights(weights: Matrix): Measured {
  const { factor = 1, depotRank = 0 } = weights;
  checkVertexCount(weights.rows.length);
  const { matrix, scale, isExact, note, noRoad } = toWholeWeights(weights);
  moveDepotFirst(matrix, depotRank);
  const scaled = scale > 1 || !isExact ? `, scaled by ${scale}` : "";
  const rounded = isExact ? "" : " and rounded to whole numbers";
  const description = `native distances: the file's matrix${scaled}${rounded}`;
  const distanceRule = [
    matrixInWords(weights, scale),
    !isExact && "rounded to the nearest whole number",
    note && "with a large number where there is no road",
  ].filter(Boolean).join(", ");
  const notes = [...weights.notes ?? [], description, ...note ? [note] : []];
  return { matrix, factor: factor * scale, scale, distanceRule, notes, noRoad };
}
