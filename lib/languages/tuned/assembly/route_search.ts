// Exact because pairs are still taken in the reference's order, and only those that cannot improve
// are skipped. A pair whose two routes have not changed since it was last tried would fail again.
// New arcs can only add warp, so a move whose lengths alone outweigh what it cuts would fail too.
// And the screen of a small instance passes every improving move.
import { demandOf } from "./customers";
import { splitTour } from "./first_routes";
import { distance, distances, get, rowOf, set, VERTEX_ARRAY_BYTES, vertexCount } from "./memory";
import { nearAddress, nearCount } from "./neighbours";
import { MAX_SCREENED, preparePairScreen, screenNeighbours } from "./pair_screen";
import {
  assignRoutes,
  enter,
  indexOf,
  join,
  joinThrough,
  routeCount,
  SCREENED,
  TIMED,
  totalCost,
  visitOf,
  warpBetween,
  warpThrough,
} from "./routes";
import { solveWith } from "./seeds";

export { amountsAddress } from "./customers";
export { reserve, tourAddress } from "./memory";
export { nearAddress } from "./neighbours";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";

/** Routes on their way in or out: the customers of each, and then 0. A 0 lies before them too. */
const STOPS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64) + 4;
/** By route: its first customer. */
const FIRSTS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

let improve: (first: usize, last: usize) => i64 = (): i64 => 0;

export function stopsAddress(): usize {
  return STOPS;
}

/** A bit for each neighbour of `u` on another route, if either route has changed since `triedAt`. */
@inline
function unsettledNeighbours(u: i32, triedAt: i64): i32 {
  const own = visitOf(u).route, since = select<i64>(triedAt, -1, own.changedAt <= triedAt);
  let bits = 0;
  for (let first = nearAddress(u), near = first + (nearCount() << 2); near > first;) {
    const route = visitOf(load<i32>(near -= 4)).route;
    bits = 2 * bits + (<i32> (route != own) & <i32> (route.changedAt > since));
  }
  return bits;
}

/**
 * Applies the first improving move of `u` with one of the neighbours that have a bit in `left`.
 * Gives that neighbour's rank, or -1.
 */
@inline
function improveOnce(u: i32, left: i32, now: i64, mode: i32): i32 {
  const n = vertexCount, d = distances, visitU = visitOf(u), a = visitU.route;
  const beforeU = visitU.previous, afterU = visitU.next;
  // V8 would load these anew for each neighbour.
  const cutAfterU = visitU.cutAfter, cutAroundU = visitU.cutBefore + cutAfterU;
  const roomOfA = a.room, demandOfU = demandOf(u), loadAfterU = visitU.loadAfter;
  const gain = cutAroundU - distance(beforeU, afterU) - warpBetween(beforeU, afterU, mode);
  const fromU = rowOf(u), fromBeforeU = rowOf(beforeU), toU = d + (u << 2), toAfterU = d + (afterU << 2);
  for (; left; left &= left - 1) {
    const v = get<i32>(nearAddress(u), ctz(left)), visitV = visitOf(v);
    const beforeV = visitV.previous, afterV = visitV.next;
    const onward = <i64> get<i32>(fromU, afterV) - visitV.cutAfter;
    const crossed = onward + get<i32>(toAfterU, v * n);
    const relocate = onward + get<i32>(toU, v * n) - gain;
    const swap = crossed + get<i32>(fromBeforeU, v) + get<i32>(toU, beforeV * n) - cutAroundU -
      visitV.cutBefore;
    const swapTails = crossed - cutAfterU;

    // A sign bit says that a move fits and may improve, which spares an unpredictable branch.
    const b = visitV.route, roomOfB = b.room;
    const heavier = demandOfU - demandOf(v), heavierTail = loadAfterU - visitV.loadAfter;
    const mayRelocate = relocate & ~(roomOfB - demandOfU);
    const maySwap = swap & ~(roomOfB - heavier | roomOfA + heavier);
    const maySwapTails = swapTails & ~(roomOfB - heavierTail | roomOfA + heavierTail);
    if ((mayRelocate | maySwap | maySwapTails) >= 0) continue;

    let shifted = demandOfU;
    if ((mayRelocate & relocate + warpThrough(v, u, afterV, mode)) < 0) {
      enter(u, b, mode);
      join(beforeU, afterU, mode);
      joinThrough(v, u, afterV, mode);
    } else if (
      (maySwap & swap + warpThrough(beforeU, v, afterU, mode) + warpThrough(beforeV, u, afterV, mode)) < 0
    ) {
      shifted = heavier;
      enter(u, b, mode);
      enter(v, a, mode);
      joinThrough(beforeU, v, afterU, mode);
      joinThrough(beforeV, u, afterV, mode);
    } else {
      const warp = warpBetween(u, afterV, mode) + warpBetween(v, afterU, mode);
      if ((maySwapTails & swapTails + warp) >= 0) continue;
      shifted = heavierTail;
      for (let w = afterU; w != 0; w = visitOf(w).next) enter(w, b, mode);
      for (let w = afterV; w != 0; w = visitOf(w).next) enter(w, a, mode);
      join(u, afterV, mode);
      join(v, afterU, mode);
    }
    a.room += shifted;
    b.room -= shifted;
    a.changedAt = b.changedAt = now;
    return ctz(left);
  }
  return -1;
}

/** Ends at a customer since whose last turn nothing has moved, for then all others have had theirs. */
@inline
function search(first: usize, last: usize, mode: i32): i64 {
  assignRoutes(first, last, mode);
  let moves: i64 = 0;
  for (let u = 1; visitOf(u).triedAt < moves; u = select(u + 1, 1, u + 1 < vertexCount)) {
    const triedAt = visitOf(u).triedAt;
    visitOf(u).triedAt = moves;
    for (let untried = -1;; moves++) {
      const left = untried & (mode & SCREENED ? screenNeighbours(u) : unsettledNeighbours(u, triedAt));
      const rank = left ? improveOnce(u, left, moves + 1, mode) : -1;
      if (rank < 0) break;
      untried = -2 << rank;
    }
  }
  return totalCost(mode);
}

function solve(): i64 {
  const last = STOPS + (vertexCount << 3);
  return improve(splitTour(last), last);
}

/** Searches from `count` routes among the stops. */
export function improveStops(count: i32): void {
  improve(STOPS - 4, STOPS + (vertexCount + count - 2 << 2));
}

/** Puts the present routes among the stops, and counts the stops. */
export function writeStops(): i32 {
  memory.fill(FIRSTS, 0, routeCount << 2);
  for (let v = 1; v < vertexCount; v++) {
    if (visitOf(v).previous == 0) set<i32>(FIRSTS, indexOf(visitOf(v).route), v);
  }
  let count = 0;
  for (let index = 0; index < routeCount; index++) {
    for (let v = get<i32>(FIRSTS, index); v != 0; v = visitOf(v).next) set<i32>(STOPS, count++, v);
    set<i32>(STOPS, count++, 0);
  }
  return count;
}

export function prepare(isTimed: bool): void {
  if (vertexCount <= MAX_SCREENED) {
    preparePairScreen(isTimed);
    if (isTimed) improve = (first: usize, last: usize): i64 => search(first, last, SCREENED | TIMED);
    else improve = (first: usize, last: usize): i64 => search(first, last, SCREENED);
  } else if (isTimed) improve = (first: usize, last: usize): i64 => search(first, last, TIMED);
  else improve = (first: usize, last: usize): i64 => search(first, last, 0);
  solveWith(solve);
}
