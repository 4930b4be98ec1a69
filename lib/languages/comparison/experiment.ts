// Turns a plan into the implementations and instances that it stands for.
import { InputError, quotePath } from "../../base/text/errors.ts";
import { firstSeeds } from "../../problem/instance.ts";
import { usualBaseline } from "../analysis/ranking.ts";
import type { Benchmark, BenchmarkName } from "../benchmarks/benchmarks.ts";
import { generateSuite, type NamedInstance, SUITES } from "../benchmarks/suites.ts";
import { buildAll } from "../runners/build_all.ts";
import { findImplementation } from "../runners/implementations.ts";
import type { Runner } from "../runners/runner.ts";
import { selectRunners } from "../runners/select.ts";
import { loadInstances } from "./instance_files.ts";
import { isDefaultWorkload, type Plan } from "./plan.ts";
import {
  ALL_SEEDS,
  type Cell,
  type DefaultInstances,
  INTERPRETER_SEEDS,
  QUICK_SEEDS,
  stageCells,
} from "./workload.ts";

/** Every machine has `ts`. The other two are built side by side, and need no warm-up. */
const FIRST_BUILDS = ["cpp", "rust", "ts"];

export interface Experiment {
  readonly runners: readonly Runner[];
  readonly cells: readonly Cell[];
  /** Whether more than one implementation was asked for, even if only one can run. */
  readonly wantsComparison: boolean;
}

/** Finds the implementations and reads every instance, before anything is run. */
export async function prepareExperiment(
  plan: Plan,
  defaultInstances: DefaultInstances,
  onNote: (note: string) => void,
): Promise<Experiment> {
  const { paths, reading, settings, unasked } = plan;
  const found = await selectRunners({
    requests: plan.implementations,
    externalFolders: plan.externalFolders,
    differentWork: plan.differentWork,
    isOnePerLanguage: plan.isOnePerLanguage,
    onSkip: onNote,
  });
  if (settings.untimedPasses > 0 && found.some(({ staysAlive }) => !staysAlive)) {
    throw new InputError(
      "Cannot use --warmup with an external that lacks serve.sh: run_benchmark.sh has no warm-up",
    );
  }
  const runners = found.map((runner) => withoutUnasked(runner, plan));
  const wanted = plan.benchmarks.filter(({ name }) => {
    const cause = unasked.includes(name) && whyNobodyRuns(name, runners, plan);
    const spared = found.filter(({ staysAlive }) => !staysAlive && unasked.includes(name));
    if (cause) onNote(`Leaving out ${name}: ${cause}`);
    else if (spared.length > 0) {
      const names = spared.map((runner) => runner.name).join(", ");
      onNote(`Skipping ${name} for ${names}: run_benchmark.sh gets it only with --benchmark`);
    }
    return !cause;
  });
  const has = ({ benchmarks }: Runner, { name }: Benchmark): boolean => benchmarks.includes(name);
  const benchmarks = wanted.filter((benchmark) => runners.some((runner) => has(runner, benchmark)));
  const idle = runners.filter((runner) => !benchmarks.some((benchmark) => has(runner, benchmark)));
  const lacking = `${idle.map(({ name }) => name).join(", ")}, which ${
    idle.length === 1 ? "does" : "do"
  } not have the benchmark ${wanted.map(({ name }) => name).join(" or ")}`;
  if (benchmarks.length === 0) {
    throw new InputError(`Nothing to run with ${lacking}. See broute list.`);
  }
  if (idle.length > 0) onNote(`Skipping ${lacking}`);

  const isInterpreted = runners.some(({ name }) => findImplementation(name)?.isInterpreted);
  const staged = isDefaultWorkload(plan)
    ? [...Map.groupBy(benchmarks, ({ ownSize }) => ownSize)].flatMap(([size, own]) =>
      stageCells(defaultInstances(size), own, isInterpreted ? INTERPRETER_SEEDS : QUICK_SEEDS)
    )
    : stageCells(namedInstances({ ...plan, benchmarks }, onNote), benchmarks, ALL_SEEDS);
  const cells = staged.filter(({ benchmark, instance: { name, obstacle } }) => {
    const isLeftOut = obstacle !== undefined && unasked.includes(benchmark);
    if (isLeftOut) onNote(`Leaving out ${benchmark} on ${quotePath(name)}: ${obstacle}`);
    return !isLeftOut;
  });
  if (paths.length === 0 && (reading.seeds ?? 0) > cells[0].instance.seeds) {
    onNote(`The generated instances have only ${cells[0].instance.seeds} seed tours`);
  }
  return {
    runners: runners.filter((runner) => !idle.includes(runner)),
    cells,
    wantsComparison: runners.length > 1,
  };
}

/** The default implementations whose builds can wait until there is a first answer. */
export function laterBuilds({ runners }: Experiment, plan: Plan): Runner[] {
  const first = [...FIRST_BUILDS, plan.baseline];
  return runners.filter((runner) => isUnasked(runner, plan) && !first.includes(runner.name));
}

/** Builds all but `later`. Gives the experiment without those that nobody named and that fail. */
export async function buildExperiment(
  experiment: Experiment,
  plan: Plan,
  { later = [], onNote }: { later?: readonly Runner[]; onNote(note: string): void },
): Promise<Experiment> {
  const { runners } = experiment, now = runners.filter((runner) => !later.includes(runner));
  const skipped = await buildAll(now, { isOptional: (runner) => isUnasked(runner, plan), onNote });
  return { ...experiment, runners: runners.filter(({ name }) => !skipped.includes(name)) };
}

function isUnasked({ origin }: Runner, { implementations }: Plan): boolean {
  return implementations === undefined && "builtIn" in origin;
}

/** The paper's own programs use run_benchmark.sh, and several crash on a benchmark that is not theirs. */
function withoutUnasked(runner: Runner, { unasked }: Plan): Runner {
  if (runner.staysAlive) return runner;
  return { ...runner, benchmarks: runner.benchmarks.filter((name) => !unasked.includes(name)) };
}

function whyNobodyRuns(
  benchmark: BenchmarkName,
  runners: readonly Runner[],
  plan: Plan,
): string | false {
  if (!runners.some(({ benchmarks }) => benchmarks.includes(benchmark))) {
    return "none of these implementations is known to have it";
  }
  const baseline = plan.baseline ?? usualBaseline(runners);
  return runners.some(({ name, benchmarks }) =>
    name === baseline && !benchmarks.includes(benchmark)
  ) &&
    `the baseline ${baseline} is not known to have it`;
}

function* namedInstances(
  { paths, suite = "bundled", reading, benchmarks }: Plan,
  onNote: (note: string) => void,
): Generator<NamedInstance> {
  const wantsBestKnown = benchmarks.some(({ canRunLonger }) => canRunLonger);
  if (paths.length > 0) return yield* loadInstances(paths, { ...reading, onNote, wantsBestKnown });
  for (const named of generateSuite(SUITES[suite])) {
    yield { ...named, instance: firstSeeds(named.instance, reading.seeds ?? Infinity) };
  }
}
