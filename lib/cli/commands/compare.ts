import { existsSync } from "node:fs";
import { Budget, timeLimitOf } from "../../campaign/budget.ts";
import { Campaign, withStoredDefaults } from "../../campaign/campaign.ts";
import { inputsOfDesign, makeDesign } from "../../campaign/design.ts";
import { prepareExperiment } from "../../campaign/experiment.ts";
import { loadResultSets } from "../../campaign/folder/result_files.ts";
import { chooseFolder } from "../../campaign/folder/resume.ts";
import { type ComparisonPlan, isFirstLook, isOpen } from "../../campaign/plan.ts";
import { type PlannedLaunch, plannedLaunches, runsOf } from "../../campaign/schedule.ts";
import { DEFAULT_TASKS, JobArray } from "../../campaign/slurm/cluster.ts";
import { stagesOf } from "../../campaign/stages.ts";
import { comparisonInstances } from "../../campaign/workload.ts";
import { count, formatDuration } from "../../report/format.ts";
import { derivedSentences } from "../../report/inputs.ts";
import type { Runner } from "../../runners/runner.ts";
import { currentLoad } from "../../system/machine.ts";
import { shellWord } from "../../system/programs.ts";
import type { Arguments, Command } from "../arguments.ts";
import { conclude, DETAILS_FLAG } from "../conclusion.ts";
import { measureHere } from "../measuring.ts";
import { announceOutlook, noteEndOfTime } from "../outlook.ts";
import { EXPERIMENT_FLAGS, readComparisonPlan } from "../plan.ts";
import { exitOnSignals } from "../signals.ts";
import { isInteractive, note, output, print, showStatus } from "../terminal.ts";
import { EXIT, reportProblems, summariseAll } from "../verdict.ts";

export const RESUME_ADVICE = "The same command resumes from here.";

export const compare: Command = {
  name: "compare",
  summary: "Measure how fast implementations are, check their answers, and write a report",
  operands: "[FILE|DIR ...]",
  operandCount: [0, Infinity],
  flags: {
    out: { value: "DIR", help: "the result folder (default results, or the next free results-N)" },
    ...EXPERIMENT_FLAGS,
    ...DETAILS_FLAG,
    repeat: {
      value: "N",
      help: "launches on each instance (default 3; with no files, one on each of 4 instances)",
    },
    precision: {
      value: "PERCENT",
      help: "add launches until each 95% interval is within this much either way",
    },
    budget: {
      value: "SECONDS",
      help: "end after about this long, counting earlier commands on the same --out",
    },
    cold: {
      help:
        "time only the first pass of each process, with its compiling, as Tricoire's paper does",
    },
    "no-pin": { help: "do not keep the measured programs on one processor core" },
    baseline: {
      value: "IMPL",
      help: "the implementation that times are divided by (default cpp, or else ts)",
    },
    jobs: {
      value: "N",
      help: "launches at a time, each on its own core (default 1; more adds noise)",
    },
    "retry-failed": { help: "try stored failures and timeouts again" },
    slurm: {
      help: "send the unfinished work to a Slurm cluster as a job array, or collect its results",
    },
    tasks: { value: "N", help: `the most tasks in the array (default ${DEFAULT_TASKS})` },
    sbatch: { value: "OPTIONS", takesDashes: true, help: "options for sbatch (repeatable)" },
    "dry-run": { help: "print the batch script, or the number of runs, and start nothing" },
  },
  example: "broute compare --impl cpp,rust,ts,ts-tuned --precision 3 --budget 600 --out results",

  async run(args: Arguments): Promise<number> {
    const plan = withStoredDefaults(readComparisonPlan(args));
    // Read before our own builds raise it.
    const load = currentLoad();
    const experiment = await prepareExperiment(
      plan,
      comparisonInstances(plan.method === "cold"),
      note,
    );
    const design = await makeDesign(experiment, plan);
    const folder = plan.folder ?? chooseFolder(design, plan, note);
    if (plan.isDryRun && !existsSync(folder)) {
      const launches = plannedLaunches(design, new Set());
      const options = { design, budget: new Budget(), steps: [], ...plan.cluster! };
      return dryRun(plan, launches, () => new JobArray(folder, launches, options));
    }

    using campaign = new Campaign(folder, design, { plan, onNote: note });
    await campaign.collect(note);
    if (plan.isDryRun) return dryRun(plan, campaign.nextLaunches(), () => campaign.jobArray());
    for (const sentence of derivedSentences(inputsOfDesign(design))) note(sentence);
    await begin(campaign, experiment.runners);

    const { next, queued } = campaign;
    if (next === "submit") return await submit(campaign);
    if (next === "measure") {
      await campaign.checkIn(load);
      await measure(campaign, experiment.runners);
    }
    if (next === "conclude") note("Every run is stored. To measure afresh, choose another --out.");
    if (next === "overspent") noteEndOfTime(campaign);
    return queued.size > 0 ? leaveToCluster(queued) : await finish(folder, args.has("details"));
  },
};

