// Large neighbourhood search: take out every other vertex, then put them back by cheapest insertion.
import type { Matrix, Tour, TourClass } from "./layouts.ts";

const ITERATIONS = 10;

/** Rebuilds `tour` in place, and adds up the insertion costs. */
export function lns(d: Matrix, tour: Tour, Sequence: TourClass): number {
  const unplanned = new Sequence(d.n);
  let total = 0;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    // Each removal brings the next odd position one closer.
    for (let position = 1; position < tour.size - 1; position++) {
      unplanned.insert(unplanned.size, tour.remove(position));
    }
    while (unplanned.size > 0) total += insertCheapest(d, tour, unplanned);
  }
  return total;
}

function insertCheapest(d: Matrix, tour: Tour, unplanned: Tour): number {
  const { items: s, size } = tour;
  let bestCost = 0x7fffffff;
  let bestIndex = 0;
  let bestPosition = 0;
  for (let index = 0; index < unplanned.size; index++) {
    const v = unplanned.items[index] | 0;
    const fromV = d.row(v);
    let x = s[0] | 0;
    for (let position = 1; position < size; position++) {
      const y = s[position] | 0;
      const fromX = d.row(x);
      const cost = (d.at(fromX, v) + d.at(fromV, y) - d.at(fromX, y)) | 0;
      if (cost < bestCost) {
        bestCost = cost;
        bestIndex = index;
        bestPosition = position;
      }
      x = y;
    }
  }
  tour.insert(bestPosition, unplanned.remove(bestIndex));
  return bestCost;
}
