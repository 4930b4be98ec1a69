// Exact because pairs are still taken in the reference's order, and only two kinds of work are
// skipped. A pair whose two routes have not changed since it was last tried would fail again. And
// new arcs can only add warp, so a move whose lengths alone outweigh what it cuts cannot improve.
import { demandOf } from "./customers";
import { splitTour } from "./first_routes";
import { distance, distances, get, rowOf, set, VERTEX_ARRAY_BYTES, vertexCount } from "./memory";
import { link, prepareRoutes, renew, routeAt, visitOf, warpBetween, warpThrough } from "./routes";
import { solveWith } from "./seeds";

export { amountsAddress } from "./customers";
export { reserve, tourAddress } from "./memory";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";

const NEIGHBOURS: i32 = 20;
/** By customer: the nearest others. */
const NEAR: usize = memory.data(NEIGHBOURS * VERTEX_ARRAY_BYTES, 64);
/** Routes on their way in or out: the customers of each, and then 0. */
const STOPS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);

let hasWindows: bool = false;
let nearCount: i32 = 0;
let routeCount: i32 = 0;

export function nearAddress(u: i32): usize {
  return NEAR + (u * NEIGHBOURS << 2);
}

export function stopsAddress(): usize {
  return STOPS;
}

/** What taking `u` out of its route saves. */
@inline
function removalGain(u: i32, isTimed: bool): i64 {
  const visit = visitOf(u), gain = visit.cutAround - distance(visit.previous, visit.next);
  return isTimed ? gain - warpBetween(visit.previous, visit.next) : gain;
}

/** Applies the first improving move of `u` with a neighbour in [near, end). Gives that, or `end`. */
@inline
function improveOnce(u: i32, near: usize, end: usize, since: i64, isTimed: bool): usize {
  const n = vertexCount, d = distances, visitU = visitOf(u), a = visitU.route;
  const beforeU = visitU.previous, afterU = visitU.next, gain = removalGain(u, isTimed);
  // V8 would load these anew for each neighbour.
  const cutAfterU = visitU.cutAfter, cutAroundU = visitU.cutAround, room = a.room;
  const demand = demandOf(u), loadSoFar = visitU.loadSoFar;
  const fromU = rowOf(u), fromBeforeU = rowOf(beforeU), toU = d + (u << 2), toAfterU = d + (afterU << 2);
  for (; near < end; near += 4) {
    const v = load<i32>(near), visitV = visitOf(v), b = visitV.route;
    if (b.changedAt <= since) continue;
    const beforeV = visitV.previous, afterV = visitV.next, cutAfterV = visitV.cutAfter;
    const onward = <i64> get<i32>(fromU, afterV), both = onward + get<i32>(toAfterU, v * n);
    const relocate = onward + get<i32>(toU, v * n) - cutAfterV - gain;
    const swap = both + get<i32>(fromBeforeU, v) + get<i32>(toU, beforeV * n) - cutAroundU -
      visitV.cutAround;
    const swapTails = both - cutAfterU - cutAfterV;

    // Each is negative if its move fits and may improve. Sign bits spare unpredictable branches.
    const heavier = demand - demandOf(v), ahead = loadSoFar - visitV.loadSoFar, roomB = b.room;
    const mayRelocate = relocate & ~(roomB - demand);
    const maySwap = swap & ~(roomB - heavier | room + heavier);
    const maySwapTails = swapTails & ~(roomB - ahead | room + ahead);
    if (((mayRelocate | maySwap | maySwapTails) & -<i64> (a != b)) >= 0) continue;

    if (mayRelocate < 0 && (!isTimed || relocate + warpThrough(v, u, afterV) < 0)) {
      link(a, beforeU, afterU);
      visitV.next = u;
      visitU.next = afterV;
      break;
    }
    if (
      maySwap < 0 &&
      (!isTimed || swap + warpThrough(beforeU, v, afterU) + warpThrough(beforeV, u, afterV) < 0)
    ) {
      link(a, beforeU, v);
      link(b, beforeV, u);
    } else if (
      maySwapTails >= 0 ||
      (isTimed && swapTails + warpBetween(u, afterV) + warpBetween(v, afterU) >= 0)
    ) continue;
    visitU.next = afterV;
    visitV.next = afterU;
    break;
  }
  return near;
}

@inline
function search(isTimed: bool): i64 {
  const n = vertexCount;
  for (let index = 0; index < routeCount; index++) {
    renew(routeAt(index), isTimed);
    routeAt(index).changedAt = 0;
  }
  for (let u = 1; u < n; u++) visitOf(u).triedAt = -1;
  for (let moves: i64 = 0, before: i64 = -1; before < moves;) {
    before = moves;
    for (let u = 1; u < n; u++) {
      const visit = visitOf(u), end = nearAddress(u) + (nearCount << 2), triedAt = visit.triedAt;
      visit.triedAt = moves;
      for (let near = nearAddress(u);; near += 4) {
        const a = visit.route;
        near = improveOnce(u, near, end, select<i64>(triedAt, -1, a.changedAt <= triedAt), isTimed);
        if (near == end) break;
        const b = visitOf(load<i32>(near)).route;
        a.changedAt = b.changedAt = ++moves;
        renew(a, isTimed);
        renew(b, isTimed);
      }
    }
  }

  let cost: i64 = 0;
  for (let index = 0; index < routeCount; index++) {
    cost += routeAt(index).warp + distance(0, routeAt(index).first);
  }
  for (let v = 1; v < n; v++) cost += distance(v, visitOf(v).next);
  return cost;
}

function improve(): i64 {
  return hasWindows ? search(true) : search(false);
}

function solve(): i64 {
  routeCount = splitTour();
  return improve();
}

/** Searches from `count` routes among the stops. */
export function improveStops(count: i32): void {
  routeCount = count;
  for (let index = 0, k = 0, last = 0; index < count; index += <i32> (last == 0)) {
    link(routeAt(index), last, get<i32>(STOPS, k));
    last = get<i32>(STOPS, k++);
  }
  improve();
}

/** Puts the present routes among the stops, and counts the stops. */
export function writeStops(): i32 {
  let count = 0;
  for (let index = 0; index < routeCount; index++) {
    for (let v = routeAt(index).first; v != 0; v = visitOf(v).next) set<i32>(STOPS, count++, v);
    set<i32>(STOPS, count++, 0);
  }
  return count;
}

export function prepare(isTimed: bool): void {
  hasWindows = isTimed;
  nearCount = min(NEIGHBOURS, vertexCount - 2);
  prepareRoutes();
  solveWith(solve);
}
