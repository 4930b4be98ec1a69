// Puts a problem into the search's WebAssembly module.
import { hasOptionalCustomers, requirementOf } from "../../problem/problem.ts";
import { featuresOf, type Traits } from "./features.ts";
import { homesOf } from "./first_routes.ts";
import { newModule, type SearchModule } from "./module.ts";
import { type Needs, needsOf } from "./needs.ts";
import { type Distances, findNeighbours, type Neighbours } from "./neighbours.ts";
import { loadMatrices, loadPlaces, networkOf } from "./roads.ts";
import type { SearchProblem } from "./search_problem.ts";
import { type Squad, squadsOf } from "./vehicles.ts";

/**
 * How many neighbours a customer has. Where many are not served, it needs more to find those that
 * are.
 */
const NEIGHBOURS = 40, WITH_OPTIONAL = 120;

export interface Loaded {
  /** It has no routes yet. */
  readonly wasm: SearchModule;
  readonly squads: readonly Squad[];
  /** It counts costs in units this many times smaller than the problem's. */
  readonly unit: number;
  readonly needs: Needs;
  readonly distances: Distances;
  readonly neighbours: Neighbours;
  /** By vertex: the nearest depot from which vehicles start. */
  readonly homes: Int32Array;
}

export function load(problem: SearchProblem, isAudited?: boolean): Loaded {
  const { n, depotCount, metric } = problem,
    squads = squadsOf(problem),
    network = networkOf(problem);
  const needs = needsOf(problem, network, squads), traits = { problem, network, needs, isAudited };
  const wasm = newModule(featuresOf(traits));
  loadStops(wasm, traits);
  const distances = { length: wasm.lengthBetween, places: loadPlaces(wasm, network, metric) };
  loadTypes(wasm, traits);

  const customers = new Int32Array(n - depotCount).map((_, i) => depotCount + i);
  const count = hasOptionalCustomers(problem) ? WITH_OPTIONAL : NEIGHBOURS;
  const neighbours = findNeighbours(customers, { distances, needs, count }),
    homes = homesOf(needs, distances);
  loadNeighbours(wasm, neighbours, homes);
  return { wasm, squads, unit: network.unit, needs, distances, neighbours, homes };
}

export function listIn(
  wasm: SearchModule,
  vertices: ArrayLike<number>,
  room: number = vertices.length,
): number {
  const list = wasm.newStops(room);
  for (let i = 0; i < vertices.length; i++) wasm.addStop(list, vertices[i]);
  return list;
}

function loadStops(wasm: SearchModule, { problem, network, needs }: Traits): void {
  const { n, depotCount, releases, prizes, pairs = [], groups = [] } = problem;
  const { open, close, service, loads, types } = needs, isRequired = requirementOf(problem);
  wasm.reserve(n, depotCount, loads.length, types.length);
  for (let v = 0; v < n; v++) {
    const prize = v < depotCount ? 0 : (prizes?.[v] ?? 0) * network.unit;
    wasm.setStop(
      v,
      open[v],
      close[v],
      service[v],
      (releases?.[v] ?? 0) * network.timeUnit,
      prize,
      isRequired(v),
    );
    loads.forEach(({ deliveries, pickups, ofPairs }, kind) =>
      wasm.setLoad(v, kind, deliveries[v], pickups?.[v] ?? 0, ofPairs?.[v] ?? 0)
    );
  }
  for (const { pickup, delivery } of pairs) wasm.setPair(pickup, delivery);
  const groupCounts = new Int32Array(n);
  for (const member of groups.flat()) groupCounts[member]++;
  for (const members of groups) {
    const group = wasm.newStops(members.length);
    for (const member of members) wasm.joinGroup(member, group, groupCounts[member]);
  }
}

/** The depots already have their places, which each route copies. */
function loadTypes(wasm: SearchModule, { network, needs: { types, loads } }: Traits): void {
  const matrices = loadMatrices(wasm, network), siteLists = new Map<ReadonlySet<number>, number>();
  types.forEach(
    (
      { count, start, end = -1, roads, costs, limits, shift, allowed, reloadDepots, maxReloads },
      squad,
    ) => {
      const type = wasm.newType(count, start, end, ...matrices.get(roads) ?? [0, 0]);
      loads.forEach(({ capacities }, kind) => wasm.setCapacity(type, kind, capacities[squad]));
      wasm.setCosts(type, ...costs);
      wasm.setLimits(type, ...limits);
      wasm.setShift(type, ...shift);
      if (allowed && !siteLists.has(allowed)) {
        siteLists.set(allowed, wasm.newSiteList());
        for (const customer of allowed) wasm.addSite(siteLists.get(allowed)!, customer);
      }
      wasm.setRights(
        type,
        allowed ? siteLists.get(allowed)! : 0,
        listIn(wasm, reloadDepots),
        maxReloads,
      );
    },
  );
}

function loadNeighbours(
  wasm: SearchModule,
  { customers, count, lists }: Neighbours,
  homes: Int32Array,
): void {
  customers.forEach((customer, position) => {
    const list = lists.subarray(position * count, (position + 1) * count), end = list.indexOf(0);
    const near = listIn(wasm, end < 0 ? list : list.subarray(0, end), 2 * count);
    wasm.addCustomer(customer, near, homes[customer]);
  });
}
