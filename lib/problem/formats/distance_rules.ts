import {
  BROUTE_RULE,
  type DistanceRule,
  euclidean,
  type Point,
  scaledRule,
  squared,
  STRAIGHT,
} from "../points.ts";

type Measure = Pick<DistanceRule, "length" | "prepare" | "formula"> & { readonly name: string };
type Rounding = Pick<DistanceRule, "round" | "rounding"> & { readonly name: string };

const NEAREST: Rounding = {
  name: "rounded to the nearest whole number",
  round: (length) => Math.floor(length + 0.5),
  rounding: "nearest",
};
const UP: Rounding = { name: "rounded up", round: Math.ceil, rounding: "up" };
const DOWN: Rounding = { name: "rounded down", round: Math.floor, rounding: "down" };
const NEXT: Rounding = {
  name: "plus 1, rounded down",
  round: (length) => Math.trunc(length + 1),
  rounding: "next",
};

const TSPLIB_EARTH_RADIUS_KILOMETRES = 6378.388;

const EUCLIDEAN: Measure = { name: "the Euclidean distance", length: euclidean, formula: STRAIGHT };
const MANHATTAN: Measure = {
  name: "the Manhattan distance",
  length: (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]),
  formula: { shape: "manhattan" },
};
const MAXIMUM: Measure = {
  name: "the greatest difference in one coordinate",
  length: (a, b) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])),
  formula: { shape: "maximum" },
};
const PSEUDO_EUCLIDEAN: Measure = {
  name: "TSPLIB's pseudo-Euclidean distance",
  length: (a, b) => Math.sqrt(squared(a, b) / 10),
  formula: { ...STRAIGHT, unit: Math.sqrt(0.1) },
};
const GEOGRAPHICAL: Measure = {
  name: "TSPLIB's geographical distance in kilometres",
  prepare: ([x, y]) => [geoRadians(x), geoRadians(y), 0],
  length: geoKilometres,
  formula: {
    shape: "sphere",
    unit: TSPLIB_EARTH_RADIUS_KILOMETRES,
    place: ([x, y]) => onSphere(geoRadians(x), geoRadians(y)),
  },
};

/** Takes radians. */
function onSphere(latitude: number, longitude: number): Point {
  const fromAxis = Math.cos(latitude);
  return [fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), Math.sin(latitude)];
}

/** TSPLIB's coordinates are DDD.MM, and its published lengths need its short value of pi. */
function geoRadians(coordinate: number): number {
  const degrees = Math.trunc(coordinate);
  return 3.141592 * (degrees + 5 * (coordinate - degrees) / 3) / 180;
}

function geoKilometres(a: Point, b: Point): number {
  const q1 = Math.cos(a[1] - b[1]), q2 = Math.cos(a[0] - b[0]), q3 = Math.cos(a[0] + b[0]);
  return TSPLIB_EARTH_RADIUS_KILOMETRES *
    Math.acos(Math.max(-1, Math.min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2)));
}

interface TsplibType {
  space: DistanceRule["space"];
  measure: Measure;
  rounding: Rounding;
  defaultScale?: number;
}

const TSPLIB_TYPES: ReadonlyMap<string, TsplibType> = new Map<string, TsplibType>([
  ["EUC_2D", { space: "plane", measure: EUCLIDEAN, rounding: NEAREST }],
  ["EUC_3D", { space: "3D", measure: EUCLIDEAN, rounding: NEAREST }],
  ["CEIL_2D", { space: "plane", measure: EUCLIDEAN, rounding: UP }],
  ["FLOOR_2D", { space: "plane", measure: EUCLIDEAN, rounding: DOWN }],
  ["EXACT_2D", { space: "plane", measure: EUCLIDEAN, rounding: NEAREST, defaultScale: 1000 }],
  ["MAN_2D", { space: "plane", measure: MANHATTAN, rounding: NEAREST }],
  ["MAN_3D", { space: "3D", measure: MANHATTAN, rounding: NEAREST }],
  ["MAX_2D", { space: "plane", measure: MAXIMUM, rounding: NEAREST }],
  ["MAX_3D", { space: "3D", measure: MAXIMUM, rounding: NEAREST }],
  ["ATT", { space: "plane", measure: PSEUDO_EUCLIDEAN, rounding: UP }],
  ["GEO", { space: "globe", measure: GEOGRAPHICAL, rounding: NEXT }],
]);

