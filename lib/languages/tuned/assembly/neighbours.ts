// By customer: the nearest others, which the search over routes pairs it with.
import { VERTEX_ARRAY_BYTES, vertexCount } from "./memory";

const NEIGHBOURS: i32 = 20;
const NEAR: usize = memory.data(NEIGHBOURS * VERTEX_ARRAY_BYTES, 64);

@inline
export function nearAddress(u: i32): usize {
  return NEAR + (u * NEIGHBOURS << 2);
}

@inline
export function nearCount(): i32 {
  return min(NEIGHBOURS, vertexCount - 2);
}
