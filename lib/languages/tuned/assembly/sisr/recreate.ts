// Puts each removed customer where it costs least.
import { capacity, demandOf } from "../customers";
import { leastLane } from "../lanes";
import {
  copyMatrix, distances, get, isSymmetric, rowBytesOf, rowOf, set, vertexCount,
} from "../memory";
import { hopeful } from "./bounds";
import { PLACED_IN, REMOVED, counts, touch, TOUCHED_BITS } from "./iteration";
import { BIAS, routeAt } from "./routes";
import { below } from "./xorshift";

/** A place is a route's number, and then an arc's in this many bits. */
const ARC_BITS: i32 = 13;
const NO_PLACE: i32 = -1;
/** An offer is a cost less BIAS, and below it the place. So the least is the reference's choice. */
const NO_OFFER: i64 = <u32> NO_PLACE;

/** Above this, a transposed copy of an asymmetric matrix takes too much memory. */
const MOST_TRANSPOSED: i32 = 4096;

/** The distance from `v` to `c` is at `columns + c * columnBytes + 4 * v * columnStep`. */
let columns: usize = 0;
let columnBytes: i32 = 0;
let columnStep: i32 = 0;
let chosenRecreate: () => void = recreateAsymmetric;

export function prepareRecreate(): void {
  const isMatrixSymmetric = isSymmetric();
  if (isMatrixSymmetric) chosenRecreate = recreateSymmetric;
  const isCopied = !isMatrixSymmetric && vertexCount <= MOST_TRANSPOSED;
  const isInRows = isMatrixSymmetric || isCopied;
  columns = isCopied ? copyMatrix<i32>(true) : distances;
  columnBytes = isCopied ? rowBytesOf<i32>() : isInRows ? vertexCount << 2 : 4;
  columnStep = isInRows ? 1 : vertexCount;
}

/** The entries for four heads, in a list that has `step` words for each vertex. */
@inline
function gather(list: usize, heads: usize, step: i32): v128 {
  let lanes = v128.load32_zero(list + step * load<u16>(heads));
  lanes = v128.load32_lane(list + step * load<u16>(heads, 2), lanes, 1);
  lanes = v128.load32_lane(list + step * load<u16>(heads, 4), lanes, 2);
  return v128.load32_lane(list + step * load<u16>(heads, 6), lanes, 3);
}

/**
 * The cheapest place in some of the 64 routes from `first` on. Each lane keeps the first of its
 * cheapest places, so the least of those is the first of all.
 */
@inline
function bestOffer(c: i32, first: i32, routes: u64, isSame: bool): i64 {
  const fromC = rowOf(c), toC = isSame ? fromC : columns + c * columnBytes, step = columnStep;
  const mostLoad = capacity() - demandOf(c), fromDepot = v128.load32_splat(toC);
  let least = i32x4.splat(0), chosen = i32x4.splat(NO_PLACE);
  for (; routes; routes &= routes - 1) {
    const r = first + <i32> ctz(routes), route = routeAt(r);
    if (route.load > mostLoad || route.size == 0) continue;
    let heads = route.heads, lengths = route.lengths, before = fromDepot;
    let places = i32x4.add(i32x4.splat(r << ARC_BITS), i32x4(0, 1, 2, 3));
    const last = heads + (route.size << 1);
    do {
      const onward = gather(fromC, heads, 1), back = isSame ? onward : gather(toC, heads, step);
      const detours = i32x4.add(i32x4.shuffle(before, back, 3, 4, 5, 6), onward);
      const costs = i32x4.sub(detours, v128.load(lengths));
      chosen = i32x4.max_s(chosen, v128.or(places, i32x4.ge_s(costs, least)));
      least = i32x4.min_s(least, costs);
      places = i32x4.add(places, i32x4.splat(4));
      before = back;
      lengths += 16;
    } while ((heads += 8) <= last);
  }
  let lowest = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  lowest = i32x4.min_s(lowest, i32x4.shuffle(lowest, lowest, 1, 0, 3, 2));
  const place = leastLane<u32>(v128.or(chosen, i32x4.gt_s(least, lowest)));
  return <i64> i32x4.extract_lane(lowest, 0) << 32 | place;
}

/** The touched routes come first. One of them is usually best, and then few others need a look. */
@inline
function cheapestPlace(c: i32, isSame: bool): i32 {
  const count = counts().routeCount;
  let best = NO_OFFER;
  for (let first = 0; first < count; first += 64) {
    const routes = get<u64>(TOUCHED_BITS, first >> 6);
    if (routes) best = min(best, bestOffer(c, first, routes, isSame));
  }
  const toBeat = <i32> (best >> 32) + BIAS;
  for (let first = 0; first < count; first += 64) {
    const untouched = ~get<u64>(TOUCHED_BITS, first >> 6);
    const routes = hopeful(c, first, min(64, count - first), toBeat) & untouched;
    if (routes) best = min(best, bestOffer(c, first, routes, isSame));
  }
  return <i32> best;
}

/** With a biased length of 0, an arc looks like what lies past the end of its route. */
function secondPlace(c: i32, passed: i32): i32 {
  const lengths = routeAt(passed >> ARC_BITS).lengths, arc = passed & ((1 << ARC_BITS) - 1);
  const length = get<i32>(lengths, arc);
  set<i32>(lengths, arc, 0);
  const place = cheapestPlace(c, false);
  set<i32>(lengths, arc, length);
  return place;
}

/** Gives the place in the first empty route. */
export function openRoute(): i32 {
  let r = 0;
  while (routeAt(r).size > 0) r++;
  routeAt(r).setLength(0, 0);
  counts().used++;
  counts().routeCount = max(counts().routeCount, r + 1);
  return r << ARC_BITS;
}

/** Gives the route. */
@inline
export function insert(c: i32, place: i32): i32 {
  const r = place >> ARC_BITS, arc = place & ((1 << ARC_BITS) - 1), route = routeAt(r);
  const lengthTo = get<i32>(columns + c * columnBytes, route.head(arc - 1) * columnStep);
  const lengthFrom = get<i32>(rowOf(c), route.head(arc));
  counts().change += lengthTo + lengthFrom - route.length(arc);
  route.insert(arc, c, lengthTo, lengthFrom);
  touch(r);
  return r;
}

@inline
function putAllBack(isSame: bool): void {
  for (let i = 0, count = counts().removed; i < count; i++) {
    const c = get<i32>(REMOVED, i);
    let place = cheapestPlace(c, isSame);
    if (below(100) == 0 && place != NO_PLACE) place = secondPlace(c, place);
    set<i32>(PLACED_IN, i, insert(c, place == NO_PLACE ? openRoute() : place));
  }
}

/** With a function each, the compiler keeps the two cases apart. */
function recreateSymmetric(): void {
  putAllBack(true);
}

function recreateAsymmetric(): void {
  putAllBack(false);
}

export function recreate(): void {
  chosenRecreate();
}
