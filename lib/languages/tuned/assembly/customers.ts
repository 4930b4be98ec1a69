// The amounts of the modern benchmarks: the capacity, and then a demand, an opening time, a closing
// time and a service time for each vertex.
import { VERTEX_ARRAY_BYTES } from "./memory";

const AMOUNTS: usize = memory.data(8 * VERTEX_ARRAY_BYTES, 64);

export function amountsAddress(): usize {
  return AMOUNTS;
}

@inline
export function capacity(): i64 {
  return load<i64>(AMOUNTS);
}

@inline
export function demandOf(v: i32): i64 {
  return load<i64>(v << 5, AMOUNTS + 8);
}

@inline
export function openOf(v: i32): i64 {
  return load<i64>(v << 5, AMOUNTS + 16);
}

@inline
export function closeOf(v: i32): i64 {
  return load<i64>(v << 5, AMOUNTS + 24);
}

@inline
export function serviceOf(v: i32): i64 {
  return load<i64>(v << 5, AMOUNTS + 32);
}
