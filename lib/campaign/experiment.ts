// Turns a plan into the implementations and instances that it stands for.
import { firstSeeds } from "../instance/instance.ts";
import { generateSuite, type NamedInstance, SUITES } from "../instance/suites.ts";
import { findImplementation } from "../runners/implementations.ts";
import type { Runner } from "../runners/runner.ts";
import { selectRunners } from "../runners/select.ts";
import { InputError } from "../text/errors.ts";
import type { Benchmark } from "../benchmarks/benchmarks.ts";
import { loadInstances } from "./instance_files.ts";
import { isDefaultWorkload, type Plan } from "./plan.ts";
import { ALL_SEEDS, type Cell, INTERPRETER_SEEDS, QUICK_SEEDS, stageCells } from "./workload.ts";

export interface Experiment {
  readonly runners: readonly Runner[];
  readonly cells: readonly Cell[];
}

/** Finds the implementations and reads every instance, before anything is run. */
export async function prepareExperiment(
  plan: Plan,
  defaultInstances: Iterable<NamedInstance>,
  onNote: (note: string) => void,
): Promise<Experiment> {
  const { paths, reading, settings, benchmarks: wanted } = plan;
  const runners = await selectRunners({
    requests: plan.implementations,
    externalFolders: plan.externalFolders,
    onSkip: onNote,
  });
  if (settings.untimedPasses > 0 && runners.some(({ staysAlive }) => !staysAlive)) {
    throw new InputError(
      "Cannot use --warmup with an external that lacks serve.sh: run_benchmark.sh has no warm-up",
    );
  }
  const has = ({ benchmarks }: Runner, { name }: Benchmark): boolean => benchmarks.includes(name);
  const benchmarks = wanted.filter((benchmark) => runners.some((runner) => has(runner, benchmark)));
  const idle = runners.filter((runner) => !benchmarks.some((benchmark) => has(runner, benchmark)));
  const lacking = `${idle.map(({ name }) => name).join(", ")}: no ${
    wanted.map(({ name }) => name).join(" or ")
  }`;
  if (benchmarks.length === 0) {
    throw new InputError(`Nothing to run with ${lacking} there. See broute list.`);
  }
  if (idle.length > 0) onNote(`Skipping ${lacking} there`);

  const isInterpreted = runners.some(({ name }) => findImplementation(name)?.isInterpreted);
  const cells = isDefaultWorkload(plan)
    ? stageCells(defaultInstances, benchmarks, isInterpreted ? INTERPRETER_SEEDS : QUICK_SEEDS)
    : stageCells(namedInstances(plan, onNote), benchmarks, ALL_SEEDS);
  if (paths.length === 0 && (reading.seeds ?? 0) > cells[0].instance.seeds) {
    onNote(`The generated instances have only ${cells[0].instance.seeds} seed tours`);
  }
  return { runners: runners.filter((runner) => !idle.includes(runner)), cells };
}

function* namedInstances(
  { paths, suite = "bundled", reading }: Plan,
  onNote: (note: string) => void,
): Generator<NamedInstance> {
  if (paths.length > 0) return yield* loadInstances(paths, { ...reading, onNote });
  for (const { name, instance } of generateSuite(SUITES[suite])) {
    yield { name, instance: firstSeeds(instance, reading.seeds ?? Infinity) };
  }
}
