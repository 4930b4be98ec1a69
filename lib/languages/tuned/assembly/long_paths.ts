// maxflow's paths of any length. All paths of one length come, in dictionary order, from one
// depth-first walk over the vertices ranked by their distance to the sink.
import { allocate, get, set, VERTEX_ARRAY_BYTES, vertexCount } from "./memory";
import { capacities, firstCommon, openSets, removeIf, setBytes } from "./network";

/** By rank: the vertex that the walk is at. */
const PATH: usize = memory.data(VERTEX_ARRAY_BYTES, 64);
/** The vertices that have a rank. */
const RANKED: usize = memory.data(1024, 64);

/** By vertex: the heads of its open arcs, and the tails of those into it. */
let heads: usize = 0;
let tails: usize = 0;
/** By rank: the vertices that may still reach the sink in that many arcs. */
let ranks: usize = 0;
/** By arc. */
let flows: usize = 0;
/** The arcs that carry flow. */
let usedArcs: usize = 0;
let usedCount: i32 = 0;

export function prepareLongPaths(): void {
  const n = vertexCount;
  heads = allocate(2 * n * setBytes);
  tails = heads + n * setBytes;
  ranks = allocate((n + 1) * setBytes);
  flows = allocate(8 * n * n);
  usedArcs = allocate(4 * n * n + 4);
}

@inline
export function clearFlows(size: i32): void {
  memory.copy(heads, openSets, 2 * vertexCount * size);
  for (let k = 0; k < usedCount; k++) set<f64>(flows, get<i32>(usedArcs, k), 0);
  usedCount = 0;
}

/** Tells whether the arc is still open. */
@inline
export function addFlow(tail: i32, head: i32, added: f64, size: i32): bool {
  const arc = tail * vertexCount + head, before = get<f64>(flows, arc);
  set<i32>(usedArcs, usedCount, arc);
  usedCount += <i32> (before == 0) & <i32> (added > 0);
  set<f64>(flows, arc, before + added);
  const isOpen = get<f64>(capacities, arc) > before + added;
  removeIf(!isOpen, heads + tail * size, head, size);
  removeIf(!isOpen, tails + head * size, tail, size);
  return isOpen;
}

/** Ranks vertices outwards from the sink. Gives the rank of vertex 0, or 0 if it has none. */
@inline
function rankVertices(sink: i32, size: i32): i32 {
  for (let offset = 0; offset < size; offset += 8) {
    const word = offset >> 3 == sink >> 6 ? <u64> 1 << sink : 0;
    store<u64>(ranks + offset, word);
    store<u64>(offset, word, RANKED);
  }
  for (let rank = 1; rank < vertexCount; rank++) {
    const nearer = ranks + (rank - 1) * size;
    if (firstCommon(heads, nearer, size) >= 0) return rank;
    let any: u64 = 0;
    for (let offset = 0; offset < size; offset += 8) {
      let reached: u64 = 0;
      for (let source = 0; source < size; source += 8) {
        for (let bits = load<u64>(nearer + source); bits; bits &= bits - 1) {
          reached |= load<u64>(tails + ((source << 3) + <i32> ctz(bits)) * size + offset);
        }
      }
      const ranked = load<u64>(offset, RANKED);
      store<u64>(nearer + size + offset, reached & ~ranked);
      store<u64>(offset, reached | ranked, RANKED);
      any |= reached & ~ranked;
    }
    if (!any) break;
  }
  return 0;
}

@inline
function pathVertex(rank: i32): i32 {
  return load<i32>(rank << 2, PATH);
}

/** Adds the flow of each remaining path to `total`. */
@inline
export function addLongPaths(total: f64, sink: i32, size: i32): f64 {
  for (let top = rankVertices(sink, size); top > 0; top = rankVertices(sink, size)) {
    store<i32>(top << 2, 0, PATH);
    store<i32>(0, sink, PATH);
    let rank = top;
    while (true) {
      // Walk down, and strike off each vertex that turns out to be a dead end.
      const u = pathVertex(rank);
      const v = firstCommon(heads + u * size, ranks + (rank - 1) * size, size);
      if (v < 0) {
        if (rank == top) break;
        removeIf(true, ranks + rank++ * size, u, size);
        continue;
      }
      store<i32>(--rank << 2, v, PATH);
      if (rank > 1) continue;

      let added = Infinity;
      for (let k = top; k > 0; k--) {
        const arc = pathVertex(k) * vertexCount + pathVertex(k - 1);
        added = min(added, get<f64>(capacities, arc) - get<f64>(flows, arc));
      }
      let isOpen = true;
      for (let k = top; k > 0; k--) isOpen = addFlow(pathVertex(k), pathVertex(k - 1), added, size);
      removeIf(!isOpen, ranks + size, pathVertex(1), size);
      total += added;
      rank = top;
    }
  }
  return total;
}
