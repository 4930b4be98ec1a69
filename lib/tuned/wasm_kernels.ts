// The bridge to the kernels in assembly/, each of which says why it is exact.
import type { DistanceMatrix } from "../instance/instance.ts";
import type { Solver } from "../kernels/solver.ts";
import { WASM_BASE64 } from "./wasm.generated.ts";

type KernelName = keyof typeof WASM_BASE64;

interface Exports {
  memory: WebAssembly.Memory;
  reserve(n: number): void;
  tourAddress(): number;
  distancesAddress(): number;
  prepare(): void;
  run(moveLimit?: number): number;
}

/** Compiled on first use, so that a measurement includes it and an import does not. */
const modules = new Map<KernelName, WebAssembly.Module>();

function compile(name: KernelName): WebAssembly.Module {
  if (!modules.has(name)) {
    const text = WASM_BASE64[name];
    // Node 20 has only the slower way.
    const bytes = Uint8Array.fromBase64?.(text) ??
      Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
    modules.set(name, new WebAssembly.Module(bytes));
  }
  return modules.get(name)!;
}

/** One kernel with a memory of its own, prepared for one matrix. */
export class WasmKernel implements Solver {
  /** The kernel's tour: its input, and afterwards its result. */
  readonly tour: Uint16Array;
  readonly run: (moveLimit?: number) => number;

  constructor(name: KernelName, { n, distances }: DistanceMatrix) {
    const wasm = new WebAssembly.Instance(compile(name)).exports as unknown as Exports;
    wasm.reserve(n);
    new Int32Array(wasm.memory.buffer, wasm.distancesAddress(), n * n).set(distances);
    wasm.prepare();
    this.tour = new Uint16Array(wasm.memory.buffer, wasm.tourAddress(), n + 1);
    this.run = wasm.run;
  }

  solve(seed: Int32Array): number {
    this.tour.set(seed);
    return this.run();
  }

  finalTour(): Uint16Array {
    return this.tour;
  }
}

export const tunedOrOpt = (matrix: DistanceMatrix): Solver => new WasmKernel("or_opt", matrix);
export const tunedLns = (matrix: DistanceMatrix): Solver => new WasmKernel("lns", matrix);
export const tunedMaxflow = (matrix: DistanceMatrix): Solver => new WasmKernel("maxflow", matrix);
