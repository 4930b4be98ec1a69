// Exact because each arc keeps the key of its best insertion: the cost, with the vertex's place in
// the list in the low bits, so that the least key is the reference's choice of vertex. Among arcs
// with that key the first in the tour wins. A key whose vertex has gone elsewhere is too low, never
// too high, so it is renewed only when it comes out least. Once a tour repeats within a seed, so do
// the iterations after it.
import {
  allocate,
  distance,
  setVertexAt,
  TOUR,
  VERTEX_ARRAY_BYTES,
  vertexAt,
  vertexCount,
} from "./memory";

export { distancesAddress, reserve, tourAddress } from "./memory";

const ITERATIONS: i32 = 10;
/** By vertex: the one after it in the tour. An arc is known by its origin. */
const NEXT: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** By vertex: its place in the list as a key, or `absent` while it is in the tour. */
const PLACES: usize = memory.data(4 * VERTEX_ARRAY_BYTES, 64);
/** By arc: its best key, or `absent`. */
const KEYS: usize = memory.data(4 * VERTEX_ARRAY_BYTES, 64);
/** By iteration: the total cost before it. */
const TOTALS: usize = memory.data(8 * (ITERATIONS + 1), 8);

/** Keys are i32 where they fit, and otherwise f64, in which they are whole and exact. */
let keysFitI32: bool = false;
let placeBits: i32 = 0;
let rowBytes: i32 = 0;
/** The matrix and its transpose, shifted past the place bits. */
let leaving: usize = 0;
let entering: usize = 0;
/** By iteration: the tour before it. */
let history: usize = 0;

@inline
function absent<Key>(): Key {
  return isFloat<Key>() ? <Key> (<i64> 1 << 50) : <Key> (1 << 30);
}

@inline
function least<Key>(a: v128, b: v128): v128 {
  if (isFloat<Key>()) return f64x2.pmin(a, b);
  else return i32x4.min_s(a, b);
}

@inline
function leastOfFour<Key>(a: v128, b: v128, c: v128, d: v128): v128 {
  return least<Key>(least<Key>(a, b), least<Key>(c, d));
}

@inline
function leastLane<Key>(lanes: v128): Key {
  lanes = least<Key>(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  if (!isFloat<Key>()) lanes = least<Key>(lanes, i32x4.shuffle(lanes, lanes, 1, 0, 3, 2));
  return v128.extract_lane<Key>(lanes, 0);
}

function fillMatrices<Key>(): void {
  const n = vertexCount;
  rowBytes = (n * sizeof<Key>() + 63) & ~63;
  leaving = allocate(n * rowBytes);
  entering = allocate(n * rowBytes);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const shifted = <Key> (<i64> distance(i, j) << placeBits);
      store<Key>(leaving + i * rowBytes + j * sizeof<Key>(), shifted);
      store<Key>(entering + j * rowBytes + i * sizeof<Key>(), shifted);
    }
  }
  for (let offset = 0; offset < rowBytes; offset += sizeof<Key>()) {
    store<Key>(offset, absent<Key>(), PLACES);
    store<Key>(offset, absent<Key>(), KEYS);
  }
}

export function prepare(): void {
  const n = vertexCount;
  let longest = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) longest = max(longest, distance(i, j));
  }
  placeBits = 32 - clz(n >> 1);
  keysFitI32 = <i64> (longest + 1) << placeBits < 1 << 28;
  if (keysFitI32) fillMatrices<i32>();
  else fillMatrices<f64>();
  history = allocate(2 * n * (ITERATIONS + 1));
}

@inline
function insertionKeys<Key>(fromX: usize, toY: usize, offset: i32): v128 {
  const detours = v128.add<Key>(v128.load(fromX + offset), v128.load(toY + offset));
  return v128.add<Key>(detours, v128.load(offset, PLACES));
}

@inline
function renewKey<Key>(x: i32): void {
  const y = <i32> load<u16>(x << 1, NEXT);
  const fromX = leaving + x * rowBytes, toY = entering + y * rowBytes;
  let best = v128.splat<Key>(absent<Key>());
  for (let offset = 0; offset < rowBytes; offset += 64) {
    best = least<Key>(best, leastOfFour<Key>(
      insertionKeys<Key>(fromX, toY, offset),
      insertionKeys<Key>(fromX, toY, offset + 16),
      insertionKeys<Key>(fromX, toY, offset + 32),
      insertionKeys<Key>(fromX, toY, offset + 48),
    ));
  }
  const key = leastLane<Key>(best) - load<Key>(fromX + y * sizeof<Key>());
  store<Key>(x * sizeof<Key>(), key, KEYS);
}

