import assert from "node:assert/strict";
import { succeed } from "../../support/cli.ts";
import { ROOT } from "../../support/data.ts";

// Run apart from the other tests, where the collector can be called and nothing else allocates.
const GROWTH = `
import { BENCHMARKS } from "./lib/languages/benchmarks/benchmarks.ts";
import { solveAll } from "./lib/languages/kernels/solver.ts";
import { generateInstance } from "./mod.ts";
// Deno's own figures leave out WebAssembly's memory.
const memories = [];
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(module) {
    memories.push(super(module).exports.memory);
  }
};
const instance = generateInstance({ n: 16, seeds: 1500 });
for (const { name, group, kernels } of BENCHMARKS) {
  for (const variant of ["flat", "tuned"]) {
    if (!kernels[variant]) continue;
    // A seed of the whole solver is a thousand iterations, so a leak shows in far fewer.
    const seeds = group === "solver" ? { ...instance, seedCount: 100 } : instance;
    const solver = kernels[variant](instance, 1e6);
    const [before, , after] = [1, 2, 3].map(() => {
      solveAll(solver, seeds);
      gc();
      const { heapUsed, external } = Deno.memoryUsage();
      return memories.reduce((sum, { buffer }) => sum + buffer.byteLength, heapUsed + external);
    });
    console.log(name, variant, String(after - before));
  }
}
console.log(String(memories.length));`;

Deno.test("slow: memory does not grow with the seeds already solved", async () => {
  const command = [Deno.execPath(), "eval", "--v8-flags=--expose-gc", GROWTH];
  const lines = (await succeed(command, { cwd: ROOT })).stdout.trim().split("\n");
  assert.deepEqual([lines.pop(), lines.length], ["10", 20]);
  // Keeping so much as one tour for each of the 3000 further seeds would take more than this.
  for (const line of lines) assert.ok(Number(line.split(" ")[2]) < 300_000, line);
});
