// The modern benchmarks straight from their definitions, costing each route in full.
import { withCustomers } from "../../lib/problem/customers.ts";
import { type Instance, seedTour } from "../../lib/problem/instance.ts";
import { generateInstance } from "../../mod.ts";
import { rowsOf } from "./data.ts";

const total = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Routes here are customers alone, without the depot. */
export function naive(problem: Instance, isTimed: boolean) {
  const { loads: { capacity, demands }, windows: { open, close, service } } = withCustomers(
    problem,
  );
  const d = rowsOf(problem);
  const fits = (route: number[]) => total(route.map((v) => demands[v])) <= capacity;
  const lengthOf = (route: number[]) => total([...route, 0].map((v, k) => d[route[k - 1] ?? 0][v]));
  const warpOf = (route: number[]) => {
    let time = open[0];
    return total([...route, 0].map((b, k) => {
      const a = route[k - 1] ?? 0;
      const arrival = Math.max(open[b], time + service[a] + d[a][b]);
      time = Math.min(arrival, close[b]);
      return arrival - time;
    }));
  };
  const costOf = (routes: number[][]) =>
    total(routes.map((route) => lengthOf(route) + (isTimed ? warpOf(route) : 0)));

  const split = (customers: number[]) => {
    const best = [{ length: 0, routes: [] as number[][] }];
    for (let j = 1; j <= customers.length; j++) {
      const options = best.map((before, i) => ({ before, route: customers.slice(i, j) }))
        .filter(({ route }) => fits(route))
        .map(({ before, route }) => ({
          length: before.length + lengthOf(route),
          routes: [...before.routes, route],
        }));
      best.push(options.reduce((first, other) => other.length < first.length ? other : first));
    }
    return best.at(-1)!;
  };

  const search = (routes: number[][]) => {
    const customers = [...d.keys()].slice(1);
    const near = d.map((row, u) =>
      customers.filter((v) => v !== u).sort((v, w) => row[v] - row[w]).slice(0, 20)
    );
    for (let hasMoved = true; hasMoved;) {
      hasMoved = false;
      for (const [u, v] of customers.flatMap((u) => near[u].map((v) => [u, v]))) {
        const [r, s] = [u, v].map((customer) =>
          routes.findIndex((route) => route.includes(customer))
        );
        if (r === s) continue;
        const [a, b] = [routes[r], routes[s]];
        const [i, j] = [a.indexOf(u), b.indexOf(v)];
        const move = [
          [a.toSpliced(i, 1), b.toSpliced(j + 1, 0, u)],
          [a.with(i, v), b.with(j, u)],
          [[...a.slice(0, i + 1), ...b.slice(j + 1)], [...b.slice(0, j + 1), ...a.slice(i + 1)]],
        ].find((pair) => pair.every(fits) && costOf(pair) < costOf([a, b]));
        if (move) [routes[r], routes[s], hasMoved] = [move[0], move[1], true];
      }
    }
    return routes;
  };
  return { split, search, costOf, lengthOf, warpOf };
}

/** The checksum of one seed, and the final routes where the benchmark has them. */
export function naiveSolution(benchmark: string, instance: Instance, seed: number) {
  const { split, search, costOf } = naive(instance, benchmark === "time-windows");
  const customers = [...seedTour(instance, seed)].slice(1, -1);
  if (benchmark === "split") {
    return {
      checksum: total(
        customers.map((_, i) => split([...customers.slice(i), ...customers.slice(0, i)]).length),
      ),
    };
  }
  const routes = search(split(customers).routes);
  return { checksum: costOf(routes), routes: routes.map((route) => [0, ...route, 0]) };
}

export function naiveChecksum(benchmark: string, instance: Instance) {
  return BigInt(
    total(
      Array.from(
        { length: instance.seedCount },
        (_, seed) => naiveSolution(benchmark, instance, seed).checksum,
      ),
    ),
  );
}

/** Distances near the limit, with demands and times that no 32-bit integer holds. */
export function hugeAmounts(): Instance {
  const instance = generateInstance({ n: 14, seeds: 4 });
  const each = (make: (v: number) => number) => new Float64Array(instance.n).map((_, v) => make(v));
  return {
    ...instance,
    distances: instance.distances.map((distance) => Math.min(5e8, 50_000 * distance)),
    loads: { capacity: 2e10, demands: each((v) => v % 4 * 3e9) },
    windows: {
      open: each((v) => v % 5 * 4e9),
      close: each((v) => v % 5 * 4e9 + 3e9),
      service: each((v) => v % 2 * 5e9),
    },
  };
}
