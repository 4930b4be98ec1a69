import { existsSync } from "node:fs";
import { summarise } from "../../analysis/summary.ts";
import { type Design, makeDesign, schedule } from "../../campaign/design.ts";
import { type Round, runsIn } from "../../campaign/execute.ts";
import { type Experiment, prepareExperiment } from "../../campaign/experiment.ts";
import type { ClusterPlan, ComparisonPlan } from "../../campaign/plan.ts";
import { loadResultSets } from "../../campaign/result_files.ts";
import { collect, DEFAULT_TASKS, JobArray } from "../../campaign/slurm/cluster.ts";
import { Store } from "../../campaign/store.ts";
import { checksumVerdict } from "../../report/findings.ts";
import { count } from "../../report/format.ts";
import { describeMachine } from "../../system/machine.ts";
import { shellWord } from "../../system/programs.ts";
import { unknownName } from "../../text/suggest.ts";
import type { Arguments, Command } from "../arguments.ts";
import { measureHere } from "../measuring.ts";
import { EXPERIMENT_FLAGS, readComparisonPlan } from "../plan.ts";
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
    const plan = readComparisonPlan(args);
    const { folder, jobs, cluster } = plan;
    const experiment = await prepareExperiment(plan, 2, note);
    const design = await designFor(experiment, plan);
    const roundsWithout = (finished: Iterable<string>): Round[] =>
      schedule(experiment.cells, experiment.runners, { ...design, finished: new Set(finished) });
    if (plan.isDryRun && !existsSync(folder)) {
      return dryRun(folder, roundsWithout([]), design, cluster);
    }

    using store = new Store(folder);
    store.check(design);
    const queued = await collect(store, note);
    if (plan.isDryRun) {
      return dryRun(folder, roundsWithout([...store.finished, ...queued]), design, cluster);
    }
    store.begin(design, plan.retriesFailures);
    const rounds = roundsWithout([...store.finished, ...queued]);

    if (cluster && rounds.length > 0) {
      const array = new JobArray(folder, rounds, { design, taskCount: cluster.taskCount });
      const job = await array.submit(cluster.sbatchOptions);
      print(
        `Submitted job ${job}: ${count(runsIn(rounds), "run")} in ${
          count(array.work.tasks.length, "task")
        }.`,
      );
    } else if (rounds.length > 0) {
      await measureInto(store, rounds, { design, jobs });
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

async function designFor(
  { runners, cells, isQuick }: Experiment,
  { baseline, settings, reading: { seed = 1 }, repeats = isQuick ? 2 : 3 }: ComparisonPlan,
): Promise<Design> {
  const names = runners.map(({ name }) => name);
  if (baseline !== undefined && !names.includes(baseline)) {
    throw unknownName("baseline", baseline, names);
  }
  return await makeDesign(runners, cells, { ...settings, repeats, seed, baseline });
}

function dryRun(
  folder: string,
  rounds: readonly Round[],
  design: Design,
  cluster?: ClusterPlan,
): number {
  if (!cluster || rounds.length === 0) {
    print(`${count(runsIn(rounds), "run")} to do.`);
  } else {
    output(new JobArray(folder, rounds, { design, taskCount: cluster.taskCount }).script);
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
  { design, jobs }: { design: Design; jobs: number },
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
  const names = design.implementations.map(({ name }) => name).join(", ");
  const stored = store.rows.length > 0 ? ` (${store.rows.length} already stored)` : "";
  note(`Measuring ${count(runsIn(rounds), "run")}${stored} of ${names}`);
  const advice = "Interrupted. The same command resumes from here.";
  await measureHere(rounds, { settings: design, jobs, advice, onRow: (row) => store.add([row]) });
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
