// What every kernel has in memory: the matrix, the tour, and room for its own arrays.
import { allocate, get, set } from "../../../base/assembly/heap";

export { allocate, get, set };

/** Enough for 32 bits on each position of the longest tour. Fixed addresses need no register. */
export const VERTEX_ARRAY_BYTES: i32 = 20160;

export const TOUR: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

export let vertexCount: i32 = 0;
export let distances: usize = 0;

/** Gives the address at which the matrix is expected. */
export function reserve(n: i32): usize {
  vertexCount = n;
  return distances = allocate(4 * n * n);
}

export function tourAddress(): usize {
  return TOUR;
}

@inline
export function vertexAt(position: i32): i32 {
  return load<i32>(position << 2, TOUR);
}

@inline
export function setVertexAt(position: i32, vertex: i32): void {
  store<i32>(position << 2, vertex, TOUR);
}

/** The address of the distances from a vertex. */
@inline
export function rowOf(from: i32): usize {
  return distances + (from * vertexCount << 2);
}

@inline
export function distance(from: i32, to: i32): i32 {
  return get<i32>(rowOf(from), to);
}

export function longestDistance(): i32 {
  let longest = 0;
  for (let i = 0; i < vertexCount * vertexCount; i++) longest = max(longest, get<i32>(distances, i));
  return longest;
}

export function isSymmetric(): bool {
  for (let i = 0; i < vertexCount; i++) {
    for (let j = 0; j < i; j++) if (distance(i, j) != distance(j, i)) return false;
  }
  return true;
}

/** The bytes in a row of `T` for each vertex, in whole cache lines. */
@inline
export function rowBytesOf<T>(): i32 {
  return (vertexCount * sizeof<T>() + 63) & ~63;
}

/** The matrix or its transpose as rows of `T`, with each entry shifted left. */
export function copyMatrix<T>(isTransposed: bool, shift: i32 = 0): usize {
  const rowBytes = rowBytesOf<T>(), copy = allocate(vertexCount * rowBytes);
  for (let i = 0; i < vertexCount; i++) {
    for (let j = 0; j < vertexCount; j++) {
      const length = isTransposed ? distance(j, i) : distance(i, j);
      set<T>(copy + i * rowBytes, j, <T> (<i64> length << shift));
    }
  }
  return copy;
}
