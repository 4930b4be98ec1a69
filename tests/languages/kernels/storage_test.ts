// How the kernels store numbers and bytes must never show in an answer.
import assert from "node:assert/strict";
import { findBenchmark } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { ByteArrays } from "../../../lib/languages/kernels/byte_arrays.ts";
import { solveAll } from "../../../lib/languages/kernels/solver.ts";
import { generateInstance, type Instance } from "../../../mod.ts";
import { naiveChecksum } from "../../support/naive_routes.ts";

/** Some of its windows and demands lie just below `limit`, some at it, and some just above. */
function amountsAround(limit: number): Instance {
  const instance = generateInstance({ n: 14, seeds: 4 });
  const each = (make: (v: number) => number) => new Float64Array(instance.n).map((_, v) => make(v));
  return {
    ...instance,
    loads: { capacity: 3 * limit, demands: each((v) => v && limit + v % 3 - 1) },
    windows: {
      open: each((v) => v && limit + (v % 5 - 2) * 3000),
      close: each((v) => v ? limit + (v % 5 - 1) * 3000 : 2 * limit),
      service: each((v) => v % 2 * 500),
    },
  };
}

Deno.test("loads and times stay exact on both sides of the small integers' limits", () => {
  for (const limit of [2 ** 30, 2 ** 31, 2 ** 32]) {
    const instance = amountsAround(limit);
    for (const name of ["split", "granular", "time-windows"]) {
      const solver = findBenchmark(name)!.kernels.flat!(instance, 0);
      assert.equal(solveAll(solver, instance), naiveChecksum(name, instance), `${name}, ${limit}`);
    }
  }
});

Deno.test("byte arrays never share bytes, across blocks and after one is freed", () => {
  const arrays = new ByteArrays(3);
  const bytesOf = (k: number) => Uint8Array.of(k >> 8, k & 255, 7);
  const kept = Array.from({ length: 1000 }, (_, k) => {
    if (k % 3 === 0) arrays.free(arrays.copyOf(Uint8Array.of(9, 9, 9)));
    return arrays.copyOf(bytesOf(k));
  });
  assert.deepEqual(kept, kept.map((_, k) => bytesOf(k)));
});
