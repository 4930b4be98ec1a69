// The search for every problem that the benchmark's cannot take, or is poor at. This file sets it up.
import { total } from "../../base/text/lists.ts";
import { type Distances, loadDistances } from "./distances.ts";
import { type GeneralModule, newModule } from "./module.ts";
import { needsOf } from "./needs.ts";
import { findNeighbours } from "./neighbours.ts";
import { savingsRoutes } from "./savings.ts";
import type { Search, SearchProblem } from "./search.ts";

/** In usual arcs: the mean length of an arc in the first routes. */
const START_TEMPERATURE = 2;
/** The cooling takes whole numbers, so a temperature counts in this many parts of the usual arc. */
const PARTS = 2 ** 20;

export class GeneralSearch implements Search {
  readonly startTemperature: number = START_TEMPERATURE * PARTS;
  readonly #wasm: GeneralModule = newModule();
  readonly #vehicles: number;
  readonly #scale: number;

  constructor(problem: SearchProblem, seed: number) {
    const { n } = problem, wasm = this.#wasm, needs = needsOf(problem);
    const { capacity, demands, hasWindows, open, close, service, vehicles } = needs;
    this.#vehicles = vehicles;
    this.#scale = problem.metric.scale;
    wasm.reserve(n, vehicles);
    for (let v = 0; v < n; v++) wasm.setNeeds(v, demands[v], open[v], close[v], service[v]);
    const distances = loadDistances(wasm, problem);

    const neighbours = findNeighbours(new Int32Array(n - 1).map((_, i) => i + 1), distances, needs);
    const { customers, count, lists } = neighbours;
    for (const customer of customers) wasm.addCustomer(customer, count);
    lists.forEach((neighbour, i) => {
      if (neighbour > 0) wasm.addNeighbour(customers[Math.floor(i / count)], neighbour);
    });

    const routes = savingsRoutes(neighbours, distances, needs);
    wasm.configure(
      capacity,
      hasWindows,
      distances.isSymmetric && !hasWindows,
      meanArc(routes, distances),
    );
    wasm.openRoutes(needs.maxDuration);
    // If the vehicles are too few, the customers of the smallest routes start on none.
    routes.sort((a, b) => b.length - a.length).slice(0, vehicles).forEach((route, r) => {
      for (const customer of route) wasm.appendToRoute(r, customer);
    });
    wasm.reseed(seed);
    wasm.start();
  }

  get leastCost(): number {
    const { leastFaults, leastCost } = this.#wasm;
    return leastFaults.value > 0 ? Infinity : leastCost.value / this.#scale;
  }

  iterate(count: number, temperature: number): void {
    this.#wasm.iterate(count, temperature / PARTS);
  }

  bestRoutes(): number[][] {
    const { firstOfRoute, nextAfter } = this.#wasm, routes: number[][] = [];
    for (let r = 0; r < this.#vehicles; r++) {
      const route: number[] = [];
      for (let v = firstOfRoute(r); v > 0; v = nextAfter(v)) route.push(v);
      if (route.length > 0) routes.push(route);
    }
    return routes;
  }
}

/** Of the arcs that have a road. It is at least 1, the shortest length that is not 0. */
function meanArc(routes: readonly number[][], { length }: Distances): number {
  const arcs = routes.flatMap((route) =>
    [...route, 0].map((to, i) => length(route[i - 1] ?? 0, to))
  )
    .filter((arc) => arc < Infinity);
  return Math.max(1, total(arcs) / (arcs.length || 1));
}
