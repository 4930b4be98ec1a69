// Exact because the reference's search finds, of the shortest paths to the sink, the first in
// dictionary order, and arcs only ever close. So all paths of one length come, in the same order,
// from one depth-first walk over the vertices ranked by their distance to the sink. Each path then
// changes the flows by the same float operations as in the reference.
import { allocate, distance, distances, VERTEX_ARRAY_BYTES, vertexAt, vertexCount } from "./memory";

export { distancesAddress, reserve, tourAddress } from "./memory";

/** By vertex: an arc into it is open only if longer than this. */
const THRESHOLDS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
/** By rank: the vertex that the walk is at. */
const PATH: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
/** The vertices that have a rank. */
const RANKED: usize = memory.data(1024, 64);

/** Sets of vertices are rows of bits, in 64-bit words. */
let setBytes: i32 = 0;
/** By vertex: the heads of its open arcs, and then, from `tails` on, the tails of those into it. */
let heads: usize = 0;
let tails: usize = 0;
/** Both of those before any flow. */
let initialSets: usize = 0;
/** By rank: the vertices that may still reach the sink in that many arcs. */
let ranks: usize = 0;
let transposed: usize = 0;
/** By arc: the capacity and the flow. */
let arcs: usize = 0;
/** The arcs that carry flow. */
let usedArcs: usize = 0;

export function prepare(): void {
  const n = vertexCount;
  setBytes = ((n + 63) >> 6) << 3;
  heads = allocate(2 * n * setBytes);
  tails = heads + n * setBytes;
  initialSets = allocate(2 * n * setBytes);
  ranks = allocate((n + 1) * setBytes);
  transposed = allocate(4 * n * n);
  arcs = allocate(16 * n * n);
  usedArcs = allocate(4 * n * n + 4);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      store<i32>(transposed + ((j * n + i) << 2), distance(i, j));
      store<f64>(arcs + ((i * n + j) << 4), <f64> distance(i, j) / 1000.0);
    }
  }
}

function openArcs(): void {
  const n = vertexCount;
  for (let i = 0; i < n; i++) {
    store<i32>(vertexAt(i + 1) << 2, distance(vertexAt(i), vertexAt(i + 1)), THRESHOLDS);
  }
  for (let v = 0; v < n; v++) {
    const threshold = v128.load32_splat(v << 2, THRESHOLDS);
    for (let start = 0; start < n; start += 64) {
      const count = min(64, n - start);
      let out: u64 = 0, into: u64 = 0;
      for (let bit = 0; bit < count; bit += 4) {
        const offset = (v * n + start + bit) << 2;
        const thresholds = v128.load((start + bit) << 2, THRESHOLDS);
        out |= <u64> i32x4.bitmask(i32x4.gt_s(v128.load(distances + offset), thresholds)) << bit;
        into |= <u64> i32x4.bitmask(i32x4.gt_s(v128.load(transposed + offset), threshold)) << bit;
      }
      const inRange = u64.MAX_VALUE >> (64 - count);
      store<u64>(initialSets + v * setBytes + (start >> 3), out & inRange);
      store<u64>(initialSets + (n + v) * setBytes + (start >> 3), into & inRange);
    }
  }
}

@inline
function wordOf(set: usize, vertex: i32, size: i32): usize {
  return size == 8 ? set : set + ((vertex >> 6) << 3);
}

/** Takes `vertex` out of `set` if `condition` holds, without a branch. */
@inline
function removeIf(condition: bool, set: usize, vertex: i32, size: i32): void {
  const word = wordOf(set, vertex, size);
  store<u64>(word, load<u64>(word) & ~(<u64> condition << vertex));
}

/** The least vertex in both sets, or -1. */
@inline
function firstCommon(a: usize, b: usize, size: i32): i32 {
  for (let offset = 0; offset < size; offset += 8) {
    const common = load<u64>(a + offset) & load<u64>(b + offset);
    if (common) return (offset << 3) + <i32> ctz(common);
  }
  return -1;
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

@inline
function flowTo(sink: i32, size: i32): f64 {
  const n = vertexCount;
  memory.copy(heads, initialSets, 2 * n * size);
  let total: f64 = 0;
  let used = usedArcs;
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
        const arc = arcs + ((pathVertex(k) * n + pathVertex(k - 1)) << 4);
        added = min(added, load<f64>(arc) - load<f64>(arc, 8));
      }
      let isOpen = true;
      for (let k = top; k > 0; k--) {
        const tail = pathVertex(k), head = pathVertex(k - 1);
        const arc = arcs + ((tail * n + head) << 4);
        const before = load<f64>(arc, 8);
        store<u32>(used, arc);
        used += <i32> (before == 0) << 2;
        store<f64>(arc, before + added, 8);
        isOpen = load<f64>(arc) > before + added;
        removeIf(!isOpen, heads + tail * size, head, size);
        removeIf(!isOpen, tails + head * size, tail, size);
      }
      removeIf(!isOpen, ranks + size, pathVertex(1), size);
      total += added;
      rank = top;
    }
  }
  while (used > usedArcs) store<f64>(load<u32>(used -= 4), 0, 8);
  return total;
}

function flowToSmall(sink: i32): f64 {
  return flowTo(sink, 8);
}

function flowToLarge(sink: i32): f64 {
  return flowTo(sink, setBytes);
}

/** The flows to all sinks, added in order and truncated. */
export function run(): f64 {
  openArcs();
  let total: f64 = 0;
  for (let sink = 1; sink < vertexCount; sink++) {
    total += setBytes == 8 ? flowToSmall(sink) : flowToLarge(sink);
  }
  return trunc(total);
}
