// The least time and the least distance between two vertices: straight there, or by any other places.
import { type Problem, type Roads, travelTimeOn } from "../../problem/problem.ts";

export type Measure = (from: number, to: number) => number;

export interface Ways {
  readonly time: Measure;
  readonly length: Measure;
}

export function waysOn(roads: Roads, problem: Problem): { direct: Ways; shortest: Ways } {
  const { between, speed = 1 } = roads.metric, travel = travelTimeOn(roads);
  const time: Measure = (from, to) => between(from, to) < Infinity ? travel(from, to) : Infinity;
  const length: Measure = (from, to) => between(from, to) / speed;
  return {
    direct: { time, length },
    shortest: { time: shortest(problem, time), length: shortest(problem, length) },
  };
}

/**
 * The shortest ways, worked out when they are asked for: to a depot, or else from the first vertex.
 */
function shortest({ n, depotCount }: Problem, measure: Measure): Measure {
  const outwards: Float64Array[] = [], inwards: Float64Array[] = [];
  return (from, to) =>
    to < depotCount
      ? (inwards[to] ??= shortestFrom(to, n, (a, b) => measure(b, a)))[from]
      : (outwards[from] ??= shortestFrom(from, n, measure))[to];
}

/** By Dijkstra's method. */
function shortestFrom(source: number, n: number, measure: Measure): Float64Array {
  const sums = new Float64Array(n).fill(Infinity), isSettled = new Uint8Array(n);
  sums[source] = 0;
  for (let from = source; from >= 0;) {
    isSettled[from] = 1;
    let next = -1, least = Infinity;
    for (let to = 0; to < n; to++) {
      if (isSettled[to]) continue;
      sums[to] = Math.min(sums[to], sums[from] + measure(from, to));
      if (sums[to] < least) least = sums[next = to];
    }
    from = next;
  }
  return sums;
}
