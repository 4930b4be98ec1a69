// The length of an arc: looked up in a matrix, or worked out from the places of its ends.
import { allocate } from "../../../base/assembly/heap";
import { addressOf, Stop, vertexCount } from "./records";

/** In the order of SHAPES in lib/routing/search/distances.ts, which explains them. */
const enum Shape {
  Plane,
  Space,
  Sphere,
  Manhattan,
  Maximum,
  Matrix,
}

let shape: Shape = Shape.Plane;
/** A length x becomes `sign * floor(factor * x + offset)`. The factor has the sign too. */
let factor: f64 = 1;
let offset: f64 = 0;
let sign: f64 = 1;
let matrix: usize = 0;

export function useFormula(ofShape: i32, times: f64, plus: f64, roundsUp: bool): void {
  shape = ofShape;
  sign = roundsUp ? -1 : 1;
  factor = sign * times;
  offset = plus;
}

/** Gives the address at which the matrix is expected, with -1 where there is no road. */
export function useMatrix(): usize {
  shape = Shape.Matrix;
  return matrix = allocate(4 * vertexCount * vertexCount);
}

@inline
export function isPlane(): bool {
  return shape == Shape.Plane;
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
  return rounded(shape == Shape.Space ? straight : 2 * Math.asin(min(1, straight / 2)));
}

@inline
export function distance(from: Stop, to: Stop): f64 {
  if (isPlane()) return planeDistance(from, to);
  if (shape != Shape.Matrix) return spaceDistance(from, to);
  const entry = load<i32>(matrix + (<i32> from.index * vertexCount + to.index << 2));
  return entry < 0 ? Infinity : <f64> entry;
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

/** An arc with no road adds nothing to the cost or the time. Such arcs are counted apart. */
@inline
export function onRoad(length: f64): f64 {
  return length < Infinity ? length : 0;
}
