import { existsSync } from "node:fs";
import { summarise } from "../../analysis/summary.ts";
import { type Round, runsIn } from "../../campaign/execute.ts";
import { describeMachine } from "../../campaign/manifest.ts";
import { makePlan, type Plan, schedule } from "../../campaign/design.ts";
import { loadResultSets } from "../../campaign/result_files.ts";
import { collect, DEFAULT_TASKS, JobArray, MAX_TASKS } from "../../campaign/slurm/cluster.ts";
import { checkSbatchOptions, shellWord } from "../../campaign/slurm/script.ts";
import { Store } from "../../campaign/store.ts";
import { InputError } from "../../text/errors.ts";
import { MAX_RANDOM_SEED } from "../../instance/random.ts";
import { unknownName } from "../../text/suggest.ts";
import { splitWords } from "../../system/process.ts";
import { checksumVerdict } from "../../report/findings.ts";
import { count } from "../../report/format.ts";
import type { Arguments, Command } from "../arguments.ts";
import { type Experiment, EXPERIMENT_FLAGS, prepareExperiment } from "../plan.ts";
import { measureHere } from "../measuring.ts";
import { note, output, print } from "../terminal.ts";
import { EXIT, printSummary, reportProblems, writeReport } from "../verdict.ts";

const QUICK_CAUTION = "The default workload is short, so JIT compilation weighs heavily. " +
  "--suite bundled takes all 1000 seeds.";

export const compare: Command = {
  name: "compare",
  summary: "Repeat, store, verify and report an experiment, or resume one",
  operands: "[FILE|DIR ...]",
  operandCount: [0, Infinity],
  flags: {
    out: { value: "DIR", help: "the result folder (default results)" },
    ...EXPERIMENT_FLAGS,
    repeat: { value: "N", help: "runs of each kind (default 3, or 2 on the default workload)" },
    baseline: { value: "IMPL", help: "what ratios are relative to (default cpp, or else ts)" },
    jobs: { value: "N", help: "runs at a time (default 1; more adds noise)" },
    "retry-failed": { help: "try stored failures and timeouts again" },
    slurm: { help: "submit the unfinished work as a job array, or collect its results" },
    tasks: { value: "N", help: `the most tasks in the array (default ${DEFAULT_TASKS})` },
    sbatch: { value: "OPTIONS", takesDashes: true, help: "options for sbatch (repeatable)" },
    "dry-run": { help: "print the batch script, or the number of runs, and start nothing" },
  },
  example: "broute compare --impl cpp,rust,ts,ts-tuned --repeat 5 --out results",

  async run(args: Arguments): Promise<number> {
    const folder = args.text("out") ?? "results";
    const jobs = args.integer("jobs", 1, 1024) ?? 1;
    const cluster = readClusterOptions(args);
    const experiment = await prepareExperiment(args, { instancesPerSize: 2 });
    const plan = await planFor(experiment, args);
    const roundsWithout = (finished: Iterable<string>): Round[] =>
      schedule(experiment.cells, experiment.runners, { ...plan, finished: new Set(finished) });
    if (args.has("dry-run") && !existsSync(folder)) {
      return dryRun(folder, roundsWithout([]), plan, cluster);
    }

    using store = new Store(folder);
    store.check(plan);
    const queued = await collect(store, note);
    if (args.has("dry-run")) {
      return dryRun(folder, roundsWithout([...store.finished, ...queued]), plan, cluster);
    }
    store.begin(plan, args.has("retry-failed"));
    const rounds = roundsWithout([...store.finished, ...queued]);

    if (cluster && rounds.length > 0) {
      const array = new JobArray(folder, rounds, { plan, taskCount: cluster.taskCount });
      const job = await array.submit(cluster.sbatchOptions);
      print(
        `Submitted job ${job}: ${count(runsIn(rounds), "run")} in ${
          count(array.work.tasks.length, "task")
        }.`,
      );
    } else if (rounds.length > 0) {
      await measureInto(store, rounds, { plan, jobs });
    } else if (queued.size === 0) {
      note("Every run is stored. To measure afresh, choose another --out.");
    }
    if (queued.size === 0 && !(cluster && rounds.length > 0)) {
      if (experiment.isQuick) note(QUICK_CAUTION);
      return await conclude(folder);
    }
    if (queued.size > 0) print(`${count(queued.size, "run")} still queued or running.`);
    print("Run the same command again to collect the results.");
    return EXIT.fine;
  },
};

