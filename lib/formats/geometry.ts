import type { DistanceMatrix } from "../instance/instance.ts";
import { checkVertexCount } from "../instance/limits.ts";
import {
  BROUTE_RULE,
  type DistanceRule,
  measurePoints,
  type Point,
  ruleInWords,
} from "../instance/points.ts";
import { InputError } from "../text/errors.ts";
import { moveDepotFirst } from "./depot.ts";
import { isStatedRule } from "./distance_rules.ts";
import { findFlattening } from "./flattening.ts";
import type { Stated } from "./stated.ts";
import { toWholeWeights, type Weights } from "./weights.ts";

/** `broute` is the paper's floor(100 × Euclidean), and `native` the file's own rule. */
export type DistanceChoice = "native" | "broute";

/** What a file of another format says about distances. */
export type Geometry =
  & {
    readonly stated?: Stated;
    /** How many vertices come before the depot in the file, if any do. */
    readonly depotRank?: number;
    /** Which of its matrices it is, where the file names them. */
    readonly matrixName?: string;
    /** Of a matrix that comes with coordinates to draw it by. It throws if they are damaged. */
    drawnPoints?(): readonly Point[] | undefined;
  }
  & (
    /** With the depot first. */
    | { readonly points: readonly Point[]; readonly nativeRule: DistanceRule }
    /** In the file's order. `factor` is what its numbers have already been multiplied by. */
    | (Weights & { readonly factor?: number })
  );

/** Where the vertices are. */
export interface Places {
  /** With the depot first: x and y, or on a globe latitude and longitude. */
  readonly points: readonly Point[];
  readonly isGlobe: boolean;
}

/** Gives a function that finds them, and that does not keep a file's matrix in memory. */
export function placeFinder(geometry?: Geometry): () => Places | undefined {
  if (geometry && "points" in geometry) {
    const places = { points: geometry.points, isGlobe: geometry.nativeRule.space === "globe" };
    return () => places;
  }
  const drawnPoints = geometry?.drawnPoints;
  return () => {
    const points = drawnPoints?.();
    return points && { points, isGlobe: false };
  };
}

export interface MeasureOptions {
  readonly distance?: DistanceChoice;
  /** Makes `native` the default, and never scales a rule that the file itself states. */
  readonly keepsOwnRule?: boolean;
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
  /** The part of that which neither the file nor the rule asked for. */
  scale: number;
}

/** Turns a file's points or weights into whole distances. */
export function measureGeometry(
  geometry: Geometry,
  { distance: choice, keepsOwnRule }: MeasureOptions,
): Measured {
  const space = "points" in geometry ? geometry.nativeRule.space : "matrix";
  if (choice === "broute" && (space === "matrix" || space === "globe")) {
    const found = space === "matrix" ? "a distance matrix" : "latitudes and longitudes";
    throw new InputError(`the broute distance needs x,y coordinates, but the file has ${found}`);
  }
  if ("rows" in geometry) return measureWeights(geometry);
  checkVertexCount(geometry.points.length);
  const chosen = choice ?? (space === "plane" && !keepsOwnRule ? "broute" : "native");
  const rule = chosen === "broute" ? BROUTE_RULE : geometry.nativeRule;
  const matrix = measurePoints(geometry.points, rule);
  const description = `${chosen} distances: ${rule.description}`;
  const { harm, scale = 1 } = findFlattening(geometry.points, rule, matrix) ?? {};
  const isFixed = keepsOwnRule && isStatedRule(geometry.nativeRule);
  if (scale === 1 || choice || isFixed) {
    const advice = scale > 1 && !isFixed ? ". Name no distance rule, and they are scaled" : "";
    return {
      matrix,
      factor: rule.factor,
      scale: 1,
      distanceRule: ruleInWords(rule),
      notes: [description, ...harm ? [`warning: ${harm}${advice}`] : []],
    };
  }
  const scaled = { ...rule, factor: rule.factor * scale };
  return {
    matrix: measurePoints(geometry.points, scaled),
    factor: scaled.factor,
    scale,
    distanceRule: ruleInWords(scaled),
    notes: [`${description}, scaled by ${scale} before rounding. Otherwise ${harm}`],
  };
}

function measureWeights(weights: Extract<Geometry, Weights>): Measured {
  const { factor = 1, depotRank = 0, matrixName } = weights;
  checkVertexCount(weights.rows.length);
  const { matrix, scale, isExact, note } = toWholeWeights(weights);
  moveDepotFirst(matrix, depotRank);
  const scaled = scale > 1 || !isExact ? `, scaled by ${scale}` : "";
  const rounded = isExact ? "" : " and rounded to whole numbers";
  const description = `native distances: the file's matrix${scaled}${rounded}`;
  const distanceRule = [
    AS_GIVEN + (matrixName && matrixName !== "distances" ? ` (its ${matrixName})` : ""),
    factor * scale !== 1 && `multiplied by ${factor * scale}`,
    !isExact && "rounded to the nearest whole number",
    note && "with a large number where there is no road",
  ].filter(Boolean).join(", ");
  const notes = note ? [description, note] : [description];
  return { matrix, factor: factor * scale, scale, distanceRule, notes };
}
