import { existsSync } from "node:fs";
import { currentLoad } from "../../base/system/machine.ts";
import { count } from "../../base/text/text.ts";
import { Budget } from "../../experiment/budget.ts";
import { Campaign } from "../../languages/comparison/campaign.ts";
import { inputsOfDesign, makeDesign } from "../../languages/comparison/design.ts";
import {
  buildExperiment,
  laterBuilds,
  prepareExperiment,
} from "../../languages/comparison/experiment.ts";
import type { FittedDesign } from "../../languages/comparison/fitted.ts";
import { loadResultSets } from "../../languages/comparison/folder/result_files.ts";
import { chooseFolder } from "../../languages/comparison/folder/resume.ts";
import type { ComparisonPlan } from "../../languages/comparison/plan.ts";
import { fixedQuota, quotaOf } from "../../languages/comparison/quota.ts";
import { allWaiting, runsOf } from "../../languages/comparison/schedule.ts";
import { type ComparisonArray, jobArrayOf } from "../../languages/comparison/slurm_comparison.ts";
import { Stored } from "../../languages/comparison/stored.ts";
import { comparisonInstances } from "../../languages/comparison/workload.ts";
import { derivedSentences } from "../../languages/report/sentences/inputs.ts";
import type { Runner } from "../../languages/runners/runner.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { COMPARISON_FILES, conclude, DETAILS_FLAG, type Wishes } from "../languages/conclusion.ts";
import { measure } from "../languages/measuring.ts";
import { noteEndOfTime, nothingMeasured } from "../languages/outlook.ts";
import { EXPERIMENT_FLAGS, readComparisonPlan } from "../languages/plan.ts";
import { reportProblems, summariseAll } from "../languages/problems.ts";
import {
  ALL_STORED,
  ownReportTarget,
  REPORT_FLAGS,
  type ReportTarget,
  reserveReport,
} from "../report_files.ts";
import { interruptibly } from "../signals.ts";
import { CLUSTER_FLAGS, leaveToCluster, showScript } from "../slurm_flags.ts";
import { note, print } from "../terminal.ts";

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
    ...REPORT_FLAGS,
    "retry-failed": { help: "try stored failures and timeouts again" },
    ...CLUSTER_FLAGS,
  },
  example: "broute compare --impl cpp,rust,ts,ts-tuned --precision 3 --budget 600 --out results",

  async run(args: Arguments): Promise<number> {
    const plan = readComparisonPlan(args);
    // Read before our own builds raise it.
    const load = currentLoad();
    const found = await prepareExperiment(plan, comparisonInstances(plan.method === "cold"), note);
    const later = plan.cluster || plan.isDryRun ? [] : laterBuilds(found, plan);
    const experiment = await buildExperiment(found, plan, { later, onNote: note });
    const design = await makeDesign(experiment, plan);
    const folder = plan.folder ?? chooseFolder(design, plan, note);
    if (plan.isDryRun && !existsSync(folder)) return dryRun(plan, folder, design, new Stored());

    using campaign = new Campaign(folder, design, plan, note);
    await campaign.collect(note);
    if (plan.isDryRun) return dryRun(plan, folder, campaign.design, campaign.stored);
    if (plan.paths.length > 0) {
      derivedSentences(inputsOfDesign(design)).forEach((line) => note(line));
    }
    const target = ownReportTarget(folder, COMPARISON_FILES, args);
    reserveReport(target);
    campaign.begin(later);
    const wishes = { target, hasDetails: args.has("details") };
    return plan.cluster
      ? await compareOnCluster(campaign, wishes)
      : await compareHere(campaign, { runners: experiment.runners, load }, wishes);
  },
};

interface Outlet extends Wishes {
  readonly target: ReportTarget;
}

async function compareHere(
  campaign: Campaign,
  { runners, load }: { runners: readonly Runner[]; load: number },
  wishes: Outlet,
): Promise<number> {
  const { stored } = campaign;
  if (campaign.hasWork) {
    await campaign.checkIn(load);
    const interruption = await interruptibly(() => measure(campaign, runners));
    if (interruption && !stored.isEmpty) await finish(wishes);
    if (interruption) throw interruption;
    if (!stored.isEmpty && campaign.hasWork) noteEndOfTime(campaign);
  } else if (!stored.isEmpty && stored.queued.size === 0) {
    note(ALL_STORED);
  }
  if (stored.queued.size > 0) return leaveToCluster(stored.queued);
  if (stored.isEmpty) throw nothingMeasured(campaign);
  return await finish(wishes);
}

async function compareOnCluster(campaign: Campaign, wishes: Outlet): Promise<number> {
  const { design, stored, budget, plan, store: { folder } } = campaign;
  const array = jobArrayOf(design, stored, { folder, budget, ...plan.cluster! });
  const isOverspent = budget.spentBefore > 0 && budget.left <= 0;
  if (array.runs.length > 0 && !isOverspent) {
    await submit(array, campaign);
    return leaveToCluster(stored.queued);
  }
  if (array.runs.length > 0) noteEndOfTime(campaign);
  else if (stored.queued.size === 0) note(ALL_STORED);
  return stored.queued.size > 0 ? leaveToCluster(stored.queued) : await finish(wishes);
}

async function submit(array: ComparisonArray, { plan, request }: Campaign): Promise<void> {
  const job = await array.submit(plan.cluster!.sbatchOptions, plan.retriesFailures);
  const runs = (request.fillsTime ? "up to " : "") + count(array.runs.length, "run");
  print(`Submitted job ${job}: ${runs} in ${count(array.order.tasks.length, "task")}.`);
}

function dryRun(
  { cluster, budget }: ComparisonPlan,
  folder: string,
  design: FittedDesign,
  stored: Stored,
): number {
  const array = cluster &&
    jobArrayOf(design, stored, { folder, budget: new Budget(budget), ...cluster });
  if (array && array.runs.length > 0) {
    showScript(array, cluster);
  } else {
    const quota = design.fillsTime ? fixedQuota(design) : quotaOf(design, stored);
    const runs = allWaiting(design, quota, (id) => stored.isTaken(id)).flatMap(runsOf);
    print(`${count(runs.length, "run")} to do.`);
  }
  return EXIT.fine;
}

async function finish({ target, hasDetails }: Outlet): Promise<number> {
  const sets = loadResultSets([target.folder], note), statuses: number[] = [];
  const noteProblems = (): void => {
    statuses.push(...sets.map(reportProblems));
    const failures = sets.flatMap((set) => set.failures);
    if (failures.some(({ status }) => status === "failed" || status === "timeout")) {
      note("Failures are stored like results. --retry-failed tries them again.");
    }
  };
  await conclude(target, { sets, summaries: summariseAll(sets), hasDetails }, noteProblems);
  return statuses.includes(EXIT.wrongOrFailed) ? EXIT.wrongOrFailed : Math.max(...statuses);
}
