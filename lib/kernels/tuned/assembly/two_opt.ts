// Exact because pairs are still taken in the reference's order, and only two kinds are skipped. A
// move at (a, b) changes the arcs a..b alone, so the earlier rows, which had no improving pair, need
// only those columns. And a pair that fails the coarse screen cannot improve.
import { coarsen, coarseRow, gather, packVertices, prepareCoarse, screen, SHUFFLE_VERTICES } from "./coarse";
import { distance, setVertexAt, TOUR, VERTEX_ARRAY_BYTES, vertexAt, vertexCount } from "./memory";

export { distancesAddress, reserve, tourAddress } from "./memory";
export { prepareCoarse as prepare } from "./coarse";

/** The coarse length of the arc at each position. */
const ARCS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** One gather serves a column and its neighbour, so 16 lanes hold 15 pairs. */
const BLOCK: i32 = 15;
/** A pair is `a << 16 | b`, so that the first one is the least. */
const NO_PAIR: i32 = i32.MAX_VALUE;

@inline
function improves(a: i32, b: i32): bool {
  const u = vertexAt(a), v = vertexAt(a + 1), x = vertexAt(b), y = vertexAt(b + 1);
  return distance(u, v) + distance(x, y) > distance(u, x) + distance(v, y);
}

/** The first improving pair with `a` in [top, bottom) and `b` in [left, right). */
@inline
function firstPair(top: i32, bottom: i32, left: i32, right: i32, isSmall: bool): i32 {
  let pair = NO_PAIR;
  for (let column = left; column < right && top < bottom; column += BLOCK) {
    const vertices = TOUR + (column << 1);
    const packed = packVertices(vertices);
    const arcs = i8x16.add_sat_u(v128.load(column, ARCS), i8x16.splat(1));
    const lanes = (1 << min(BLOCK, right - column)) - 1;
    let fromA = gather(coarseRow(vertexAt(top), isSmall), vertices, packed, isSmall);
    for (let a = top; a < bottom; a++) {
      const fromNext = gather(coarseRow(vertexAt(a + 1), isSmall), vertices, packed, isSmall);
      const shifted = i8x16.shuffle(fromNext, i8x16.splat(0), 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
      let passed = screen(fromA, shifted, v128.load8_splat(a, ARCS), arcs) & lanes;
      fromA = fromNext;
      for (; passed; passed &= passed - 1) {
        const b = column + ctz(passed);
        if (b > a + 1 && improves(a, b)) {
          pair = a << 16 | b;
          bottom = a;
          break;
        }
      }
    }
  }
  return pair;
}

@inline
function measureArcs(first: i32, last: i32): void {
  for (let i = first; i <= last; i++) {
    store<u8>(i, coarsen(distance(vertexAt(i), vertexAt(i + 1))), ARCS);
  }
}

@inline
function search(moveLimit: i32, isSmall: bool): i32 {
  const n = vertexCount;
  measureArcs(0, n - 1);
  let a = 0, b = 0;
  for (let moves = 0; moves < moveLimit; moves++) {
    let pair = firstPair(0, a, a, b + 1, isSmall);
    for (; pair == NO_PAIR; a++) {
      if (a >= n - 2) return moves;
      pair = firstPair(a, a + 1, a + 2, n, isSmall);
    }
    a = pair >> 16;
    b = pair & 0xffff;
    for (let i = a + 1, j = b; i < j; i++, j--) {
      const vertex = vertexAt(i);
      setVertexAt(i, vertexAt(j));
      setVertexAt(j, vertex);
    }
    measureArcs(a, b);
  }
  return moveLimit;
}

function searchSmall(moveLimit: i32): i32 {
  return search(moveLimit, true);
}

function searchLarge(moveLimit: i32): i32 {
  return search(moveLimit, false);
}

/** Makes up to `moveLimit` moves, and counts them. */
export function run(moveLimit: i32): i32 {
  return vertexCount <= SHUFFLE_VERTICES ? searchSmall(moveLimit) : searchLarge(moveLimit);
}
