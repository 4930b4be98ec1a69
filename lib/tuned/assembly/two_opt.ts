// Exact because pairs are still taken in the reference's order, and only two kinds are skipped. A
// move at (a, b) changes the arcs a..b alone, so the earlier rows, which had no improving pair,
// need only those columns. And a pair that fails the coarse screen cannot improve.
import { distance, TOUR, vertexCount } from "./memory";
import {
  ARCS,
  gather,
  gatherRow,
  lowBits,
  measureArc,
  nextLanes,
  screen,
  screenArcs,
} from "./screen";
import { at, fitsVectors, isShort, packTour, reverse, unpackTour } from "./tour";

export { distancesAddress, reserve, tourAddress } from "./memory";
export { prepareScreen as prepare } from "./screen";

/** One gather serves a column and its neighbour, so 16 lanes hold 15 pairs. */
const BLOCK: i32 = 15;
/** A pair is `a << 16 | b`. */
const NO_PAIR: i32 = -1;

@inline
function improves<V>(a: i32, b: i32): bool {
  const u = at<V>(a), v = at<V>(a + 1), x = at<V>(b), y = at<V>(b + 1);
  return distance(u, v) + distance(x, y) > distance(u, x) + distance(v, y);
}

/** The first improving pair of an arc before `start` and one in [start, end). */
@inline
function firstPairBefore<V>(start: i32, end: i32): i32 {
  let pair = NO_PAIR;
  let rows = start;
  for (let column = start; column < end; column += BLOCK) {
    // Both arcs were rounded up, and one unit of that is enough.
    const arcs = i8x16.sub_sat_u(v128.load(column, ARCS), i8x16.splat(1));
    const lanes = (1 << min(BLOCK, end - column)) - 1;
    let fromA = gather<V>(0, column);
    for (let a = 0; a < rows; a++) {
      const fromNext = gather<V>(a + 1, column);
      let passed = screen(fromA, nextLanes(fromNext, fromNext), v128.load8_splat(a, ARCS), arcs);
      fromA = fromNext;
      for (passed &= lanes - i32(column == a + 1); passed; passed &= passed - 1) {
        if (!improves<V>(a, column + ctz(passed))) continue;
        pair = a << 16 | column + ctz(passed);
        rows = a;
        break;
      }
    }
  }
  return pair;
}

/** The first improving pair whose first arc is at `start` or later. */
@inline
function firstPairFrom<V>(start: i32): i32 {
  const n = vertexCount;
  for (let next = start; next < n - 1; next++) {
    gatherRow<V>(next);
    if (next == start) continue;
    const a = next - 1;
    for (let column = 0; column < (isShort<V>() ? 1 : n); column += 64) {
      let passed = screenArcs(a, next, load<u8>(a, ARCS) - 1, column);
      for (passed &= lowBits(n - column) & ~lowBits(a + 2 - column); passed; passed &= passed - 1) {
        const b = column + <i32> ctz(passed);
        if (improves<V>(a, b)) return a << 16 | b;
      }
    }
  }
  return NO_PAIR;
}

function search<V>(moveLimit: i32): i32 {
  let a = 0, b = -1;
  for (let moves = 0; moves < moveLimit; moves++) {
    let pair = firstPairBefore<V>(a, b + 1);
    if (pair == NO_PAIR) pair = firstPairFrom<V>(a);
    if (pair == NO_PAIR) return moves;
    a = pair >> 16;
    b = pair & 0xffff;
    reverse<V, V>(TOUR, a + 1, b + 1);
    reverse<V, u8>(ARCS, a + 1, b);
    measureArc<V>(a);
    measureArc<V>(b);
  }
  return moveLimit;
}

/** Makes up to `moveLimit` moves, and counts them. */
export function run(moveLimit: i32): i32 {
  for (let i = 0; i < vertexCount; i++) measureArc<u16>(i);
  if (!fitsVectors()) return search<u16>(moveLimit);
  packTour();
  const moves = search<u8>(moveLimit);
  unpackTour();
  return moves;
}
