// One-byte copies of the matrix and of the routes, which screen a customer's moves with 16 others at
// once. What a move adds is never overstated, nor what it cuts understated, so the screen passes
// every improving move, and the exact numbers have the last word.
import { cappedSum, lookUp } from "./bytes";
import { chooseUnit, coarsenCost } from "./coarse_unit";
import { closeOf, openOf, serviceOf } from "./customers";
import { distance, get, vertexCount } from "./memory";
import { nearAddress, nearCount } from "./neighbours";

/** Past this many vertices, the shuffles would cost more than the screen saves. */
export const MAX_SCREENED: i32 = 96;
/** The coarse units in a typical distance. Sums of four must seldom reach 255. */
const TYPICAL_UNITS: f64 = 48;
const NEAR_BYTES: i32 = 32;

/** The least that each arc can cost, in rows by its start and by its end. */
const FROM: usize = memory.data(MAX_SCREENED * MAX_SCREENED, 64);
const TO: usize = memory.data(MAX_SCREENED * MAX_SCREENED, 64);
/** A customer's list is filled up with itself, which never passes. */
const NEAR: usize = memory.data(MAX_SCREENED * NEAR_BYTES, 64);
/** By vertex, the fields of its visit. */
const PREVIOUS: usize = memory.data(MAX_SCREENED, 64);
const NEXT: usize = memory.data(MAX_SCREENED, 64);
const ROUTE: usize = memory.data(MAX_SCREENED, 64);
const CUT_BEFORE: usize = memory.data(MAX_SCREENED, 64);
const CUT_AFTER: usize = memory.data(MAX_SCREENED, 64);
const PASSED: usize = memory.data(MAX_SCREENED, 64);
const ONE: usize = memory.data<u8>([1]);

/** The bytes of a row, in steps of 32. */
let rowBytes: i32 = 0;

export function preparePairScreen(isTimed: bool): void {
  const n = vertexCount;
  rowBytes = (n + 31) & ~31;
  chooseUnit(TYPICAL_UNITS);
  for (let a = 0; a < n; a++) {
    for (let b = 0; b < n; b++) {
      // Even the earliest departure may come too late.
      const warp = isTimed ? max(0, openOf(a) + serviceOf(a) + distance(a, b) - closeOf(b)) : 0;
      const cost = coarsenCost(warp + distance(a, b));
      store<u8>(a * rowBytes + b, cost, FROM);
      store<u8>(b * rowBytes + a, cost, TO);
    }
    for (let k = 0; k < NEAR_BYTES; k++) {
      store<u8>(a * NEAR_BYTES + k, k < nearCount() ? get<i32>(nearAddress(a), k) : a, NEAR);
    }
  }
}

@inline
export function noteLink(a: i32, b: i32): void {
  store<u8>(a, b, NEXT);
  store<u8>(b, a, PREVIOUS);
}

@inline
export function noteRoute(v: i32, index: i32): void {
  store<u8>(v, index, ROUTE);
}

@inline
export function noteCutBefore(v: i32, cut: i64): void {
  store<u8>(v, coarsenCost(cut), CUT_BEFORE);
}

@inline
export function noteCutAfter(v: i32, cut: i64): void {
  store<u8>(v, coarsenCost(cut), CUT_AFTER);
}

@inline
function screenWithSpan(u: i32, span: i32): i32 {
  const fromU = FROM + u * span, toU = TO + u * span, afterU = <i32> load<u8>(u, NEXT);
  const fromBeforeU = FROM + load<u8>(u, PREVIOUS) * span, toAfterU = TO + afterU * span;
  // Cuts are rounded down, so each but the first in a sum gets a unit more.
  const one = v128.load8_splat(ONE), route = v128.load8_splat(u, ROUTE);
  const tailsCut = cappedSum(v128.load8_splat(u, CUT_AFTER), one);
  const relocateCut = cappedSum(tailsCut, cappedSum(v128.load8_splat(u, CUT_BEFORE), one));
  const swapCut = cappedSum(relocateCut, one), bypass = v128.load8_splat(fromBeforeU + afterU);
  for (let v = 0, n = vertexCount; v < n; v += 16) {
    const onward = lookUp(fromU, v128.load(v, NEXT), span), afterV = v128.load(v, CUT_AFTER);
    const crossed = cappedSum(onward, v128.load(toAfterU + v));
    const inward = cappedSum(lookUp(toU, v128.load(v, PREVIOUS), span), v128.load(fromBeforeU + v));
    const relocate = i8x16.le_u(
      cappedSum(onward, cappedSum(v128.load(toU + v), bypass)),
      cappedSum(afterV, relocateCut),
    );
    const swap = i8x16.le_u(
      cappedSum(crossed, inward),
      cappedSum(cappedSum(v128.load(v, CUT_BEFORE), afterV), swapCut),
    );
    const swapTails = i8x16.le_u(crossed, cappedSum(afterV, tailsCut));
    const isSameRoute = i8x16.eq(v128.load(v, ROUTE), route);
    v128.store(v, v128.andnot(v128.or(v128.or(relocate, swapTails), swap), isSameRoute), PASSED);
  }
  const near = NEAR + u * NEAR_BYTES;
  return i8x16.bitmask(lookUp(PASSED, v128.load(near), span)) |
    i8x16.bitmask(lookUp(PASSED, v128.load(near, 16), span)) << 16;
}

/** A bit for each neighbour of `u` that is on another route, and with which a move may improve. */
export function screenNeighbours(u: i32): i32 {
  if (rowBytes == 32) return screenWithSpan(u, 32);
  return rowBytes == 64 ? screenWithSpan(u, 64) : screenWithSpan(u, 96);
}
