// Takes in a problem. lib/routing/search/module.ts has the order of the calls.
import { allocate, set } from "../../../base/assembly/heap";
import { reserveCandidates } from "./candidates";
import { distance } from "./distances";
import { Feature, has, hasLoadProfile } from "./features";
import { emptyRouteOf, reserveFleet, types } from "./fleet";
import { current, reserveJournal, working } from "./journal";
import { exists, newList } from "./list";
import {
  centres,
  kindCount,
  loadAt,
  nearDistances,
  nowhere,
  reserveRecords,
  Role,
  Stop,
  stopAt,
  Stops,
  VehicleType,
} from "./records";
import { reserveUnassigned } from "./unassigned";

export function reserve(vertices: i32, depots: i32, kinds: i32, typeCount: i32): void {
  reserveRecords(vertices, depots, kinds);
  reserveJournal();
  reserveFleet(typeCount);
  reserveCandidates(typeCount);
  reserveUnassigned();
}

export function setStop(
  vertex: i32,
  open: f64,
  close: f64,
  service: f64,
  release: f64,
  prize: f64,
  isRequired: bool,
): void {
  const stop = stopAt(vertex);
  stop.vertex = vertex;
  stop.index = <u16> vertex;
  stop.route = nowhere();
  stop.open = open;
  stop.close = close;
  stop.service = service;
  stop.release = release;
  stop.isRequired = isRequired;
  current().cost = working().cost += stop.prize = prize;
}

export function setPlace(vertex: i32, x: f64, y: f64, z: f64): void {
  const stop = stopAt(vertex);
  stop.x = x;
  stop.y = y;
  stop.z = z;
}

export function setLoad(vertex: i32, kind: i32, delivery: f64, pickup: f64, ofPair: f64): void {
  const stop = stopAt(vertex), load = loadAt(stop, kind);
  if (kind == 0) stop.demand = delivery;
  if (delivery > 0) stop.receives = true;
  if (pickup > 0) stop.sends = true;
  if (!hasLoadProfile()) return;
  load.delivery = delivery;
  load.pickup = pickup;
  load.ofPair = ofPair;
}

export function setPair(pickup: i32, delivery: i32): void {
  stopAt(pickup).isPickup = true;
  stopAt(pickup).partner = stopAt(delivery);
  stopAt(delivery).partner = stopAt(pickup);
}

export function newStops(most: i32): Stops {
  return newList<Stop>(most);
}

export function addStop(stops: Stops, vertex: i32): void {
  stops.push(stopAt(vertex));
}

/** `groupCount` is the number of groups that the customer is in. */
export function joinGroup(vertex: i32, group: Stops, groupCount: i32): void {
  const stop = stopAt(vertex);
  if (!exists(stop.groups)) stop.groups = newList<Stops>(groupCount);
  stop.groups.push(group);
  group.push(stop);
}

/** `end` is -1 where routes end at their last customer. */
export function newType(
  count: i32,
  start: i32,
  end: i32,
  lengths: usize,
  times: usize,
): VehicleType {
  const type = changetype<VehicleType>(allocate(offsetof<VehicleType>()));
  type.role = <u8> Role.NoStop;
  type.number = types.length;
  type.free = count;
  type.start = stopAt(start);
  if (end >= 0) type.end = stopAt(end);
  type.lengths = lengths;
  type.times = times;
  type.capacities = allocate(8 * kindCount());
  types.push(nowhere().type = type);
  return type;
}

export function setCapacity(type: VehicleType, kind: i32, capacity: f64): void {
  set<f64>(type.capacities, kind, capacity);
}

export function setCosts(type: VehicleType, fixed: f64, perLength: f64, perTime: f64): void {
  type.fixedCost = fixed;
  type.costPerLength = perLength;
  type.costPerTime = perTime;
}

export function setLimits(
  type: VehicleType,
  length: f64,
  travel: f64,
  work: f64,
  duration: f64,
): void {
  type.maxLength = length;
  type.maxTravel = travel;
  type.maxWork = work;
  type.maxDuration = duration;
}

export function setShift(type: VehicleType, open: f64, latestStart: f64, close: f64): void {
  type.open = open;
  type.latestStart = latestStart;
  type.close = close;
}

/** `allowed` is 0 where it may serve all. This is the last call for a type. */
export function setRights(
  type: VehicleType,
  allowed: usize,
  reloadDepots: Stops,
  maxReloads: i32,
): void {
  type.allowed = allowed;
  type.reloadDepots = reloadDepots;
  type.maxReloads = maxReloads;
  emptyRouteOf(type);
}

/** On the roads of the first type. */
export function lengthBetween(from: i32, to: i32): f64 {
  return distance(stopAt(from), stopAt(to), types.at(0));
}

/**
 * Customers take their turns as centres in the order in which they are added. `near` has room for
 * twice its length.
 */
export function addCustomer(vertex: i32, near: Stops, home: i32): void {
  const customer = stopAt(vertex);
  customer.near = near;
  customer.fromDepot = lesserWay(home, vertex);
  for (let k = 0; k < near.length; k++) {
    set<f32>(nearDistances(customer), k, <f32> lesserWay(vertex, near.at(k).vertex));
  }
  centres.push(customer);
}

function lesserWay(a: i32, b: i32): f64 {
  return has(Feature.Symmetry)
    ? lengthBetween(a, b)
    : min(lengthBetween(a, b), lengthBetween(b, a));
}
