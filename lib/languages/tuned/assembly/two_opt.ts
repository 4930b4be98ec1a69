// Exact because pairs are still taken in the reference's order. A move at (a, b) changes the arcs
// a..b alone, so the earlier rows, which had no improving pair, need only those columns. A table of
// each vertex's distances from the start of the tour lets a column meet many rows at once.
import { least, SHORT_DISTANCE, sumAt } from "./lanes";
import {
  allocate,
  distance,
  distances,
  get,
  isSymmetric,
  longestDistance,
  rowBytesOf,
  rowOf,
  set,
  setVertexAt,
  TOUR,
  VERTEX_ARRAY_BYTES,
  vertexAt,
  vertexCount,
} from "./memory";
import { fail, solveWith } from "./seeds";

export { reserve, tourAddress } from "./memory";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";

const CYCLES: i32 = 1;
const WANDERS: i32 = 2;
/** An asymmetric search can also wander for ages without repeating itself. */
export const MAX_ASYMMETRIC_MOVES: i32 = 2_000_000;

/** By position: the vertex, and the length of the arc that leaves it. One load gives both. */
const STOPS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
const STOP: i32 = 8;
/** Longer than any two arcs. Past the tour's end, it stops every scan. */
const ENDLESS: i32 = 1 << 30;
/** By position, for the rows that are done: the arc's length as a lane. */
const ARCS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** By position: the vertex whose distances the table has there. */
const TABULATED: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
const SAVED_TOUR: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

let canCycle: bool = false;
/** By vertex and position: the distance from the tour's vertex at that position. */
let table: usize = 0;
let stride: i32 = 0;

@inline
function vertexOf(stop: i32): i32 {
  return load<i32>(stop, STOPS);
}

@inline
function setStop(stop: i32, vertex: i32, arc: i32): void {
  store<u64>(stop, <u64> <u32> vertex | <u64> arc << 32, STOPS);
}

/** Enters a position into the table. */
@inline
function tabulate<Lane>(position: i32): void {
  const vertex = vertexOf(position * STOP);
  if (get<i32>(TABULATED, position) == vertex) return;
  set<i32>(TABULATED, position, vertex);
  const step = stride, row = rowOf(vertex), end = row + (vertexCount << 2);
  let cell = table + position * sizeof<Lane>();
  for (let source = row; source < end; source += 8, cell += 2 * step) {
    const pair = load<u64>(source);
    store<Lane>(cell, <Lane> pair);
    store<Lane>(cell + step, <Lane> (pair >> 32));
  }
}

/** The first stop whose arc improves with that of stop `a`, or else the last stop. */
@inline
function firstColumn(a: i32): i32 {
  const fromA = rowOf(vertexOf(a)), fromNext = rowOf(vertexOf(a + STOP));
  const arc = load<i32>(a, STOPS + 4);
  let b = a + STOP, x = load<u64>(b, STOPS + STOP), change: i32;
  do {
    const y = load<u64>(b += STOP, STOPS + STOP);
    change = get<i32>(fromA, <i32> x) + get<i32>(fromNext, <i32> y) - <i32> (x >> 32);
    x = y;
  } while (change >= arc);
  return b;
}

/** The first row before stop `a` that improves with a column in a..b, or else `a`'s own. */
@inline
function firstRow<Lane>(a: i32, b: i32): i32 {
  const lanes = 16 / sizeof<Lane>(), step = stride, rowCount = a >> 3;
  for (let row = 0; row < rowCount; row += 2 * lanes) {
    const block = table + row * sizeof<Lane>(), arcs = ARCS + row * sizeof<Lane>();
    const lowArcs = v128.load(arcs), highArcs = v128.load(arcs, 16);
    let low = lowArcs, high = highArcs;
    let x = load<u64>(a, STOPS);
    for (let stop = a; stop <= b; stop += STOP) {
      const y = load<u64>(stop, STOPS + STOP), arc = v128.splat<Lane>(<Lane> (x >> 32));
      const toX = block + <i32> x * step, toY = block + <i32> y * step + sizeof<Lane>();
      low = least<Lane>(low, v128.sub<Lane>(sumAt<Lane>(toX, toY), arc));
      high = least<Lane>(high, v128.sub<Lane>(sumAt<Lane>(toX + 16, toY + 16), arc));
      x = y;
    }
    let rows = v128.bitmask<Lane>(v128.lt<Lane>(low, lowArcs)) |
      v128.bitmask<Lane>(v128.lt<Lane>(high, highArcs)) << lanes;
    rows &= (1 << min(rowCount - row, 2 * lanes)) - 1;
    if (rows) return (row + ctz(rows)) * STOP;
  }
  return a;
}

@inline
function reverse(a: i32, b: i32): void {
  const n = vertexCount, d = distances;
  let before = vertexOf(a), after = vertexOf(b + STOP), low = a, high = b;
  do {
    const first = vertexOf(high), last = vertexOf(low + STOP);
    setStop(low, before, get<i32>(d, before * n + first));
    setStop(high, last, get<i32>(d, last * n + after));
    before = first;
    after = last;
  } while ((low += STOP) < (high -= STOP));
  setStop(low, before, distance(before, select(after, vertexOf(low + STOP), low == high)));
}

/** Makes up to `moveLimit` moves, and counts them. */
function search<Lane>(moveLimit: i32): i32 {
  const n = vertexCount, end = n * STOP;
  for (let i = 0; i < n; i++) {
    setStop(i * STOP, vertexAt(i), distance(vertexAt(i), vertexAt(i + 1)));
  }
  setStop(end, 0, ENDLESS);
  // The positions before `ready` are in the table.
  let moves = 0, ready = 0;
  for (let a = 0; a < end - 2 * STOP && moves < moveLimit;) {
    const b = firstColumn(a);
    if (b == end) {
      set<Lane>(ARCS, a >> 3, <Lane> load<i32>(a, STOPS + 4));
      a += STOP;
      continue;
    }
    moves++;
    reverse(a, b);
    while (ready <= a >> 3) tabulate<Lane>(ready++);
    a = firstRow<Lane>(a, b);
    ready = (a >> 3) + 1;
  }
  for (let i = 0; i < n; i++) setVertexAt(i, vertexOf(i * STOP));
  return moves;
}

/** The tour alone decides the next move, so one that comes back proves a cycle (Brent's method). */
function solve<Lane>(): i64 {
  const batch = canCycle ? 32 * vertexCount : i32.MAX_VALUE, bytes = vertexCount << 2;
  for (let batches = 0; batches * batch <= MAX_ASYMMETRIC_MOVES; batches++) {
    const moves = search<Lane>(batch);
    if (moves < batch) return <i64> batches * batch + moves;
    if (batches > 0 && memory.compare(SAVED_TOUR, TOUR, bytes) == 0) return fail(CYCLES);
    if ((batches & (batches - 1)) == 0) memory.copy(SAVED_TOUR, TOUR, bytes);
  }
  return fail(WANDERS);
}

export function prepare(): void {
  const isShort = longestDistance() <= SHORT_DISTANCE;
  canCycle = !isSymmetric();
  // An odd number of cache lines spreads a column over the whole cache.
  stride = (isShort ? rowBytesOf<i16>() : rowBytesOf<i32>()) | 64;
  table = allocate((vertexCount + 1) * stride);
  memory.fill(TABULATED, 255, VERTEX_ARRAY_BYTES);
  solveWith(isShort ? (): i64 => solve<i16>() : (): i64 => solve<i32>());
}
