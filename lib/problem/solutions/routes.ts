// Gives each list of stops its vehicle, and walks along it.
import { differOnlyByDepot } from "../fleet.ts";
import {
  isCustomer,
  isDepot,
  type Problem,
  requirementOf,
  type Terms,
  type VehicleType,
} from "../problem.ts";

/** Each lists its stops. Its depots may stand at its ends. */
export type Routes = readonly (readonly number[])[];

/** A route that serves somebody. */
export interface Route {
  /** Counted from 1, empty routes included. */
  readonly number: number;
  readonly vehicle: VehicleType;
  /** Its customers, and any depots between them. Numbers that are no vertices are left out. */
  readonly stops: readonly number[];
}

/**
 * How a route gets its vehicle: all are `alike`, or the `depot` at its start says, or else its
 * `place` among the routes does.
 */
export type Assignment = "alike" | "depot" | "place";

export function assignmentOf(problem: Terms, routes: Routes): Assignment {
  const types = problem.vehicleTypes;
  if (types.length === 1) return "alike";
  const namesDepots = types[0].count === Infinity ||
    routes.every((stops) => stops.length === 0 || isDepot(stops[0], problem));
  return namesDepots && differOnlyByDepot(types) ? "depot" : "place";
}

/** A route that has no vehicle left for it gets the last type, so that its other faults show too. */
export function withVehicles(problem: Terms, routes: Routes): Route[] {
  const types = problem.vehicleTypes, isByDepot = assignmentOf(problem, routes) === "depot";
  const byStart = new Map(isByDepot ? types.map((type) => [type.start, type]) : []);
  let type = 0, end = types[0].count;
  return routes.flatMap((given, index) => {
    while (index >= end && type < types.length - 1) end += types[++type].count;
    if (given.every((stop) => isDepot(stop, problem))) return [];
    const vehicle = isByDepot ? byStart.get(given[0]) ?? types[0] : types[type];
    // A solver may write the way back even where it does not count.
    const endsAtDepot = given.at(-1) === (vehicle.end ?? vehicle.start);
    const stops = given.slice(given[0] === vehicle.start ? 1 : 0, endsAtDepot ? -1 : undefined)
      .filter((stop) => isCustomer(stop, problem) || isDepot(stop, problem));
    return [{ number: index + 1, vehicle, stops }];
  });
}

/** The customers that need not be served, and are not. */
export function leftOut(problem: Terms, routes: Routes): number[] {
  const served = new Set(routes.flat()), isRequired = requirementOf(problem);
  return [...Array(problem.n).keys()].slice(problem.depotCount)
    .filter((customer) => !served.has(customer) && !isRequired(customer));
}

/** The vertices that a route passes, with its depots. */
export function pathOf({ vehicle: { start, end }, stops }: Route): number[] {
  return end === undefined ? [start, ...stops] : [start, ...stops, end];
}

/** A figure for each arc of a route, such as its length. */
export function alongArcs(route: Route, measure: (from: number, to: number) => number): number[] {
  const path = pathOf(route);
  return path.slice(1).map((to, i) => measure(path[i], to));
}

/** The runs of customers between a route's visits to depots. A trip may be empty. */
export function tripsOf(stops: Route["stops"], problem: Pick<Problem, "depotCount">): number[][] {
  const trips: number[][] = [[]];
  for (const stop of stops) {
    if (isDepot(stop, problem)) trips.push([]);
    else trips.at(-1)!.push(stop);
  }
  return trips;
}

/** "customer 4", "the depot" or "depot 2". */
export function vertexInWords(vertex: number, problem: Pick<Problem, "depotCount">): string {
  if (!isDepot(vertex, problem)) return `customer ${vertex}`;
  return problem.depotCount > 1 ? `depot ${vertex}` : "the depot";
}
