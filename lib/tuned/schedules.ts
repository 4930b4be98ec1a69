// Time warp in two numbers a side, where a segment has four. Exact because a route that leaves the
// depot as early as it may has the least warp, so what follows a prefix needs only its departure
// time, and what precedes a suffix only its latest arrival (Nagata, Bräysy and Dullaert, 2010).
import type { DistanceMatrix, TimeWindows } from "../instance/instance.ts";

/** Each array is by vertex. The depot's entry serves the start of every route, or its end. */
export class Schedules {
  readonly #n: number;
  readonly #distances: Int32Array;
  readonly #windows: TimeWindows;
  readonly #departure: Float64Array;
  readonly #warpUpTo: Float64Array;
  readonly #latestArrival: Float64Array;
  readonly #warpFrom: Float64Array;

  constructor({ n, distances }: DistanceMatrix, windows: TimeWindows) {
    this.#n = n;
    this.#distances = distances;
    this.#windows = windows;
    this.#departure = new Float64Array(n).fill(windows.open[0]);
    this.#warpUpTo = new Float64Array(n);
    this.#latestArrival = new Float64Array(n).fill(windows.close[0]);
    this.#warpFrom = new Float64Array(n);
  }

  /** Renews the prefix that ends at `v`, which follows `before`. */
  extendPrefix(before: number, v: number): void {
    const { open, close, service } = this.#windows;
    const arrival = this.#departure[before] + this.#distances[before * this.#n + v];
    this.#warpUpTo[v] = this.#warpUpTo[before] + Math.max(0, arrival - close[v]);
    this.#departure[v] = Math.min(Math.max(arrival, open[v]), close[v]) + service[v];
  }

  /** Renews the suffix that starts at `v`, which precedes `after`. */
  extendSuffix(v: number, after: number): void {
    const { open, close, service } = this.#windows;
    const latest = this.#latestArrival[after] - this.#distances[v * this.#n + after] - service[v];
    this.#warpFrom[v] = this.#warpFrom[after] + Math.max(0, open[v] - latest);
    this.#latestArrival[v] = Math.min(Math.max(latest, open[v]), close[v]);
  }

  /** The warp of the prefix up to `a`, and then the suffix from `b`. */
  warpOf(a: number, b: number): number {
    const arrival = this.#departure[a] + this.#distances[a * this.#n + b];
    return this.#warpUpTo[a] + this.#warpFrom[b] + Math.max(0, arrival - this.#latestArrival[b]);
  }

  /** The same, with `v` between them. */
  warpThrough(a: number, v: number, b: number): number {
    const { open, close, service } = this.#windows;
    const atV = this.#departure[a] + this.#distances[a * this.#n + v];
    const atB = Math.min(Math.max(atV, open[v]), close[v]) + service[v] +
      this.#distances[v * this.#n + b];
    return this.#warpUpTo[a] + Math.max(0, atV - close[v]) + this.#warpFrom[b] +
      Math.max(0, atB - this.#latestArrival[b]);
  }
}