interface ClusterOptions {
  readonly taskCount: number;
  readonly sbatchOptions: readonly string[];
}

function readClusterOptions(args: Arguments): ClusterOptions | undefined {
  const misplaced = (args.has("slurm") ? ["jobs"] : ["tasks", "sbatch"]).find((flag) =>
    args.has(flag)
  );
  if (misplaced) {
    throw new InputError(
      `Cannot use --${misplaced} ${args.has("slurm") ? "with" : "without"} --slurm`,
    );
  }
  if (!args.has("slurm")) return undefined;
  const sbatchOptions = args.all("sbatch").flatMap(splitWords);
  checkSbatchOptions(sbatchOptions);
  return { taskCount: args.integer("tasks", 1, MAX_TASKS) ?? DEFAULT_TASKS, sbatchOptions };
}

async function planFor(
  { runners, cells, settings, isQuick }: Experiment,
  args: Arguments,
): Promise<Plan> {
  const baseline = args.text("baseline");
  const names = runners.map(({ name }) => name);
  if (baseline !== undefined && !names.includes(baseline)) {
    throw unknownName("baseline", baseline, names);
  }
  const repeats = args.integer("repeat", 1, 1000) ?? (isQuick ? 2 : 3);
  const seed = args.integer("seed", 0, MAX_RANDOM_SEED) ?? 1;
  return await makePlan(runners, cells, { ...settings, repeats, seed, baseline });
}

function dryRun(
  folder: string,
  rounds: readonly Round[],
  plan: Plan,
  cluster?: ClusterOptions,
): number {
  if (!cluster || rounds.length === 0) {
    print(`${count(runsIn(rounds), "run")} to do.`);
  } else {
    output(new JobArray(folder, rounds, { plan, taskCount: cluster.taskCount }).script);
    note(
      `Would run: ${
        ["sbatch", ...cluster.sbatchOptions].map(shellWord).join(" ")
      } with this script`,
    );
  }
  return EXIT.fine;
}

async function measureInto(
  store: Store,
  rounds: readonly Round[],
  { plan, jobs }: { plan: Plan; jobs: number },
): Promise<void> {
  const machine = describeMachine(jobs);
  const other = store.manifest!.machines.find(({ cpu }) => cpu !== machine.cpu);
  if (other && store.rows.length > 0) {
    throw store.refusal(`it was measured on ${other.cpu}, and this is ${machine.cpu}`);
  }
  store.addMachines([machine]);
  if (jobs > 1) {
    note(`Warning: ${jobs} runs at a time share caches and cores, which adds noise.`, "yellow");
  }
  const names = plan.implementations.map(({ name }) => name).join(", ");
  const stored = store.rows.length > 0 ? ` (${store.rows.length} already stored)` : "";
  note(`Measuring ${count(runsIn(rounds), "run")}${stored} of ${names}`);
  const advice = "Interrupted. The same command resumes from here.";
  await measureHere(rounds, { settings: plan, jobs, advice, onRow: (row) => store.add([row]) });
}

async function conclude(folder: string): Promise<number> {
  const [set] = loadResultSets([folder], note);
  const summary = summarise(set);
  if (summary) printSummary(summary);
  const { baseline } = set.stored;
  if (baseline && baseline !== summary?.baseline) {
    note(`The baseline ${baseline} has no correct result.`, "yellow");
  }
  print(checksumVerdict(set.results, set.checks));
  const status = reportProblems(set);
  print(`Report: ${await writeReport(folder, [set], summary ? [summary] : [])}`);
  return status;
}
