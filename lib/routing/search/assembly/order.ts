// Puts the removed customers in one of several orders.
import { get, set } from "../../../base/assembly/heap";
import { MOST_REMOVED, removed } from "./iteration";
import { below } from "./random";
import { Stop } from "./records";

const KEYS: usize = memory.data(4 * MOST_REMOVED + 16, 64);
const UNSORTED: usize = memory.data(4 * MOST_REMOVED, 64);

/** The bits of a 32-bit float rise with its value, if that is not negative. */
@inline
function rising(value: f64): i32 {
  return reinterpret<i32>(<f32> value);
}

/** Shuffled, greatest demand first, furthest first or nearest first, as often as in the benchmark. */
@inline
function keyOf(customer: Stop, rule: i32): i32 {
  if (rule < 4) return below(1 << 30);
  if (rule < 8) return below(256) * MOST_REMOVED - rising(customer.demand);
  return rule < 10 ? -rising(customer.fromDepot) : rising(customer.fromDepot);
}

/** A customer's place is the number of lesser keys. Counting them takes no branch. */
export function orderRemoved(): void {
  const rule = below(11), count = removed().length;
  for (let i = 0; i < count; i++) {
    set<Stop>(UNSORTED, i, removed().at(i));
    // The index in the lowest bits makes all keys differ.
    set<i32>(KEYS, i, keyOf(removed().at(i), rule) & -MOST_REMOVED | i);
  }
  v128.store(KEYS + 4 * count, i32x4.splat(i32.MAX_VALUE));
  for (let i = 0; i < count; i++) {
    const key = v128.load32_splat(KEYS + 4 * i);
    let place = 0;
    for (let j = 0; j < count; j += 4) {
      place += popcnt(i32x4.bitmask(i32x4.lt_s(v128.load(KEYS + 4 * j), key)));
    }
    removed().put(place, get<Stop>(UNSORTED, i));
  }
}
