// The stops, the routes and the types of vehicle. A route is a ring of linked stops, through a depot
// stop of its own, which stands for both its start and its end.
import { allocate } from "../../../base/assembly/heap";
import { Feature, has, isSurveyed } from "./features";
import { addressOf, List, newList } from "./list";

/** What an iteration may change in a record, and so has to save. It comes first in each. */
export const CHANGING_BYTES: i32 = 48;

/** A reload is a visit to a depot between two trips. */
export const enum Role {
  Customer,
  Reload,
  Depot,
  NoStop,
}

export type Stops = List<Stop>;

@unmanaged
export class Stop {
  /** Whether this iteration has saved it. */
  isSaved: bool;
  role: u8;
  /** Its row and column in a matrix. */
  index: u16;
  previous: Stop;
  next: Stop;
  route: Route;
  /** Of the arc from `previous`, and of the one to `next`. Infinity where there is no road. */
  lengthIn: f64;
  lengthOut: f64;
  /** The latest arrival that leaves the rest of the route in time. */
  latest: f64;
  /** The earliest time at which the vehicle can leave. */
  departure: f64;

  x: f64;
  y: f64;
  /** Of the first kind of load. */
  demand: f64;
  fromDepot: f64;
  open: f64;
  close: f64;
  service: f64;
  /** Its nearest customers, nearest first. The distance to each follows the list. */
  near: Stops;
  vertex: i32;
  /** `bestNext` holds for the best solution of this number. For a later one, `next` does. */
  bestNumber: f64;
  bestNext: Stop;
  /** The next in a ring of reloads at one depot. */
  sibling: Stop;
  z: f64;
  /** Grows each time that it is found to fit nowhere. */
  absences: f64;
  prize: f64;
  release: f64;
  /** The members of each group that it is in. */
  groups: List<Stops>;
  /** The other end of its pair. */
  partner: Stop;
  isPickup: bool;
  isRequired: bool;
  /** Whether it gets goods from the depot, and whether it sends any there. */
  receives: bool;
  sends: bool;

  // The rest exists only where routes are surveyed, and each survey works it out afresh.
  /** Its place on its route, where the depot has 0. */
  rank: i32;
  /** The depot or reload at which its trip starts. */
  trip: Stop;
  /** How many pairs are on board when the vehicle leaves. */
  openPairs: i32;
  /** The travel times of the two arcs, where those are not their lengths. */
  timeIn: f64;
  timeOut: f64;
  /**
   * Travel and service from the route's start until it leaves here, and from its arrival to its
   * end.
   */
  workBefore: f64;
  workAfter: f64;
  /** The latest that the vehicle can leave its depot, and be in time up to here. */
  latestLeaving: f64;
  /** The earliest that the route can end, by the windows from here on. */
  earliestEnd: f64;
  /** These four are of the trip that starts here. When its goods are ready, and when they must be. */
  ready: f64;
  readyBy: f64;
  /** The ranks of its last customer that receives, and of its first that sends. */
  lastReceiver: i32;
  firstSender: i32;
}

/** A stop has one for each kind of load, where loads have a profile. */
@unmanaged
export class Load {
  delivery: f64;
  pickup: f64;
  /** What its pair puts on board here, or as a negative number takes off. */
  ofPair: f64;
  /** On board when the vehicle leaves. Then the most on this trip until then, and from then on. */
  onBoard: f64;
  fullestBefore: f64;
  fullestAfter: f64;
}

@unmanaged
export class Route {
  isSaved: bool;
  role: u8;
  /** Whether it is counted among the routes that are not empty. */
  isUsed: bool;
  /** Its number of customers. */
  size: i32;
  /** The capacity, less the demands of all its customers. */
  spareCapacity: f64;
  /** The sums of its arcs that have a road, and of its service times. */
  length: f64;
  service: f64;
  /** By how much it is overloaded. */
  excess: f64;
  reloads: i32;
  /** Its trips that pick up, but deliver nothing. */
  loneTrips: i32;

