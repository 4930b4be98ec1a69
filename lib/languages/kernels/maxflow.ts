// Shortest augmenting paths from vertex 0 to every other vertex. No reverse arc is ever opened, so
// a flow can fall short of the maximum. That keeps checksums comparable with the paper's.
import type { DistanceMatrix } from "../../problem/instance.ts";
import { fillEnteringArcs } from "./pricing.ts";
import type { Solver } from "./solver.ts";

const UNREACHED = -1;

/** A seed's checksum is the flows to all sinks, added in order and truncated. */
export function maxflow(matrix: DistanceMatrix): Solver & { rowsSearched(): number } {
  const { n, distances } = matrix;
  const capacity = new Float64Array(n * n);
  const flow = new Float64Array(n * n);
  const thresholds = new Int32Array(n);
  const predecessor = new Int32Array(n);
  const queue = new Int32Array(n);
  // A checksum cannot show that each search is a full one.
  let rowsSearched = 0;

  /** A full breadth-first search from vertex 0. Tells whether it reached the sink. */
  const search = (sink: number): boolean => {
    predecessor.fill(UNREACHED);
    predecessor[0] = queue[0] = 0;
    let head = 0;
    for (let tail = 1; head < tail; head++) {
      const u = queue[head];
      const row = u * n;
      for (let j = 1; j < n; j++) {
        if (predecessor[j] === UNREACHED && capacity[row + j] > flow[row + j]) {
          predecessor[j] = u;
          queue[tail++] = j;
        }
      }
    }
    rowsSearched += head;
    return predecessor[sink] !== UNREACHED;
  };

  const augment = (sink: number): number => {
    let added = Infinity;
    for (let j = sink; j !== 0; j = predecessor[j]) {
      const arc = predecessor[j] * n + j;
      added = Math.min(added, capacity[arc] - flow[arc]);
    }
    for (let j = sink; j !== 0; j = predecessor[j]) flow[predecessor[j] * n + j] += added;
    return added;
  };

  const solve = (seed: Int32Array): number => {
    fillEnteringArcs(matrix, seed, thresholds);
    for (let row = 0; row < n * n; row += n) {
      for (let j = 0; j < n; j++) {
        const distance = distances[row + j];
        capacity[row + j] = distance > thresholds[j] ? distance / 1000 : 0;
      }
    }
    let total = 0;
    for (let sink = 1; sink < n; sink++) {
      flow.fill(0);
      let sinkFlow = 0;
      while (search(sink)) sinkFlow += augment(sink);
      total += sinkFlow;
    }
    return Math.trunc(total);
  };

  return { solve, rowsSearched: () => rowsSearched };
}
