// The WebAssembly module of the general search. Its source is lib/routing/search/assembly/main.ts.
import { compileBase64 } from "../../base/system/wasm.ts";
import { WASM_BASE64 } from "./wasm.generated.ts";

/** In the order in which they are called. */
export interface GeneralModule {
  readonly memory: WebAssembly.Memory;
  reserve(vertices: number, vehicles: number): void;
  setNeeds(vertex: number, demand: number, open: number, close: number, service: number): void;
  useMatrix(): number;
  useFormula(shape: number, factor: number, offset: number, roundsUp: boolean): void;
  setPlace(vertex: number, x: number, y: number, z: number): void;
  lengthBetween(from: number, to: number): number;
  addCustomer(vertex: number, neighbours: number): void;
  addNeighbour(vertex: number, neighbour: number): void;
  configure(capacity: number, hasWindows: boolean, isReversible: boolean, usualArc: number): void;
  openRoutes(maxDuration: number): void;
  appendToRoute(route: number, vertex: number): void;
  reseed(seed: number): void;
  start(): void;
  iterate(count: number, temperature: number): void;
  readonly leastFaults: WebAssembly.Global;
  readonly leastCost: WebAssembly.Global;
  firstOfRoute(route: number): number;
  nextAfter(vertex: number): number;
}

let compiled: WebAssembly.Module | undefined;

/** Gives one with a memory of its own. */
export function newModule(): GeneralModule {
  compiled ??= compileBase64(WASM_BASE64);
  return new WebAssembly.Instance(compiled).exports as unknown as GeneralModule;
}
