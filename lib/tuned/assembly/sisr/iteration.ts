// What the present iteration has done, so that it can be kept or undone.
import { get, set, VERTEX_ARRAY_BYTES } from "../memory";

/** The rule for `strings` allows no more than 32. */
export const MOST_REMOVED: i32 = 32;

export const REMOVED: usize = memory.data(4 * MOST_REMOVED, 64);
/** The route that each of those went into. */
export const PLACED_IN: usize = memory.data(4 * MOST_REMOVED, 64);
export const TOUCHED: usize = memory.data(8 * MOST_REMOVED + 4, 64);
export const IS_TOUCHED: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** By customer: its route in the current solution. */
export const ROUTE_OF: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

@unmanaged
export class Tally {
  /** In the cost. */
  change: i64;
  removed: i32;
  touched: i32;
  /** The routes that are not empty. */
  used: i32;
  /** Routes from this number on have never had a customer. */
  routeCount: i32;
}

const TALLY: usize = memory.data(offsetof<Tally>(), 16);

@inline
export function tally(): Tally {
  return changetype<Tally>(TALLY);
}

@inline
export function touch(r: i32): void {
  set<i32>(TOUCHED, tally().touched, r);
  tally().touched += 1 - get<u8>(IS_TOUCHED, r);
  set<u8>(IS_TOUCHED, r, 1);
}
