// Times one seed of a benchmark on an instance.
import { findImplementation } from "../../runners/implementations.ts";
import type { Job, Runner } from "../../runners/runner.ts";

/** A probe asks for more seeds at a time, until a request lasts this long. */
const ENOUGH_SECONDS = 0.04;
/** A first seed that takes this long is more than compilation. */
const LONG_SEED_SECONDS = 0.4;

/** Seconds for one seed: Infinity if the first takes over `limit`, and NaN if it gives no time. */
export async function timeSeed(runner: Runner, job: Job, limit: number): Promise<number> {
  await runner.build();
  const server = runner.serve(job);
  try {
    const { compileSeconds } = findImplementation(runner.name) ?? {};
    if (compileSeconds) {
      const { status } = await server.solve({ first: 0, count: 1 }, limit + compileSeconds);
      if (status !== "ok") return status === "timeout" ? Infinity : NaN;
    }
    for (let count = 1, perSeed = NaN;; count = Math.min(4 * count, job.instance.seeds)) {
      const outcome = await server.solve({ first: 0, count }, limit);
      if (outcome.status === "refused") return NaN;
      if (outcome.status !== "ok") {
        return count === 1 && outcome.status === "timeout" ? Infinity : perSeed;
      }
      perSeed = outcome.time / count;
      const isWarm = count > 1 || runner.isPrecompiled;
      const isEnough = outcome.time > (isWarm ? ENOUGH_SECONDS : LONG_SEED_SECONDS);
      if (isEnough || count === job.instance.seeds) return perSeed;
    }
  } finally {
    await server.close();
  }
}
