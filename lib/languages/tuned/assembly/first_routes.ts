// Splits the tour as it stands, with the terms of split.ts and a queue for the window (Vidal, 2016).
import { capacity, demandOf } from "./customers";
import { distance, get, set, VERTEX_ARRAY_BYTES, vertexAt, vertexCount } from "./memory";

/** The queue: positions at which a route could start, and their costs, which rise. */
const STARTS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
const COSTS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
/** By position: the load up to it, and the start of the best route that ends there. */
const LOADS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
const BEST_STARTS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

/** Writes the routes as stops that end at `last`, and gives the address of the first. */
export function splitTour(last: usize): usize {
  const n = vertexCount;
  let potential: i64 = 0, along: i64 = 0, carried: i64 = 0;
  for (let j = 1, head = 0, tail = 0; j < n; j++) {
    const v = vertexAt(j);
    along += distance(vertexAt(j - 1), v);
    set<i64>(LOADS, j, carried += demandOf(v));
    const cost = potential + distance(0, v) - along;
    // An equal cost stays, since a tie goes to the earliest start.
    while (tail > head && get<i64>(COSTS, tail - 1) > cost) tail--;
    set<i32>(STARTS, tail, j);
    set<i64>(COSTS, tail++, cost);
    while (carried - get<i64>(LOADS, get<i32>(STARTS, head) - 1) > capacity()) head++;
    set<i32>(BEST_STARTS, j, get<i32>(STARTS, head));
    potential = get<i64>(COSTS, head) + along + distance(v, 0);
  }
  let first = last;
  store<i32>(last, 0);
  for (let j = n - 1; j > 0; store<i32>(first -= 4, 0)) {
    for (const start = get<i32>(BEST_STARTS, j); j >= start; j--) store<i32>(first -= 4, vertexAt(j));
  }
  return first;
}
