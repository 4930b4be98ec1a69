// Exact because a route's reduced cost is its length less the duals of its vertices, and whether it
// is feasible depends on neither the duals nor the seed. Up to 64 vertices, the feasible vertex sets
// are few. Each is found once, with its least length, and a seed only adds up its duals over them.
// Past that, bounded_search.ts takes over.
import { prepareSearch, searchRoutes } from "./bounded_search";
import { distance, get, set, vertexCount } from "./memory";
import { DUALS, lengthLimit, measureLengthLimit, RESOURCE_SETS, takeDuals } from "./pricing";
import { solveWith } from "./seeds";

export { reserve, tourAddress } from "./memory";
export { failure, SEED_WORDS, seedsAddress, solveSeeds } from "./seeds";

/** A set's code has a digit for each resource r: 0, or 1 more than its user's lowest resource. */
const CODES: i32 = 2 * 3 * 4 * 5 * 6 * 7;
const NO_ROUTE: i64 = <i64> 1 << 60;
/** By code: the set's index, or 0. */
const INDICES: usize = memory.data(4 * CODES, 64);
/** By set: it is an earlier set plus a vertex. Set 0 is empty. */
const PARENTS: usize = memory.data(4 * CODES, 64);
const VERTICES: usize = memory.data(4 * CODES, 64);
const LENGTHS: usize = memory.data(8 * CODES, 64);
const DUAL_SUMS: usize = memory.data(8 * CODES, 64);

let setCount: i32 = 1;

function codeOf(vertex: i32): i32 {
  let code = 0;
  for (let r = 0, weight = 1; vertex >> r; weight *= r + 2, r++) {
    if (vertex >> r & 1) code += (ctz(vertex) + 1) * weight;
  }
  return code;
}

/** Follows every feasible path on from `u`. A vertex's number is its set of resources. */
function tabulate(u: i32, used: i32, code: i32, length: i64): void {
  const free = (RESOURCE_SETS - 1) & ~used;
  for (let v = free; v > 0; v = (v - 1) & free) {
    if (v >= vertexCount) continue;
    const reached = length + distance(u, v), whole = reached + distance(v, 0);
    if (whole > lengthLimit) continue;
    const larger = code + codeOf(v);
    if (!get<i32>(INDICES, larger)) {
      set<i32>(PARENTS, setCount, get<i32>(INDICES, code));
      set<i32>(VERTICES, setCount, v);
      set<i64>(LENGTHS, setCount, NO_ROUTE);
      set<i32>(INDICES, larger, setCount++);
    }
    const index = get<i32>(INDICES, larger);
    if (whole + distance(0, 0) <= lengthLimit) {
      set<i64>(LENGTHS, index, min(whole, get<i64>(LENGTHS, index)));
    }
    tabulate(v, used | v, larger, reached);
  }
}

function addUpDuals(): i64 {
  takeDuals();
  let best: i64 = 0;
  set<i64>(DUAL_SUMS, 0, get<i64>(DUALS, 0));
  for (let k = 1, count = setCount; k < count; k++) {
    const sum = get<i64>(DUAL_SUMS, get<i32>(PARENTS, k)) + get<i64>(DUALS, get<i32>(VERTICES, k));
    set<i64>(DUAL_SUMS, k, sum);
    best = min(best, get<i64>(LENGTHS, k) - sum);
  }
  return best;
}

export function prepare(labelLimit: i32): void {
  measureLengthLimit();
  if (vertexCount > RESOURCE_SETS) prepareSearch(labelLimit);
  else tabulate(0, 0, 0, 0);
  solveWith(vertexCount > RESOURCE_SETS ? searchRoutes : addUpDuals);
}
