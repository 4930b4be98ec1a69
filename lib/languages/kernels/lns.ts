// Large neighbourhood search: take out every other vertex, then put them back by cheapest insertion.
import type { Matrix, Tour, TourClass } from "./layouts.ts";

const ITERATIONS = 10;
/** Above the cost of any insertion. */
const NO_COST = 2 ** 30 - 1;

/** The cheapest insertion so far. As local variables, these would crowd the scan's registers. */
const best = { cost: NO_COST, index: 0, position: 0 };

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
  best.cost = NO_COST;
  for (let index = 0; index < unplanned.size; index++) {
    tryEveryArc(d, tour, unplanned.items[index] | 0, index);
  }
  tour.insert(best.position, unplanned.remove(best.index));
  return best.cost;
}

/** Updates `best` with the insertions of `v`, which waits at `index` among the unplanned. */
function tryEveryArc(
  { row, at }: Matrix,
  { items: s, size }: Tour,
  v: number,
  index: number,
): void {
  const fromV = row(v);
  let fromX = row(s[0]);
  let least = best.cost;
  for (let position = 1; position < size; position++) {
    const y = s[position] | 0;
    const added = (at(fromX, v) + at(fromV, y)) | 0;
    const cost = (added - at(fromX, y)) | 0;
    if (cost < least) {
      best.cost = least = cost;
      best.index = index;
      best.position = position;
    }
    fromX = row(y);
  }
}
