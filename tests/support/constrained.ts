// Random problems with every constraint, and a plain check of routes that shares no code with ours.
import type { Random } from "../../lib/base/statistics/random.ts";

export const listOf = <T>(n: number, make: (v: number) => T) => [...Array(n).keys()].map(make);

/** All amounts are whole. Each constraint is there half of the time, and may be impossible to meet. */
export function randomProblem(random: Random, n: number) {
  const chance = () => random.below(2) === 0;
  const points = listOf(n, () => [random.below(60), random.below(60)]);
  const isPlane = chance(), isSymmetric = chance(), missing = chance() && chance() ? 0.3 : 0;
  const d = points.map(([x, y]) => points.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))));
  for (let a = 0; a < n && !isPlane; a++) {
    for (let b = 0; b < n; b++) {
      const arc = random.next() < missing ? Infinity : random.below(60);
      d[a][b] = a === b ? 0 : isSymmetric && b < a ? d[b][a] : arc;
    }
  }
  const demands = listOf(n, (v) => v && random.below(10)), capacity = 9 + random.below(5 * n);
  const service = listOf(n, (v) => v && random.below(8));
  const open = listOf(n, (v) => random.below(v ? 150 : 20));
  const close = open.map((time, v) => time + (v ? 30 + random.below(200) : 300));
  const windows = chance() ? { open, close, service } : undefined;
  const fewest = Math.ceil(demands.reduce((a, b) => a + b) / capacity) || 1;
  const options = {
    capacity,
    demands,
    windows,
    service: windows ? undefined : service,
    maxDuration: chance() ? 110 + random.below(150) : undefined,
    vehicles: chance() ? fewest + random.below(n >> 1) : undefined,
  };
  return { n, d, service, options, distances: isPlane ? { points } : d };
}

export type Constrained = ReturnType<typeof randomProblem>;

/** Infinity if the route is not feasible. */
export function routeCost({ d, service, options }: Constrained, route: readonly number[]) {
  const { capacity, demands, windows, maxDuration = Infinity } = options;
  let at = 0, cost = 0, busy = 0, load = 0, time = windows?.open[0] ?? 0;
  for (const v of [...route, 0]) {
    cost += d[at][v];
    busy += d[at][v] + service[v];
    load += demands[v];
    time = Math.max(time + d[at][v], windows?.open[v] ?? 0);
    if (windows && time > windows.close[v]) return Infinity;
    time += service[v];
    at = v;
  }
  return load <= capacity && busy <= maxDuration ? cost : Infinity;
}

/** Infinity unless the routes solve the problem. */
export function solutionCost(problem: Constrained, routes: readonly (readonly number[])[]) {
  const served = routes.flat().sort((a, b) => a - b);
  const isWhole = served.length === problem.n - 1 && served.every((v, i) => v === i + 1);
  if (!isWhole || routes.length > (problem.options.vehicles ?? Infinity)) return Infinity;
  return routes.reduce((sum, route) => sum + routeCost(problem, route), 0);
}

/** By trying every solution. */
export function optimum(problem: Constrained, routes: number[][] = [], next = 1): number {
  if (next === problem.n) return solutionCost(problem, routes);
  const extended = routes.flatMap((route, r) =>
    listOf(route.length + 1, (place) => routes.with(r, route.toSpliced(place, 0, next)))
  );
  return Math.min(
    ...[...extended, [...routes, [next]]].map((one) => optimum(problem, one, next + 1)),
  );
}
