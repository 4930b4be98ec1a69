// maxflow's network. Sets of vertices are rows of bits. Functions take a row's `size` in bytes, so
// that they lose their loops where it is known to be one word.
import {
  allocate,
  copyMatrix,
  distance,
  rowBytesOf,
  rowOf,
  set,
  VERTEX_ARRAY_BYTES,
  vertexAt,
  vertexCount,
} from "./memory";

/** By vertex: an arc into it is open only if longer than this. */
const THRESHOLDS: usize = memory.data(VERTEX_ARRAY_BYTES, 64);

export let setBytes: i32 = 0;
/** Before any flow, by vertex: the heads of its open arcs. Then the same for the tails into it. */
export let openSets: usize = 0;
/** By arc. */
export let capacities: usize = 0;
let transposed: usize = 0;

export function prepareNetwork(): void {
  const n = vertexCount;
  setBytes = ((n + 63) >> 6) << 3;
  openSets = allocate(2 * n * setBytes);
  transposed = copyMatrix<i32>(true);
  capacities = allocate(8 * n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) set<f64>(capacities, i * n + j, <f64> distance(i, j) / 1000.0);
  }
}

export function openArcs(): void {
  const n = vertexCount;
  for (let i = 0; i < n; i++) {
    set<i32>(THRESHOLDS, vertexAt(i + 1), distance(vertexAt(i), vertexAt(i + 1)));
  }
  for (let v = 0; v < n; v++) {
    const threshold = v128.load32_splat(v << 2, THRESHOLDS);
    const fromV = rowOf(v), toV = transposed + v * rowBytesOf<i32>();
    for (let start = 0; start < n; start += 64) {
      const count = min(64, n - start);
      let out: u64 = 0, into: u64 = 0;
      for (let bit = 0; bit < count; bit += 4) {
        const offset = (start + bit) << 2, thresholds = v128.load(offset, THRESHOLDS);
        out |= <u64> i32x4.bitmask(i32x4.gt_s(v128.load(fromV + offset), thresholds)) << bit;
        into |= <u64> i32x4.bitmask(i32x4.gt_s(v128.load(toV + offset), threshold)) << bit;
      }
      const inRange = u64.MAX_VALUE >> (64 - count);
      store<u64>(openSets + v * setBytes + (start >> 3), out & inRange);
      store<u64>(openSets + (n + v) * setBytes + (start >> 3), into & inRange);
    }
  }
}

@inline
function wordOf(vertices: usize, vertex: i32, size: i32): usize {
  return size == 8 ? vertices : vertices + ((vertex >> 6) << 3);
}

@inline
export function has(vertices: usize, vertex: i32, size: i32): bool {
  return (load<u64>(wordOf(vertices, vertex, size)) >> vertex & 1) != 0;
}

/** Takes `vertex` out if `condition` holds, without a branch. */
@inline
export function removeIf(condition: bool, vertices: usize, vertex: i32, size: i32): void {
  const word = wordOf(vertices, vertex, size);
  store<u64>(word, load<u64>(word) & ~(<u64> condition << vertex));
}

/** The least vertex in both sets, or -1. */
@inline
export function firstCommon(a: usize, b: usize, size: i32): i32 {
  for (let offset = 0; offset < size; offset += 8) {
    const common = load<u64>(a + offset) & load<u64>(b + offset);
    if (common) return (offset << 3) + <i32> ctz(common);
  }
  return -1;
}
