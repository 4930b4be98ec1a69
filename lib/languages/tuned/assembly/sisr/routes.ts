// The routes, as lists of arcs. Arc k of a route leads to its customer k, counted from 0, and one
// more leads back to the depot. All that lies beyond is 0, so vectors may run past a route's end.
import { demandOf } from "../customers";
import { allocate, get, set, vertexCount } from "../memory";

/** Added to each arc's length. It is above any place's cost, so only real places cost below 0. */
export const BIAS: i32 = 1 << 30;
/** Arcs are moved this many at a time. */
const CHUNK: i32 = 16;

/** Each route has three copies. An iteration changes the first. */
export const WORKING: i32 = 0, CURRENT: i32 = 1, BEST: i32 = 2;

let routes: usize = 0;
let routeBytes: i32 = 0;
let lengthsOffset: i32 = 0;
let copyBytes: i32 = 0;

/** This is followed by the arcs' heads, and then by their lengths. */
@unmanaged
export class Route {
  load: i64;
  size: i32;
  private unused: u16;
  /** Always 0, as the head before the first arc. */
  private depot: u16;

  /** For each arc, 16 bits: where its head stands in a row of the matrix, in bytes. */
  @inline get heads(): usize {
    return changetype<usize>(this) + offsetof<Route>();
  }

  @inline get lengths(): usize {
    return changetype<usize>(this) + lengthsOffset;
  }

  @inline head(arc: i32): i32 {
    return get<u16>(this.heads, arc) >> 2;
  }

  @inline length(arc: i32): i32 {
    return get<i32>(this.lengths, arc) - BIAS;
  }

  @inline setLength(arc: i32, length: i32): void {
    set<i32>(this.lengths, arc, length + BIAS);
  }

  @inline arcTo(c: i32): i32 {
    const wanted = i16x8.splat(<i16> (c << 2));
    let arc = -CHUNK, found = 0;
    do {
      const heads = this.heads + ((arc += CHUNK) << 1);
      const low = i16x8.eq(v128.load(heads), wanted), high = i16x8.eq(v128.load(heads, 16), wanted);
      found = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
    } while (!found);
    return arc + ctz(found);
  }

  /** Makes the arc lead to `c`, and adds one from there to its old head. */
  @inline insert(arc: i32, c: i32, lengthTo: i32, lengthFrom: i32): void {
    for (let k = arc + ((this.size - arc) & -CHUNK); k >= arc; k -= CHUNK) {
      moveChunk(this, k + 1, this, k);
    }
    set<u16>(this.heads, arc, <u16> (c << 2));
    this.setLength(arc, lengthTo);
    this.setLength(arc + 1, lengthFrom);
    this.size++;
    this.load += demandOf(c);
  }

  /** Leaves the load, and the length of the arc that closes the gap, to the caller. */
  @inline erase(arc: i32, count: i32): void {
    const size = this.size;
    do moveChunk(this, arc, this, arc + count); while ((arc += CHUNK) <= size);
    this.size = size - count;
  }

  @inline copyFrom(other: Route): void {
    const last = max(this.size, other.size);
    let arc = 0;
    do moveChunk(this, arc, other, arc); while ((arc += CHUNK) <= last);
    this.size = other.size;
    this.load = other.load;
  }
}

/** All loads come before the stores, so the two chunks may overlap. */
@inline
function moveChunk(target: Route, to: i32, source: Route, from: i32): void {
  const heads = source.heads + (from << 1), lengths = source.lengths + (from << 2);
  const newHeads = target.heads + (to << 1), newLengths = target.lengths + (to << 2);
  const a = v128.load(heads), b = v128.load(heads, 16);
  const c = v128.load(lengths), d = v128.load(lengths, 16);
  const e = v128.load(lengths, 32), f = v128.load(lengths, 48);
  v128.store(newHeads, a);
  v128.store(newHeads, b, 16);
  v128.store(newLengths, c);
  v128.store(newLengths, d, 16);
  v128.store(newLengths, e, 32);
  v128.store(newLengths, f, 48);
}

@inline
export function routeAt(r: i32, copy: i32 = WORKING): Route {
  return changetype<Route>(routes + r * routeBytes + copy * copyBytes);
}

export function clearRoute(r: i32): void {
  for (let copy = WORKING; copy <= CURRENT; copy++) {
    const route = routeAt(r, copy);
    memory.fill(route.heads, 0, route.size << 1);
    memory.fill(route.lengths, 0, (route.size + 1) << 2);
    route.size = 0;
    route.load = 0;
  }
}

/** There is room for every route to be the longest. Memory that none reaches is never touched. */
export function prepareRoutes(mostCustomers: i32): void {
  const arcs = (mostCustomers + 3 * CHUNK) & -CHUNK;
  lengthsOffset = offsetof<Route>() + 2 * arcs;
  routeBytes = lengthsOffset + 4 * arcs;
  copyBytes = vertexCount * routeBytes;
  routes = allocate(3 * copyBytes);
}
