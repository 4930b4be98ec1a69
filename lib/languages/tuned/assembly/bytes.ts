// Vectors of 16 bytes, on which the screens work.

/** V8 would build a constant vector anew at each use. */
const SIXTEENS: usize = memory.data<u64>([0x1010101010101010, 0x1010101010101010], 16);

/** A shuffle gives 0 for an index outside its 16 bytes, so exactly one part of a table answers. */
@inline
function lookUpIn32(part: usize, indices: v128, step: v128): v128 {
  const second = i8x16.swizzle(v128.load(part, 16), i8x16.sub(indices, step));
  return v128.or(i8x16.swizzle(v128.load(part), indices), second);
}

/** The entries of a table at 16 indices. `span` is the table's size: 32, 64, 96 or 128. */
@inline
export function lookUp(table: usize, indices: v128, span: i32): v128 {
  const step = v128.load(SIXTEENS), twoSteps = i8x16.add(step, step);
  let found = lookUpIn32(table, indices, step);
  if (span > 32) found = v128.or(found, lookUpIn32(table + 32, indices = i8x16.sub(indices, twoSteps), step));
  if (span > 64) found = v128.or(found, lookUpIn32(table + 64, indices = i8x16.sub(indices, twoSteps), step));
  if (span > 96) found = v128.or(found, lookUpIn32(table + 96, i8x16.sub(indices, twoSteps), step));
  return found;
}

/** Sums that stop at 255. */
@inline
export function cappedSum(a: v128, b: v128): v128 {
  return i8x16.add_sat_u(a, b);
}
