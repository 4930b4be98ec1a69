// Holds an implementation to the reference on awkward instances, and finds its first fault.
import { awkwardInstances } from "../instance/awkward.ts";
import { type Instance, type SeedRange, seedTour } from "../instance/instance.ts";
import { DEFAULT_LABEL_MEGABYTES, labelLimitFor } from "../kernels/pricing.ts";
import type { Runner, Server } from "../runners/runner.ts";
import { InputError } from "../text/errors.ts";
import type { Benchmark } from "../worker/benchmarks.ts";
import type { Evidence } from "./evidence.ts";
import { ALL_SEEDS, stageCells } from "./workload.ts";

export interface PortVerdict {
  readonly status: "passes" | "unsupported" | "fails";
  readonly detail: string;
}

interface Fault {
  readonly isUnsupported?: boolean;
  /** As opposed to no answer at all. */
  readonly isWrong?: boolean;
  readonly seed?: number;
  readonly cause: string;
}

export async function checkPort(
  runner: Runner,
  benchmark: Benchmark,
  { timeout, evidence }: { timeout: number; evidence: Evidence },
): Promise<PortVerdict> {
  let passed = 0;
  for (const named of awkwardInstances()) {
    const { name, instance } = named, expected = checksumsOf(benchmark, instance);
    if (!expected) continue;
    const [cell] = stageCells([named], [benchmark], ALL_SEEDS);
    const server = runner.serve({ ...cell, warmup: 0, labelMegabytes: DEFAULT_LABEL_MEGABYTES });
    const fault = await findFault(server, expected, timeout).finally(() => server.close());
    if (fault?.isUnsupported && passed === 0) return { status: "unsupported", detail: "" };
    const run = { implementation: runner.name, benchmark: benchmark.name, instance: name };
    if (fault) {
      if (server.transcript) evidence.keepFailure(run, server.transcript, fault.seed);
      const seed = fault.seed === undefined ? "" : `, seed ${fault.seed}`;
      const tour = fault.seed === undefined || instance.n > 14
        ? ""
        : ` (${seedTour(instance, fault.seed).join(" ")})`;
      return { status: "fails", detail: `on ${name}${seed}${tour}: ${fault.cause}` };
    }
    if (server.transcript) evidence.log(run, server.transcript);
    passed++;
  }
  return { status: "passes", detail: `on ${passed} instances` };
}

/** Of each seed, or nothing where the benchmark would not end. */
function checksumsOf({ kernels, canCycle }: Benchmark, instance: Instance): bigint[] | undefined {
  const solveEach = (variant: "flat" | "tuned"): bigint[] => {
    const solver = kernels[variant]!(instance, labelLimitFor(instance.n));
    return Array.from(
      { length: instance.seedCount },
      (_, seed) => BigInt(solver.solve(seedTour(instance, seed))),
    );
  };
  try {
    if (canCycle) solveEach("tuned");
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return solveEach("flat");
}

async function findFault(
  server: Server,
  expected: readonly bigint[],
  timeout: number,
): Promise<Fault | undefined> {
  const ask = async ({ first, count }: SeedRange): Promise<Fault | undefined> => {
    const outcome = await server.solve({ first, count }, timeout);
    if (outcome.status !== "ok") {
      return { cause: outcome.cause, isUnsupported: outcome.status === "unsupported" };
    }
    const sum = expected.slice(first, first + count).reduce((a, b) => a + b);
    if (outcome.checksum === sum) return undefined;
    const hint = BigInt.asIntN(32, outcome.checksum - sum) === 0n
      ? ". It is right in its lowest 32 bits"
      : "";
    const which = count > 1 ? ` for seeds ${first} to ${first + count - 1} together` : "";
    return {
      seed: count > 1 ? undefined : first,
      cause: `it gave ${outcome.checksum}${which}, expected ${sum}${hint}`,
      isWrong: true,
    };
  };
  const whole = await ask({ first: 0, count: expected.length });
  // A second request shows a seed that was changed in place, or a first seed that is ignored.
  if (!whole) return await ask({ first: expected.length - 1, count: 1 });
  for (let first = 0; whole.isWrong && first < expected.length; first++) {
    const fault = await ask({ first, count: 1 });
    if (fault) return { ...fault, seed: first };
  }
  return whole;
}
