// A one-byte copy of the matrix that screens 16 moves at once. Its entries never exceed the true
// distances, so the screen passes every improving move, and the exact matrix has the last word.
import { allocate, distance, TOUR, VERTEX_ARRAY_BYTES, vertexCount } from "./memory";
import { at, fitsVectors, isShort, prepareTour } from "./tour";

/** By position: a coarse length above the arc's, in either direction. 255 stands for any more. */
export const ARCS: usize = memory.data(VERTEX_ARRAY_BYTES, 64) + 64;
/** The coarse rows of the last four positions gathered, each in tour order. */
const ROWS: usize = memory.data(4 * VERTEX_ARRAY_BYTES, 64);
/** The coarse units in a typical distance. Sums of two must seldom reach 255. */
const TYPICAL_UNITS: f64 = 80;

let coarse: usize = 0;
let unitScale: u64 = 0;

/** A length in coarse units, rounded down, and at most 255. */
@inline
export function coarsen(length: i32): i32 {
  return <i32> min<u64>((<u64> length * unitScale) >> 32, 255);
}

export function prepareScreen(): void {
  const n = vertexCount;
  // Averaging float bits gives roughly the geometric mean, which a few huge distances cannot skew.
  let bits: u64 = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) bits += reinterpret<u32>(<f32> (distance(i, j) + 1));
  }
  const typical = reinterpret<f32>(<u32> (bits / (n * (n - 1) / 2)));
  unitScale = <u64> (4294967296.0 * min<f64>(4, TYPICAL_UNITS / typical));

  // The lesser of both directions lets a row stand for a column too.
  const stride = fitsVectors() ? 64 : n;
  coarse = allocate(n * stride);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      store<u8>(coarse + i * stride + j, coarsen(min(distance(i, j), distance(j, i))));
    }
  }
  prepareTour();
}

@inline
export function measureArc<V>(position: i32): void {
  const x = at<V>(position), y = at<V>(position + 1);
  store<u8>(position, min(255, coarsen(max(distance(x, y), distance(y, x))) + 1), ARCS);
}

/** The coarse distances between the vertex at `position` and the 16 from position `start` on. */
@inline
export function gather<V>(position: i32, start: i32): v128 {
  if (!isShort<V>()) return gatherByLane(coarse + at<V>(position) * vertexCount, start);
  const row = coarse + (at<V>(position) << 6);
  const vertices = v128.load(start, TOUR);
  // A shuffle gives 0 for an index outside its 16 bytes, so exactly one of the four answers.
  return v128.or(
    v128.or(
      i8x16.swizzle(v128.load(row), vertices),
      i8x16.swizzle(v128.load(row, 16), v128.xor(vertices, i8x16.splat(16))),
    ),
    v128.or(
      i8x16.swizzle(v128.load(row, 32), v128.xor(vertices, i8x16.splat(32))),
      i8x16.swizzle(v128.load(row, 48), v128.xor(vertices, i8x16.splat(48))),
    ),
  );
}

function gatherByLane(row: usize, start: i32): v128 {
  return i64x2(
    gatherFour(row, start) | gatherFour(row, start + 4) << 32,
    gatherFour(row, start + 8) | gatherFour(row, start + 12) << 32,
  );
}

@inline
function gatherFour(row: usize, start: i32): u64 {
  const vertices = start << 1;
  return <u64> load<u8>(row + load<u16>(vertices, TOUR)) |
    <u64> load<u8>(row + load<u16>(vertices, TOUR + 2)) << 8 |
    <u64> load<u8>(row + load<u16>(vertices, TOUR + 4)) << 16 |
    <u64> load<u8>(row + load<u16>(vertices, TOUR + 6)) << 24;
}

/** Lanes 1 to 15 of `lanes`, and then the first of `following`. */
@inline
export function nextLanes(lanes: v128, following: v128): v128 {
  return i8x16.shuffle(lanes, following, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
}

/** A bit for each lane in which `a + b <= c + d`, with both sums stopping at 255. */
@inline
export function screen(a: v128, b: v128, c: v128, d: v128): i32 {
  return i8x16.bitmask(i8x16.le_u(i8x16.add_sat_u(a, b), i8x16.add_sat_u(c, d)));
}

@inline
function rowOf(position: i32): usize {
  return ROWS + (position & 3) * VERTEX_ARRAY_BYTES;
}

/** Keeps the whole row of the vertex at `position`, in tour order, for `screenArcs`. */
@inline
export function gatherRow<V>(position: i32): void {
  const row = rowOf(position);
  for (let start = 0; start < (isShort<V>() ? 64 : vertexCount + 1); start += 16) {
    v128.store(row + start, gather<V>(position, start));
  }
}

/**
 * A bit for each of the 64 arcs (x, y) from `start` on for which joining x to the vertex at `first`
 * and the vertex at `last` to y may cost less than the arc and `gain`, a length that was coarsened.
 */
@inline
export function screenArcs(first: i32, last: i32, gain: i32, start: i32): u64 {
  const toFirst = rowOf(first) + start, fromLast = rowOf(last) + start;
  const gains = i8x16.splat(<i8> gain);
  let passed: u64 = 0;
  for (let lane = 0; lane < 64; lane += 16) {
    const leaving = nextLanes(v128.load(fromLast + lane), v128.load(fromLast + lane, 16));
    const arcs = v128.load(start + lane, ARCS);
    passed |= <u64> screen(v128.load(toFirst + lane), leaving, arcs, gains) << lane;
  }
  return passed;
}

/** The lowest `count` bits, for any count. */
@inline
export function lowBits(count: i32): u64 {
  return (<u64> (count < 64) << max(count, 0)) - 1;
}
