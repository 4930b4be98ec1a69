// Exact because each unplanned vertex keeps the key of its best insertion: the cost, and in the low
// bits the gap between two kept vertices in which the arc lies. So the least key is the reference's
// choice of gap, and with the vertex's place in the list for the gap, its choice of vertex. A key
// whose arc is gone is too low, never too high, so it is renewed only when it comes out least. Once
// a tour repeats within a seed, so do the iterations after it.
import { least, leastLane, sumAt } from "./lanes";
import {
  allocate,
  copyMatrix,
  get,
  isSymmetric,
  longestDistance,
  rowBytesOf,
  set,
  setVertexAt,
  TOUR,
  VERTEX_ARRAY_BYTES,
  vertexAt,
  vertexCount,
} from "./memory";
import { solveWith } from "./seeds";

export { reserve, tourAddress } from "./memory";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";

const ITERATIONS: i32 = 10;
/** By arc: its ends, the next arc in its gap or 0, and its gap less its length, as a key. */
const TAILS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
const HEADS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
const NEXT: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
const BASES: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
/** By vertex: its best key, and its place in the list, or `absent` while it is in the tour. */
const KEYS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
const PLACES: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
/** The vertices that were taken out. */
const LIST: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** By iteration: the total cost before it. */
const TOTALS: usize = memory.data(8 * ITERATIONS, 8);

let gapBits: i32 = 0;
let rowBytes: i32 = 0;
/** The matrix and its transpose, shifted past the gap bits. */
let leaving: usize = 0;
let entering: usize = 0;
/** By iteration: the tour before it. */
let history: usize = 0;

@inline
function absent<Key>(): Key {
  return isFloat<Key>() ? <Key> (<i64> 1 << 50) : <Key> (1 << 30);
}

function fillMatrices<Key>(): void {
  rowBytes = rowBytesOf<Key>();
  leaving = copyMatrix<Key>(false, gapBits);
  entering = isSymmetric() ? leaving : copyMatrix<Key>(true, gapBits);
  for (let v = 0; v < rowBytes / sizeof<Key>(); v++) set<Key>(PLACES, v, absent<Key>());
}

@inline
function setArc<Key>(arc: i32, tail: i32, head: i32, gap: i32, next: i32): void {
  set<i32>(TAILS, arc, tail);
  set<i32>(HEADS, arc, head);
  set<i32>(NEXT, arc, next);
  set<Key>(BASES, arc, <Key> gap - get<Key>(leaving + tail * rowBytes, head));
}

@inline
function keyOf<Key>(arc: i32, toV: usize, fromV: usize): Key {
  return get<Key>(toV, get<i32>(TAILS, arc)) + get<Key>(fromV, get<i32>(HEADS, arc)) +
    get<Key>(BASES, arc);
}

/** Puts the places of some vertices in the low bits of their keys. */
@inline
function ranked<Key>(keys: v128, offset: i32, mask: v128): v128 {
  const costs = isFloat<Key>()
    ? f64x2.mul(f64x2.floor(f64x2.div(keys, mask)), mask)
    : v128.and(keys, mask);
  return v128.add<Key>(costs, v128.load(offset, PLACES));
}

@inline
function gapMask<Key>(): v128 {
  return v128.splat<Key>(<Key> (isFloat<Key>() ? 1 << gapBits : -1 << gapBits));
}

/** Offers two arcs to every vertex. With `isChoosing`, gives the least ranked key. */
@inline
function offerArcs<Key>(a: i32, b: i32, isChoosing: bool): Key {
  const bytes = rowBytes, mask = gapMask<Key>();
  const fromA = leaving + get<i32>(TAILS, a) * bytes, toA = entering + get<i32>(HEADS, a) * bytes;
  const fromB = leaving + get<i32>(TAILS, b) * bytes, toB = entering + get<i32>(HEADS, b) * bytes;
  const baseA = v128.splat<Key>(get<Key>(BASES, a)), baseB = v128.splat<Key>(get<Key>(BASES, b));
  let best = v128.splat<Key>(absent<Key>());
  for (let offset = 0, end = vertexCount * sizeof<Key>(); offset < end; offset += 16) {
    const inA = v128.add<Key>(sumAt<Key>(fromA + offset, toA + offset), baseA);
    const inB = v128.add<Key>(sumAt<Key>(fromB + offset, toB + offset), baseB);
    const keys = least<Key>(v128.load(offset, KEYS), least<Key>(inA, inB));
    v128.store(offset, keys, KEYS);
    if (isChoosing) best = least<Key>(best, ranked<Key>(keys, offset, mask));
  }
  return leastLane<Key>(best);
}

