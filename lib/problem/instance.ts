import { shown, shownAs } from "../base/text/errors.ts";

/** A square matrix of whole distances from 0 to 500,000,000. */
export interface DistanceMatrix {
  /** The number of vertices. */
  readonly n: number;
  /** Row by row: the distance from `i` to `j` is `distances[i * n + j]`. */
  readonly distances: Int32Array;
}

/** What the vehicles carry. All are whole numbers from 0 to 500,000,000,000. */
export interface Loads {
  /** Of each vehicle. There are as many as needed. */
  readonly capacity: number;
  /** For each vertex. The depot's counts as 0. */
  readonly demands: ArrayLike<number>;
}

/** For each vertex, in the unit of the distances. All are whole numbers, as in {@linkcode Loads}. */
export interface TimeWindows {
  /** When service may start. An early vehicle waits. */
  readonly open: ArrayLike<number>;
  /** When service must have started. A late vehicle adds to the time warp. */
  readonly close: ArrayLike<number>;
  /** How long service takes. The depot's counts as 0. */
  readonly service: ArrayLike<number>;
}

/** What a file says about its customers. A benchmark derives what is absent. */
export interface Customers {
  /** The capacity and the demands. */
  readonly loads?: Loads;
  /** The time windows and the service times. */
  readonly windows?: TimeWindows;
  /** Why the file's loads or windows cannot be used, which rules out the benchmarks that need them. */
  readonly faults?: { readonly loads?: string; readonly windows?: string };
}

/** What else a file asks of routes. `solveRoutes` and `verifyRoutes` keep it, and the benchmarks do not. */
export interface InstanceConstraints {
  /** The most that travel and service may add up to on one route, in the unit of the distances. */
  readonly maxDuration?: number;
  /** The service times for `maxDuration`, where there are no windows to give them. */
  readonly service?: ArrayLike<number>;
  /** The most routes that there may be. */
  readonly vehicles?: number;
  /** The distance that stands for a missing road. */
  readonly noRoad?: number;
  /** Whether the file has no capacity, so that the one in `loads` was made up for the benchmarks. */
  readonly isCapacityAssumed?: boolean;
  /** Why routes for the file can be neither found nor judged, such as that it has several depots. */
  readonly obstacle?: string;
}

/** A distance matrix, and the seed tours that a benchmark starts from. */
export interface Instance extends DistanceMatrix, Customers {
  /** The number of seed tours. */
  readonly seedCount: number;
  /** The seed tours end to end. Each is `n + 1` long: 0, a permutation of 1..n-1, and 0. */
  readonly tours: Int32Array;
  /** Present where a file asks more of routes than its loads and windows say. */
  readonly constraints?: InstanceConstraints;
}

/** A view of one seed tour. */
export function seedTour({ n, tours }: Instance, index: number): Int32Array {
  return tours.subarray(index * (n + 1), (index + 1) * (n + 1));
}

/** Some consecutive seed tours, counted from 0. */
export interface SeedRange {
  readonly first: number;
  readonly count: number;
}

/** The instance with only some of its seed tours. */
export function withSeeds(instance: Instance, { first, count }: SeedRange): Instance {
  const width = instance.n + 1;
  const tours = instance.tours.subarray(first * width, (first + count) * width);
  return { ...instance, seedCount: count, tours };
}

/** The instance with only its first `count` seed tours. */
export function firstSeeds(instance: Instance, count: number): Instance {
  return withSeeds(instance, { first: 0, count: Math.min(count, instance.seedCount) });
}

/** The sum of the arcs of a tour or path. */
export function tourLength({ n, distances }: DistanceMatrix, tour: ArrayLike<number>): number {
  let length = 0;
  for (let i = 1; i < tour.length; i++) length += distances[tour[i - 1] * n + tour[i]];
  return length;
}

/** Whether every distance equals the one in the opposite direction. */
export function isSymmetric({ n, distances }: DistanceMatrix): boolean {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      if (distances[i * n + j] !== distances[j * n + i]) return false;
    }
  }
  return true;
}

/** The first position at which `tour` fails to be 0, a permutation of 1..n-1, 0, and why. */
export function findTourFault(
  tour: ArrayLike<number>,
  n: number,
): { position: number; cause: string } | undefined {
  const seen = new Uint8Array(n);
  for (let position = 0; position <= n; position++) {
    const vertex = tour[position];
    let cause: string | undefined;
    if (position === 0 || position === n) {
      if (vertex !== 0) {
        cause = `${position === 0 ? "starts" : "ends"} at ${shown(vertex)}, expected 0`;
      }
    } else if (!Number.isInteger(vertex) || vertex < 1 || vertex >= n) {
      cause = `is not a permutation: it has ${shownAs("vertex", vertex)}, expected 1 to ${n - 1}`;
    } else if (seen[vertex]++) {
      cause = `is not a permutation: it visits vertex ${vertex} twice`;
    }
    if (cause) return { position, cause };
  }
}

/** Visits each `j < i < n`. It goes by tiles, since a walk down a column misses the cache. */
export function forEachPair(n: number, visit: (i: number, j: number) => void): void {
  const tile = 32;
  for (let top = 0; top < n; top += tile) {
    const bottom = Math.min(n, top + tile);
    for (let j = 0; j < bottom; j++) {
      for (let i = Math.max(top, j + 1); i < bottom; i++) visit(i, j);
    }
  }
}

/** Completes a matrix of which one triangle is 0. */
export function mirror({ n, distances }: DistanceMatrix): void {
  forEachPair(n, (i, j) => distances[j * n + i] = distances[i * n + j] |= distances[j * n + i]);
}
