// Holds an implementation to the reference on awkward instances, and finds its first fault.
import { InputError } from "../../base/text/errors.ts";
import { type Instance, type SeedRange, seedTour } from "../../problem/instance.ts";
import { awkwardInstances } from "../benchmarks/awkward.ts";
import type { Benchmark } from "../benchmarks/benchmarks.ts";
import { DEFAULT_LABEL_MEGABYTES, labelLimitFor } from "../kernels/pricing.ts";
import type { Runner, Server, Transcript } from "../runners/runner.ts";
import type { Evidence } from "./evidence.ts";
import { ALL_SEEDS, stageCells } from "./workload.ts";

export interface PortVerdict {
  readonly status: "passes" | "unsupported" | "fails";
  readonly detail: string;
}

interface Fault {
  readonly isUnsupported?: boolean;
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
    const job = { ...cell, untimedPasses: 0, labelMegabytes: DEFAULT_LABEL_MEGABYTES };
    const { fault, transcript } = await findFault(() => runner.serve(job), expected, timeout);
    if (fault?.isUnsupported && passed === 0) return { status: "unsupported", detail: "" };
    const run = { implementation: runner.name, benchmark: benchmark.name, instance: name };
    if (fault) {
      if (transcript) evidence.keepFailure(run, transcript, fault.seed);
      const seed = fault.seed === undefined ? "" : `, seed ${fault.seed}`;
      const tour = fault.seed === undefined || instance.n > 14
        ? ""
        : ` (${seedTour(instance, fault.seed).join(" ")})`;
      return { status: "fails", detail: `on ${name}${seed}${tour}: ${fault.cause}` };
    }
    if (transcript) evidence.log(run, transcript);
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

async function ask(
  server: Server,
  range: SeedRange,
  expected: readonly bigint[],
  timeout: number,
): Promise<Fault | undefined> {
  const { first, count } = range, seed = count > 1 ? undefined : first;
  const outcome = await server.solve(range, timeout);
  if (outcome.status !== "ok") {
    return { seed, cause: outcome.cause, isUnsupported: outcome.status === "unsupported" };
  }
  const sum = expected.slice(first, first + count).reduce((a, b) => a + b);
  if (outcome.checksum === sum) return undefined;
  const hint = BigInt.asIntN(32, outcome.checksum - sum) === 0n
    ? ". It is right in its lowest 32 bits"
    : "";
  const which = count > 1 ? ` for seeds ${first} to ${first + count - 1} together` : "";
  return { seed, cause: `it gave ${outcome.checksum}${which}, expected ${sum}${hint}` };
}

async function findFault(
  start: () => Server,
  expected: readonly bigint[],
  timeout: number,
): Promise<{ fault?: Fault; transcript?: Transcript }> {
  const tryInTurn = async (ranges: readonly SeedRange[]): ReturnType<typeof findFault> => {
    const server = start();
    let fault: Fault | undefined;
    try {
      for (const range of ranges) fault ??= await ask(server, range, expected, timeout);
    } finally {
      await server.close();
    }
    return { fault, transcript: server.transcript };
  };
  // A second request shows a seed that was changed in place, or a first seed that is ignored.
  const whole = await tryInTurn([{ first: 0, count: expected.length }, {
    first: expected.length - 1,
    count: 1,
  }]);
  if (!whole.fault || whole.fault.isUnsupported) return whole;
  const singly = await tryInTurn(expected.map((_, first) => ({ first, count: 1 })));
  if (singly.fault) return singly;
  const cause = whole.fault.seed === undefined
    ? whole.fault.cause
    : `asked again for its last seed, ${whole.fault.cause}`;
  return { ...whole, fault: { cause } };
}