/** Renews the key of `v`, and gives the least ranked key. */
@inline
function renewKey<Key>(v: i32, arcCount: i32): Key {
  const toV = entering + v * rowBytes, fromV = leaving + v * rowBytes, mask = gapMask<Key>();
  let key = absent<Key>();
  for (let arc = 0; arc < arcCount; arc++) {
    const other = keyOf<Key>(arc, toV, fromV);
    key = select(other, key, other < key);
  }
  set<Key>(KEYS, v, key);
  let best = v128.splat<Key>(absent<Key>());
  for (let offset = 0, end = vertexCount * sizeof<Key>(); offset < end; offset += 16) {
    best = least<Key>(best, ranked<Key>(v128.load(offset, KEYS), offset, mask));
  }
  return leastLane<Key>(best);
}

/** The first arc of a gap in which `v` still has its key, or -1. */
@inline
function findArc<Key>(v: i32, gap: i32): i32 {
  const toV = entering + v * rowBytes, fromV = leaving + v * rowBytes;
  let arc = gap;
  do {
    if (keyOf<Key>(arc, toV, fromV) == get<Key>(KEYS, v)) return arc;
    arc = get<i32>(NEXT, arc);
  } while (arc);
  return -1;
}

/** One iteration. Gives the sum of its insertion costs. */
function rebuild<Key>(): i64 {
  const n = vertexCount, gaps = (n + 1) >> 1, lowBits = (1 << gapBits) - 1;
  for (let place = 0; place < n >> 1; place++) {
    const v = vertexAt(2 * place + 1);
    set<i32>(LIST, place, v);
    set<Key>(PLACES, v, <Key> place);
    set<Key>(KEYS, v, absent<Key>());
  }
  for (let gap = 0; gap < gaps; gap++) {
    setArc<Key>(gap, vertexAt(2 * gap), vertexAt(min(2 * gap + 2, n)), gap, 0);
  }
  for (let gap = 1; gap < gaps - 1; gap += 2) offerArcs<Key>(gap, gap + 1, false);
  let chosen = offerArcs<Key>(0, gaps - 1, true);

  let total: i64 = 0;
  for (let arcCount = gaps; arcCount < n;) {
    const v = get<i32>(LIST, <i32> <i64> chosen & lowBits);
    const gap = <i32> <i64> get<Key>(KEYS, v) & lowBits;
    const arc = findArc<Key>(v, gap);
    if (arc < 0) {
      chosen = renewKey<Key>(v, arcCount);
      continue;
    }
    total += <i64> chosen >> gapBits;
    set<Key>(PLACES, v, absent<Key>());
    setArc<Key>(arcCount, v, get<i32>(HEADS, arc), gap, get<i32>(NEXT, arc));
    setArc<Key>(arc, get<i32>(TAILS, arc), v, gap, arcCount);
    chosen = offerArcs<Key>(arc, arcCount++, true);
  }

  for (let i = 0, gap = 0, arc = 0; i < n; i++) {
    setVertexAt(i, get<i32>(TAILS, arc));
    const next = get<i32>(NEXT, arc);
    gap += <i32> (next == 0);
    arc = select(next, gap, next != 0);
  }
  return total;
}

/** The iteration before `done` that started from the present tour, or -1. */
function findRepeat(done: i32): i32 {
  const bytes = vertexCount << 2;
  for (let earlier = done - 1; earlier >= 0; earlier--) {
    if (memory.compare(history + earlier * bytes, TOUR, bytes) == 0) return earlier;
  }
  return -1;
}

/** Rebuilds the tour ten times, and adds up the insertion costs. */
function solve<Key>(): i64 {
  const bytes = vertexCount << 2;
  let total: i64 = 0;
  for (let done = 0; done < ITERATIONS; done++) {
    const earlier = findRepeat(done);
    if (earlier >= 0) {
      const period = done - earlier, remaining = ITERATIONS - done;
      const last = earlier + remaining % period, before = get<i64>(TOTALS, earlier);
      memory.copy(TOUR, history + last * bytes, bytes);
      return total + (total - before) * (remaining / period) + get<i64>(TOTALS, last) - before;
    }
    memory.copy(history + done * bytes, TOUR, bytes);
    set<i64>(TOTALS, done, total);
    total += rebuild<Key>();
  }
  return total;
}

export function prepare(): void {
  gapBits = 32 - clz(vertexCount >> 1);
  // Otherwise they are f64, in which they are whole and exact.
  const keysFitI32 = <i64> (longestDistance() + 1) << gapBits < 1 << 28;
  if (keysFitI32) fillMatrices<i32>();
  else fillMatrices<f64>();
  history = allocate(4 * vertexCount * ITERATIONS);
  solveWith(keysFitI32 ? (): i64 => solve<i32>() : (): i64 => solve<f64>());
}
