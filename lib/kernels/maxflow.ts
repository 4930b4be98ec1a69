// Shortest augmenting paths from vertex 0 to every other vertex. No reverse arc is ever opened, so
// a flow can fall short of the maximum. That keeps checksums comparable with the paper's.
import type { DistanceMatrix } from "../instance/instance.ts";
import { fillEnteringArcs } from "./pricing.ts";

const UNREACHED = -1;

/** The matrices and work arrays of the flow benchmark. */
export class FlowNetwork {
  readonly #matrix: DistanceMatrix;
  readonly #capacity: Float64Array;
  readonly #flow: Float64Array;
  readonly #thresholds: Int32Array;
  readonly #predecessor: Int32Array;
  readonly #queue: Int32Array;

  constructor(matrix: DistanceMatrix) {
    const { n } = matrix;
    this.#matrix = matrix;
    this.#capacity = new Float64Array(n * n);
    this.#flow = new Float64Array(n * n);
    this.#thresholds = new Int32Array(n);
    this.#predecessor = new Int32Array(n);
    this.#queue = new Int32Array(n);
  }

  /** The flows to all sinks, added in order and truncated, for the capacities of one seed tour. */
  maxflow(seed: Int32Array): number {
    const { n, distances } = this.#matrix;
    const thresholds = this.#thresholds;
    fillEnteringArcs(this.#matrix, seed, thresholds);
    for (let row = 0; row < n * n; row += n) {
      for (let j = 0; j < n; j++) {
        const distance = distances[row + j];
        this.#capacity[row + j] = distance > thresholds[j] ? distance / 1000 : 0;
      }
    }
    let total = 0;
    for (let sink = 1; sink < n; sink++) {
      this.#flow.fill(0);
      let sinkFlow = 0;
      while (this.#search(sink)) sinkFlow += this.#augment(sink);
      total += sinkFlow;
    }
    return Math.trunc(total);
  }

  /** A full breadth-first search from vertex 0. Tells whether it reached the sink. */
  #search(sink: number): boolean {
    const { n } = this.#matrix;
    const capacity = this.#capacity, flow = this.#flow;
    const predecessor = this.#predecessor, queue = this.#queue;
    predecessor.fill(UNREACHED);
    predecessor[0] = queue[0] = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      const u = queue[head];
      const row = u * n;
      for (let j = 1; j < n; j++) {
        if (predecessor[j] === UNREACHED && capacity[row + j] > flow[row + j]) {
          predecessor[j] = u;
          queue[tail++] = j;
        }
      }
    }
    return predecessor[sink] !== UNREACHED;
  }

  #augment(sink: number): number {
    const { n } = this.#matrix;
    const capacity = this.#capacity, flow = this.#flow, predecessor = this.#predecessor;
    let added = Infinity;
    for (let j = sink; j !== 0; j = predecessor[j]) {
      const arc = predecessor[j] * n + j;
      added = Math.min(added, capacity[arc] - flow[arc]);
    }
    for (let j = sink; j !== 0; j = predecessor[j]) flow[predecessor[j] * n + j] += added;
    return added;
  }
}
