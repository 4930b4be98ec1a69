// What the present iteration has done, so that it can be kept or undone.
import { get, set, VERTEX_ARRAY_BYTES } from "../memory";

/** The rule for `strings` allows no more than 32. */
export const MOST_REMOVED: i32 = 32;

export const REMOVED: usize = memory.data(4 * MOST_REMOVED, 64);
/** The route that each of those went into. */
export const PLACED_IN: usize = memory.data(4 * MOST_REMOVED, 64);
export const TOUCHED: usize = memory.data(8 * MOST_REMOVED, 64);
/** The same routes, as words of 64 bits. */
export const TOUCHED_BITS: usize = memory.data(VERTEX_ARRAY_BYTES / 32 + 8, 64);
/** By customer: its route in the current solution. */
export const ROUTE_OF: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

@unmanaged
export class Counts {
  /** In the cost. */
  change: i64;
  removed: i32;
  touched: i32;
  /** The routes that are not empty. */
  used: i32;
  /** Routes from this number on have never had a customer. */
  routeCount: i32;
}

const COUNTS: usize = memory.data(offsetof<Counts>(), 16);

@inline
export function counts(): Counts {
  return changetype<Counts>(COUNTS);
}

@inline
export function isTouched(r: i32): bool {
  return (get<u64>(TOUCHED_BITS, r >> 6) >> r & 1) != 0;
}

@inline
export function touch(r: i32): void {
  if (isTouched(r)) return;
  set<i32>(TOUCHED, counts().touched++, r);
  set<u64>(TOUCHED_BITS, r >> 6, get<u64>(TOUCHED_BITS, r >> 6) | <u64> 1 << r);
}
