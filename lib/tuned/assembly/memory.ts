// What every kernel has in memory: the matrix, the tour, and room for its own arrays.

/** Vector loads and stores may reach this far outside an array. */
const PADDING: i32 = 64;
/** Enough for 16 bits on each position of the longest tour. Fixed addresses need no register. */
export const VERTEX_ARRAY_BYTES: i32 = 10240;

export const TOUR: usize = memory.data(VERTEX_ARRAY_BYTES + PADDING, 64) + PADDING;

export let vertexCount: i32 = 0;
export let distances: usize = 0;
let top: usize = 0;

/** Zeroed memory that is never freed: a module instance serves one matrix. */
export function allocate(bytes: usize): usize {
  const start = (max<usize>(top, __heap_base) + 63) & ~63;
  top = start + bytes + PADDING;
  const missingPages = <i32> (top >> 16) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable();
  return start;
}

export function reserve(n: i32): void {
  vertexCount = n;
  distances = allocate(4 * n * n);
}

export function tourAddress(): usize {
  return TOUR;
}

export function distancesAddress(): usize {
  return distances;
}

@inline
export function vertexAt(position: i32): i32 {
  return load<u16>(position << 1, TOUR);
}

@inline
export function setVertexAt(position: i32, vertex: i32): void {
  store<u16>(position << 1, vertex, TOUR);
}

@inline
export function distance(from: i32, to: i32): i32 {
  return load<i32>(distances + ((from * vertexCount + to) << 2));
}
