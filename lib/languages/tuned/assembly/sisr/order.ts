// Puts the removed customers in order. A sort counts the lesser keys, which takes no branch.
import { get, set, VERTEX_ARRAY_BYTES } from "../memory";
import { MOST_REMOVED, REMOVED, counts } from "./iteration";
import { below } from "./xorshift";

/** For each of the three sorts, by customer: its rank, which equal customers share. */
const RANKS: usize = memory.data(3 * VERTEX_ARRAY_BYTES, 64);
/** A key has a customer's rank, then its place in the list, which settles ties, and then itself. */
const KEYS: usize = memory.data(4 * MOST_REMOVED, 64);
const PLACE_BITS: i32 = 5, CUSTOMER_BITS: i32 = 13;

export function ranksAddress(sort: i32): usize {
  return RANKS + sort * VERTEX_ARRAY_BYTES;
}

/** How many of the 16 keys at an address are below `key`. */
@inline
function countBelow(keys: usize, key: v128): i32 {
  const a = i32x4.lt_s(v128.load(keys), key), b = i32x4.lt_s(v128.load(keys, 16), key);
  const c = i32x4.lt_s(v128.load(keys, 32), key), d = i32x4.lt_s(v128.load(keys, 48), key);
  const all = i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
  return popcnt(i8x16.bitmask(all));
}

export function orderRemoved(): void {
  const rule = below(11), count = counts().removed;
  if (rule < 4) {
    for (let i = count - 1; i > 0; i--) {
      const j = below(i + 1), c = get<i32>(REMOVED, i);
      set<i32>(REMOVED, i, get<i32>(REMOVED, j));
      set<i32>(REMOVED, j, c);
    }
    return;
  }
  const ranks = ranksAddress(<i32> (rule >= 8) + <i32> (rule >= 10));
  for (let i = 0; i < MOST_REMOVED; i += 4) v128.store(i << 2, i32x4.splat(i32.MAX_VALUE), KEYS);
  for (let i = 0; i < count; i++) {
    const c = get<i32>(REMOVED, i);
    set<i32>(KEYS, i, (get<i32>(ranks, c) << PLACE_BITS | i) << CUSTOMER_BITS | c);
  }
  for (let i = 0; i < count; i++) {
    const key = get<i32>(KEYS, i), lanes = i32x4.splat(key);
    let place = countBelow(KEYS, lanes);
    if (count > 16) place += countBelow(KEYS + 64, lanes);
    set<i32>(REMOVED, place, key & ((1 << CUSTOMER_BITS) - 1));
  }
}
