// granular and time-windows. For each customer u and each neighbour v on another route, the first of
// three moves that fits the capacity and costs less is applied: relocate puts u right after v, swap
// exchanges them, and swap-tails exchanges what follows them. With windows, time warp is a cost.
import { tourLength } from "../../problem/instance.ts";
import { joinSegments, type Segment } from "../../problem/segment.ts";
import { unboxed } from "./amounts.ts";
import { insertAt, removeAt } from "./layouts.ts";
import type { RoutingProblem } from "./neighbours.ts";
import type { Solver } from "./solver.ts";
import { splitter } from "./split.ts";

interface Route {
  /** With 0 at both ends. */
  readonly stops: number[];
  load: number;
  /** With windows: the segments up to and from each stop, and the warp of the whole. */
  readonly prefixes: Segment[];
  readonly suffixes: Segment[];
  warp: number;
}

/** A customer as it stands on its route. */
interface Visit {
  readonly vertex: number;
  readonly demand: number;
  readonly alone: Segment;
  route: Route;
  position: number;
  /** Its own demand included. */
  loadSoFar: number;
}

const newRoute = (stops: number[]): Route => ({
  stops,
  load: 0,
  prefixes: [],
  suffixes: [],
  warp: 0,
});

/** Exchanges what `a` holds from position i on with what `b` holds from position j on. */
function exchangeTails(a: number[], i: number, b: number[], j: number): void {
  if (a.length - i < b.length - j) return exchangeTails(b, j, a, i);
  for (; j < b.length; i++, j++) {
    const stop = a[i];
    a[i] = b[j];
    b[j] = stop;
  }
  for (let k = i; k < a.length; k++) b.push(a[k]);
  while (a.length > i) a.pop();
}

/** A seed's checksum is the final cost of all routes. */
export function routeSearch(problem: RoutingProblem, isTimed: boolean): Solver {
  const { n, distances, near, loads: { demands }, windows: { open, close, service } } = problem;
  const capacity = unboxed(problem.loads.capacity);
  const d = (from: number, to: number): number => distances[from * n + to];
  const { splitIntoRoutes } = splitter(problem, problem.loads);
  let routes: Route[] = [newRoute([])];
  const visits = Array.from({ length: n }, (_, v): Visit => ({
    vertex: v,
    demand: unboxed(demands[v]),
    alone: {
      duration: unboxed(service[v]),
      warp: 0,
      earliest: unboxed(open[v]),
      latest: unboxed(close[v]),
    },
    route: routes[0],
    position: 0,
    loadSoFar: 0,
  }));

  const renew = (route: Route): void => {
    const { stops, prefixes, suffixes } = route;
    const last = stops.length - 1;
    route.load = 0;
    for (let position = 1; position < last; position++) {
      const visit = visits[stops[position]];
      visit.route = route;
      visit.position = position;
      visit.loadSoFar = route.load += visit.demand;
    }
    if (!isTimed) return;
    prefixes[0] = visits[0].alone;
    for (let k = 1; k <= last; k++) {
      prefixes[k] = joinSegments(
        prefixes[k - 1],
        d(stops[k - 1], stops[k]),
        visits[stops[k]].alone,
      );
    }
    while (suffixes.length < last) suffixes.push(visits[0].alone);
    suffixes[last] = visits[0].alone;
    for (let k = last - 1; k >= 0; k--) {
      suffixes[k] = joinSegments(
        visits[stops[k]].alone,
        d(stops[k], stops[k + 1]),
        suffixes[k + 1],
      );
    }
    route.warp = prefixes[last].warp;
  };

  /** The warp of `head` up to position i, and then `tail` from position j. */
  const warpOfTwo = (head: Route, i: number, tail: Route, j: number): number =>
    joinSegments(head.prefixes[i], d(head.stops[i], tail.stops[j]), tail.suffixes[j]).warp;

  /** The warp of a route with `middle` in place of what lies between positions i and j. */
  const warpOfThree = (route: Route, i: number, middle: Visit, j: number): number => {
    const start = joinSegments(route.prefixes[i], d(route.stops[i], middle.vertex), middle.alone);
    return joinSegments(start, d(middle.vertex, route.stops[j]), route.suffixes[j]).warp;
  };

  const relocate = (u: Visit, v: Visit): boolean => {
    const { route: a, position: i, vertex: x } = u;
    const { route: b, position: j, vertex: y } = v;
    if (b.load + u.demand > capacity) return false;
    const beforeX = a.stops[i - 1], afterX = a.stops[i + 1], afterY = b.stops[j + 1];
    let change = d(beforeX, afterX) + d(y, x) + d(x, afterY) - d(beforeX, x) - d(x, afterX) -
      d(y, afterY);
    if (isTimed) {
      change += warpOfTwo(a, i - 1, a, i + 1) + warpOfThree(b, j, u, j + 1) - a.warp - b.warp;
    }
    if (change >= 0) return false;
    insertAt(b.stops, j + 1, removeAt(a.stops, i));
    return true;
  };

  const swap = (u: Visit, v: Visit): boolean => {
    const { route: a, position: i, vertex: x } = u;
    const { route: b, position: j, vertex: y } = v;
    const shift = v.demand - u.demand;
    if (a.load + shift > capacity || b.load - shift > capacity) return false;
    const beforeX = a.stops[i - 1], afterX = a.stops[i + 1];
    const beforeY = b.stops[j - 1], afterY = b.stops[j + 1];
    let change = d(beforeX, y) + d(y, afterX) - d(beforeX, x) - d(x, afterX) +
      d(beforeY, x) + d(x, afterY) - d(beforeY, y) - d(y, afterY);
    if (isTimed) {
      change += warpOfThree(a, i - 1, v, i + 1) + warpOfThree(b, j - 1, u, j + 1) - a.warp - b.warp;
    }
    if (change >= 0) return false;
    a.stops[i] = y;
    b.stops[j] = x;
    return true;
  };

  const swapTails = (u: Visit, v: Visit): boolean => {
    const { route: a, position: i, vertex: x } = u;
    const { route: b, position: j, vertex: y } = v;
    const shift = u.loadSoFar - v.loadSoFar;
    if (b.load + shift > capacity || a.load - shift > capacity) return false;
    const afterX = a.stops[i + 1], afterY = b.stops[j + 1];
    let change = d(x, afterY) + d(y, afterX) - d(x, afterX) - d(y, afterY);
    if (isTimed) change += warpOfTwo(a, i, b, j + 1) + warpOfTwo(b, j, a, i + 1) - a.warp - b.warp;
    if (change >= 0) return false;
    exchangeTails(a.stops, i + 1, b.stops, j + 1);
    return true;
  };

  const sweep = (): boolean => {
    let hasMoved = false;
    for (let x = 1; x < n; x++) {
      const u = visits[x];
      const neighbours = near[x];
      for (let k = 0; k < neighbours.length; k++) {
        const v = visits[neighbours[k]];
        if (u.route === v.route) continue;
        const a = u.route, b = v.route;
        if (relocate(u, v) || swap(u, v) || swapTails(u, v)) {
          renew(a);
          renew(b);
          hasMoved = true;
        }
      }
    }
    return hasMoved;
  };

  return {
    solve(seed: Int32Array): number {
      routes = splitIntoRoutes(seed).map(newRoute);
      routes.forEach(renew);
      while (sweep());
      return routes.reduce((cost, { stops, warp }) => cost + tourLength(problem, stops) + warp, 0);
    },
    finalRoutes: () => routes.map(({ stops }) => stops),
  };
}
