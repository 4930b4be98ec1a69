// A problem's distances and travel times, as whole numbers: matrices, or points with their formula.
import { distinct, greatest } from "../../base/text/lists.ts";
import { MAX_DISTANCE } from "../../problem/limits.ts";
import type { SearchMetric } from "../../problem/metric.ts";
import type { Point, RoundingName } from "../../problem/points.ts";
import { type Roads, travelTimeOn } from "../../problem/problem.ts";
import type { SearchModule } from "./module.ts";
import { isTimed, type SearchProblem } from "./search_problem.ts";
import type { Measure } from "./ways.ts";

const SHAPES = ["straight", "sphere", "manhattan", "maximum"] as const;
/** What is added to a length before it is rounded to a whole number. */
const OFFSETS: Readonly<Record<RoundingName, number>> = { nearest: 0.5, up: 0, down: 0, next: 1 };
/** A scaled distance that is above a whole number by less than this part of itself is that number. */
const NOISE = 1e-13;
const NO_ROAD = -1;

interface Matrix {
  /** The measure times `scale`. */
  readonly entries: Int32Array;
  readonly scale: number;
  readonly isSymmetric: boolean;
}

/** The matrices of the vehicles that have some roads. */
interface Profile {
  readonly roads: Roads;
  readonly lengths: Matrix;
  readonly times?: Matrix;
}

export interface Network {
  /** The search counts distances and costs in units this many times smaller than the problem's. */
  readonly unit: number;
  /** Likewise for times. Where they follow from the distances, it counts the distance covered. */
  readonly timeUnit: number;
  /** None where distances come from places. */
  readonly profiles: readonly Profile[];
  readonly places?: readonly Point[];
  readonly isPlane: boolean;
  readonly isSymmetric: boolean;
  readonly lacksRoads: boolean;
  readonly hasOwnTimes: boolean;
}

export function networkOf(problem: SearchProblem): Network {
  const { n, metric: { source, scale, speed = 1 }, vehicleTypes } = problem;
  const allRoads = distinct(vehicleTypes.map(({ roads }): Roads => roads ?? problem));
  const isSimple = allRoads.every((roads) => roads === problem) && !problem.travelTime;
  if (source && isSimple) {
    const { points, rule: { formula } } = source,
      places = formula.place ? points.map(formula.place) : points;
    const isPlane = formula.shape === "straight" && places.every(([, , z]) => z === places[0][2]);
    const traits = { isPlane, isSymmetric: true, lacksRoads: false, hasOwnTimes: false };
    return { unit: scale, timeUnit: speed * scale, profiles: [], places, ...traits };
  }
  const hasOwnTimes = !isSimple && needsTimes(problem);
  const profiles = allRoads.map((roads): Profile => {
    const { metric: { between, scale }, travelTime } = roads as SearchProblem;
    const length: Measure = travelTime
      ? (a, b) => travelTime(a, b) < Infinity ? between(a, b) : Infinity
      : between;
    return {
      roads,
      lengths: matrixOf(n, length, scale),
      times: hasOwnTimes ? matrixOf(n, travelTimeOn(roads)) : undefined,
    };
  });
  const unit = greatest(profiles.map(({ lengths }) => lengths.scale));
  return {
    ...{ unit, profiles, hasOwnTimes, isPlane: false },
    timeUnit: hasOwnTimes ? greatest(profiles.map(({ times }) => times!.scale)) : speed * unit,
    isSymmetric: profiles.every(({ lengths }) => lengths.isSymmetric),
    lacksRoads: profiles.some(({ lengths }) => lengths.entries.includes(NO_ROAD)),
  };
}

function needsTimes(problem: SearchProblem): boolean {
  return isTimed(problem) ||
    problem.vehicleTypes.some(({ costPerTime, maxTravel, maxWork, maxDuration }) =>
      costPerTime > 0 || (maxTravel ?? maxWork ?? maxDuration) !== undefined
    );
}

/** The greatest power of ten by which all entries can be multiplied. */
function finestScale(n: number, measure: Measure): number {
  let most = 0;
  for (let from = 0; from < n; from++) {
    for (let to = 0; to < n; to++) {
      const value = measure(from, to);
      if (value > most && value < Infinity) most = value;
    }
  }
  return 10 ** Math.floor(Math.log10(MAX_DISTANCE / (most || 1)));
}

/** Rounds up, so that no route seems quicker than it is. */
function matrixOf(n: number, measure: Measure, scale: number = finestScale(n, measure)): Matrix {
  const entries = new Int32Array(n * n);
  let isSymmetric = true;
  for (let from = 0; from < n; from++) {
    for (let to = 0; to < n; to++) {
      const value = measure(from, to) * scale;
      entries[from * n + to] = value < Infinity ? Math.ceil(value * (1 - NOISE)) : NO_ROAD;
      isSymmetric &&= to >= from || entries[from * n + to] === entries[to * n + from];
    }
  }
  return { entries, scale, isSymmetric };
}

/** Gives the addresses of the matrices of each of the roads, which are 0 where there are none. */
export function loadMatrices(
  wasm: SearchModule,
  network: Network,
): Map<Roads, [lengths: number, times: number]> {
  const load = (matrix: Matrix | undefined, unit: number): number => {
    if (!matrix) return 0;
    const address = wasm.newMatrix(), { buffer } = wasm.memory;
    new Float64Array(buffer, address, 1)[0] = unit / matrix.scale;
    new Int32Array(buffer, address + 8).set(matrix.entries);
    return address;
  };
  return new Map(
    network.profiles.map((
      { roads, lengths, times },
    ) => [roads, [load(lengths, network.unit), load(times, network.timeUnit)]]),
  );
}

/**
 * Gives places in space whose straight lines are about as long as the distances. A matrix has none.
 * Customers at one point are set apart in a short row, so that they do not all have the same nearest.
 */
export function loadPlaces(
  wasm: SearchModule,
  { places }: Network,
  metric: SearchMetric,
): Point[] | undefined {
  if (!places) return undefined;
  const { formula, rounding, factor, scale = 1 } = metric.source!.rule;
  const unit = factor * (metric.scale / scale) * (formula.unit ?? 1);
  wasm.useFormula(SHAPES.indexOf(formula.shape), unit, OFFSETS[rounding], rounding === "up");
  places.forEach(([x, y, z], vertex) => wasm.setPlace(vertex, x, y, z));
  return places.map(([x, y, z], vertex) => [unit * x + vertex / places.length, unit * y, unit * z]);
}
