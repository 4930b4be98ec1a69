import { existsSync } from "node:fs";
import { Budget, secondsFor } from "../../campaign/budget.ts";
import { Campaign } from "../../campaign/campaign.ts";
import { type Design, makeDesign, termsOf } from "../../campaign/design.ts";
import { prepareExperiment } from "../../campaign/experiment.ts";
import type { ComparisonPlan } from "../../campaign/plan.ts";
import { loadResultSets } from "../../campaign/folder/result_files.ts";
import { chooseFolder } from "../../campaign/folder/resume.ts";
import { type PlannedLaunch, plannedLaunches, runsOf } from "../../campaign/schedule.ts";
import { DEFAULT_TASKS, JobArray } from "../../campaign/slurm/cluster.ts";
import { defaultComparisonInstances } from "../../campaign/workload.ts";
import { cutSentences } from "../../report/cautions.ts";
import { count, formatDuration } from "../../report/format.ts";
import { checksumVerdict } from "../../report/problems.ts";
import type { Runner } from "../../runners/runner.ts";
import { describeMachine } from "../../system/machine.ts";
import { shellWord } from "../../system/programs.ts";
import { InputError } from "../../text/errors.ts";
import type { Arguments, Command } from "../arguments.ts";
import { measureHere } from "../measuring.ts";
import { EXPERIMENT_FLAGS, readComparisonPlan } from "../plan.ts";
import { exitOnSignals } from "../signals.ts";
import { isInteractive, note, output, print, showStatus } from "../terminal.ts";
import { EXIT, printSummary, reportProblems, summariseAll, writeReport } from "../verdict.ts";

export const RESUME_ADVICE = "The same command resumes from here.";

export const compare: Command = {
  name: "compare",
  summary: "Measure steady speed and warm-up; store, verify and report, or resume",
  operands: "[FILE|DIR ...]",
  operandCount: [0, Infinity],
  flags: {
    out: { value: "DIR", help: "the result folder (default results, or the next free results-N)" },
    ...EXPERIMENT_FLAGS,
    repeat: {
      value: "N",
      help: "launches on each instance (default 3, or 2 on the default workload)",
    },
    precision: {
      value: "PERCENT",
      help: "launch until each interval is within this much either way",
    },
    budget: { value: "SECONDS", help: "end the experiment at about this time" },
    cold: { help: "the paper's method: one pass in each fresh process, and no steady speed" },
    "no-pin": { help: "leave the choice of core to the system" },
    baseline: { value: "IMPL", help: "what ratios are relative to (default cpp, or else ts)" },
    jobs: {
      value: "N",
      help: "launches at a time, each on its own core (default 1; more adds noise)",
    },
    "retry-failed": { help: "try stored failures and timeouts again" },
    slurm: { help: "submit the unfinished work as a job array, or collect its results" },
    tasks: { value: "N", help: `the most tasks in the array (default ${DEFAULT_TASKS})` },
    sbatch: { value: "OPTIONS", takesDashes: true, help: "options for sbatch (repeatable)" },
    "dry-run": { help: "print the batch script, or the number of runs, and start nothing" },
  },
  example: "broute compare --impl cpp,rust,ts,ts-tuned --precision 3 --budget 600 --out results",

  async run(args: Arguments): Promise<number> {
    const plan = readComparisonPlan(args);
    const experiment = await prepareExperiment(
      plan,
      defaultComparisonInstances(plan.method === "cold"),
      note,
    );
    const wanted = await makeDesign(experiment, plan);
    const folder = plan.folder ?? chooseFolder(wanted, plan, note);
    if (plan.isDryRun && !existsSync(folder)) {
      return dryRun(plannedLaunches(wanted, new Set()), { folder, design: wanted, plan });
    }

    using campaign = new Campaign(folder, wanted, plan);
    await campaign.collect(note);
    if (plan.isDryRun) {
      return dryRun(campaign.nextLaunches(), { folder, design: campaign.design, plan });
    }
    await begin(campaign, experiment.runners);

    const budget = Budget.of(plan, campaign.design, campaign.store.launches);
    const launches = campaign.nextLaunches();
    const { queued } = campaign;
    if (launches.length === 0) {
      if (queued.size === 0) note("Every run is stored. To measure afresh, choose another --out.");
    } else if (budget.spentBefore > 0 && budget.left <= 0) {
      note(`The budget of ${plan.budget} s is spent. A larger --budget goes on from here.`);
    } else if (plan.cluster) {
      const array = new JobArray(folder, launches, {
        design: campaign.design,
        budget,
        ...plan.cluster,
      });
      const job = await array.submit(plan.cluster.sbatchOptions, plan.retriesFailures);
      const runs = (campaign.fillsBudget ? "up to " : "") + countRuns(launches);
      print(`Submitted job ${job}: ${runs} in ${count(array.work.tasks.length, "task")}.`);
      return leaveToCluster(queued);
    } else {
      await measure(campaign, experiment.runners, budget);
    }
    return queued.size > 0 ? leaveToCluster(queued) : await conclude(folder);
  },
};

