// What the espprc kernels share: the problem that a seed tour stands for, and its memory limit.
import { InputError } from "../../base/text/errors.ts";
import type { DistanceMatrix } from "../../problem/instance.ts";
import { ByteArrays } from "./byte_arrays.ts";
import { type Label, type LabelState, RESOURCE_CAPACITY, RESOURCE_COUNT } from "./label.ts";

export const DEFAULT_LABEL_MEGABYTES = 512;

/** How many labels fit in a memory limit. A label is counted as n + 200 bytes in every language. */
export function labelLimitFor(n: number, megabytes: number = DEFAULT_LABEL_MEGABYTES): number {
  return Math.min(2 ** 31 - 1, Math.floor(megabytes * 2 ** 20 / (n + 200)));
}

/** The error for a search that needs more than `labelLimit` labels. */
export function labelLimitError(labelLimit: number): InputError {
  return new InputError(`the labels outgrew the memory limit of ${labelLimit} labels`);
}

/** Sets `lengths[j]` to the length of the arc by which the tour enters `j`. */
export function fillEnteringArcs(
  { n, distances }: DistanceMatrix,
  seed: Int32Array,
  lengths: Int32Array,
): void {
  for (let i = 0; i < n; i++) lengths[seed[i + 1]] = distances[seed[i] * n + seed[i + 1]];
}

/** The sum of each vertex's shortest arc out. */
export function lengthLimitOf({ n, distances }: DistanceMatrix): number {
  let limit = 0;
  for (let i = 0; i < n; i++) {
    let least = Infinity;
    for (let j = 0; j < n; j++) {
      if (j !== i && distances[i * n + j] < least) least = distances[i * n + j];
    }
    limit += least;
  }
  return limit;
}

/** One seed's elementary shortest path problem. */
export class Pricing {
  readonly n: number;
  readonly #matrix: DistanceMatrix;
  readonly #duals: Int32Array;
  readonly #reducedCosts: Float64Array;
  readonly #visitedSets: ByteArrays;
  #lengthLimit = 0;

  constructor(matrix: DistanceMatrix, readonly labelLimit: number) {
    this.n = matrix.n;
    this.#matrix = matrix;
    this.#duals = new Int32Array(this.n);
    this.#reducedCosts = new Float64Array(this.n * this.n);
    this.#visitedSets = new ByteArrays(this.n);
  }

  /** Takes the duals from a seed tour. */
  load(seed: Int32Array): void {
    const { n, distances } = this.#matrix;
    const duals = this.#duals;
    fillEnteringArcs(this.#matrix, seed, duals);
    for (let row = 0; row < n * n; row += n) {
      for (let j = 0; j < n; j++) this.#reducedCosts[row + j] = distances[row + j] - duals[j];
    }
    this.#lengthLimit = lengthLimitOf(this.#matrix);
  }

  canExtend(label: LabelState, v: number): boolean {
    if (v === label.vertex || label.visited[v] === 1) return false;
    const { resources } = label;
    for (let r = 0; r < RESOURCE_COUNT; r++) {
      if (resources[r] + ((v >> r) & 1) > RESOURCE_CAPACITY) return false;
    }
    const { n, distances } = this.#matrix;
    return label.length + distances[label.vertex * n + v] + distances[v * n] <= this.#lengthLimit;
  }

  /** The empty path. `Link` is how labels refer to each other. */
  firstLabel<Link>(): Label<Link> {
    return {
      vertex: 0,
      cost: 0,
      length: 0,
      visited: new Uint8Array(this.n),
      resources: Array.from({ length: RESOURCE_COUNT }, () => 0),
      predecessor: undefined,
      successors: [],
      ignore: false,
    };
  }

  /** Frees the bytes of a label that was not kept. */
  drop(label: LabelState): void {
    this.#visitedSets.free(label.visited);
  }

  extend<Link>(label: Label<Link>, v: number, predecessor: Link): Label<Link> {
    const arc = label.vertex * this.n + v;
    const visited = this.#visitedSets.copyOf(label.visited);
    const resources = label.resources.slice();
    visited[v] = 1;
    for (let r = 0; r < RESOURCE_COUNT; r++) resources[r] += (v >> r) & 1;
    return {
      vertex: v,
      cost: label.cost + this.#reducedCosts[arc],
      length: label.length + this.#matrix.distances[arc],
      visited,
      resources,
      predecessor,
      successors: [],
      ignore: false,
    };
  }
}
