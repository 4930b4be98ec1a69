// Exact because moves are still taken in the reference's order, and a vertex is passed over only
// while no segment that starts at it can move with a gain. That stays true until an arc in or next
// to one of its segments changes, or a new arc passes the coarse screen for one of them. Either
// makes the vertex a suspect again.
import { coarsen, coarseRow, gather, packVertices, prepareCoarse, screen, SHUFFLE_VERTICES } from "./coarse";
import { distance, setVertexAt, TOUR, VERTEX_ARRAY_BYTES, vertexAt, vertexCount } from "./memory";

export { distancesAddress, reserve, tourAddress } from "./memory";
export { prepareCoarse as prepare } from "./coarse";

const MAX_SEGMENT: i32 = 3;
/** By position: the coarse length of the arc, plus the 1 that rounding two terms down can lose. */
const ARCS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** By vertex: 255 for a suspect, and otherwise 0. */
const SUSPECTS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** By segment length and first vertex, unless a suspect: the coarse gain of taking it out. */
const GAINS: usize = memory.data(MAX_SEGMENT * VERTEX_ARRAY_BYTES, 64);
/** Likewise: the segment's last vertex. */
const LASTS: usize = memory.data(MAX_SEGMENT * VERTEX_ARRAY_BYTES, 64);

@inline
function gainsOf(length: i32): usize {
  return GAINS + (length - 1) * VERTEX_ARRAY_BYTES;
}

@inline
function lastsOf(length: i32): usize {
  return LASTS + (length - 1) * VERTEX_ARRAY_BYTES;
}

@inline
function measureArc(position: i32): void {
  store<u8>(position, min(255, coarsen(distance(vertexAt(position), vertexAt(position + 1))) + 1), ARCS);
}

/** The first position from `start` on that holds a suspect, or one past the tour's last arc. */
@inline
function nextSuspect(start: i32, isSmall: bool): i32 {
  for (; start < vertexCount; start += 16) {
    const vertices = TOUR + (start << 1);
    const found = i8x16.bitmask(gather(SUSPECTS, vertices, packVertices(vertices), isSmall));
    if (found) return start + ctz(found);
  }
  return start;
}

/** The first arc into which the segment at `i` can move with a gain, or -1. */
@inline
function firstArc(i: i32, length: i32, isSmall: bool): i32 {
  const n = vertexCount;
  const before = vertexAt(i - 1), first = vertexAt(i);
  const last = vertexAt(i + length - 1), after = vertexAt(i + length);
  const gain = distance(before, first) + distance(last, after) - distance(before, after);
  const coarseGain = coarsen(max(gain, 0));
  store<u8>(gainsOf(length) + first, coarseGain);
  store<u16>(lastsOf(length) + (first << 1), last);

  const firstRow = coarseRow(first, isSmall), lastRow = coarseRow(last, isSmall);
  for (let start = 0; start < n; start += 16) {
    const origins = TOUR + (start << 1), targets = origins + 2;
    let passed = screen(
      gather(firstRow, origins, packVertices(origins), isSmall),
      gather(lastRow, targets, packVertices(targets), isSmall),
      v128.load(start, ARCS),
      i8x16.splat(<i8> coarseGain),
    );
    for (; passed; passed &= passed - 1) {
      const p = start + ctz(passed);
      if (p >= n || <u32> (p - i + 1) <= <u32> length) continue;
      const x = vertexAt(p), y = vertexAt(p + 1);
      if (distance(x, first) + distance(last, y) - distance(x, y) < gain) return p;
    }
  }
  return -1;
}

/** Takes note of a new arc: its length, the segments that touch it, and those that it may suit. */
@inline
function addArc(position: i32, isSmall: bool): void {
  measureArc(position);
  for (let i = position + 1 - MAX_SEGMENT; i <= position + 1; i++) {
    store<u8>(vertexAt(max(i, 0)), 255, SUSPECTS);
  }
  const fromX = coarseRow(vertexAt(position), isSmall);
  const toY = coarseRow(vertexAt(position + 1), isSmall);
  const arc = v128.load8_splat(position, ARCS);
  for (let v = 0; v < vertexCount; v += 16) {
    const entering = v128.load(fromX + v);
    const seconds = lastsOf(2) + (v << 1), thirds = lastsOf(3) + (v << 1);
    const one = suits(entering, v128.load(toY + v), arc, gainsOf(1) + v);
    const two = suits(entering, gather(toY, seconds, packVertices(seconds), isSmall), arc, gainsOf(2) + v);
    const three = suits(entering, gather(toY, thirds, packVertices(thirds), isSmall), arc, gainsOf(3) + v);
    v128.store(v, v128.or(v128.or(v128.load(v, SUSPECTS), one), v128.or(two, three)), SUSPECTS);
  }
}

@inline
function suits(entering: v128, leaving: v128, arc: v128, gains: usize): v128 {
  return i8x16.le_u(i8x16.add_sat_u(entering, leaving), i8x16.add_sat_u(arc, v128.load(gains)));
}

/** Swaps the neighbouring sections [start, middle) and [middle, end), with their inner arcs. */
@inline
function swapSections(start: i32, middle: i32, end: i32, isSmall: bool): void {
  const left = middle - start, right = end - middle;
  memory.copy(SCRATCH, TOUR + (start << 1), left << 1);
  memory.copy(TOUR + (start << 1), TOUR + (middle << 1), right << 1);
  memory.copy(TOUR + ((start + right) << 1), SCRATCH, left << 1);
  memory.copy(SCRATCH, ARCS + start, left);
  memory.copy(ARCS + start, ARCS + middle, right);
  memory.copy(ARCS + start + right, SCRATCH, left);
  addArc(start - 1, isSmall);
  addArc(start + right - 1, isSmall);
  addArc(end - 1, isSmall);
}
const SCRATCH: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

@inline
function search(isSmall: bool): i32 {
  const n = vertexCount;
  for (let i = 0; i < n; i++) measureArc(i);
  memory.fill(SUSPECTS, 255, n);
  let moves = 0;
  for (let i = 1; i < n; i = nextSuspect(i + 1, isSmall)) {
    store<u8>(vertexAt(i), 0, SUSPECTS);
    for (let length = 1; length <= min(MAX_SEGMENT, n - i); length++) {
      const p = firstArc(i, length, isSmall);
      if (p < 0) continue;
      const isBack = p < i;
      swapSections(isBack ? p + 1 : i, isBack ? i : i + length, isBack ? i + length : p + 1, isSmall);
      moves++;
      i = 0;
      break;
    }
  }
  return moves;
}

function searchSmall(): i32 {
  return search(true);
}

function searchLarge(): i32 {
  return search(false);
}

/** Improves the tour, and counts the moves. */
export function run(): i32 {
  return vertexCount <= SHUFFLE_VERTICES ? searchSmall() : searchLarge();
}
