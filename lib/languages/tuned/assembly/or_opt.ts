// Exact because moves are still taken in the reference's order, and only two kinds are skipped. The
// segments wholly before a move had no improving arc, so they need only its three new arcs. And a
// move that fails the coarse screen cannot improve.
import { coarsen } from "./coarse_unit";
import { distance, setVertexAt, TOUR, VERTEX_ARRAY_BYTES, vertexAt, vertexCount } from "./memory";
import { ARCS, at, gather, measureArc, nextLanes, prepareScreen, screen, SHORT_TOUR } from "./screen";
import { swapSections } from "./sections";
import { solveWith } from "./seeds";

export { reserve, tourAddress } from "./memory";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";

const MAX_SEGMENT: i32 = 3;
/** One gather serves a segment's first and last vertices, so 16 lanes hold 14 segments. */
const BLOCK: i32 = 14;
/** By length and position, for the segments scanned: the coarse gain of taking one out. */
const GAINS: usize = memory.data(MAX_SEGMENT * VERTEX_ARRAY_BYTES, 64);
/** The coarse rows of the last eight positions gathered, each in tour order. */
const ROWS: usize = memory.data(8 * VERTEX_ARRAY_BYTES, 64);

@inline
function gainsOf(length: i32): usize {
  return GAINS + (length - 1) * VERTEX_ARRAY_BYTES;
}

@inline
function rowAt(position: i32): usize {
  return ROWS + (position & 7) * VERTEX_ARRAY_BYTES;
}

@inline
function gatherRow(position: i32, span: i32): void {
  const row = rowAt(position);
  for (let start = 0, end = span ? span : vertexCount + 1; start < end; start += 32) {
    const low = gather(position, start, span), high = gather(position, start + 16, span);
    v128.store(row + start, low);
    v128.store(row + start, high, 16);
  }
}

@inline
function removalGain(i: i32, length: i32, span: i32): i32 {
  const before = at(i - 1, span), after = at(i + length, span);
  return distance(before, at(i, span)) + distance(at(i + length - 1, span), after) -
    distance(before, after);
}

@inline
function insertionCost(i: i32, length: i32, p: i32, span: i32): i32 {
  const x = at(p, span), y = at(p + 1, span);
  return distance(x, at(i, span)) + distance(at(i + length - 1, span), y) - distance(x, y);
}

/** The lowest `count` bits, for any count. */
@inline
function lowBits(count: i32): u64 {
  return (<u64> (count < 64) << max(count, 0)) - 1;
}

/** A bit for each of the 32 arcs from `start` on that may take a segment with these two rows. */
@inline
function screenArcs(toFirst: usize, fromLast: usize, gains: v128, start: i32): u64 {
  const middle = v128.load(fromLast + start, 16);
  const low = nextLanes(v128.load(fromLast + start), middle);
  const high = nextLanes(middle, v128.load(fromLast + start, 32));
  return <u64> screen(v128.load(toFirst + start), low, v128.load(start, ARCS), gains) |
    <u64> screen(v128.load(toFirst + start, 16), high, v128.load(start, ARCS + 16), gains) << 16;
}

/** The first arc into which a segment can move with a gain, or -1. Its rows must be gathered. */
@inline
function firstArc(i: i32, length: i32, span: i32): i32 {
  const n = vertexCount, toFirst = rowAt(i), fromLast = rowAt(i + length - 1);
  const gain = removalGain(i, length, span), coarseGain = coarsen(max(gain, 0));
  store<u8>(gainsOf(length) + i, coarseGain);
  const gains = i8x16.splat(<i8> coarseGain);
  for (let start = 0; start < n; start += 64) {
    let passed = screenArcs(toFirst, fromLast, gains, start);
    if (start + 32 < n) passed |= screenArcs(toFirst, fromLast, gains, start + 32) << 32;
    passed &= lowBits(n - start) & ~(lowBits(i + length - start) ^ lowBits(i - 1 - start));
    for (; passed; passed &= passed - 1) {
      const p = start + <i32> ctz(passed);
      if (insertionCost(i, length, p, span) < gain) return p;
    }
  }
  return -1;
}

