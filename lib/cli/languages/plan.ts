// The flags of the commands that measure, and the one plan that they become.
import { shellWord } from "../../base/system/programs.ts";
import { InputError } from "../../base/text/errors.ts";
import { distinct } from "../../base/text/lists.ts";
import { unknownName } from "../../base/text/suggest.ts";
import {
  type Benchmark,
  BENCHMARK_NAMES,
  BENCHMARKS,
  benchmarksInGroup,
  findBenchmark,
  GROUPS,
} from "../../languages/benchmarks/benchmarks.ts";
import { SUITE_NAMES } from "../../languages/benchmarks/suites.ts";
import type { ComparisonPlan, Plan } from "../../languages/comparison/plan.ts";
import { MAX_REPEATS } from "../../languages/comparison/schedule.ts";
import { DEFAULT_LABEL_MEGABYTES } from "../../languages/kernels/pricing.ts";
import type { RunSettings } from "../../languages/runners/runner.ts";
import type { Arguments, Flags } from "../arguments.ts";
import { READING_FLAGS, readReading } from "../reading.ts";
import { readClusterPlan } from "../slurm_flags.ts";

export const EXPERIMENT_FLAGS: Flags = {
  benchmark: {
    value: "A,B",
    help:
      "the benchmarks to run: names from `broute list`, or the groups solver (a whole solver), " +
      "paper (the paper's six), modern (parts of today's solvers) and all",
  },
  impl: {
    value: "X,Y",
    help: "the implementations to time: names from `broute list`, or all. NAME@COMMAND takes " +
      "another compiler or other flags, as in cpp@clang++",
  },
  external: {
    value: "FOLDER",
    help: "also time your own implementation in this folder: see `broute init` (repeatable)",
  },
  "different-work": {
    value: "NAME",
    help:
      "your implementation NAME is meant to give other answers: time it anyway, but do not rank it (repeatable)",
  },
  suite: {
    value: SUITE_NAMES.join("|"),
    help:
      "use a fixed set of random instances, with 1000 seed tours each: 9 of them (bundled), or 120 as in the paper",
  },
  ...READING_FLAGS,
  timeout: {
    value: "SECONDS",
    help:
      "stop an implementation that takes longer than this over a cold pass, or over any later turn",
  },
  warmup: {
    value: "N",
    help: "first run through the seed tours N times without timing them (default 0)",
  },
  "label-memory": {
    value: "MB",
    help:
      `the most memory for partial paths in espprc, the shortest-path benchmark (default ${DEFAULT_LABEL_MEGABYTES})`,
  },
};

export function readPlan(args: Arguments, usualBenchmarks: readonly string[] = ["paper"]): Plan {
  const settings: RunSettings = {
    untimedPasses: args.integer("warmup", 0, 1000) ?? 0,
    labelMegabytes: args.integer("label-memory", 1, 1_000_000) ?? DEFAULT_LABEL_MEGABYTES,
    timeout: readTimeout(args),
  };
  const reading = readReading(args);
  const suite = args.choice("suite", SUITE_NAMES);
  if (suite && args.operands.length > 0) {
    throw new InputError("Cannot take both --suite and instance files");
  }
  if (reading.capacity !== undefined && args.operands.length === 0) {
    throw new InputError(
      "Cannot use --capacity without instance files: it is for a file's own demands",
    );
  }
  const benchmarks = readBenchmarks(args, usualBenchmarks);
  return {
    suite,
    reading,
    settings,
    paths: args.operands,
    benchmarks,
    // The solver alone needs a file's demands, and a fault in them must not stop the other benchmarks.
    unasked: args.has("benchmark")
      ? []
      : benchmarks.filter(({ group }) => group === "solver").map(({ name }) => name),
    implementations: args.list("impl"),
    externalFolders: args.all("external"),
    differentWork: args.list("different-work"),
  };
}

export function readComparisonPlan(args: Arguments): ComparisonPlan {
  if (args.has("cold") && args.has("precision")) {
    throw new InputError("Cannot use --precision with --cold: it is about the steady ratios");
  }
  const followsPaper = args.has("cold") || args.has("suite");
  return {
    command: ["broute", "compare", ...args.typed].map(shellWord).join(" "),
    folder: args.folder("out"),
    method: args.has("cold") ? "cold" : args.has("no-pin") ? "unpinned" : "pinned",
    precision: args.number(
      "precision",
      (percent) => percent > 0,
      "a percentage above 0, such as 2",
    ),
    budget: args.number("budget", (seconds) => seconds > 0, "seconds, above 0"),
    jobs: args.integer("jobs", 1, 1024) ?? 1,
    cluster: readClusterPlan(args),
    ...readPlan(args, followsPaper ? ["paper"] : ["solver", "paper"]),
    isOnePerLanguage: followsPaper,
    repeats: args.integer("repeat", 1, MAX_REPEATS),
    baseline: args.text("baseline"),
    retriesFailures: args.has("retry-failed"),
    isDryRun: args.has("dry-run"),
  };
}

export function readTimeout(args: Arguments): number | undefined {
  return args.number("timeout", (seconds) => seconds > 0, "seconds, above 0");
}

export function readBenchmarks(args: Arguments, usual: readonly string[]): Benchmark[] {
  const meaningOf = (name: string): Benchmark | readonly Benchmark[] => {
    const group = GROUPS.find((one) => one === name.toLowerCase());
    const found = name.toLowerCase() === "all"
      ? BENCHMARKS
      : group
      ? benchmarksInGroup(group)
      : findBenchmark(name);
    if (!found) throw unknownName("benchmark", name, [...BENCHMARK_NAMES, ...GROUPS, "all"]);
    return found;
  };
  return distinct((args.list("benchmark") ?? usual).flatMap(meaningOf));
}
