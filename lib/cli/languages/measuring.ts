// What the user sees while a comparison is measured on this machine.
import { awakeMilliseconds } from "../../base/system/awake.ts";
import { count } from "../../base/text/text.ts";
import { traitsOf } from "../../languages/benchmarks/benchmarks.ts";
import type { Campaign } from "../../languages/comparison/campaign.ts";
import type { PlannedCell } from "../../languages/comparison/design.ts";
import { loadResultSets } from "../../languages/comparison/folder/result_files.ts";
import { isMeasurement, type Work } from "../../languages/comparison/next.ts";
import { comparesNothing, timeNeeded } from "../../languages/comparison/outlook.ts";
import { fixedQuota } from "../../languages/comparison/quota.ts";
import { runsOf } from "../../languages/comparison/schedule.ts";
import { liveScreen } from "../../languages/report/screen/screen.ts";
import type { Runner } from "../../languages/runners/runner.ts";
import { formatDuration } from "../../render/format.ts";
import { Progress } from "../progress.ts";
import { note } from "../terminal.ts";
import { warnOfNothingToCompare } from "./outlook.ts";
import { summariseAll } from "./problems.ts";

/** Bringing the screen up to date takes at most this share of the time, however large the folder. */
const REFRESH_SHARE = 0.05;

export async function measure(campaign: Campaign, runners: readonly Runner[]): Promise<void> {
  using progress = new Progress(campaign.budget);
  let isWarned = false, nextRefresh = 0;
  const warn = (): void => {
    if (isWarned || !comparesNothing(campaign.design)) return;
    isWarned = true;
    warnOfNothingToCompare(campaign);
  };
  const refresh = (): void => {
    const start = awakeMilliseconds(), { design, stored, plan: { jobs } } = campaign;
    const { seconds, isLowerBound } = design.fillsTime
      ? { seconds: Infinity, isLowerBound: false }
      : timeNeeded(campaign.waiting(), design, stored);
    progress.expect({ seconds: seconds / jobs, isLowerBound });
    if (progress.isRedrawn) progress.table = tableOf(campaign);
    nextRefresh = start + (awakeMilliseconds() - start) / REFRESH_SHARE;
  };
  const show = (done: Work): void => {
    if (!isMeasurement(done)) return warn();
    progress.done++;
    if (awakeMilliseconds() >= nextRefresh) refresh();
    if (!progress.isRedrawn && traitsOf(done.benchmark).lead) {
      for (const line of tableOf(campaign)) note(line);
    }
  };

  warn();
  announce(campaign);
  refresh();
  await campaign.measure(runners, {
    show,
    onNote: (line) => note(line, "yellow"),
    onStart: (cell, activity) => progress.doing(activityOn(cell, activity)),
    onBuild(line: string): void {
      note(line);
      progress.doing("building");
    },
  });
}

function tableOf({ store }: Campaign): string[] {
  return summariseAll(loadResultSets([store.folder], () => {})).flatMap(liveScreen)
    .map(({ text }) => text);
}

function announce(campaign: Campaign): void {
  const { design, stored, budget, plan: { jobs } } = campaign;
  if (jobs > 1) {
    note(
      `Warning: ${jobs} launches at a time share caches and memory, which adds noise.`,
      "yellow",
    );
  }
  const fillsTime = design.fillsTime && !comparesNothing(design);
  const launches = design.fillsTime ? campaign.waiting(fixedQuota) : campaign.waiting();
  const names = design.implementations.map(({ name }) => name).filter((name) =>
    fillsTime || launches.some(({ implementations }) => implementations.includes(name))
  );
  if (names.length === 0 || (budget.left <= 0 && !stored.isEmpty)) return;
  const earlier = stored.isEmpty ? "" : ` (${stored.rows.size} already stored)`;
  const amount = fillsTime
    ? `for ${formatDuration(Math.max(1, budget.left))}${earlier}:`
    : design.timeLimit !== undefined && !design.hasBudget
    ? `for up to 6 min${earlier}:`
    : `${count(launches.flatMap(runsOf).length, "run")}${earlier} of`;
  note(`Measuring ${amount} ${names.join(", ")}`);
}

/** For the line of progress. */
export function activityOn(
  { benchmark, instance }: PlannedCell,
  activity: string = "timing them in turns",
): string {
  return `${traitsOf(benchmark).title ?? benchmark}, ${instance.name}, ${activity}`;
}
