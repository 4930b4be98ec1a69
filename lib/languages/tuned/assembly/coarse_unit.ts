// A unit of length so large that most distances fit a byte.
import { distance, vertexCount } from "./memory";

/** The coarse units in 2^32 of the matrix's own. */
let scale: u64 = 0;
/** Any length from here on is 255 units. */
let ceiling: u64 = 0;

/** Gives a typical distance `typicalUnits`. */
export function chooseUnit(typicalUnits: f64): void {
  const n = vertexCount;
  // Averaging float bits gives roughly the geometric mean, which a few huge distances cannot skew.
  let bits: u64 = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) bits += reinterpret<u32>(<f32> (distance(i, j) + 1));
  }
  const typical = reinterpret<f32>(<u32> (bits / (n * (n - 1) / 2)));
  scale = <u64> (4294967296.0 * min<f64>(4, typicalUnits / typical));
  ceiling = (<u64> 255 << 32) / scale + 1;
}

/** A length of up to two distances in coarse units, rounded down, and at most 255. */
@inline
export function coarsen(length: u64): i32 {
  return <i32> min<u64>((length * scale) >> 32, 255);
}

/** The same for a cost with time warp in it, whose product with the scale could overflow. */
@inline
export function coarsenCost(cost: u64): i32 {
  return coarsen(min(cost, ceiling));
}
