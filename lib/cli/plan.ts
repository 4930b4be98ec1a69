// The flags that `run` and `compare` share, and what they select.
import { loadInstances, type LoadOptions } from "../campaign/instance_files.ts";
import {
  ALL_SEEDS,
  type Cell,
  INTERPRETER_SEEDS,
  QUICK_SEEDS,
  stageCells,
} from "../campaign/workload.ts";
import { InputError } from "../text/errors.ts";
import { MAX_SEEDS } from "../instance/limits.ts";
import { MAX_RANDOM_SEED } from "../instance/random.ts";
import { unknownName } from "../text/suggest.ts";
import { generateSuite, SUITE_NAMES, SUITES } from "../instance/suites.ts";
import {
  type Benchmark,
  BENCHMARK_NAMES,
  BENCHMARKS,
  findBenchmark,
} from "../worker/benchmarks.ts";
import { DEFAULT_LABEL_MEGABYTES } from "../kernels/pricing.ts";
import { findImplementation } from "../runners/implementations.ts";
import type { Runner, RunSettings } from "../runners/runner.ts";
import { selectRunners } from "../runners/select.ts";
import type { Arguments, Flags } from "./arguments.ts";
import { note } from "./terminal.ts";

export const READING_FLAGS: Flags = {
  seeds: { value: "K", help: "a file's first K seed tours, or K drawn ones where it has none" },
  seed: { value: "S", help: "seed of the random generator (default 1)" },
  distance: { value: "native|broute", help: "the file's own rule, or floor(100 x Euclidean)" },
};

export const EXPERIMENT_FLAGS: Flags = {
  benchmark: { value: "A,B", help: `of ${BENCHMARK_NAMES.join(", ")} (default all)` },
  impl: {
    value: "X,Y",
    help: "names from `broute list`, NAME@COMMAND for another toolchain, or all",
  },
  external: { value: "FOLDER", help: "add an implementation, or a checkout of them (repeatable)" },
  suite: {
    value: SUITE_NAMES.join("|"),
    help: "generated instances with all 1000 seeds: 9, or the paper's 120",
  },
  ...READING_FLAGS,
  timeout: { value: "SECONDS", help: "end a run after this long (default never)" },
  warmup: { value: "N", help: "untimed passes before the timed one (default 0: JIT time counts)" },
  "label-memory": {
    value: "MB",
    help: `limit on espprc's labels (default ${DEFAULT_LABEL_MEGABYTES})`,
  },
};

export function readLoadOptions(args: Arguments): LoadOptions {
  return {
    seeds: args.integer("seeds", 1, MAX_SEEDS),
    seed: args.integer("seed", 0, MAX_RANDOM_SEED),
    distance: args.choice("distance", ["native", "broute"]),
    onNote: note,
  };
}

export interface Experiment {
  readonly runners: readonly Runner[];
  readonly cells: readonly Cell[];
  readonly settings: RunSettings;
  /** Whether nothing named a workload, so that the short default one is used. */
  readonly isQuick: boolean;
}

/** What a command takes when no flag says otherwise. */
export interface Defaults {
  readonly implementations?: string[];
  readonly instancesPerSize: number;
}

/** Checks the flags, finds the implementations and reads every instance, before anything is run. */
export async function prepareExperiment(
  args: Arguments,
  defaults: Defaults,
): Promise<Experiment> {
  const settings: RunSettings = {
    warmup: args.integer("warmup", 0, 1000) ?? 0,
    labelMegabytes: args.integer("label-memory", 1, 1_000_000) ?? DEFAULT_LABEL_MEGABYTES,
    timeout: args.number("timeout", (seconds) => seconds > 0, "seconds, above 0"),
  };
  const options = readLoadOptions(args);
  const suite = args.choice("suite", SUITE_NAMES);
  if (suite && args.operands.length > 0) {
    throw new InputError("Cannot take both --suite and instance files");
  }
  const wanted = readBenchmarks(args);

  const runners = await selectRunners({
    requests: args.list("impl") ?? defaults.implementations,
    externalFolders: args.all("external"),
    onSkip: note,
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
  if (idle.length > 0) note(`Skipping ${lacking} there`);

  const isQuick = args.operands.length === 0 && !suite && options.seeds === undefined;
  const isInterpreted = runners.some(({ name }) => findImplementation(name)?.isInterpreted);
  const quickSeeds = isInterpreted ? INTERPRETER_SEEDS : QUICK_SEEDS;
  const cells = args.operands.length > 0
    ? stageCells(loadInstances(args.operands, options), benchmarks, ALL_SEEDS)
    : stageCells(
      generateSuite(isQuick ? defaults.instancesPerSize : SUITES[suite ?? "bundled"]),
      benchmarks,
      isQuick ? quickSeeds : () => options.seeds ?? Infinity,
    );
  if (args.operands.length === 0 && (options.seeds ?? 0) > cells[0].instance.seeds) {
    note(`The generated instances have only ${cells[0].instance.seeds} seed tours`);
  }
  return { runners: runners.filter((runner) => !idle.includes(runner)), cells, settings, isQuick };
}

function readBenchmarks(args: Arguments): Benchmark[] {
  const named = (args.list("benchmark") ?? ["all"]).flatMap((name) => {
    const found = name.toLowerCase() === "all" ? BENCHMARKS : findBenchmark(name);
    if (!found) throw unknownName("benchmark", name, BENCHMARK_NAMES);
    return found;
  });
  return [...new Set(named)];
}
