// Exact because moves are still taken in the reference's order, and only two kinds are skipped. The
// segments wholly before a move had no improving arc, so they need only its three new arcs. And a
// move that fails the coarse screen cannot improve.
import { distance, TOUR, VERTEX_ARRAY_BYTES, vertexCount } from "./memory";
import {
  ARCS,
  coarsen,
  gather,
  gatherRow,
  lowBits,
  measureArc,
  nextLanes,
  screen,
  screenArcs,
} from "./screen";
import { at, fitsVectors, isShort, packTour, swapSections, unpackTour } from "./tour";

export { distancesAddress, reserve, tourAddress } from "./memory";
export { prepareScreen as prepare } from "./screen";

const MAX_SEGMENT: i32 = 3;
/** One gather serves a segment's first and last vertices, so 16 lanes hold 14 segments. */
const BLOCK: i32 = 14;
/** By length and position, for the segments scanned: the coarse gain of taking one out. */
const GAINS: usize = memory.data(MAX_SEGMENT * VERTEX_ARRAY_BYTES, 64);

@inline
function gainsOf(length: i32): usize {
  return GAINS + (length - 1) * VERTEX_ARRAY_BYTES;
}

@inline
function removalGain<V>(i: i32, length: i32): i32 {
  const before = at<V>(i - 1), after = at<V>(i + length);
  return distance(before, at<V>(i)) + distance(at<V>(i + length - 1), after) -
    distance(before, after);
}

@inline
function insertionCost<V>(i: i32, length: i32, p: i32): i32 {
  const x = at<V>(p), y = at<V>(p + 1);
  return distance(x, at<V>(i)) + distance(at<V>(i + length - 1), y) - distance(x, y);
}

/** The first arc into which a segment can move with a gain, or -1. Its rows must be gathered. */
@inline
function firstArc<V>(i: i32, length: i32): i32 {
  const n = vertexCount;
  const gain = removalGain<V>(i, length);
  const coarseGain = coarsen(max(gain, 0));
  store<u8>(gainsOf(length) + i, coarseGain);
  for (let start = 0; start < (isShort<V>() ? 1 : n); start += 64) {
    const ownArcs = lowBits(i + length - start) ^ lowBits(i - 1 - start);
    let passed = screenArcs(i, i + length - 1, coarseGain, start) & lowBits(n - start) & ~ownArcs;
    for (; passed; passed &= passed - 1) {
      const p = start + <i32> ctz(passed);
      if (insertionCost<V>(i, length, p) < gain) return p;
    }
  }
  return -1;
}

/** Whether a segment from `i` that ends before position `changed` gains by moving into arc `p`. */
function suitsArc<V>(i: i32, changed: i32, p: i32): bool {
  for (let length = 1; length <= MAX_SEGMENT && i + length < changed; length++) {
    if (insertionCost<V>(i, length, p) < removalGain<V>(i, length)) return true;
  }
  return false;
}

/** The first position below `limit` at which `suitsArc` holds for a new arc, or else `limit`. */
@inline
function firstSuitor<V>(p: i32, changed: i32, limit: i32): i32 {
  const arc = v128.load8_splat(p, ARCS);
  for (let start = 1; start < min(limit, changed - 1); start += BLOCK) {
    const entering = gather<V>(p, start);
    let leaving = gather<V>(p + 1, start);
    let passed = 0;
    for (let length = 1; length <= MAX_SEGMENT; length++) {
      const lanes = (1 << min(BLOCK, max(0, changed - length - start))) - 1;
      passed |= screen(entering, leaving, arc, v128.load(gainsOf(length) + start)) & lanes;
      leaving = nextLanes(leaving, leaving);
    }
    for (; passed; passed &= passed - 1) {
      const i = start + ctz(passed);
      if (suitsArc<V>(i, changed, p)) return min(i, limit);
    }
  }
  return limit;
}

/** Makes a move, and gives the first position at which an unchanged segment can now move. */
@inline
function applyMove<V>(start: i32, middle: i32, end: i32): i32 {
  swapSections<V, V>(TOUR, start, middle, end);
  swapSections<V, u8>(ARCS, start, middle, end);
  let suitor = start;
  for (let k = 0; k < 3; k++) {
    const p = select(start, select(start + end - middle, end, k == 1), k == 0) - 1;
    measureArc<V>(p);
    suitor = firstSuitor<V>(p, start, suitor);
  }
  return suitor;
}

function search<V>(): i32 {
  const n = vertexCount;
  let moves = 0;
  // Segments that end before `unsettled` cannot move. The rows up to `gathered` are at hand.
  let unsettled = 0, gathered = 0;
  for (let i = 1; i < n; i++) {
    for (let length = max(1, unsettled - i); length <= min(MAX_SEGMENT, n - i); length++) {
      while (gathered < i + length - 1) gatherRow<V>(++gathered);
      const p = firstArc<V>(i, length);
      if (p < 0) continue;

      moves++;
      const end = i + length, start = min(i, p + 1);
      const suitor = applyMove<V>(start, select(i, end, p < i), max(end, p + 1));
      unsettled = select(0, start, suitor < start);
      i = gathered = max(1, min(suitor, start - MAX_SEGMENT)) - 1;
      break;
    }
  }
  return moves;
}

/** Improves the tour, and counts the moves. */
export function run(): i32 {
  for (let i = 0; i < vertexCount; i++) measureArc<u16>(i);
  if (!fitsVectors()) return search<u16>();
  packTour();
  const moves = search<u8>();
  unpackTour();
  return moves;
}
