// Exact because the reference's search finds, of the shortest paths to the sink, the first in
// dictionary order, and arcs only ever close. So paths of one, two and three arcs can be listed
// directly, and longer ones are sought only while both the source and the sink have an open arc.
// Each path changes the flows by the same float operations as in the reference.
import { addFlow, addLongPaths, clearFlows, prepareLongPaths } from "./long_paths";
import { allocate, get, set, VERTEX_ARRAY_BYTES, vertexCount } from "./memory";
import {
  capacities,
  firstCommon,
  has,
  openArcs,
  openSets,
  prepareNetwork,
  removeIf,
  setBytes,
} from "./network";
import { solveWith } from "./seeds";

export { reserve, tourAddress } from "./memory";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";

/** The vertices with an open arc from the source, and those with one to the sink. */
const FIRSTS: usize = memory.data(1024, 64);
const LASTS: usize = memory.data(1024, 64);
/** By vertex: the flow from the source, and the flow to the sink. */
const OUTFLOWS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);
const INFLOWS: usize = memory.data(2 * VERTEX_ARRAY_BYTES, 64);

/** The middle arc of a path of three. */
@unmanaged
// deno-lint-ignore no-unused-vars -- It is used as a type argument alone.
class Bridge {
  tail: i32;
  head: i32;
  flow: f64;
}

let bridges: usize = 0;
let bridgesEnd: usize = 0;

@inline
function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

@inline
function addPathsOfTwo(total: f64, sink: i32, size: i32): f64 {
  const n = vertexCount, fromSource = capacities, toSink = capacities + (sink << 3);
  for (let offset = 0; offset < size; offset += 8) {
    let firsts = load<u64>(offset, FIRSTS), lasts = load<u64>(offset, LASTS);
    for (let both = firsts & lasts; both; both &= both - 1) {
      const v = (offset << 3) + <i32> ctz(both);
      const out = get<f64>(fromSource, v), into = get<f64>(toSink, v * n);
      const added = lesser(out, into);
      total += added;
      set<f64>(OUTFLOWS, v, added);
      set<f64>(INFLOWS, v, added);
      firsts ^= <u64> (into >= out) << v;
      lasts ^= <u64> (out >= into) << v;
    }
    store<u64>(offset, firsts, FIRSTS);
    store<u64>(offset, lasts, LASTS);
  }
  return total;
}

/** Adds the paths of three arcs that start with the arc to `a`. */
@inline
function addPathsOfThree(total: f64, a: i32, sink: i32, size: i32): f64 {
  const n = vertexCount, out = get<f64>(capacities, a), fromA = capacities + (a * n << 3);
  let outflow = get<f64>(OUTFLOWS, a);
  for (let offset = 0; offset < size && out > outflow; offset += 8) {
    let heads = load<u64>(openSets + a * size + offset) & load<u64>(offset, LASTS);
    for (; heads && out > outflow; heads &= heads - 1) {
      const b = (offset << 3) + <i32> ctz(heads);
      const across = get<f64>(fromA, b), into = get<f64>(capacities, b * n + sink);
      let flow: f64 = 0, inflow = get<f64>(INFLOWS, b);
      // Rounding can leave all three arcs open, and then the same path is found again.
      do {
        const added = lesser(out - outflow, lesser(across - flow, into - inflow));
        total += added;
        outflow += added;
        flow += added;
        inflow += added;
      } while (lesser(out - outflow, lesser(across - flow, into - inflow)) > 0);
      set<f64>(INFLOWS, b, inflow);
      removeIf(inflow >= into, LASTS, b, size);
      const bridge = changetype<Bridge>(bridgesEnd);
      bridge.tail = a;
      bridge.head = b;
      bridge.flow = flow;
      bridgesEnd += offsetof<Bridge>();
    }
  }
  set<f64>(OUTFLOWS, a, outflow);
  removeIf(outflow >= out, FIRSTS, a, size);
  return total;
}

@inline
function isEmpty(vertices: usize, size: i32): bool {
  return firstCommon(vertices, vertices, size) < 0;
}

/** Hands the flows so far to the general search. */
@inline
function handOver(sink: i32, size: i32): void {
  clearFlows(size);
  for (let v = 1; v < vertexCount; v++) {
    addFlow(0, v, get<f64>(OUTFLOWS, v), size);
    addFlow(v, sink, get<f64>(INFLOWS, v), size);
  }
  for (let at = bridges; at < bridgesEnd; at += offsetof<Bridge>()) {
    const bridge = changetype<Bridge>(at);
    addFlow(bridge.tail, bridge.head, bridge.flow, size);
  }
}

@inline
function flowTo(sink: i32, size: i32): f64 {
  const n = vertexCount;
  for (let offset = 0; offset < size; offset += 8) {
    store<u64>(offset, load<u64>(openSets + offset), FIRSTS);
    store<u64>(offset, load<u64>(openSets + (n + sink) * size + offset), LASTS);
  }
  for (let offset = 0; offset < n << 3; offset += 16) {
    v128.store(offset, f64x2.splat(0), OUTFLOWS);
    v128.store(offset, f64x2.splat(0), INFLOWS);
  }
  let total = has(FIRSTS, sink, size) ? get<f64>(capacities, sink) : 0;
  set<f64>(OUTFLOWS, sink, total);
  removeIf(true, FIRSTS, 0, size);
  removeIf(true, FIRSTS, sink, size);
  removeIf(true, LASTS, 0, size);
  removeIf(true, LASTS, sink, size);

  total = addPathsOfTwo(total, sink, size);
  bridgesEnd = bridges;
  for (let offset = 0; offset < size; offset += 8) {
    for (let firsts = load<u64>(offset, FIRSTS); firsts; firsts &= firsts - 1) {
      if (isEmpty(LASTS, size)) return total;
      total = addPathsOfThree(total, (offset << 3) + <i32> ctz(firsts), sink, size);
    }
  }
  if (isEmpty(FIRSTS, size) || isEmpty(LASTS, size)) return total;
  handOver(sink, size);
  return addLongPaths(total, sink, size);
}

/** The flows to all sinks, added in order and truncated. */
@inline
function solve(size: i32): i64 {
  openArcs();
  let total: f64 = 0;
  for (let sink = 1; sink < vertexCount; sink++) total += flowTo(sink, size);
  return <i64> total;
}

export function prepare(): void {
  prepareNetwork();
  prepareLongPaths();
  // No vertex is at both ends of a bridge.
  bridges = allocate(offsetof<Bridge>() * (vertexCount * vertexCount / 4 + 1));
  solveWith(setBytes == 8 ? (): i64 => solve(8) : (): i64 => solve(setBytes));
}
