// Vectors of whole numbers. Kernels take the narrowest `Lane` in which their sums are exact.

/** Up to this distance, the sum or difference of two fits 16 bits. */
export const SHORT_DISTANCE: i32 = 16383;

@inline
export function least<Lane>(a: v128, b: v128): v128 {
  if (isFloat<Lane>()) return f64x2.pmin(a, b);
  else return v128.min<Lane>(a, b);
}

@inline
export function leastLane<Lane>(lanes: v128): Lane {
  lanes = least<Lane>(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  if (!isFloat<Lane>()) lanes = least<Lane>(lanes, i32x4.shuffle(lanes, lanes, 1, 0, 3, 2));
  return v128.extract_lane<Lane>(lanes, 0);
}

/** The lanes at two addresses, added. */
@inline
export function sumAt<Lane>(a: usize, b: usize): v128 {
  return v128.add<Lane>(v128.load(a), v128.load(b));
}
