// Like-for-like 2-opt cannot notice a cycle, so the tuned kernel goes first where one can occur.
import { findBenchmark } from "../benchmarks/benchmarks.ts";
import { findBuiltIn } from "./built_in.ts";
import type { Failure, Job } from "./runner.ts";

const SPARE_SECONDS = 1;

export function mayCycle({ benchmark, instance }: Job): boolean {
  return !instance.isSymmetric && findBenchmark(benchmark)!.canCycle === true;
}

/**
 * How many seeds, from the first, are known to end: those of the cold pass, and as many more as a
 * short time allows. Or else the reason why no implementation may start.
 */
export async function checkForCycles(
  job: Job,
  most: number,
  timeout?: number,
): Promise<number | Failure> {
  const server = (await findBuiltIn("ts-tuned"))!.serve(job);
  try {
    let [checked, seconds] = [0, 0];
    while (checked < most && seconds < SPARE_SECONDS) {
      const count = Math.min(checked || job.instance.seeds, most - checked);
      const outcome = await server.solve({ first: checked, count }, timeout);
      if (outcome.status === "refused") return outcome;
      if (outcome.status !== "ok") {
        return { ...outcome, cause: `the check for cycles did not finish: ${outcome.cause}` };
      }
      checked += count;
      seconds += outcome.time;
    }
    return checked;
  } finally {
    await server.close();
  }
}
