// The length of an arc and its travel time: looked up in a matrix, or worked out from its ends' places.
import { allocate } from "../../../base/assembly/heap";
import { Feature, has } from "./features";
import { addressOf, exists } from "./list";
import { isDepot, Stop, VehicleType, vertexCount } from "./records";

/** In the order of SHAPES in lib/routing/search/roads.ts. */
const enum Shape {
  Straight,
  Sphere,
  Manhattan,
  Maximum,
}

let shape: Shape = Shape.Straight;
/** A length x becomes `sign * floor(factor * x + offset)`. The factor has the sign too. */
let factor: f64 = 1;
let offset: f64 = 0;
let sign: f64 = 1;

export function useFormula(ofShape: i32, times: f64, plus: f64, roundsUp: bool): void {
  shape = ofShape;
  sign = roundsUp ? -1 : 1;
  factor = sign * times;
  offset = plus;
}

/** A matrix is a float that its entries are multiplied by, and then those, with -1 for no road. */
export function newMatrix(): usize {
  return allocate(8 + 4 * vertexCount * vertexCount);
}

@inline
function lookUp(matrix: usize, from: Stop, to: Stop): f64 {
  const entry = load<i32>(matrix + (<i32> from.index * vertexCount + to.index << 2), 8);
  return has(Feature.MissingRoads) && entry < 0 ? Infinity : <f64> entry * load<f64>(matrix);
}

@inline
function rounded(length: f64): f64 {
  return sign * floor(factor * length + offset);
}

@inline
export function planeDistance(a: Stop, b: Stop): f64 {
  const dx = a.x - b.x, dy = a.y - b.y;
  return rounded(sqrt(dx * dx + dy * dy));
}

function spaceDistance(a: Stop, b: Stop): f64 {
  const dx = abs(a.x - b.x), dy = abs(a.y - b.y), dz = abs(a.z - b.z);
  if (shape == Shape.Manhattan) return rounded(dx + dy + dz);
  if (shape == Shape.Maximum) return rounded(max(max(dx, dy), dz));
  const straight = sqrt(dx * dx + dy * dy + dz * dz);
  return rounded(shape == Shape.Straight ? straight : 2 * Math.asin(min(1, straight / 2)));
}

/** A depot stop lies where its route starts, but an arc into it leads to where the route ends. */
@inline
function headOf(to: Stop, type: VehicleType): Stop {
  return has(Feature.OtherEnds) && isDepot(to) ? type.end : to;
}

@inline
export function distance(from: Stop, to: Stop, type: VehicleType): f64 {
  to = headOf(to, type);
  if (has(Feature.OtherEnds) && !exists(to)) return 0;
  if (has(Feature.Plane)) return planeDistance(from, to);
  return has(Feature.Matrix) ? lookUp(type.lengths, from, to) : spaceDistance(from, to);
}

/** An arc with no road adds nothing to the cost or the time. Such arcs are counted apart. */
@inline
export function onRoad(length: f64): f64 {
  return has(Feature.MissingRoads) && length == Infinity ? 0 : length;
}

/** Of an arc whose length is known. */
@inline
export function travelTime(from: Stop, to: Stop, type: VehicleType, length: f64): f64 {
  if (!has(Feature.OwnTimes)) return onRoad(length);
  to = headOf(to, type);
  return exists(to) && length < Infinity ? lookUp(type.times, from, to) : 0;
}

@inline
export function travelIn(stop: Stop): f64 {
  return has(Feature.OwnTimes) ? stop.timeIn : onRoad(stop.lengthIn);
}

@inline
export function travelOut(stop: Stop): f64 {
  return has(Feature.OwnTimes) ? stop.timeOut : onRoad(stop.lengthOut);
}

/** x and y. */
@inline
export function placeOf(stop: Stop): v128 {
  return v128.load(addressOf(stop), offsetof<Stop>("x"));
}

/** From one place to two stops at once. */
@inline
export function planeDistances(place: v128, a: Stop, b: Stop): v128 {
  const toA = f64x2.sub(placeOf(a), place), toB = f64x2.sub(placeOf(b), place);
  const dx = f64x2.shuffle(toA, toB, 0, 2), dy = f64x2.shuffle(toA, toB, 1, 3);
  const straight = f64x2.sqrt(f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy)));
  const scaled = f64x2.add(f64x2.mul(f64x2.splat(factor), straight), f64x2.splat(offset));
  return f64x2.mul(f64x2.splat(sign), f64x2.floor(scaled));
}
