// The random numbers of lib/languages/kernels/sisr/xorshift.ts.
import { vertexAt, vertexCount } from "../memory";

let state: u32 = 1;

@inline
function step(): u32 {
  let x = state;
  x ^= x << 13;
  x ^= x >> 17;
  return state = x ^ (x << 5);
}

export function reseed(): void {
  state = 2463534242;
  for (let i = 1; i < vertexCount; i++) state = max<u32>(step() + vertexAt(i), 1);
}

@inline
export function below(limit: i32): i32 {
  return (step() >> 1) % <u32> limit;
}
