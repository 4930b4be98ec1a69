// Or-opt moves a segment of one to three vertices, not reversed, into the arc at position p. The
// first improving move is applied, and the scan starts again.
import type { Matrix, Tour, Vertices } from "./layouts.ts";

const MAX_SEGMENT = 3;

/** Improves `tour` in place, and counts the moves. */
export function orOpt(d: Matrix, tour: Tour): number {
  let moves = 0;
  while (improveOnce(d, tour.items, tour.size)) moves++;
  return moves;
}

function improveOnce(d: Matrix, s: Vertices, size: number): boolean {
  const { n } = d;
  for (let i = 1; i < n; i++) {
    const first = s[i] | 0;
    const fromBefore = d.row(s[i - 1]);
    for (let end = i + 1; end <= Math.min(i + MAX_SEGMENT, n); end++) {
      const fromLast = d.row(s[end - 1]);
      const gain = d.at(fromBefore, first) + d.at(fromLast, s[end]) - d.at(fromBefore, s[end]);
      // The arcs before the segment, and then those after it.
      for (let side = 0; side < 2; side++) {
        const start = side === 0 ? 0 : end;
        const stop = side === 0 ? i : size;
        let x = s[start] | 0;
        for (let afterP = start + 1; afterP < stop; afterP++) {
          const y = s[afterP] | 0;
          const fromX = d.row(x);
          const cost = (d.at(fromX, first) + d.at(fromLast, y) - d.at(fromX, y)) | 0;
          if (cost < gain) {
            moveSegment(s, i, end, afterP - 1);
            return true;
          }
          x = y;
        }
      }
    }
  }
  return false;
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
