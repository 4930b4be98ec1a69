// Saves each record before an iteration first changes it, so that the iteration can be undone.
// The best solution is never copied: a stop only keeps its old link when that is about to be lost.
import { allocate } from "../../../base/assembly/heap";
import { addressOf, CHANGING_BYTES, isStop, Stop, vehicleCount, vertexCount } from "./records";

/** An entry has what may change in a record, and then its address. */
const ENTRY_BYTES: i32 = 64;

@unmanaged
export class Totals {
  /** The length of the arcs that have a road, and the number of those that have none. */
  cost: f64;
  missingRoads: i32;
  /** The routes that are not empty. */
  used: i32;
}

const WORKING: usize = memory.data(16, 16), CURRENT: usize = memory.data(16, 16);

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

let first: usize = 0;
let top: usize = 0;
let bestNumber: f64 = 1;

export function reserveJournal(): void {
  top = first = allocate((vertexCount + 2 * vehicleCount) * ENTRY_BYTES);
}

@inline
function copyChanging(target: usize, source: usize): void {
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
  v128.store(target, v128.load(source, 32), 32);
}

/** Takes a stop or a route. It always writes an entry, since a branch would cost more. */
@inline
export function save<T>(record: T): void {
  const address = addressOf(record), entry = top;
  top = entry + select(0, ENTRY_BYTES, load<bool>(address));
  copyChanging(entry, address);
  store<usize>(entry, address, CHANGING_BYTES);
  store<bool>(address, true);
}

export function undoChanges(): void {
  for (let entry = first, end = top; entry < end; entry += ENTRY_BYTES) {
    copyChanging(load<usize>(entry, CHANGING_BYTES), entry);
  }
  top = first;
  v128.store(WORKING, v128.load(CURRENT));
}

export function keepChanges(isNewBest: bool): void {
  for (let entry = first, end = top; entry < end; entry += ENTRY_BYTES) {
    const record = load<usize>(entry, CHANGING_BYTES), stop = changetype<Stop>(record);
    store<bool>(record, false);
    if (!isStop(record) || stop.bestNumber == bestNumber) continue;
    stop.bestNumber = bestNumber;
    stop.bestNext = changetype<Stop>(entry).next;
  }
  top = first;
  v128.store(CURRENT, v128.load(WORKING));
  if (isNewBest) bestNumber++;
}

export function nextInBest(stop: Stop): Stop {
  return stop.bestNumber == bestNumber ? stop.bestNext : stop.next;
}
