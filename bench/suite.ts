// The kernels in one process, for quick feedback while tuning. They share a JIT here, so figures to
// quote come from `broute compare`.
import {
  type BenchmarkName,
  findBenchmark,
  type KernelVariant,
} from "../lib/languages/benchmarks/benchmarks.ts";
import { toRoutingProblem } from "../lib/languages/kernels/neighbours.ts";
import { labelLimitFor } from "../lib/languages/kernels/pricing.ts";
import { solveAll } from "../lib/languages/kernels/solver.ts";
import { generateInstance } from "../lib/problem/generate.ts";

const SIZES = [20, 40, 60];
/** The other layouts are left out: sharing a kernel's code with them would slow the baseline. */
const VARIANTS: Record<string, KernelVariant> = { "ts": "flat", "ts-tuned": "tuned" };

/** Registers one group for each size, with `ts` as its baseline. */
export function benchSuite(name: BenchmarkName): void {
  const { kernels, isHeavy, uses } = findBenchmark(name)!;
  for (const n of SIZES) {
    const instance = generateInstance({ n, seeds: isHeavy ? 10 : 100 });
    const problem = uses ? toRoutingProblem(instance) : instance;
    for (const [implementation, variant] of Object.entries(VARIANTS)) {
      Deno.bench(
        implementation,
        { group: `${name}, n = ${n}`, baseline: variant === "flat" },
        () => {
          solveAll(kernels[variant]!(problem, labelLimitFor(n)), instance);
        },
      );
    }
  }
}