const countRuns = (launches: readonly PlannedLaunch[]): string =>
  count(launches.flatMap(runsOf).length, "run");

function leaveToCluster(queued: ReadonlySet<string>): number {
  if (queued.size > 0) print(`${count(queued.size, "run")} still queued or running.`);
  print("Run the same command again to collect the results.");
  return EXIT.fine;
}

function dryRun(
  launches: readonly PlannedLaunch[],
  { folder, design, plan: { cluster } }: { folder: string; design: Design; plan: ComparisonPlan },
): number {
  if (!cluster || launches.length === 0) {
    print(`${countRuns(launches)} to do.`);
  } else {
    output(new JobArray(folder, launches, { design, budget: new Budget(), ...cluster }).script);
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
  const { cuts } = termsOf(campaign.design);
  if (cuts.length === campaign.design.cells.length && cuts.every((cut) => cut.isWhollyLeftOut)) {
    throw new InputError(`Nothing to run. ${cutSentences(cuts).join(" ")}`);
  }
}

async function measure(
  campaign: Campaign,
  runners: readonly Runner[],
  budget: Budget,
): Promise<void> {
  const { store, design, fillsBudget, plan: { jobs } } = campaign;
  const machine = describeMachine(jobs);
  const other = store.manifest!.machines.find(({ cpu }) => cpu !== machine.cpu);
  if (other && store.rows.length > 0) {
    throw store.refusal(`it was measured on ${other.cpu}, and this is ${machine.cpu}`);
  }
  store.addMachines([machine]);
  if (jobs > 1) {
    note(
      `Warning: ${jobs} launches at a time share caches and memory, which adds noise.`,
      "yellow",
    );
  }

  function* stages(): Generator<PlannedLaunch[]> {
    for (let stage = 0, launches; (launches = campaign.nextLaunches()).length > 0; stage++) {
      const names = design.implementations.map(({ name }) => name).filter((name) =>
        launches!.some(({ implementations }) => implementations.includes(name))
      );
      const stored = store.rows.length > 0 ? ` (${store.rows.length} already stored)` : "";
      const amount = fillsBudget
        ? `for ${formatDuration(Math.max(1, budget.left))}${stored}:`
        : `${countRuns(launches)}${stored} of`;
      if (stage === 0 || !fillsBudget) note(`Measuring ${amount} ${names.join(", ")}`);
      yield launches;
    }
  }
  const isComplete = await measureHere(stages(), {
    runners,
    jobs,
    budget,
    fillsBudget,
    settings: design,
    advice: `Interrupted. ${RESUME_ADVICE}`,
    resultFolder: () => store.folder,
    onColdRow: (row) => store.add([row]),
    onLaunch: ({ rows, launch }) => store.add(rows, launch),
  });
  if (isComplete) return;
  note(
    campaign.plan.budget === undefined
      ? `Stopped at the default limit of ${
        secondsFor(campaign.plan, design)
      } s. The same command goes on from here, and --budget sets another limit.`
      : `The budget of ${budget.seconds} s is spent. A larger --budget goes on from here.`,
  );
}

async function conclude(folder: string): Promise<number> {
  const sets = loadResultSets([folder], note);
  const summaries = summariseAll(sets);
  const statuses = sets.map((set) => {
    const summary = summaries.find((one) => one.set === set);
    const { baseline, label } = set.stored;
    if (sets.length > 1) print(`Results of ${label}`, "bold");
    if (summary) printSummary(summary);
    if (baseline && baseline !== summary?.baseline) {
      note(`The baseline ${baseline} has no correct result.`, "yellow");
    }
    print(checksumVerdict(set.results, set.checks));
    return reportProblems(set);
  });
  if (
    sets.some(({ failures }) =>
      failures.some(({ status }) => status === "failed" || status === "timeout")
    )
  ) {
    note("Failures are stored like results. --retry-failed tries them again.");
  }
  print(`Report: ${await writeReport(folder, sets, summaries)}`);
  return statuses.includes(EXIT.wrongOrFailed) ? EXIT.wrongOrFailed : Math.max(...statuses);
}
