// Exact because pairs are still taken in the reference's order, and only two kinds of work are
// skipped. A pair whose two routes have not changed since it was last tried would fail again. And a
// move that lengthens the routes by all their present warp, or more, cannot make them cheaper.
import type { RoutingProblem } from "../kernels/neighbours.ts";
import type { Solver } from "../kernels/solver.ts";
import { splitter } from "../kernels/split.ts";
import { Schedules } from "./schedules.ts";

export interface RouteImprover {
  /** Searches from routes that have 0 at both ends, and gives their final cost. */
  improve(routes: readonly (readonly number[])[]): number;
  finalRoutes(): number[][];
}

export function tunedRouteSearch(problem: RoutingProblem, isTimed: boolean): Solver {
  const { splitIntoRoutes } = splitter(problem, problem.loads);
  const { improve, finalRoutes } = routeImprover(problem, isTimed);
  return { solve: (seed) => improve(splitIntoRoutes(seed)), finalRoutes };
}

export function routeImprover(problem: RoutingProblem, isTimed: boolean): RouteImprover {
  const { n, distances, near, loads: { capacity, demands } } = problem;
  const d = (from: number, to: number): number => distances[(Math.imul(from, n) + to) | 0];
  const times = isTimed ? new Schedules(problem, problem.windows) : undefined;
  // Routes are linked lists, in which 0 is the depot at either end. These are by customer,
  const next = new Int32Array(n), previous = new Int32Array(n), routeOf = new Int32Array(n);
  const loadSoFar = new Float64Array(n), triedAt = new Float64Array(n);
  // and these by route.
  const first = new Int32Array(n);
  const load = new Float64Array(n), warp = new Float64Array(n), changedAt = new Float64Array(n);
  let routeCount = 0;
  let moves = 0;

  const link = (route: number, from: number, to: number): void => {
    if (from === 0) first[route] = to;
    else next[from] = to;
  };

  const renew = (route: number): void => {
    let last = 0, carried = 0;
    for (let v = first[route]; v !== 0; last = v, v = next[v]) {
      previous[v] = last;
      routeOf[v] = route;
      loadSoFar[v] = carried += demands[v];
      times?.extendPrefix(last, v);
    }
    load[route] = carried;
    changedAt[route] = moves;
    if (!times) return;
    for (let v = last; v !== 0; v = previous[v]) times.extendSuffix(v, next[v]);
    warp[route] = times.warpOf(last, 0);
  };

  /** Applies the first move that improves. Each change starts as if all the warp were saved. */
  const tryMoves = (u: number, v: number): boolean => {
    const a = routeOf[u], b = routeOf[v];
    const beforeU = previous[u], afterU = next[u], beforeV = previous[v], afterV = next[v];
    const cut = d(u, afterU) + d(v, afterV) + warp[a] + warp[b];

    if (load[b] + demands[u] <= capacity) {
      const change = d(beforeU, afterU) + d(v, u) + d(u, afterV) - d(beforeU, u) - cut;
      if (
        change < 0 &&
        (!times || change + times.warpOf(beforeU, afterU) + times.warpThrough(v, u, afterV) < 0)
      ) {
        link(a, beforeU, afterU);
        next[v] = u;
        next[u] = afterV;
        return true;
      }
    }

    const swapped = demands[v] - demands[u];
    if (load[a] + swapped <= capacity && load[b] - swapped <= capacity) {
      const change = d(beforeU, v) + d(v, afterU) - d(beforeU, u) + d(beforeV, u) + d(u, afterV) -
        d(beforeV, v) - cut;
      if (
        change < 0 &&
        (!times ||
          change + times.warpThrough(beforeU, v, afterU) + times.warpThrough(beforeV, u, afterV) <
            0)
      ) {
        link(a, beforeU, v);
        link(b, beforeV, u);
        next[v] = afterU;
        next[u] = afterV;
        return true;
      }
    }

    const ahead = loadSoFar[u] - loadSoFar[v];
    if (load[b] + ahead > capacity || load[a] - ahead > capacity) return false;
    const change = d(u, afterV) + d(v, afterU) - cut;
    if (change >= 0 || (times && change + times.warpOf(u, afterV) + times.warpOf(v, afterU) >= 0)) {
      return false;
    }
    next[u] = afterV;
    next[v] = afterU;
    return true;
  };

  const sweep = (): void => {
    for (let u = 1; u < n; u++) {
      const since = triedAt[u];
      const neighbours = near[u];
      triedAt[u] = moves;
      for (let k = 0; k < neighbours.length; k++) {
        const v = neighbours[k];
        const a = routeOf[u], b = routeOf[v];
        if (a === b || (changedAt[a] <= since && changedAt[b] <= since) || !tryMoves(u, v)) {
          continue;
        }
        moves++;
        renew(a);
        renew(b);
      }
    }
  };

  const finalRoutes = (): number[][] =>
    Array.from({ length: routeCount }, (_, route) => {
      const stops = [0];
      for (let v = first[route]; v !== 0; v = next[v]) stops.push(v);
      stops.push(0);
      return stops;
    });

  const improve = (routes: readonly (readonly number[])[]): number => {
    routeCount = routes.length;
    moves = 0;
    triedAt.fill(-1);
    routes.forEach((stops, route) => {
      for (let k = 1; k < stops.length; k++) link(route, stops[k - 1], stops[k]);
      renew(route);
    });
    for (let before = -1; before < moves; sweep()) before = moves;

    let cost = 0;
    for (let route = 0; route < routeCount; route++) cost += d(0, first[route]) + warp[route];
    for (let v = 1; v < n; v++) cost += d(v, next[v]);
    return cost;
  };

  return { improve, finalRoutes };
}
