import type { Instance } from "../instance/instance.ts";
import type { Benchmark, KernelVariant } from "./benchmarks.ts";
import { solveAll } from "../kernels/solver.ts";
import { timed } from "./clock.ts";

export interface MeasureOptions {
  variant: KernelVariant;
  /** Untimed passes over the seeds before the timed one. */
  warmup: number;
  labelLimit: number;
}

/** The outcome of one pass over an instance's seed tours. */
export interface Measurement {
  /** The sum of the seeds' checksums. */
  checksum: bigint;
  /** CPU seconds of the whole process, so compiler and collector threads count. */
  time: number;
  /** Seconds on the clock. */
  wallTime: number;
}

/** Times one benchmark on all the seed tours of an instance, in this process. */
export function measure(
  benchmark: Benchmark,
  instance: Instance,
  { variant, warmup, labelLimit }: MeasureOptions,
): Measurement {
  const createSolver = benchmark.kernels[variant]!;
  // Like-for-like set-up only allocates. Tuned set-up does real work, so it is timed.
  const allocated = variant === "tuned" ? undefined : createSolver(instance, labelLimit);
  const pass = (): bigint => solveAll(allocated ?? createSolver(instance, labelLimit), instance);
  for (let i = 0; i < warmup; i++) pass();
  const { value: checksum, time, wallTime } = timed(pass);
  return { checksum, time, wallTime };
}
