// Exact because it draws the reference's random numbers and chooses the reference's places, ties
// included. It skips a route only where a lower bound is above the cost of a place already found.
// The rest is bookkeeping. Each arc keeps its length, so a place needs only the customer's own
// distances, and the cost is updated as arcs come and go. A route of the best solution is copied
// only when it is about to be lost.
import { capacity, demandOf } from "./customers";
import { get, set, VERTEX_ARRAY_BYTES, vertexAt, vertexCount } from "./memory";
import { prepareBounds, renewBounds } from "./sisr/bounds";
import { PLACED_IN, REMOVED, ROUTE_OF, counts, TOUCHED, TOUCHED_BITS } from "./sisr/iteration";
import { orderRemoved } from "./sisr/order";
import { insert, openRoute, prepareRecreate, recreate } from "./sisr/recreate";
import { BEST, clearRoute, CURRENT, prepareRoutes, routeAt, WORKING } from "./sisr/routes";
import { nearAddress, nearCount, ruin } from "./sisr/ruin";
import { below, reseed } from "./sisr/xorshift";

export { amountsAddress } from "./customers";
export { reserve, tourAddress } from "./memory";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";
export { ranksAddress } from "./sisr/order";
export { nearAddress };

const NO_ROUTE: i32 = -1;
/** By route: the least cost at the time when its best copy was made, or else -1. */
const SAVED_AT: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
/** The best routes on their way out: the customers of each, and then 0. */
const STOPS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);

export let cost: i64 = 0;
export let leastCost: i64 = 0;

/** Makes the working routes the current ones, or the other way round. */
@inline
function settle(isAccepted: bool): void {
  const source = select(WORKING, CURRENT, isAccepted);
  for (let i = 0, count = counts().touched; i < count; i++) {
    const r = get<i32>(TOUCHED, i);
    routeAt(r, WORKING + CURRENT - source).copyFrom(routeAt(r, source));
    if (isAccepted) renewBounds(r);
    set<u64>(TOUCHED_BITS, r >> 6, 0);
  }
  counts().change = 0;
  counts().touched = 0;
  counts().removed = 0;
}

/** Builds the first solution from the tour. */
export function start(): void {
  reseed();
  for (let r = 0; r < counts().routeCount; r++) {
    clearRoute(r);
    renewBounds(r);
  }
  memory.fill(ROUTE_OF, <u8> NO_ROUTE, 4 * vertexCount);
  memory.fill(SAVED_AT, 255, 8 * vertexCount);
  counts().used = 0;
  counts().routeCount = 0;
  cost = 0;
  for (let i = 1; i < vertexCount; i++) {
    if (get<i32>(ROUTE_OF, vertexAt(i)) != NO_ROUTE) continue;
    const near = nearAddress(vertexAt(i)), route = routeAt(counts().used);
    for (let k = 0, place = openRoute(); k < nearCount(); k++) {
      const c = <i32> get<u16>(near, k);
      if (get<i32>(ROUTE_OF, c) != NO_ROUTE || route.load + demandOf(c) > capacity()) continue;
      set<i32>(ROUTE_OF, c, insert(c, place++));
    }
    cost += counts().change;
    settle(true);
  }
  leastCost = cost;
}

@inline
function allowance(temperature: i64): i64 {
  let halvings = 0;
  while (halvings < 16 && below(2) == 0) halvings++;
  return temperature * (256 * halvings + below(256)) >> 16;
}

@inline
function saveBestRoutes(): void {
  for (let i = 0; i < counts().touched; i++) {
    const r = get<i32>(TOUCHED, i);
    if (get<i64>(SAVED_AT, r) == leastCost) continue;
    set<i64>(SAVED_AT, r, leastCost);
    routeAt(r, BEST).copyFrom(routeAt(r, CURRENT));
  }
}

function iterateOnce(temperature: i64): void {
  const used = counts().used;
  ruin();
  orderRemoved();
  recreate();
  const isAccepted = counts().change <= allowance(temperature);
  if (isAccepted) {
    cost += counts().change;
    if (cost < leastCost) leastCost = cost;
    else saveBestRoutes();
    for (let i = 0; i < counts().removed; i++) {
      set<i32>(ROUTE_OF, get<i32>(REMOVED, i), get<i32>(PLACED_IN, i));
    }
  } else counts().used = used;
  settle(isAccepted);
}

export function iterate(count: i32, temperature: f64): void {
  for (let i = 0; i < count; i++) iterateOnce(<i64> temperature);
}

export function stopsAddress(): usize {
  return STOPS;
}

/** Gives the number of stops. */
export function writeStops(): i32 {
  let count = 0;
  for (let r = 0; r < counts().routeCount; r++) {
    const route = routeAt(r, get<i64>(SAVED_AT, r) == leastCost ? BEST : CURRENT);
    for (let arc = 0; route.size > 0 && arc <= route.size; arc++) {
      set<i32>(STOPS, count++, route.head(arc));
    }
  }
  return count;
}

export function prepare(mostCustomers: i32): void {
  prepareRoutes(mostCustomers);
  prepareBounds();
  prepareRecreate();
}
