// The search's WebAssembly module. Its source is lib/routing/search/assembly/main.ts.
import { bytesOfBase64 } from "../../base/system/wasm.ts";
import { WASM_BASE64 } from "./wasm.generated.ts";

/** Of a record in the module's memory. */
type Address = number;

/** In the order in which they are first called. The files in assembly/ explain them. */
export interface SearchModule {
  readonly memory: WebAssembly.Memory;
  reserve(vertices: number, depots: number, kinds: number, types: number): void;
  setStop(
    vertex: number,
    open: number,
    close: number,
    service: number,
    release: number,
    prize: number,
    isRequired: boolean,
  ): void;
  setLoad(vertex: number, kind: number, delivery: number, pickup: number, ofPair: number): void;
  setPair(pickup: number, delivery: number): void;
  newStops(most: number): Address;
  addStop(stops: Address, vertex: number): void;
  joinGroup(vertex: number, group: Address, groupCount: number): void;
  newMatrix(): Address;
  useFormula(shape: number, factor: number, offset: number, roundsUp: boolean): void;
  setPlace(vertex: number, x: number, y: number, z: number): void;
  newType(count: number, start: number, end: number, lengths: Address, times: Address): Address;
  setCapacity(type: Address, kind: number, capacity: number): void;
  setCosts(type: Address, fixed: number, perLength: number, perTime: number): void;
  setLimits(type: Address, length: number, travel: number, work: number, duration: number): void;
  setShift(type: Address, open: number, latestStart: number, close: number): void;
  newSiteList(): Address;
  addSite(list: Address, vertex: number): void;
  setRights(type: Address, allowed: Address, reloadDepots: Address, maxReloads: number): void;
  lengthBetween(from: number, to: number): number;
  addCustomer(vertex: number, near: Address, home: number): void;

  reseed(seed: number): void;
  limitRoutes(most: number): void;
  countRoutesFirst(): void;
  addRoute(typeNumber: number, stops: Address): boolean;
  complete(): void;
  iterate(count: number, progress: number): void;
  dropRoute(): void;
  clearRoutes(): void;

  readonly leastFaults: WebAssembly.Global;
  readonly leastCost: WebAssembly.Global;
  readonly routesOfBest: WebAssembly.Global;
  routeCount(): number;
  typeOfRoute(route: number): number;
  readRoute(route: number): void;
  readStop(): number;
}

/** The instructions that read the placeholder in assembly/features.ts: i32.const, and i32.load. */
const READ_OF_FEATURES = [0x41, 0x80, 0x80, 0x9c, 0xf5, 0x07, 0x28, 0x02, 0x00];
const NO_OPERATION = 0x01;

/** As long as that read: i32.const with the number in five bytes of seven bits, and then padding. */
function constant(value: number): number[] {
  const groups = [0, 7, 14, 21].map((shift) => value >> shift & 0x7f | 0x80);
  return [0x41, ...groups, 0, NO_OPERATION, NO_OPERATION, NO_OPERATION];
}

function compileFor(features: number): WebAssembly.Module {
  const bytes = bytesOfBase64(WASM_BASE64), replacement = constant(features);
  const offset = READ_OF_FEATURES.indexOf(0xf5);
  for (let at = 0; (at = bytes.indexOf(0xf5, at + 1)) >= 0;) {
    const start = at - offset;
    if (READ_OF_FEATURES.every((byte, i) => bytes[start + i] === byte)) {
      bytes.set(replacement, start);
    }
  }
  return new WebAssembly.Module(bytes);
}

/** A caller who solves again and again mostly does so with the same features. */
let last: { features: number; compiled: WebAssembly.Module } | undefined;

/** Gives one with a memory of its own, which has only the code for some features. */
export function newModule(features: number): SearchModule {
  if (last?.features !== features) last = { features, compiled: compileFor(features) };
  return new WebAssembly.Instance(last.compiled).exports as unknown as SearchModule;
}
