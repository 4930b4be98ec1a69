// Equal checksums do not prove equal work.
import assert from "node:assert/strict";
import { findBenchmark } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { maxflow } from "../../../lib/languages/kernels/maxflow.ts";
import { generateInstance } from "../../../mod.ts";
import { rowsOf } from "../../support/data.ts";
import { countReached, labelCase } from "../../support/naive_work.ts";

Deno.test("both espprc kernels keep exactly the labels of the definition", () => {
  const { instance, labels } = labelCase();
  for (const name of ["espprc", "espprc-index"]) {
    const solveWithin = (limit: number) =>
      findBenchmark(name)!.kernels.flat!(instance, limit).solve(instance.tours);
    assert.ok(solveWithin(labels) < 0);
    assert.throws(() => solveWithin(labels - 1), /outgrew the memory limit/);
  }
});

Deno.test("maxflow's searches go on past the sink", () => {
  const instance = generateInstance({ n: 16, seeds: 1 });
  const solver = maxflow(instance);
  solver.solve(instance.tours);
  assert.equal(solver.rowsSearched(), countReached(rowsOf(instance), instance.tours));
});
