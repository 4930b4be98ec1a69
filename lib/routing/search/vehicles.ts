// The search knows types of vehicle, but a solution names each route's own vehicle by its position.
import { differOnlyByDepot } from "../../problem/fleet.ts";
import { isDepot, type Terms, type VehicleType } from "../../problem/problem.ts";

/** All the vehicles that are alike, wherever they stand in the problem's list. */
export interface Squad {
  readonly type: VehicleType;
  readonly count: number;
  /** The first position of each run of them, and its length. */
  readonly runs: readonly (readonly [first: number, length: number])[];
}

/** A route as the search has it. */
export interface SquadRoute {
  readonly squad: number;
  /** Its customers, and the depots at which it reloads. */
  readonly stops: readonly number[];
}

/** Where no number limits the first depot's vehicles, no position could name those of the next. */
function isNamedByDepot({ vehicleTypes: types }: Terms): boolean {
  return types.length > 1 && types[0].count === Infinity && differOnlyByDepot(types);
}

export function squadsOf(terms: Terms): Squad[] {
  const numbers = new Map<unknown, number>(), isByDepot = isNamedByDepot(terms);
  const numberOf = (shared: unknown): number =>
    numbers.get(shared) ?? numbers.set(shared, numbers.size).size - 1;
  const squads = new Map<string, { type: VehicleType; count: number; runs: [number, number][] }>();
  let first = 0;
  for (const type of terms.vehicleTypes) {
    if (first === Infinity && !isByDepot) break;
    const { count, allowed, roads } = type;
    const key = JSON.stringify({
      ...type,
      count: 0,
      allowed: numberOf(allowed),
      roads: numberOf(roads),
    });
    const squad = squads.get(key) ?? { type, count: 0, runs: [] };
    squad.count += count;
    squad.runs.push([first, count]);
    if (count > 0) squads.set(key, squad);
    first += count;
  }
  return [...squads.values()];
}

function* positionsOf({ runs }: Squad): Generator<number> {
  for (const [first, length] of runs) for (let i = 0; i < length; i++) yield first + i;
}

/**
 * In the form that the judge reads. Where vehicles differ, the k-th route is the k-th vehicle's, and
 * that of an unused one is empty. With `hasDepots`, each other route has its depots at its ends.
 */
export function lineUp(
  routes: readonly SquadRoute[],
  { terms, squads }: { terms: Terms; squads: readonly Squad[] },
  hasDepots: boolean,
): number[][] {
  const isByDepot = isNamedByDepot(terms), lines: number[][] = [];
  const positions = isByDepot ? [] : squads.map(positionsOf);
  for (const { squad, stops } of routes) {
    const { start, end } = squads[squad].type;
    // A reload at either end would otherwise be taken for the route's own depot.
    const isFramed = hasDepots || isByDepot || isDepot(stops[0], terms) ||
      isDepot(stops.at(-1)!, terms);
    const line = isFramed ? [start, ...stops, ...end === undefined ? [] : [end]] : [...stops];
    lines[isByDepot ? lines.length : positions[squad].next().value] = line;
  }
  return Array.from(lines, (line) => line ?? []);
}
