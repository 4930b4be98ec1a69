// Turns a plan into the implementations and instances that it stands for.
import { generateSuite, SUITES } from "../instance/suites.ts";
import { findImplementation } from "../runners/implementations.ts";
import type { Runner } from "../runners/runner.ts";
import { selectRunners } from "../runners/select.ts";
import { InputError } from "../text/errors.ts";
import type { Benchmark } from "../worker/benchmarks.ts";
import { loadInstances } from "./instance_files.ts";
import type { Plan } from "./plan.ts";
import { ALL_SEEDS, type Cell, INTERPRETER_SEEDS, QUICK_SEEDS, stageCells } from "./workload.ts";

export interface Experiment {
  readonly runners: readonly Runner[];
  readonly cells: readonly Cell[];
  /** Whether nothing named a workload, so that the short default one is used. */
  readonly isQuick: boolean;
}

/** Finds the implementations and reads every instance, before anything is run. */
export async function prepareExperiment(
  plan: Plan,
  instancesPerSize: number,
  onNote: (note: string) => void,
): Promise<Experiment> {
  const { paths, suite, reading, settings, benchmarks: wanted } = plan;
  const runners = await selectRunners({
    requests: plan.implementations,
    externalFolders: plan.externalFolders,
    onSkip: onNote,
  });
  if (settings.warmup > 0 && runners.some(({ track }) => track === "external")) {
    throw new InputError(
      "Cannot use --warmup with --external: the external protocol has no warm-up",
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

  const isQuick = paths.length === 0 && !suite && reading.seeds === undefined;
  const isInterpreted = runners.some(({ name }) => findImplementation(name)?.isInterpreted);
  const quickSeeds = isInterpreted ? INTERPRETER_SEEDS : QUICK_SEEDS;
  const cells = paths.length > 0
    ? stageCells(loadInstances(paths, { ...reading, onNote }), benchmarks, ALL_SEEDS)
    : stageCells(
      generateSuite(isQuick ? instancesPerSize : SUITES[suite ?? "bundled"]),
      benchmarks,
      isQuick ? quickSeeds : () => reading.seeds ?? Infinity,
    );
  if (paths.length === 0 && (reading.seeds ?? 0) > cells[0].instance.seeds) {
    onNote(`The generated instances have only ${cells[0].instance.seeds} seed tours`);
  }
  return { runners: runners.filter((runner) => !idle.includes(runner)), cells, isQuick };
}