  depot: Stop;
  type: VehicleType;
  /** The next in a ring of the routes of its type. */
  sibling: Route;
  /** Of a unit of its excess. */
  price: f64;
  /** The last search of whole routes that has looked at it. */
  lastLook: u32;
  /** These two come from its survey. Its travel time, and its greatest load of the first kind. */
  travel: f64;
  fullest: f64;
}

@unmanaged
export class VehicleType {
  isSaved: bool;
  role: u8;
  /** How many are not in use. */
  free: i32;
  /** The journal saves this much, so nothing that changes otherwise may lie in it. */
  fixedCost: f64;
  costPerLength: f64;
  costPerTime: f64;
  maxLength: f64;
  maxTravel: f64;

  maxWork: f64;
  maxDuration: f64;
  /** They start to load between the first two, and have ended by the third. */
  open: f64;
  latestStart: f64;
  close: f64;
  /** Its position among the types. */
  number: i32;
  start: Stop;
  /** Empty where a route ends at its last customer. */
  end: Stop;
  maxReloads: i32;
  reloadDepots: Stops;
  /**
   * Addresses: of a capacity for each kind of load, of a bit for each customer, and of two
   * matrices.
   */
  capacities: usize;
  allowed: usize;
  lengths: usize;
  times: usize;
  /** The search for an empty route goes on from here. */
  spare: Route;
}

const NOWHERE: usize = memory.data(offsetof<Route>(), 64);
const LOADS_OFFSET: i32 = offsetof<Stop>();
const CACHE_LINE: i32 = 64;

export let vertexCount: i32 = 0;
export let depotCount: i32 = 0;
/**
 * The customers, in the order of their turns as the centre of a ruin. Each is near the last, so its
 * stops are still in the cache.
 */
export let centres: Stops = changetype<Stops>(0);
let kinds: i32 = 0;
let stopBytes: i32 = 0;
let stops: usize = 0;

export function reserveRecords(vertices: i32, depots: i32, kindsOfLoad: i32): void {
  vertexCount = vertices;
  depotCount = depots;
  kinds = kindsOfLoad;
  const bytes = isSurveyed() ? LOADS_OFFSET + kinds * offsetof<Load>() : offsetof<Stop>("rank");
  // An odd number of cache lines, so that the first lines of all stops spread over the whole cache.
  stopBytes = ((bytes + CACHE_LINE - 1) / CACHE_LINE | 1) * CACHE_LINE;
  stops = allocate(vertices * stopBytes);
  centres = newList<Stop>(vertices);
  nowhere().spareCapacity = -Infinity;
}

/** A depot's vertex is on no route. Depot stops and reloads are copies of it. */
@inline
export function stopAt(vertex: i32): Stop {
  return changetype<Stop>(stops + vertex * stopBytes);
}

export function copyOf(original: Stop, role: Role): Stop {
  const copy = changetype<Stop>(allocate(stopBytes));
  memory.copy(addressOf(copy), addressOf(original), stopBytes);
  copy.role = <u8> role;
  return copy;
}

@inline
export function kindCount(): i32 {
  return has(Feature.Kinds) ? kinds : 1;
}

@inline
export function loadAt(stop: Stop, kind: i32): Load {
  return changetype<Load>(addressOf(stop) + LOADS_OFFSET + kind * offsetof<Load>());
}

/** The route of a stop that is on none. It is empty, and can carry nobody. */
@inline
export function nowhere(): Route {
  return changetype<Route>(NOWHERE);
}

/** Where the distances to a customer's neighbours are, as 32-bit floats. */
@inline
export function nearDistances(customer: Stop): usize {
  return addressOf(customer.near) + 4 * (1 + customer.near.length);
}

@inline
export function isRouted(stop: Stop): bool {
  return stop.route != nowhere();
}

@inline
export function isCustomer(stop: Stop): bool {
  return stop.role == Role.Customer;
}

@inline
export function isDepot(stop: Stop): bool {
  return stop.role == Role.Depot;
}
