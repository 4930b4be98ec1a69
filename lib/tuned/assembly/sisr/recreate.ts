// Puts each removed customer where it costs least.
import { capacity, demandOf } from "../customers";
import { leastLane } from "../lanes";
import { copyMatrix, distances, get, isSymmetric, rowBytesOf, rowOf, set, vertexCount } from "../memory";
import { PLACED_IN, REMOVED, tally, touch } from "./iteration";
import { noteRoom, ROUGH_ROOMS, roughShift, routeAt } from "./routes";
import { below } from "./xorshift";

/** A place is a route's number, and then an arc's in this many bits. */
const ARC_BITS: i32 = 13;
const NO_PLACE: i32 = -1;

/** A row for each vertex, of the distances to it. */
let transposed: usize = 0;
let transposedRowBytes: i32 = 0;

export function prepareRecreate(): void {
  const isSame = isSymmetric();
  transposed = isSame ? distances : copyMatrix<i32>(true);
  transposedRowBytes = isSame ? vertexCount << 2 : rowBytesOf<i32>();
}

/** The entries of a row for four heads. */
@inline
function gather(row: usize, heads: usize): v128 {
  let lanes = v128.load32_zero(row + load<u16>(heads));
  lanes = v128.load32_lane(row + load<u16>(heads, 2), lanes, 1);
  lanes = v128.load32_lane(row + load<u16>(heads, 4), lanes, 2);
  return v128.load32_lane(row + load<u16>(heads, 6), lanes, 3);
}

/** A bit for each of the 64 routes from `first` on whose rough room is enough. */
@inline
function mayHaveRoom(first: i32, demand: v128): u64 {
  let bits: u64 = 0;
  for (let r = 0, count = min(64, tally().routeCount - first); r < count; r += 16) {
    const low = i16x8.ge_s(v128.load((first + r) << 1, ROUGH_ROOMS), demand);
    const high = i16x8.ge_s(v128.load((first + r) << 1, ROUGH_ROOMS + 16), demand);
    bits |= <u64> i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)) << r;
  }
  return bits;
}

/** Each lane keeps the first of its cheapest places, so the least of those is the first of all. */
@inline
function cheapestPlace(c: i32, isSame: bool): i32 {
  const fromC = rowOf(c), toC = transposed + c * transposedRowBytes;
  const mostLoad = capacity() - demandOf(c), demand = i16x8.splat(<i16> (demandOf(c) >> roughShift));
  const fromDepot = v128.load32_splat(toC);
  let least = i32x4.splat(0), chosen = i32x4.splat(NO_PLACE);
  for (let first = 0; first < tally().routeCount; first += 64) {
    for (let bits = mayHaveRoom(first, demand); bits; bits &= bits - 1) {
      const r = first + <i32> ctz(bits), route = routeAt(r);
      if (route.load > mostLoad) continue;
      let heads = route.heads, lengths = route.lengths, before = fromDepot;
      let places = i32x4.add(i32x4.splat(r << ARC_BITS), i32x4(0, 1, 2, 3));
      const last = heads + (route.size << 1);
      do {
        const onward = gather(fromC, heads), back = isSame ? onward : gather(toC, heads);
        const detour = i32x4.add(i32x4.shuffle(before, back, 3, 4, 5, 6), onward);
        const cost = i32x4.sub(detour, v128.load(lengths));
        chosen = i32x4.max_s(chosen, v128.or(places, i32x4.ge_s(cost, least)));
        least = i32x4.min_s(least, cost);
        places = i32x4.add(places, i32x4.splat(4));
        before = back;
        heads += 8;
        lengths += 16;
      } while (heads <= last);
    }
  }
  let lowest = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  lowest = i32x4.min_s(lowest, i32x4.shuffle(lowest, lowest, 1, 0, 3, 2));
  return leastLane<u32>(v128.or(chosen, i32x4.gt_s(least, lowest)));
}

/** With a length of 0, an arc looks like what lies past the end of its route. */
function secondPlace(c: i32, passed: i32): i32 {
  const lengths = routeAt(passed >> ARC_BITS).lengths, arc = passed & ((1 << ARC_BITS) - 1);
  const length = get<i32>(lengths, arc);
  set<i32>(lengths, arc, 0);
  const place = cheapestPlace(c, false);
  set<i32>(lengths, arc, length);
  return place;
}

/** Gives the place in the first empty route. */
export function openRoute(): i32 {
  let r = 0;
  while (get<i16>(ROUGH_ROOMS, r) >= 0) r++;
  routeAt(r).setLength(0, 0);
  tally().used++;
  tally().routeCount = max(tally().routeCount, r + 1);
  return r << ARC_BITS;
}

/** Gives the route. */
@inline
export function insert(c: i32, place: i32): i32 {
  const r = place >> ARC_BITS, arc = place & ((1 << ARC_BITS) - 1), route = routeAt(r);
  const lengthTo = get<i32>(transposed + c * transposedRowBytes, route.head(arc - 1));
  const lengthFrom = get<i32>(rowOf(c), route.head(arc));
  tally().change += lengthTo + lengthFrom - route.length(arc);
  route.insert(arc, c, lengthTo, lengthFrom);
  noteRoom(r, route);
  touch(r);
  return r;
}

export function recreate(): void {
  for (let i = 0, count = tally().removed; i < count; i++) {
    const c = get<i32>(REMOVED, i);
    let place = transposed == distances ? cheapestPlace(c, true) : cheapestPlace(c, false);
    if (below(100) == 0 && place != NO_PLACE) place = secondPlace(c, place);
    set<i32>(PLACED_IN, i, insert(c, place == NO_PLACE ? openRoute() : place));
  }
}
