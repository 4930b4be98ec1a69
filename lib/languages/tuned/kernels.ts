// The tuned solver of each benchmark. Its module in assembly/ says why it is exact.
import { InputError } from "../../base/text/errors.ts";
import type { DistanceMatrix, Loads, TimeWindows } from "../../problem/instance.ts";
import { RESOURCE_CAPACITY, RESOURCE_COUNT } from "../kernels/label.ts";
import type { RoutingProblem } from "../kernels/neighbours.ts";
import { fillEnteringArcs, lengthLimitOf } from "../kernels/pricing.ts";
import type { Solver } from "../kernels/solver.ts";
import { findBestRoute } from "./labelling.ts";
import { WasmKernel } from "./wasm_kernel.ts";

const CYCLES = 1;
const WHY = "the matrix is asymmetric, and the move ignores the length of the section it reverses";

export function tunedTwoOpt(matrix: DistanceMatrix): Solver {
  const kernel = new WasmKernel<{ MAX_ASYMMETRIC_MOVES: WebAssembly.Global }>("two_opt", matrix, {
    recover(_: Int32Array, reason: number): never {
      const moves: number = kernel.wasm.MAX_ASYMMETRIC_MOVES.value;
      const what = reason === CYCLES ? " for ever" : `, or has not ended in ${moves} moves`;
      throw new InputError(`2-opt cycles${what}: ${WHY}`);
    },
  });
  return kernel;
}

export const tunedOrOpt = (matrix: DistanceMatrix): Solver => new WasmKernel("or_opt", matrix);
export const tunedLns = (matrix: DistanceMatrix): Solver => new WasmKernel("lns", matrix);
export const tunedMaxflow = (matrix: DistanceMatrix): Solver => new WasmKernel("maxflow", matrix);

/** Where the bounds are so weak that the paths outnumber the labels allowed, labels take over. */
export function tunedEspprc(matrix: DistanceMatrix, labelLimit: number): Solver {
  return new WasmKernel("espprc", matrix, {
    setting: Math.min(labelLimit, 2 ** 30),
    recover(seed: Int32Array): number {
      const duals = new Int32Array(matrix.n);
      fillEnteringArcs(matrix, seed, duals);
      const resources = { resourceCount: RESOURCE_COUNT, capacity: RESOURCE_CAPACITY };
      const lengthLimit = lengthLimitOf(matrix);
      return findBestRoute(matrix, { ...resources, lengthLimit, duals, labelLimit }).reducedCost;
    },
  });
}

export interface CustomerExports {
  memory: WebAssembly.Memory;
  amountsAddress(): number;
}

export function writeAmounts(wasm: CustomerExports, loads: Loads, windows?: TimeWindows): void {
  const n = loads.demands.length;
  const amounts = new BigInt64Array(wasm.memory.buffer, wasm.amountsAddress(), 1 + 4 * n);
  amounts[0] = BigInt(loads.capacity);
  [loads.demands, ...windows ? [windows.open, windows.close, windows.service] : []].forEach(
    (list, field) => {
      for (let v = 0; v < n; v++) amounts[1 + 4 * v + field] = BigInt(list[v]);
    },
  );
}

export function tunedSplit(matrix: DistanceMatrix, loads: Loads): Solver {
  return new WasmKernel<CustomerExports>("split", matrix, {
    load: (wasm) => writeAmounts(wasm, loads),
  });
}

interface RouteExports extends CustomerExports {
  nearAddress(u: number): number;
  stopsAddress(): number;
  improveStops(routeCount: number): void;
  writeStops(): number;
}

export interface RouteImprover extends Solver {
  /** Searches from routes that have 0 at both ends, and keeps these customers from then on. */
  improve(
    routes: readonly (readonly number[])[],
    customers: { loads: Loads; windows?: TimeWindows },
  ): void;
  finalRoutes(): number[][];
}

export function tunedRouteSearch(problem: RoutingProblem, isTimed: boolean): RouteImprover {
  const kernel = new WasmKernel<RouteExports>("route_search", problem, {
    setting: Number(isTimed),
    load(wasm): void {
      writeAmounts(wasm, problem.loads, problem.windows);
      const words = new Int32Array(wasm.memory.buffer);
      for (let u = 1; u < problem.n; u++) words.set(problem.near[u], wasm.nearAddress(u) / 4);
    },
  });
  const { wasm } = kernel;
  const stops = new Int32Array(wasm.memory.buffer, wasm.stopsAddress(), 2 * problem.n);
  return {
    solve: (seed) => kernel.solve(seed),
    solveMany: (tours) => kernel.solveMany(tours),
    improve(routes, { loads, windows }): void {
      writeAmounts(wasm, loads, windows);
      wasm.prepare(Number(windows !== undefined));
      stops.set(routes.flatMap((route) => route.slice(1)));
      wasm.improveStops(routes.length);
    },
    finalRoutes: () => toRoutes(stops.subarray(0, wasm.writeStops())),
  };
}

/** From the customers of each route and then 0, to routes with 0 at both ends. */
export function toRoutes(stops: Int32Array): number[][] {
  const routes = [[0]];
  for (const stop of stops) {
    routes.at(-1)!.push(stop);
    if (stop === 0) routes.push([0]);
  }
  return routes.slice(0, -1);
}
