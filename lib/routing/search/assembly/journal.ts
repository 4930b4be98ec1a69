// Saves each record before an iteration first changes it, so that the iteration can be undone.
// The best solution is never copied: a stop only keeps its old link when that is about to be lost.
import { allocate } from "../../../base/assembly/heap";
import { addressOf, List } from "./list";
import { CHANGING_BYTES, Role, Route, Stop, vertexCount } from "./records";

/** An entry has what may change in a record, and then its address. */
const ENTRY_BYTES: i32 = 64;
/** No iteration changes more routes than this. */
const MOST_TOUCHED: i32 = 1024;

@unmanaged
export class Totals {
  /** What the vehicles cost on the arcs that have a road, and the prizes that are lost. */
  cost: f64;
  /** The price of the loads above the capacity, and the number of routes that have one. */
  excessCost: f64;
  overloaded: i32;
  /** The arcs that have no road, and the trips that only pick up. */
  flaws: i32;
  /** The routes that are not empty. */
  used: i32;
}

const TOTALS_BYTES: i32 = 32;
const WORKING: usize = memory.data(TOTALS_BYTES, 16),
  CURRENT: usize = memory.data(TOTALS_BYTES, 16);
const TOUCHED: usize = memory.data(4 * (2 + MOST_TOUCHED));

/** Of the solution as this iteration has changed it. */
@inline
export function working(): Totals {
  return changetype<Totals>(WORKING);
}

/** Of the solution that this iteration started from. */
@inline
export function current(): Totals {
  return changetype<Totals>(CURRENT);
}

/** The routes that this iteration has changed. */
@inline
export function touched(): List<Route> {
  return changetype<List<Route>>(TOUCHED);
}

let first: usize = 0;
let top: usize = 0;
let bestNumber: f64 = 1;

/** There may be a reload for each customer, and a route has a depot stop and a type. */
export function reserveJournal(): void {
  top = first = allocate((2 * vertexCount + 4 * MOST_TOUCHED) * ENTRY_BYTES);
}

@inline
function copyChanging(target: usize, source: usize): void {
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
  v128.store(target, v128.load(source, 32), 32);
}

@inline
function copyTotals(target: usize, source: usize): void {
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
}

/** Takes a stop or a type. It always writes an entry, since a branch would cost more. */
@inline
export function save<T>(record: T): void {
  const address = addressOf(record), entry = top;
  top = entry + select(0, ENTRY_BYTES, load<bool>(address));
  copyChanging(entry, address);
  store<usize>(entry, address, CHANGING_BYTES);
  store<bool>(address, true);
}

@inline
export function saveRoute(route: Route): void {
  touched().put(touched().length, route);
  touched().length += <i32> !route.isSaved;
  save(route);
}

/** Leaves the list of touched routes, whose surveys are now out of date. */
export function restoreRecords(): void {
  for (let entry = first, end = top; entry < end; entry += ENTRY_BYTES) {
    copyChanging(load<usize>(entry, CHANGING_BYTES), entry);
  }
  top = first;
  copyTotals(WORKING, CURRENT);
}

export function keepChanges(isNewBest: bool): void {
  for (let entry = first, end = top; entry < end; entry += ENTRY_BYTES) {
    const stop = load<Stop>(entry, CHANGING_BYTES);
    stop.isSaved = false;
    if (stop.role == Role.NoStop || stop.bestNumber == bestNumber) continue;
    stop.bestNumber = bestNumber;
    stop.bestNext = changetype<Stop>(entry).next;
  }
  top = first;
  copyTotals(CURRENT, WORKING);
  if (isNewBest) bestNumber++;
}

export function nextInBest(stop: Stop): Stop {
  return stop.bestNumber == bestNumber ? stop.bestNext : stop.next;
}
