// The tuned whole solver, which a caller can also drive a few iterations at a time.
import type { DistanceMatrix, Loads } from "../instance/instance.ts";
import type { Setting } from "../kernels/sisr/setting.ts";
import { cooled, STAGE_LENGTH, STAGES } from "../kernels/sisr/sisr.ts";
import type { SearchResult, Solver } from "../kernels/solver.ts";
import { type CustomerExports, toRoutes, writeAmounts } from "./kernels.ts";
import { WasmKernel } from "./wasm_kernel.ts";

interface SisrExports extends CustomerExports {
  cost: WebAssembly.Global;
  leastCost: WebAssembly.Global;
  nearAddress(u: number): number;
  start(): void;
  iterate(count: number, temperature: number): void;
  stopsAddress(): number;
  writeStops(): number;
}

export class TunedSisr implements Solver {
  readonly #kernel: WasmKernel<SisrExports>;
  readonly #startTemperature: number;

  constructor(matrix: DistanceMatrix, loads: Loads, { near, startTemperature }: Setting) {
    this.#startTemperature = startTemperature;
    this.#kernel = new WasmKernel<SisrExports>("sisr", matrix, {
      load(wasm): void {
        writeAmounts(wasm, loads);
        const halfWords = new Uint16Array(wasm.memory.buffer);
        for (let u = 1; u < matrix.n; u++) halfWords.set(near[u], wasm.nearAddress(u) / 2);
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
