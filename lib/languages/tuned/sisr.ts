// The tuned whole solver, which a caller can also drive a few iterations at a time.
import type { DistanceMatrix, Loads } from "../../problem/instance.ts";
import type { Setting } from "../kernels/sisr/setting.ts";
import { cooled, STAGE_LENGTH, STAGES } from "../kernels/sisr/sisr.ts";
import type { SearchResult, Solver } from "../kernels/solver.ts";
import { type CustomerExports, toRoutes, writeAmounts } from "./kernels.ts";
import { WasmKernel } from "./wasm_kernel.ts";

interface SisrExports extends CustomerExports {
  cost: WebAssembly.Global;
  leastCost: WebAssembly.Global;
  nearAddress(u: number): number;
  ranksAddress(sort: number): number;
  start(): void;
  iterate(count: number, temperature: number): void;
  stopsAddress(): number;
  writeStops(): number;
}

/** No route has more customers than one that takes the least demands. */
function mostCustomers({ capacity, demands }: Loads): number {
  let load = 0;
  return Float64Array.from(demands).subarray(1).sort().filter((one) => (load += one) <= capacity)
    .length;
}

/** For each value, a place that it has in rising order, or with a sign of -1 in falling order. */
function ranksOf(values: ArrayLike<number>, sign: 1 | -1): Int32Array {
  const keys = Float64Array.from(values, (value) => sign * value);
  const places = new Map(Array.from(keys.toSorted(), (key, place) => [key, place]));
  return Int32Array.from(keys, (key) => places.get(key)!);
}

export class TunedSisr implements Solver {
  readonly #kernel: WasmKernel<SisrExports>;
  readonly #startTemperature: number;

  constructor(matrix: DistanceMatrix, loads: Loads, { near, startTemperature }: Setting) {
    this.#startTemperature = startTemperature;
    this.#kernel = new WasmKernel<SisrExports>("sisr", matrix, {
      setting: mostCustomers(loads),
      load(wasm): void {
        writeAmounts(wasm, loads);
        const halfWords = new Uint16Array(wasm.memory.buffer);
        for (let u = 1; u < matrix.n; u++) halfWords.set(near[u], wasm.nearAddress(u) / 2);
        const words = new Int32Array(wasm.memory.buffer);
        const fromDepot = matrix.distances.subarray(0, matrix.n);
        [ranksOf(loads.demands, -1), ranksOf(fromDepot, -1), ranksOf(fromDepot, 1)].forEach((
          ranks,
          sort,
        ) => words.set(ranks, wasm.ranksAddress(sort) / 4));
      },
    });
  }

  /** The cost of the best solution since `start`. */
  get leastCost(): number {
    return Number(this.#kernel.wasm.leastCost.value);
  }

  start(seed: Int32Array): void {
    this.#kernel.tour.set(seed);
    this.#kernel.wasm.start();
  }

  iterate(count: number, temperature: number): void {
    this.#kernel.wasm.iterate(count, temperature);
  }

  search(seed: Int32Array, stageLength: number): SearchResult {
    this.start(seed);
    let checksum = 0;
    for (let stage = 0, temperature = this.#startTemperature; stage < STAGES; stage++) {
      this.iterate(stageLength, temperature);
      checksum += Number(this.#kernel.wasm.cost.value);
      temperature = cooled(temperature);
    }
    return { checksum: checksum + this.leastCost, leastCost: this.leastCost };
  }

  solve(seed: Int32Array): number {
    return this.search(seed, STAGE_LENGTH).checksum;
  }

  /** The best routes since `start`. */
  finalRoutes(): number[][] {
    const { wasm } = this.#kernel;
    return toRoutes(new Int32Array(wasm.memory.buffer, wasm.stopsAddress(), wasm.writeStops()));
  }
}
