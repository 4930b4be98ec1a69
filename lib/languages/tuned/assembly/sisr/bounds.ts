// Rules out routes that lack room for a customer, or lie too far away. Customers form regions.
// An arc a, b costs a customer of a region at least the shortest distance from a into the region,
// plus the shortest from the region to b, less the arc's length. That needs no triangle inequality.
// Amounts here are rough: they lose their lowest bits, so as to fit 16.
import { capacity, demandOf } from "../customers";
import { SHORT_DISTANCE } from "../lanes";
import {
  allocate, distance, get, longestDistance, rowBytesOf, rowOf, set, VERTEX_ARRAY_BYTES,
  vertexCount,
} from "../memory";
import { routeAt } from "./routes";

const REGIONS: i32 = 32;
const NO_ROOM: i16 = -1;
const ROW_BYTES: i32 = VERTEX_ARRAY_BYTES / 2;

/** By vertex and then region: the shortest distance into the region, and from it. */
const INTO: usize = memory.data(REGIONS * ROW_BYTES, 64);
const OUT_OF: usize = memory.data(REGIONS * ROW_BYTES, 64);
/** By region and then route. */
const BOUNDS: usize = memory.data(REGIONS * ROW_BYTES, 64);
const ROOMS: usize = memory.data(ROW_BYTES, 64);
const REGION_OF: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** One route's bounds, on their way to the rows of the regions. */
const LOWEST: usize = memory.data(2 * REGIONS, 64);

/** The bits that rough distances and rough loads have lost. */
let shift: i32 = 0;
let roomShift: i64 = 0;

@inline
function failing(offset: usize, bounds: usize, demand: v128, most: v128): v128 {
  const isFull = i16x8.gt_s(demand, v128.load(offset, ROOMS));
  return v128.or(isFull, i16x8.gt_s(v128.load(bounds + offset, BOUNDS), most));
}

/** Of up to 64 routes, those that may have room for `c`, and a place of at most `cost`. */
@inline
export function hopeful(c: i32, first: i32, count: i32, cost: i32): u64 {
  const bounds = get<i32>(REGION_OF, c) * ROW_BYTES;
  const demand = i16x8.splat(<i16> (demandOf(c) >> roomShift));
  const most = i16x8.splat(<i16> min(cost >> shift, <i32> i16.MAX_VALUE));
  let bits: u64 = 0;
  for (let r = 0; r < count; r += 16) {
    const offset = (first + r) << 1;
    const low = failing(offset, bounds, demand, most);
    const high = failing(offset + 16, bounds, demand, most);
    bits |= <u64> (i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)) ^ 0xffff) << r;
  }
  return bits;
}

@inline
function lowered(lowest: v128, to: usize, from: usize, length: v128): v128 {
  const detour = i16x8.add(v128.load(to, INTO), v128.load(from, OUT_OF));
  return i16x8.min_s(lowest, i16x8.sub(detour, length));
}

export function renewBounds(r: i32): void {
  const route = routeAt(r), size = route.size;
  set<i16>(ROOMS, r, size > 0 ? <i16> ((capacity() - route.load) >> roomShift) : NO_ROOM);
  let a = i16x8.splat(i16.MAX_VALUE), b = a, c = a, d = a;
  for (let arc = 0, to = 0; arc <= size; arc++) {
    const from = route.head(arc) * 2 * REGIONS;
    // Distances are rounded down, and the length up.
    const length = i16x8.splat(<i16> ((route.length(arc) >> shift) + 1));
    a = lowered(a, to, from, length);
    b = lowered(b, to + 16, from + 16, length);
    c = lowered(c, to + 32, from + 32, length);
    d = lowered(d, to + 48, from + 48, length);
    to = from;
  }
  v128.store(LOWEST, a);
  v128.store(LOWEST, b, 16);
  v128.store(LOWEST, c, 32);
  v128.store(LOWEST, d, 48);
  for (let k = 0, at = r << 1; k < 2 * REGIONS; k += 8, at += 4 * ROW_BYTES) {
    store<i16>(at, load<i16>(k, LOWEST), BOUNDS);
    store<i16>(at, load<i16>(k, LOWEST + 2), BOUNDS + ROW_BYTES);
    store<i16>(at, load<i16>(k, LOWEST + 4), BOUNDS + 2 * ROW_BYTES);
    store<i16>(at, load<i16>(k, LOWEST + 6), BOUNDS + 3 * ROW_BYTES);
  }
}

/** Each region forms around the customer that is furthest from the centres before it. */
function divide(): void {
  const apart = allocate(4 * vertexCount);
  for (let region = 0, furthest = 1; region < REGIONS; region++) {
    for (let c = 1, centre = furthest, most = -1; c < vertexCount; c++) {
      const length = c == centre ? 0 : distance(centre, c);
      if (region == 0 || length < get<i32>(apart, c)) {
        set<i32>(REGION_OF, c, region);
        set<i32>(apart, c, length);
      }
      if (get<i32>(apart, c) > most) most = get<i32>(apart, furthest = c);
    }
  }
}

/** Takes the matrix row by row, since a walk down a column misses the cache. */
function fillTables(): void {
  const rowBytes = rowBytesOf<i16>();
  // By region and then vertex: the shortest distance from the region.
  const outOf = allocate(REGIONS * rowBytes);
  for (let i = 0; i < REGIONS * rowBytes / 2; i++) set<i16>(outOf, i, <i16> SHORT_DISTANCE);
  for (let v = 0; v < vertexCount; v++) {
    const row = rowOf(v), into = INTO + v * 2 * REGIONS;
    for (let k = 0; k < REGIONS; k++) set<i16>(into, k, <i16> SHORT_DISTANCE);
    for (let c = 1; c < vertexCount; c++) {
      const region = get<i32>(REGION_OF, c), length = <i16> (get<i32>(row, c) >> shift);
      if (length < get<i16>(into, region)) set<i16>(into, region, length);
    }
    const lowest = outOf + get<i32>(REGION_OF, v) * rowBytes;
    for (let at = 0; v > 0 && at < 2 * vertexCount; at += 16) {
      const low = i32x4.shr_s(v128.load(row + 2 * at), shift);
      const high = i32x4.shr_s(v128.load(row + 2 * at, 16), shift);
      v128.store(lowest + at, i16x8.min_s(v128.load(lowest + at), i16x8.narrow_i32x4_s(low, high)));
    }
  }
  for (let v = 0; v < vertexCount; v++) {
    for (let k = 0; k < REGIONS; k++) {
      set<i16>(OUT_OF, v * REGIONS + k, get<i16>(outOf + k * rowBytes, v));
    }
  }
}

export function prepareBounds(): void {
  for (const longest = longestDistance(); longest >> shift > SHORT_DISTANCE;) shift++;
  while (capacity() >> roomShift > i16.MAX_VALUE) roomShift++;
  memory.fill(ROOMS, <u8> NO_ROOM, ROW_BYTES);
  divide();
  fillTables();
}
