import { type DistanceRule, euclidean, type Point, squared } from "../instance/points.ts";

const nint = (x: number): number => Math.floor(x + 0.5);
const manhattan = (a: Point, b: Point): number =>
  Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
const maximum = (a: Point, b: Point): number =>
  Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
const pseudoEuclidean = (a: Point, b: Point): number => Math.sqrt(squared(a, b) / 10);

/** TSPLIB's coordinates are DDD.MM, and its published lengths need its short value of pi. */
function geoRadians(coordinate: number): number {
  const degrees = Math.trunc(coordinate);
  return 3.141592 * (degrees + 5 * (coordinate - degrees) / 3) / 180;
}

function geoKilometres(a: Point, b: Point): number {
  const q1 = Math.cos(a[1] - b[1]), q2 = Math.cos(a[0] - b[0]), q3 = Math.cos(a[0] + b[0]);
  return 6378.388 * Math.acos(Math.max(-1, Math.min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2)));
}

interface TsplibType {
  space: DistanceRule["space"];
  prepare?(point: Point): Point;
  length(a: Point, b: Point): number;
  round(length: number): number;
  defaultScale?: number;
}

const TSPLIB_TYPES: ReadonlyMap<string, TsplibType> = new Map<string, TsplibType>([
  ["EUC_2D", { space: "plane", length: euclidean, round: nint }],
  ["EUC_3D", { space: "3D", length: euclidean, round: nint }],
  ["CEIL_2D", { space: "plane", length: euclidean, round: Math.ceil }],
  ["FLOOR_2D", { space: "plane", length: euclidean, round: Math.floor }],
  ["EXACT_2D", { space: "plane", length: euclidean, round: nint, defaultScale: 1000 }],
  ["MAN_2D", { space: "plane", length: manhattan, round: nint }],
  ["MAN_3D", { space: "3D", length: manhattan, round: nint }],
  ["MAX_2D", { space: "plane", length: maximum, round: nint }],
  ["MAX_3D", { space: "3D", length: maximum, round: nint }],
  ["ATT", { space: "plane", length: pseudoEuclidean, round: Math.ceil }],
  ["GEO", {
    space: "globe",
    prepare: ([x, y]) => [geoRadians(x), geoRadians(y), 0],
    length: geoKilometres,
    round: (length) => Math.trunc(length + 1),
  }],
]);

export const TSPLIB_TYPE_NAMES: readonly string[] = [...TSPLIB_TYPES.keys()];

/** The rule for an EDGE_WEIGHT_TYPE, with distances multiplied by `scale` before rounding. */
export function tsplibRule(name: string, scale?: number): DistanceRule | undefined {
  const type = TSPLIB_TYPES.get(name);
  if (!type) return undefined;
  const { space, prepare, length, round } = type;
  const factor = scale ?? type.defaultScale ?? 1;
  const description = factor === 1 ? name : `${name} scaled by ${factor}`;
  return { description, space, factor, prepare, length, round };
}

/** The native rule of planar formats that state none. */
export const ROUNDED_EUCLIDEAN_RULE: DistanceRule = {
  description: "Euclidean rounded to the nearest whole number",
  space: "plane",
  factor: 1,
  length: euclidean,
  round: nint,
};

const MEAN_EARTH_RADIUS_METRES = 6_371_008.8;
const RADIANS = Math.PI / 180;

export const GREAT_CIRCLE_RULE: DistanceRule = {
  description: "great-circle metres",
  space: "globe",
  factor: 1,
  round: nint,
  prepare: ([latitude, longitude]) => [latitude, longitude, Math.cos(latitude * RADIANS)],
  length(a, b) {
    const haversine = Math.sin((a[0] - b[0]) * RADIANS / 2) ** 2 +
      a[2] * b[2] *
        Math.sin((a[1] - b[1]) * RADIANS / 2) ** 2;
    return 2 * MEAN_EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
  },
};
