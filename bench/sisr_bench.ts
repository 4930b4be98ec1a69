// One seed of the whole solver, which is 1,024 iterations, at sizes that show how its time grows.
import { findBenchmark } from "../lib/languages/benchmarks/benchmarks.ts";
import { solveAll } from "../lib/languages/kernels/solver.ts";
import { generateInstance } from "../lib/problem/generate.ts";

for (const n of [100, 200, 500, 1000]) {
  const instance = generateInstance({ n, seeds: 1 });
  // The neighbour lists are made once, and are not timed.
  for (const [name, variant] of [["ts", "flat"], ["ts-tuned", "tuned"]] as const) {
    const solver = findBenchmark("sisr")!.kernels[variant]!(instance, 0);
    Deno.bench(name, { group: `sisr, n = ${n}`, baseline: variant === "flat" }, () => {
      solveAll(solver, instance);
    });
  }
}
