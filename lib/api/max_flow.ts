// A true maximum flow, by Dinic's algorithm. Unlike the benchmark, it can undo flow.
import { inContext, InputError } from "../base/text/errors.ts";
import { checkWhole, flatten, type MatrixInput, placeOf } from "./input.ts";

const UNREACHED = -1;

/** A maximum flow, and a minimum cut that proves it. */
export interface MaxFlowResult {
  /** The amount that goes from the source to the sink, which is also the cut's capacity. */
  value: number;
  /** The amount on each arc: `flow[from][to]`. */
  flow: number[][];
  /** The vertices on the source's side of the cut, in rising order. */
  cut: number[];
}

/**
 * Finds a maximum flow and a minimum cut. Capacities are any finite numbers from 0 up, and whole
 * ones give an exact result. The `maxflow` benchmark opens no reverse arcs, and can give less.
 *
 * @example
 * ```ts
 * import { maxFlow } from "@broute/cli";
 * import assert from "node:assert/strict";
 *
 * const { value, cut } = maxFlow([[0, 5, 1], [0, 0, 3], [0, 0, 0]], 0, 2);
 * assert.equal(value, 4);
 * assert.deepEqual(cut, [0, 1]);
 * ```
 */
export function maxFlow(capacities: MatrixInput, source: number, sink: number): MaxFlowResult {
  return inContext("Cannot find a maximum flow", () => {
    const { n, entries } = flatten(capacities);
    checkWhole("the source", source, [0, n - 1]);
    checkWhole("the sink", sink, [0, n - 1]);
    if (source === sink) throw new InputError(`the source and the sink are both ${sink}`);
    for (let i = 0; i < entries.length; i++) {
      if (Number.isFinite(entries[i]) && entries[i] >= 0) continue;
      throw new InputError(
        `${placeOf(i, n)} has ${entries[i]}, expected a finite capacity of 0 or more`,
      );
    }
    return new Network(n, entries).solve(source, sink);
  });
}

class Network {
  readonly #residual: Float64Array;
  /** Kept apart from the residuals, in which a huge capacity would round a small flow away. */
  readonly #netFlow: Float64Array;
  readonly #level: Int32Array;
  /** By vertex: the first arc out that may still lead to the sink in this phase. */
  readonly #nextHead: Int32Array;

  constructor(readonly n: number, capacities: ArrayLike<number>) {
    this.#residual = Float64Array.from(capacities);
    this.#netFlow = new Float64Array(n * n);
    this.#level = new Int32Array(n);
    this.#nextHead = new Int32Array(n);
  }

  solve(source: number, sink: number): MaxFlowResult {
    let value = 0;
    for (this.#rank(source); this.#level[sink] !== UNREACHED; this.#rank(source)) {
      this.#nextHead.fill(0);
      for (let added; (added = this.#push(source, sink, Infinity)) > 0;) value += added;
    }
    const vertices = [...this.#level.keys()];
    const flow = vertices.map((i) =>
      vertices.map((j) => Math.max(0, this.#netFlow[i * this.n + j]))
    );
    return { value, flow, cut: vertices.filter((v) => this.#level[v] !== UNREACHED) };
  }

  #rank(source: number): void {
    const level = this.#level.fill(UNREACHED);
    const queue = [source];
    level[source] = 0;
    for (const u of queue) {
      for (let v = 0; v < this.n; v++) {
        if (level[v] !== UNREACHED || this.#residual[u * this.n + v] === 0) continue;
        level[v] = level[u] + 1;
        queue.push(v);
      }
    }
  }

  /** Sends up to `limit` along one shortest path, and gives how much went. */
  #push(u: number, sink: number, limit: number): number {
    if (u === sink) return limit;
    for (; this.#nextHead[u] < this.n; this.#nextHead[u]++) {
      const v = this.#nextHead[u];
      const arc = u * this.n + v, reverse = v * this.n + u;
      if (this.#level[v] !== this.#level[u] + 1 || this.#residual[arc] === 0) continue;
      const added = this.#push(v, sink, Math.min(limit, this.#residual[arc]));
      if (added === 0) continue;
      this.#residual[arc] -= added;
      this.#residual[reverse] += added;
      this.#netFlow[arc] += added;
      this.#netFlow[reverse] -= added;
      return added;
    }
    return 0;
  }
}
