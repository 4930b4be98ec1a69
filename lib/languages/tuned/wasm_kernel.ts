// The bridge to the WebAssembly modules of assembly/.
import { bytesOfBase64 } from "../../base/system/wasm.ts";
import type { DistanceMatrix } from "../../problem/instance.ts";
import type { Solver } from "../kernels/solver.ts";
import { WASM_BASE64 } from "./wasm.generated.ts";

type KernelName = keyof typeof WASM_BASE64;

interface Exports {
  memory: WebAssembly.Memory;
  failure: WebAssembly.Global;
  SEED_WORDS: WebAssembly.Global;
  reserve(n: number): number;
  tourAddress(): number;
  seedsAddress(): number;
  prepare(setting?: number): void;
  solveSeeds(count: number): bigint;
}

export interface KernelOptions<Own> {
  /** What the module's `prepare` takes. */
  readonly setting?: number;
  /** Writes what the module needs beyond the matrix, before it is prepared. */
  load?(wasm: Exports & Own): void;
  /** Solves a seed on which the module gave up for a reason of its own, or throws. */
  recover?(seed: Int32Array, reason: number): number;
}

/** Compiled on first use, so that a measurement includes it and an import does not. */
const modules = new Map<KernelName, WebAssembly.Module>();

function compile(name: KernelName): WebAssembly.Module {
  if (!modules.has(name)) {
    modules.set(name, new WebAssembly.Module(bytesOfBase64(WASM_BASE64[name])));
  }
  return modules.get(name)!;
}

/** One kernel with a memory of its own, prepared for one matrix. `Own` is its further exports. */
export class WasmKernel<Own = unknown> implements Solver {
  readonly wasm: Exports & Own;
  /** What the last seed became, in a kernel that improves tours. */
  readonly tour: Int32Array;
  readonly #seeds: Int32Array;
  readonly #recover: KernelOptions<Own>["recover"];

  constructor(
    name: KernelName,
    { n, distances }: DistanceMatrix,
    options: KernelOptions<Own> = {},
  ) {
    const wasm = this.wasm = new WebAssembly.Instance(compile(name)).exports as unknown as
      & Exports
      & Own;
    const address = wasm.reserve(n);
    new Int32Array(wasm.memory.buffer, address, n * n).set(distances);
    options.load?.(wasm);
    wasm.prepare(options.setting);
    this.tour = new Int32Array(wasm.memory.buffer, wasm.tourAddress(), n + 1);
    const batchWords = wasm.SEED_WORDS.value - wasm.SEED_WORDS.value % (n + 1);
    this.#seeds = new Int32Array(wasm.memory.buffer, wasm.seedsAddress(), batchWords);
    this.#recover = options.recover;
  }

  solve(seed: Int32Array): number {
    this.#seeds.set(seed);
    const checksum = Number(this.wasm.solveSeeds(1));
    const reason = this.wasm.failure.value;
    return reason ? this.#recover!(seed, reason) : checksum;
  }

  solveMany(tours: Int32Array): bigint {
    const size = this.tour.length;
    let total = 0n;
    for (let start = 0; start < tours.length; start += this.#seeds.length) {
      const batch = tours.subarray(start, start + this.#seeds.length);
      this.#seeds.set(batch);
      const sum = this.wasm.solveSeeds(batch.length / size);
      if (!this.wasm.failure.value) total += sum;
      else {
        for (let at = 0; at < batch.length; at += size) {
          total += BigInt(this.solve(batch.subarray(at, at + size)));
        }
      }
    }
    return total;
  }

  finalTour(): Int32Array {
    return this.tour;
  }
}