export const TSPLIB_TYPE_NAMES: readonly string[] = [...TSPLIB_TYPES.keys()];

/** The rule for an EDGE_WEIGHT_TYPE, with distances multiplied by `scale` before rounding. */
export function tsplibRule(name: string, scale?: number): DistanceRule | undefined {
  const type = TSPLIB_TYPES.get(name);
  if (!type) return undefined;
  const { name: measured, ...measure } = type.measure,
    { name: rounded, ...rounding } = type.rounding;
  const factor = scale ?? type.defaultScale ?? 1;
  const description = factor === 1 ? name : `${name} scaled by ${factor}`;
  return {
    description,
    words: [measured, rounded],
    space: type.space,
    factor,
    ...measure,
    ...rounding,
  };
}

/** The native rule of planar formats that state none. */
export const ROUNDED_EUCLIDEAN_RULE: DistanceRule = {
  description: "Euclidean rounded to the nearest whole number",
  words: [EUCLIDEAN.name, NEAREST.name],
  space: "plane",
  factor: 1,
  length: euclidean,
  round: NEAREST.round,
  formula: STRAIGHT,
  rounding: "nearest",
};

/** The rules that a user can name in place of a file's own. */
const NAMED_RULES: Readonly<Record<Exclude<RuleName, "native">, DistanceRule>> = {
  broute: BROUTE_RULE,
  dimacs: {
    description: "floor(10 x Euclidean)",
    words: [EUCLIDEAN.name, DOWN.name],
    space: "plane",
    factor: 10,
    scale: 10,
    length: euclidean,
    round: DOWN.round,
    formula: STRAIGHT,
    rounding: "down",
  },
  exact: {
    description: "Euclidean, not rounded",
    words: [EUCLIDEAN.name, "not rounded"],
    space: "plane",
    factor: 1,
    isUnrounded: true,
    length: euclidean,
    round: (length) => length,
    formula: STRAIGHT,
    // A search needs whole numbers, and must not take a route for shorter than it is.
    rounding: "up",
  },
  thousandths: scaledRule(ROUNDED_EUCLIDEAN_RULE, 1000),
};

export const RULE_NAMES = ["native", "dimacs", "exact", "thousandths", "broute"] as const;
export type RuleName = typeof RULE_NAMES[number];

export function ruleCalled(name: RuleName, native: DistanceRule): DistanceRule {
  return name === "native" ? native : NAMED_RULES[name];
}

const MEAN_EARTH_RADIUS_METRES = 6_371_008.8;
const RADIANS = Math.PI / 180;

export const GREAT_CIRCLE_RULE: DistanceRule = {
  description: "great-circle metres",
  words: ["the great-circle distance in metres", NEAREST.name],
  space: "globe",
  factor: 1,
  round: NEAREST.round,
  formula: {
    shape: "sphere",
    unit: MEAN_EARTH_RADIUS_METRES,
    place: ([latitude, longitude]) => onSphere(latitude * RADIANS, longitude * RADIANS),
  },
  rounding: "nearest",
  prepare: ([latitude, longitude]) => [latitude, longitude, Math.cos(latitude * RADIANS)],
  length(a, b) {
    const haversine = Math.sin((a[0] - b[0]) * RADIANS / 2) ** 2 +
      a[2] * b[2] *
        Math.sin((a[1] - b[1]) * RADIANS / 2) ** 2;
    return 2 * MEAN_EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
  },
};

/** Whether a file names the rule, as opposed to leaving it to us. */
export function isStatedRule(rule: DistanceRule): boolean {
  return rule !== ROUNDED_EUCLIDEAN_RULE && rule !== GREAT_CIRCLE_RULE;
}
