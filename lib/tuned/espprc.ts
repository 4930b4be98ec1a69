// Exact because a route's reduced cost is its length less the duals of its vertices, and whether it
// is feasible depends on neither the duals nor the seed. So the feasible vertex sets, each with its
// least length, are found once per matrix, and a seed only adds up its duals over them.
import type { DistanceMatrix } from "../instance/instance.ts";
import { RESOURCE_CAPACITY, RESOURCE_COUNT } from "../kernels/label.ts";
import { fillEnteringArcs, lengthLimitOf } from "../kernels/pricing.ts";
import type { Solver } from "../kernels/solver.ts";
import { findBestRoute } from "./labelling.ts";

const RESOURCE_BITS = 2 ** RESOURCE_COUNT - 1;
/** Vertices from 64 on repeat resources or use none, and the sets multiply. */
const MAX_SETS = 200_000;

/** Set `k` is set `parents[k]`, which comes earlier, plus `vertices[k]`. Set 0 is empty. */
interface RouteTable {
  readonly parents: Int32Array;
  readonly vertices: Int32Array;
  /** Of the shortest route through the set, or Infinity where no path can return in time. */
  readonly lengths: Float64Array;
}

interface VertexSet {
  readonly members: bigint;
  readonly resources: number;
  readonly parent: number;
  readonly vertex: number;
  /** The vertices at which a feasible path through the set can end, and the least such lengths. */
  readonly ends: number[];
  readonly lengths: number[];
}

export function tunedEspprc(matrix: DistanceMatrix, labelLimit: number): Solver {
  const lengthLimit = lengthLimitOf(matrix);
  const table = tabulateRoutes(matrix, lengthLimit, Math.min(MAX_SETS, labelLimit));
  const duals = new Int32Array(matrix.n);
  const dualSums = new Float64Array(table?.parents.length ?? 0);
  const rules = { lengthLimit, resourceCount: RESOURCE_COUNT, capacity: RESOURCE_CAPACITY };
  return {
    solve(seed: Int32Array): number {
      fillEnteringArcs(matrix, seed, duals);
      if (table) return leastReducedCost(table, duals, dualSums);
      return findBestRoute(matrix, { ...rules, duals, labelLimit }).reducedCost;
    },
  };
}

function leastReducedCost(table: RouteTable, duals: Int32Array, dualSums: Float64Array): number {
  const { parents, vertices, lengths } = table;
  let least = 0;
  dualSums[0] = duals[0];
  for (let k = 1; k < parents.length; k++) {
    const cost = lengths[k] - (dualSums[k] = dualSums[parents[k]] + duals[vertices[k]]);
    if (cost < least) least = cost;
  }
  return least;
}

/** Grows the sets in order of size, so that each is complete before it is extended. */
function tabulateRoutes(
  matrix: DistanceMatrix,
  lengthLimit: number,
  maxSets: number,
): RouteTable | undefined {
  const { n, distances } = matrix;
  const empty = { members: 0n, resources: 0, parent: 0, vertex: 0, ends: [0], lengths: [0] };
  const sets: VertexSet[] = [empty];
  const byMembers = new Map<bigint, VertexSet>();
  for (let parent = 0; parent < sets.length; parent++) {
    if (sets.length > maxSets) return undefined;
    const set = sets[parent];
    for (let vertex = 1; vertex < n; vertex++) {
      if (set.resources & vertex) continue;
      const length = shortestTo(matrix, set, vertex);
      if (length + distances[vertex * n] > lengthLimit) continue;
      const members = set.members | 1n << BigInt(vertex);
      if (members === set.members) continue;
      let larger = byMembers.get(members);
      if (!larger) {
        const resources = (set.resources | vertex) & RESOURCE_BITS;
        larger = { members, resources, parent, vertex, ends: [], lengths: [] };
        byMembers.set(members, larger);
        sets.push(larger);
      }
      larger.ends.push(vertex);
      larger.lengths.push(length);
    }
  }
  const routeLength = (set: VertexSet): number => {
    const length = shortestTo(matrix, set, 0);
    return length + distances[0] <= lengthLimit ? length : Infinity;
  };
  return {
    parents: new Int32Array(sets.map((set) => set.parent)),
    vertices: new Int32Array(sets.map((set) => set.vertex)),
    lengths: new Float64Array(sets.map(routeLength)),
  };
}

function shortestTo({ n, distances }: DistanceMatrix, set: VertexSet, vertex: number): number {
  let least = Infinity;
  for (let i = 0; i < set.ends.length; i++) {
    least = Math.min(least, set.lengths[i] + distances[set.ends[i] * n + vertex]);
  }
  return least;
}
