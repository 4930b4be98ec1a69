// The routes from which the search starts. They are only offers: it takes those that are feasible.
import { distinct, greatest, total } from "../../base/text/lists.ts";
import type { Needs } from "./needs.ts";
import type { Distances, Neighbours } from "./neighbours.ts";
import { savingsRoutes } from "./savings.ts";

export interface Offer {
  readonly stops: readonly number[];
  /** Those whose vehicles might take it, the smallest first. */
  readonly squads: readonly number[];
}

/** By vertex: the nearest depot from which vehicles start. */
export function homesOf({ types, open }: Needs, { length }: Distances): Int32Array {
  const starts = distinct(types.map(({ start }) => start));
  return new Int32Array(open.length).map((_, v) =>
    starts.reduce((nearest, other) => length(other, v) < length(nearest, v) ? other : nearest)
  );
}

/**
 * The longest come first, so that where the vehicles are too few, it is the short ones that go
 * without.
 */
export function* firstRoutes(
  neighbours: Neighbours,
  setting: { distances: Distances; needs: Needs; homes: Int32Array },
): Generator<Offer> {
  const { needs: { types, loads: [{ deliveries, capacities }] }, homes } = setting;
  const bySize = [...types.keys()].sort((a, b) => capacities[a] - capacities[b]);
  // Node 20 has no Map.groupBy.
  const atDepot: number[][] = [];
  for (const squad of bySize) (atDepot[types[squad].start] ??= []).push(squad);
  const maxWork = greatest(
    types.map(({ limits: [, , work, duration] }) => Math.min(work, duration)),
  );
  const routes = savingsRoutes(neighbours, { ...setting, capacity: greatest(capacities), maxWork });
  for (const stops of routes.sort((a, b) => b.length - a.length)) {
    const load = total(stops.map((customer) => deliveries[customer]));
    yield {
      stops,
      squads: atDepot[homes[stops[0]]].filter((squad) => capacities[squad] >= load),
    };
  }
}
