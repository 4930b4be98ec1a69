// The espprc problem that a seed tour stands for.
import { distance, set, VERTEX_ARRAY_BYTES, vertexAt, vertexCount } from "./memory";

/** Vertex `v` uses the resources in `v % RESOURCE_SETS`, and there is one unit of each. */
export const RESOURCE_SETS: i32 = 64;
export const DUALS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);

export let lengthLimit: i64 = 0;

export function measureLengthLimit(): void {
  for (let i = 0; i < vertexCount; i++) {
    let shortest = i32.MAX_VALUE;
    for (let j = 0; j < vertexCount; j++) if (j != i) shortest = min(shortest, distance(i, j));
    lengthLimit += shortest;
  }
}

@inline
export function takeDuals(): void {
  for (let i = 0, n = vertexCount; i < n; i++) {
    set<i64>(DUALS, vertexAt(i + 1), distance(vertexAt(i), vertexAt(i + 1)));
  }
}