@inline
function leastKey<Key>(): Key {
  let best = v128.splat<Key>(absent<Key>());
  for (let offset = 0; offset < rowBytes; offset += 64) {
    best = least<Key>(best, leastOfFour<Key>(
      v128.load(offset, KEYS),
      v128.load(offset, KEYS + 16),
      v128.load(offset, KEYS + 32),
      v128.load(offset, KEYS + 48),
    ));
  }
  return leastLane<Key>(best);
}

/** All ones for each of the eight arcs from byte `offset` on that has the `wanted` key. */
@inline
function matchEight(offset: i32, wanted: v128): v128 {
  return i16x8.narrow_i32x4_s(
    i32x4.eq(v128.load(offset, KEYS), wanted),
    i32x4.eq(v128.load(offset, KEYS + 16), wanted),
  );
}

/** The first arc of the tour that has `key`. */
@inline
function firstArcWith<Key>(key: Key): i32 {
  if (!isFloat<Key>()) {
    const wanted = v128.splat<Key>(key);
    let count = 0, arc = 0;
    for (let offset = 0; offset < rowBytes; offset += 64) {
      const matches = i8x16.bitmask(
        i8x16.narrow_i16x8_s(matchEight(offset, wanted), matchEight(offset + 32, wanted)),
      );
      count += popcnt(matches);
      arc += ((offset >> 2) + ctz(matches)) & -(<i32> (matches != 0));
    }
    if (count == 1) return arc;
  }
  let x = 0;
  while (load<Key>(x * sizeof<Key>(), KEYS) != key) x = load<u16>(x << 1, NEXT);
  return x;
}

/** One iteration. Gives the sum of its insertion costs. */
function rebuild<Key>(): i64 {
  const n = vertexCount;
  for (let i = 1; i < n; i += 2) {
    const offset = vertexAt(i) * sizeof<Key>();
    store<Key>(offset, <Key> (i >> 1), PLACES);
    store<Key>(offset, absent<Key>(), KEYS);
  }
  for (let i = 0; i < n; i += 2) {
    store<u16>(vertexAt(i) << 1, vertexAt(min(i + 2, n)), NEXT);
    renewKey<Key>(vertexAt(i));
  }

  let total: i64 = 0;
  for (let unplanned = n >> 1; unplanned > 0;) {
    const key = leastKey<Key>();
    const x = firstArcWith<Key>(key);
    const v = vertexAt((<i32> <i64> key & ((1 << placeBits) - 1)) << 1 | 1);
    if (load<Key>(v * sizeof<Key>(), PLACES) != absent<Key>()) {
      total += <i64> key >> placeBits;
      unplanned--;
      store<Key>(v * sizeof<Key>(), absent<Key>(), PLACES);
      store<u16>(v << 1, load<u16>(x << 1, NEXT), NEXT);
      store<u16>(x << 1, v, NEXT);
      renewKey<Key>(v);
    }
    renewKey<Key>(x);
  }

  for (let i = 1, x = 0; i < n; i++) setVertexAt(i, x = load<u16>(x << 1, NEXT));
  return total;
}

@inline
function totalBefore(iteration: i32): i64 {
  return load<i64>(iteration << 3, TOTALS);
}

/** The iteration before `done` that started from the present tour, or -1. */
function findRepeat(done: i32): i32 {
  const bytes = vertexCount << 1;
  for (let earlier = done - 1; earlier >= 0; earlier--) {
    if (memory.compare(history + earlier * bytes, TOUR, bytes) == 0) return earlier;
  }
  return -1;
}

/** Rebuilds the tour ten times, and adds up the insertion costs. */
export function run(): f64 {
  const bytes = vertexCount << 1;
  let total: i64 = 0;
  for (let done = 0; done < ITERATIONS; done++) {
    const earlier = findRepeat(done);
    if (earlier >= 0) {
      const period = done - earlier, remaining = ITERATIONS - done;
      const last = earlier + remaining % period;
      total += (total - totalBefore(earlier)) * (remaining / period);
      total += totalBefore(last) - totalBefore(earlier);
      memory.copy(TOUR, history + last * bytes, bytes);
      break;
    }
    memory.copy(history + done * bytes, TOUR, bytes);
    store<i64>(done << 3, total, TOTALS);
    total += keysFitI32 ? rebuild<i32>() : rebuild<f64>();
  }
  return <f64> total;
}
