// The stops and the routes. A route is a ring of linked stops, through a depot stop of its own.
import { allocate } from "../../../base/assembly/heap";

/** What an iteration may change in a stop or a route, and so has to save. It comes first in both. */
export const CHANGING_BYTES: i32 = 48;

@unmanaged
export class Stop {
  /** Whether this iteration has saved it. */
  isSaved: bool;
  /** Its row and column in a matrix of distances. */
  index: u16;
  previous: Stop;
  next: Stop;
  route: Route;
  /** Of the arc from `previous`, and of the one to `next`. Infinity where there is no road. */
  lengthIn: f64;
  lengthOut: f64;
  /** The earliest time at which the vehicle can leave. */
  departure: f64;
  /** The latest start of service that leaves the rest of the route in time. */
  latest: f64;

  x: f64;
  y: f64;
  z: f64;
  open: f64;
  close: f64;
  service: f64;
  demand: f64;
  fromDepot: f64;
  /** It is 0 for a depot stop. */
  vertex: i32;
  /** Its nearest customers, nearest first. */
  near: Stops;
  /** Grows with its demand each time that it is found to fit nowhere. */
  absences: f64;
  /** `bestNext` holds for the best solution of this number. For a later one, `next` does. */
  bestNumber: f64;
  bestNext: Stop;
}

@unmanaged
export class Route {
  isSaved: bool;
  size: i32;
  depot: Stop;
  /** What is left of the capacity, and of the limit on its duration. */
  spareCapacity: f64;
  spareTime: f64;
}

/** An odd number of cache lines, so that the first lines of all stops spread over the whole cache. */
const STOP_BYTES: i32 = 192;
const ROUTE_BYTES: i32 = 64;

/** The route of a customer that is on none. It can carry nobody. */
const NOWHERE: usize = memory.data(ROUTE_BYTES, 64);

export let vertexCount: i32 = 0;
export let vehicleCount: i32 = 0;
let stops: usize = 0;
let routes: usize = 0;

export function reserveRecords(vertices: i32, vehicles: i32): void {
  vertexCount = vertices;
  vehicleCount = vehicles;
  routes = allocate(vehicles * ROUTE_BYTES);
  stops = allocate((vertices + vehicles) * STOP_BYTES);
  nowhere().spareCapacity = -1;
  for (let r = 0; r < vehicles; r++) routeAt(r).depot = stopAt(vertices + r);
}

/** Vertex 0 is on no route. The routes' own depot stops are copies of it. */
@inline
export function stopAt(vertex: i32): Stop {
  return changetype<Stop>(stops + vertex * STOP_BYTES);
}

@inline
export function routeAt(r: i32): Route {
  return changetype<Route>(routes + r * ROUTE_BYTES);
}

@inline
export function nowhere(): Route {
  return changetype<Route>(NOWHERE);
}

@inline
export function isStop(record: usize): bool {
  return record >= stops;
}

@inline
export function isDepot(stop: Stop): bool {
  return addressOf(stop) >= addressOf(stopAt(vertexCount));
}

export function copyStop(target: Stop, source: Stop): void {
  memory.copy(addressOf(target), addressOf(source), STOP_BYTES);
}

@inline
export function addressOf<T>(record: T): usize {
  return changetype<usize>(record);
}

/** A list of stops, which follow its length in memory. */
@unmanaged
export class Stops {
  length: i32;

  @inline
  at(index: i32): Stop {
    return load<Stop>(addressOf(this) + (index << 2), 4);
  }

  @inline
  put(index: i32, stop: Stop): void {
    store<Stop>(addressOf(this) + (index << 2), stop, 4);
  }

  @inline
  push(stop: Stop): void {
    this.put(this.length++, stop);
  }
}

export function newStops(mostStops: i32): Stops {
  return changetype<Stops>(allocate(4 * (1 + mostStops)));
}
