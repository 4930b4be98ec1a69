// Or-opt moves a segment of one to three vertices, not reversed, into the arc at position p. The
// first improving move is applied, and the scan starts again.
import type { Matrix, Tour, Vertices } from "./layouts.ts";

const MAX_SEGMENT = 3;
const NONE = -1;

/** Improves `tour` in place, and counts the moves. */
export function orOpt(d: Matrix, tour: Tour): number {
  let moves = 0;
  while (improveOnce(d, tour.items, tour.size)) moves++;
  return moves;
}

function improveOnce(d: Matrix, s: Vertices, size: number): boolean {
  const { n, row, at } = d;
  for (let i = 1; i < n; i++) {
    const first = s[i] | 0;
    const fromBefore = row(s[i - 1]);
    for (let end = i + 1; end <= Math.min(i + MAX_SEGMENT, n); end++) {
      const fromLast = row(s[end - 1]);
      const gain = at(fromBefore, first) + at(fromLast, s[end]) - at(fromBefore, s[end]);
      let p = firstCheaperArc(d, s, 0, i, first, fromLast, gain);
      if (p === NONE) p = firstCheaperArc(d, s, end, size, first, fromLast, gain);
      if (p !== NONE) {
        moveSegment(s, i, end, p);
        return true;
      }
    }
  }
  return false;
}

/** The position of the first arc of `s[start..stop)` that takes a segment for less than `gain`. */
function firstCheaperArc<Row>(
  { row, at }: Matrix<Row>,
  s: Vertices,
  start: number,
  stop: number,
  first: number,
  fromLast: Row,
  gain: number,
): number {
  let x = s[start] | 0;
  for (let afterP = start + 1; afterP < stop; afterP++) {
    const y = s[afterP] | 0;
    const fromX = row(x);
    const added = (at(fromX, first) + at(fromLast, y)) | 0;
    if (((added - at(fromX, y)) | 0) < gain) return afterP - 1;
    x = y;
  }
  return NONE;
}

/** Moves `s[i..end)` to just after position `p`. */
function moveSegment(s: Vertices, i: number, end: number, p: number): void {
  const length = end - i;
  const first = s[i], second = s[i + 1], last = s[end - 1];
  if (p < i) {
    for (let k = i - 1; k > p; k--) s[k + length] = s[k];
  } else {
    for (let k = end; k <= p; k++) s[k - length] = s[k];
  }
  const target = p < i ? p + 1 : p + 1 - length;
  s[target] = first;
  if (length === MAX_SEGMENT) s[target + 1] = second;
  s[target + length - 1] = last;
}
