// Drives the WebAssembly 2-opt in batches of moves, to notice a search that will never end. The
// tour alone decides the next move, so a tour that comes back after a batch proves a cycle.
import { InputError } from "../text/errors.ts";
import { type DistanceMatrix, isSymmetric } from "../instance/instance.ts";
import type { Solver } from "../kernels/solver.ts";
import { WasmKernel } from "./wasm_kernels.ts";

/** An asymmetric search can also wander for ages without repeating itself. */
const MAX_ASYMMETRIC_MOVES = 2_000_000;
const WHY = "the matrix is asymmetric, and the move ignores the length of the section it reverses";

export function tunedTwoOpt(matrix: DistanceMatrix): Solver {
  const kernel = new WasmKernel("two_opt", matrix);
  const batch = 32 * matrix.n;

  // Brent's method: compare with a saved tour that is renewed at every power of two.
  const finishLongSearch = (): number => {
    const canCycle = !isSymmetric(matrix);
    let saved = kernel.tour.slice();
    for (let batches = 1;; batches++) {
      const moves = kernel.run(batch);
      if (moves < batch) return batches * batch + moves;
      if (!canCycle) continue;
      if (kernel.tour.every((vertex, i) => vertex === saved[i])) {
        throw new InputError(`2-opt cycles for ever: ${WHY}`);
      }
      if (batches * batch > MAX_ASYMMETRIC_MOVES) {
        throw new InputError(
          `2-opt cycles, or has not ended in ${MAX_ASYMMETRIC_MOVES} moves: ${WHY}`,
        );
      }
      if ((batches & (batches - 1)) === 0) saved = kernel.tour.slice();
    }
  };

  return {
    solve(seed: Int32Array): number {
      kernel.tour.set(seed);
      const moves = kernel.run(batch);
      return moves < batch ? moves : finishLongSearch();
    },
    finalTour: () => kernel.tour,
  };
}
