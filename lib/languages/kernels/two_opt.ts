// 2-opt replaces the arcs at positions a and b by reversing the section between them. The first
// improving pair is applied, and the scan starts again.
import type { Matrix, Tour, Vertices } from "./layouts.ts";

/** Improves `tour` in place, and counts the reversals. An asymmetric matrix can make it cycle. */
export function twoOpt(d: Matrix, tour: Tour): number {
  let moves = 0;
  while (improveOnce(d, tour)) moves++;
  return moves;
}

function improveOnce(d: Matrix, { items: s, size }: Tour): boolean {
  const { n, row, at } = d;
  for (let a = 0; a < n - 2; a++) {
    const fromA = row(s[a]);
    const fromNext = row(s[a + 1]);
    const arcA = at(fromA, s[a + 1]);
    let x = s[a + 2] | 0;
    for (let afterB = a + 3; afterB < size; afterB++) {
      const y = s[afterB] | 0;
      const removed = (arcA + at(row(x), y)) | 0;
      const added = (at(fromA, x) + at(fromNext, y)) | 0;
      if (removed > added) {
        reverse(s, a + 1, afterB - 1);
        return true;
      }
      x = y;
    }
  }
  return false;
}

function reverse(s: Vertices, first: number, last: number): void {
  for (; first < last; first++, last--) {
    const vertex = s[first];
    s[first] = s[last];
    s[last] = vertex;
  }
}