const countRuns = (launches: readonly PlannedLaunch[]): string =>
  count(launches.flatMap(runsOf).length, "run");

function leaveToCluster(queued: ReadonlySet<string>): number {
  if (queued.size > 0) print(`${count(queued.size, "run")} still queued or running.`);
  print("Run the same command again to collect the results.");
  return EXIT.fine;
}

async function submit(campaign: Campaign): Promise<number> {
  const { plan, fillsBudget, queued } = campaign, array = campaign.jobArray();
  const job = await array.submit(plan.cluster!.sbatchOptions, plan.retriesFailures);
  const runs = (fillsBudget ? "up to " : "") + countRuns(array.launches);
  print(`Submitted job ${job}: ${runs} in ${count(array.work.tasks.length, "task")}.`);
  return leaveToCluster(queued);
}

function dryRun(
  { cluster }: ComparisonPlan,
  launches: readonly PlannedLaunch[],
  makeArray: () => JobArray,
): number {
  if (!cluster || launches.length === 0) {
    print(`${countRuns(launches)} to do.`);
  } else {
    output(makeArray().script);
    const command = ["sbatch", ...cluster.sbatchOptions].map(shellWord).join(" ");
    note(`Would run: ${command} with this script`);
  }
  return EXIT.fine;
}

async function begin(campaign: Campaign, runners: readonly Runner[]): Promise<void> {
  using _signals = exitOnSignals();
  let isAnnounced = false;
  await campaign.begin(runners, ({ benchmark, instance }) => {
    if (!isAnnounced) note("Trying each benchmark briefly, to choose how many seeds to take");
    isAnnounced = true;
    if (isInteractive(Deno.stderr)) showStatus(`${benchmark}, ${instance.name}`);
  });
  showStatus("");
  announceOutlook(campaign);
}

async function measure(campaign: Campaign, runners: readonly Runner[]): Promise<void> {
  const { store, design, fillsBudget, budget, plan } = campaign, { jobs } = plan;
  if (jobs > 1) {
    note(
      `Warning: ${jobs} launches at a time share caches and memory, which adds noise.`,
      "yellow",
    );
  }
  let announced = 0;
  const announce = (launches: readonly PlannedLaunch[]): void => {
    if (announced++ > 0 && plan.precision === undefined) return;
    const names = design.implementations.map(({ name }) => name)
      .filter((name) => launches.some(({ implementations }) => implementations.includes(name)));
    const stored = store.rows.length > 0 ? ` (${store.rows.length} already stored)` : "";
    const amount = fillsBudget
      ? `for ${formatDuration(Math.max(1, budget.left))}${stored}:`
      : isFirstLook(plan) || (isOpen(plan) && plan.paths.length > 0)
      ? `for up to 6 min${stored}:`
      : `${countRuns(launches)}${stored} of`;
    note(`Measuring ${amount} ${names.join(", ")}`);
  };
  await measureHere(stagesOf(campaign), {
    runners,
    jobs,
    budget,
    settings: design,
    advice: `Interrupted. ${RESUME_ADVICE}`,
    resultFolder: () => store.folder,
    onStage: announce,
    onColdRow: (row) => store.add([row]),
    onLaunch: ({ rows, launch }) => store.add(rows, launch),
    onStep: (step) => store.addStep(step),
  });
  const isLimited = timeLimitOf(plan, design) !== undefined;
  if (isLimited && campaign.nextLaunches().length > 0) noteEndOfTime(campaign);
}

async function finish(folder: string, hasDetails: boolean): Promise<number> {
  const sets = loadResultSets([folder], note), statuses: number[] = [];
  const noteProblems = (): void => {
    for (const set of sets) {
      if (set.stored.rows.length === 0) {
        note("No launch ended in the time that there was.", "yellow");
      }
      statuses.push(reportProblems(set));
    }
    const failures = sets.flatMap((set) => set.failures);
    if (failures.some(({ status }) => status === "failed" || status === "timeout")) {
      note("Failures are stored like results. --retry-failed tries them again.");
    }
  };
  await conclude(folder, { sets, summaries: summariseAll(sets), hasDetails }, noteProblems);
  return statuses.includes(EXIT.wrongOrFailed) ? EXIT.wrongOrFailed : Math.max(...statuses);
}
