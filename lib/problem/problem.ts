// The one model of a routing problem. Its numbers are in the file's own units, and nothing is made up.
import type { Metric } from "./metric.ts";

/** How far it is, and how long it takes, from one vertex to another. */
export interface Roads {
  /** The distances. */
  readonly metric: Metric;
  /** Absent where a vehicle's travel times follow from the distances. */
  readonly travelTime?: (from: number, to: number) => number;
}

/** When a vehicle may work. */
export interface Shift {
  /** It starts no earlier than this. */
  readonly open: number;
  /** It leaves no later than this. */
  readonly latestStart: number;
  /** It has finished by this. */
  readonly close: number;
}

/** Some vehicles that are alike. A limit that is absent does not apply. */
export interface VehicleType {
  /** How many there are. It may be Infinity. */
  readonly count: number;
  /** For each kind of load. */
  readonly capacity: readonly number[];
  /** The depot that they leave. */
  readonly start: number;
  /** The depot at which they end. Without one, a route ends at its last customer. */
  readonly end?: number;
  /** When they may work, besides the windows of their depots. */
  readonly shift?: Shift;
  /** What each that is used costs. */
  readonly fixedCost: number;
  /** What a unit of distance costs. */
  readonly costPerDistance: number;
  /** What a unit of travel time costs. */
  readonly costPerTime: number;
  /** The longest that a route may be. */
  readonly maxDistance?: number;
  /** The most time that a route may spend travelling. */
  readonly maxTravel?: number;
  /** The most that travel and service may add up to. */
  readonly maxWork?: number;
  /** The most time from leaving to returning, waiting included. */
  readonly maxDuration?: number;
  /** The only customers that they may serve. */
  readonly allowed?: ReadonlySet<number>;
  /** The depots at which they may end one trip and start another. */
  readonly reloadDepots?: readonly number[];
  /** How often one may do that. */
  readonly maxReloads?: number;
  /** Their own roads, in place of the problem's. */
  readonly roads?: Roads;
}

/** Two customers that one route must serve, in this order. */
export interface Pair {
  /** Where the load is picked up. */
  readonly pickup: number;
  /** Where it is delivered. */
  readonly delivery: number;
  /** For each kind of load. */
  readonly amounts: readonly number[];
}

/**
 * A routing problem. Its vertices are the depots, from 0, and then the customers. A list by vertex has
 * an entry for each.
 */
export interface Problem extends Roads {
  /** The number of vertices. */
  readonly n: number;
  /** How many of them are depots. */
  readonly depotCount: number;
  /** In the order of the vehicles, so that the k-th route can be given the k-th vehicle. */
  readonly vehicleTypes: readonly VehicleType[];
  /** The most routes that there may be, of all types together. */
  readonly maxRoutes?: number;
  /** For each kind of load, by vertex: what is brought there from the depot. */
  readonly deliveries: readonly ArrayLike<number>[];
  /** Likewise, what is taken from there to the depot. */
  readonly pickups?: readonly ArrayLike<number>[];
  /** Whether a route must make all its deliveries, and at least one, before any pickup. */
  readonly hasBackhauls?: boolean;
  /** By vertex: when service may start, and when it must have started. */
  readonly windows?: { readonly open: ArrayLike<number>; readonly close: ArrayLike<number> };
  /** By vertex: how long service takes. At a depot, that is the loading before a vehicle leaves. */
  readonly service?: ArrayLike<number>;
  /** By vertex: the time before which a trip that serves it cannot start. */
  readonly releases?: ArrayLike<number>;
  /** By vertex: what it costs to leave the customer out. With 0, it must be served. */
  readonly prizes?: ArrayLike<number>;
  /** Loads that go from one customer to another. */
  readonly pairs?: readonly Pair[];
  /** Lists of customers. Exactly one of each list is served. */
  readonly groups?: readonly (readonly number[])[];
  /** What the file calls a vertex, such as `node 2`, where that is not its number. */
  readonly nameOf?: (vertex: number) => string | undefined;
}

/** A problem but for its distances, which depend on the rule that is chosen. */
export type Terms = Omit<Problem, "metric">;

export function isCustomer(
  stop: number,
  { n, depotCount }: Pick<Problem, "n" | "depotCount">,
): boolean {
  return Number.isInteger(stop) && stop >= depotCount && stop < n;
}

export function isDepot(stop: number, { depotCount }: Pick<Problem, "depotCount">): boolean {
  return Number.isInteger(stop) && stop >= 0 && stop < depotCount;
}

export function hasOptionalCustomers(
  { prizes, groups }: Pick<Problem, "prizes" | "groups">,
): boolean {
  return prizes !== undefined || groups !== undefined;
}

/** Gives whether a customer must be served. */
export function requirementOf(
  { prizes, groups }: Pick<Problem, "prizes" | "groups">,
): (customer: number) => boolean {
  const grouped = new Set(groups?.flat());
  return (customer) => !prizes?.[customer] && !grouped.has(customer);
}

export function travelTimeOn(
  { metric: { between, speed = 1 }, travelTime }: Roads,
): (from: number, to: number) => number {
  return travelTime ?? ((from, to) => between(from, to) / speed);
}