/** Whether a segment from `i` that ends before position `changed` gains by moving into arc `p`. */
@inline
function suitsArc(i: i32, changed: i32, p: i32, span: i32): bool {
  for (let length = 1; length <= MAX_SEGMENT && i + length < changed; length++) {
    if (insertionCost(i, length, p, span) < removalGain(i, length, span)) return true;
  }
  return false;
}

/** The first position below `limit` at which `suitsArc` holds for a new arc, or else `limit`. */
@inline
function firstSuitor(p: i32, changed: i32, limit: i32, span: i32): i32 {
  const arc = v128.load8_splat(p, ARCS);
  for (let start = 1; start < min(limit, changed - 1); start += BLOCK) {
    const entering = gather(p, start, span);
    let leaving = gather(p + 1, start, span);
    let passed = 0;
    for (let length = 1; length <= MAX_SEGMENT; length++) {
      const lanes = (1 << min(BLOCK, max(0, changed - length - start))) - 1;
      passed |= screen(entering, leaving, arc, v128.load(gainsOf(length) + start)) & lanes;
      leaving = nextLanes(leaving, leaving);
    }
    for (; passed; passed &= passed - 1) {
      const i = start + ctz(passed);
      if (suitsArc(i, changed, p, span)) return min(i, limit);
    }
  }
  return limit;
}

/** Makes a move, and gives the first position at which an unchanged segment can now move. */
@inline
function applyMove(start: i32, middle: i32, end: i32, span: i32): i32 {
  if (span) swapSections(SHORT_TOUR, start, middle, end);
  else swapSections(TOUR, start << 2, middle << 2, end << 2);
  swapSections(ARCS, start, middle, end);
  let suitor = start;
  for (let k = 0; k < 3; k++) {
    const p = select(start, select(start + end - middle, end, k == 1), k == 0) - 1;
    measureArc(p, span);
    suitor = firstSuitor(p, start, suitor, span);
  }
  return suitor;
}

@inline
function search(span: i32): i64 {
  const n = vertexCount;
  if (span) for (let i = 0; i <= n; i++) store<u8>(i, vertexAt(i), SHORT_TOUR);
  for (let i = 0; i < n; i++) measureArc(i, span);
  let moves: i64 = 0;
  // Segments that end before `unsettled` cannot move. Rows `oldest` to `gathered` are at hand.
  let unsettled = 0, oldest = 1, gathered = 0;
  for (let i = 1; i < n; i++) {
    for (let length = max(1, unsettled - i); length <= min(MAX_SEGMENT, n - i); length++) {
      while (gathered < i + length - 1) gatherRow(++gathered, span);
      const p = firstArc(i, length, span);
      if (p < 0) continue;

      moves++;
      const start = min(i, p + 1), middle = select(i, i + length, p < i);
      const end = max(i + length, p + 1), suitor = applyMove(start, middle, end, span);
      unsettled = select(0, start, suitor < start);
      i = max(1, min(suitor, start - MAX_SEGMENT)) - 1;
      // Without shuffles, moving a row's entries costs less than gathering them again.
      const isKept = !span && i + 1 >= max(oldest, gathered - 7);
      oldest = i + 1;
      gathered = select(start - 1, i, isKept);
      for (let row = oldest; isKept && row <= gathered; row++) swapSections(rowAt(row), start, middle, end);
      break;
    }
  }
  if (span) for (let i = 0; i < n; i++) setVertexAt(i, at(i, span));
  return moves;
}

export function prepare(): void {
  const span = vertexCount < 128 ? (vertexCount | 31) + 1 : 0;
  prepareScreen(span);
  if (span == 32) solveWith((): i64 => search(32));
  else if (span == 64) solveWith((): i64 => search(64));
  else if (span == 96) solveWith((): i64 => search(96));
  else if (span == 128) solveWith((): i64 => search(128));
  else solveWith((): i64 => search(0));
}
