// The search, for every problem: its first routes, and its phases.
import { greatest } from "../../base/text/lists.ts";
import { requirementOf } from "../../problem/problem.ts";
import type { Objective } from "../../problem/solutions/costs.ts";
import { firstRoutes } from "./first_routes.ts";
import { listIn, load } from "./loading.ts";
import type { SearchModule } from "./module.ts";
import type { Needs } from "./needs.ts";
import type { SearchProblem } from "./search_problem.ts";
import { lineUp, type Squad, type SquadRoute } from "./vehicles.ts";

/** A cooling, or else a hunt for fewer vehicles. It ends when this share of the limit is used up. */
interface Phase {
  readonly end: number;
  readonly isHunt?: boolean;
}

/** Routes become good only as a cooling ends, so short ones come first. Longer ones take the rest. */
const FIRST_PHASES: Readonly<Record<Objective, readonly Phase[]>> = {
  cost: [{ end: 1 / 64 }, { end: 1 / 12 }],
  vehicles: [{ end: 1 / 64 }, { end: 3 / 4, isHunt: true }],
};

/** Past so many iterations for n places, a longer cooling gains less than a further one. */
const enoughFor = (n: number): number => 8 * n * n + 10_000;

export interface SearchOptions {
  readonly seed: number;
  readonly objective?: Objective;
  /** For tests: checks each predicted change in cost against the real one. */
  readonly isAudited?: boolean;
}

export class Search {
  readonly #wasm: SearchModule;
  readonly #squads: readonly Squad[];
  readonly #unit: number;
  /** Those that are not yet over, and the share of the limit at which the first of them began. */
  #phases: readonly Phase[];
  #phaseStart = 0;
  #iterations = 0;
  /** Under the objective `vehicles`: the number that the loads need. */
  readonly #fewestPossible?: number;

  constructor(
    readonly problem: SearchProblem,
    { seed, objective = "cost", isAudited }: SearchOptions,
  ) {
    const { n, maxRoutes = n } = problem,
      { wasm, squads, unit, neighbours, ...setting } = load(problem, isAudited);
    this.#wasm = wasm;
    this.#squads = squads;
    this.#unit = unit;
    wasm.reseed(seed);
    wasm.limitRoutes(Math.min(maxRoutes, n));
    this.#phases = FIRST_PHASES[objective];
    if (objective === "vehicles") {
      wasm.countRoutesFirst();
      this.#fewestPossible = fewestPossible(problem, setting.needs);
    }
    // The savings method knows nothing of groups, and `complete` then builds all the routes.
    if (!problem.groups) {
      for (const { stops, squads } of firstRoutes(neighbours, setting)) {
        const list = listIn(wasm, stops);
        squads.some((squad) => wasm.addRoute(squad, list));
      }
    }
    wasm.complete();
  }

  /** Of the best routes so far, in the problem's unit. Infinity while they are not feasible. */
  get leastCost(): number {
    const { leastFaults, leastCost } = this.#wasm;
    return leastFaults.value > 0 ? Infinity : leastCost.value / this.#unit;
  }

  /** How many of those are not empty. */
  get routeCount(): number {
    return this.#wasm.routesOfBest.value;
  }

  /** `share` of the limit is used up, from 0 to 1. */
  iterate(count: number, share: number): void {
    const isFeasible = this.leastCost < Infinity;
    const isFewest = isFeasible && this.routeCount <= this.#fewestPossible!;
    while (share >= this.#phases[0].end || (this.#phases[0].isHunt && isFewest)) {
      this.#phases = this.#phases.length > 1 ? this.#phases.slice(1) : [this.#nextCooling(share)];
      this.#phaseStart = share;
      if (isFeasible) this.#returnToBest();
    }
    const [{ end, isHunt }] = this.#phases;
    this.#iterations += count;
    if (isHunt) this.#wasm.dropRoute();
    this.#wasm.iterate(count, (share - this.#phaseStart) / (end - this.#phaseStart));
  }

  /** The first of as many equal ones as the rest of the limit has enough iterations for. */
  #nextCooling(share: number): Phase {
    const { n } = this.problem, left = this.#iterations * (1 - share) / share;
    const coolings = Math.round(left / enoughFor(n));
    return { end: coolings > 1 ? share + (1 - share) / coolings : 1 };
  }

  #returnToBest(): void {
    const wasm = this.#wasm, routes = this.#readBest();
    wasm.clearRoutes();
    if (this.#fewestPossible !== undefined) wasm.limitRoutes(routes.length);
    for (const { squad, stops } of routes) wasm.addRoute(squad, listIn(wasm, stops));
    wasm.complete();
  }

  /** As a solution file has them, or else with the depots at their ends. */
  bestRoutes(hasDepots: boolean = false): number[][] {
    return lineUp(this.#readBest(), { terms: this.problem, squads: this.#squads }, hasDepots);
  }

  #readBest(): SquadRoute[] {
    const { routeCount, typeOfRoute, readRoute, readStop } = this.#wasm, routes: SquadRoute[] = [];
    for (let r = 0; r < routeCount(); r++) {
      const stops: number[] = [];
      readRoute(r);
      for (let stop; (stop = readStop()) >= 0;) stops.push(stop);
      if (stops.length > 0) routes.push({ squad: typeOfRoute(r), stops });
    }
    return routes;
  }
}

/** No fewer vehicles can carry what must be delivered. */
function fewestPossible(problem: SearchProblem, { loads, types }: Needs): number {
  if (types.some(({ maxReloads }) => maxReloads > 0)) return 0;
  const isRequired = requirementOf(problem);
  return greatest(
    loads.map(({ deliveries, capacities }) =>
      Math.ceil(
        deliveries.reduce((sum, amount, v) => isRequired(v) ? sum + amount : sum, 0) /
          greatest(capacities),
      ) || 0
    ),
  );
}
