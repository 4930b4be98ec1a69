// A one-byte copy of the matrix that screens 16 moves at once. Its entries never exceed the true
// distances, so the screen passes every improving move, and the exact matrix has the last word.
// `span` is the bytes of the tour, in steps of 32, where it is short enough for shuffles, or else 0.
import { cappedSum, lookUp } from "./bytes";
import { chooseUnit, coarsen } from "./coarse_unit";
import { allocate, distance, TOUR, VERTEX_ARRAY_BYTES, vertexAt, vertexCount } from "./memory";

/** By position: the vertex of a short tour. */
export const SHORT_TOUR: usize = memory.data(512, 64) + 128;
/** By position: a coarse length above the arc's, in either direction. 255 stands for any more. */
export const ARCS: usize = memory.data(VERTEX_ARRAY_BYTES, 64) + 128;
/** The coarse units in a typical distance. Sums of two must seldom reach 255. */
const TYPICAL_UNITS: f64 = 80;

let coarse: usize = 0;

@inline
export function at(position: i32, span: i32): i32 {
  return span ? <i32> load<u8>(position, SHORT_TOUR) : vertexAt(position);
}

export function prepareScreen(span: i32): void {
  const n = vertexCount;
  chooseUnit(TYPICAL_UNITS);
  // The lesser of both directions lets a row stand for a column too.
  const stride = span ? span : n;
  coarse = allocate(n * stride);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      store<u8>(coarse + i * stride + j, coarsen(min(distance(i, j), distance(j, i))));
    }
  }
}

@inline
export function measureArc(position: i32, span: i32): void {
  const x = at(position, span), y = at(position + 1, span);
  store<u8>(position, min(255, coarsen(max(distance(x, y), distance(y, x))) + 1), ARCS);
}

/** The coarse distances between the vertex at `position` and the 16 from position `start` on. */
@inline
export function gather(position: i32, start: i32, span: i32): v128 {
  if (!span) return gatherByLane(coarse + vertexAt(position) * vertexCount, start);
  return lookUp(coarse + at(position, span) * span, v128.load(start, SHORT_TOUR), span);
}

function gatherByLane(row: usize, start: i32): v128 {
  return i64x2(
    gatherFour(row, start) | gatherFour(row, start + 4) << 32,
    gatherFour(row, start + 8) | gatherFour(row, start + 12) << 32,
  );
}

@inline
function gatherFour(row: usize, start: i32): u64 {
  const low = load<u64>(start << 2, TOUR), high = load<u64>(start << 2, TOUR + 8);
  return <u64> load<u8>(row + <u32> low) | <u64> load<u8>(row + <u32> (low >> 32)) << 8 |
    <u64> load<u8>(row + <u32> high) << 16 | <u64> load<u8>(row + <u32> (high >> 32)) << 24;
}

/** Lanes 1 to 15 of `lanes`, and then the first of `following`. */
@inline
export function nextLanes(lanes: v128, following: v128): v128 {
  return i8x16.shuffle(lanes, following, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
}

/** A bit for each lane in which `a + b <= c + d`, with both sums stopping at 255. */
@inline
export function screen(a: v128, b: v128, c: v128, d: v128): i32 {
  return i8x16.bitmask(i8x16.le_u(cappedSum(a, b), cappedSum(c, d)));
}
