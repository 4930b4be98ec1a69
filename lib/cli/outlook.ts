// What compare says about its time: before it measures, and when the time is over.
import { budgetFor, secondsFor } from "../campaign/budget.ts";
import type { Campaign } from "../campaign/campaign.ts";
import { entrantsOf, termsOf } from "../campaign/design.ts";
import { expectation } from "../campaign/forecast.ts";
import { comparesNothing, findRemedy, hasRoomForLaunch, type Remedy } from "../campaign/outlook.ts";
import { isDefaultWorkload } from "../campaign/plan.ts";
import { makesInterval } from "../campaign/priority.ts";
import type { PlannedLaunch } from "../campaign/schedule.ts";
import { cutSentences } from "../report/cautions.ts";
import { formatDuration, listOf } from "../report/format.ts";
import { InputError } from "../text/errors.ts";
import { distinct, total } from "../text/lists.ts";
import { note } from "./terminal.ts";

/** Refuses an experiment that could measure nothing, and warns of one that will compare nothing. */
export function announceOutlook({ design, budget, plan, store }: Campaign): void {
  const { cuts } = termsOf(design), isLimited = budget.seconds < Infinity && !plan.cluster;
  const leftOut = cutSentences(cuts.filter((cut) => cut.leftOut.length > 0)).slice(0, 1);
  const remedy = isLimited && store.rows.length === 0 ? findRemedy(design, budget) : undefined;
  const advice = remedy ? [remedySentence(remedy)] : [];
  if (cuts.length === design.cells.length && cuts.every((cut) => cut.isWhollyLeftOut)) {
    throw new InputError(["Nothing to run.", ...leftOut, ...advice].join(" "));
  }
  if (remedy && !hasRoomForLaunch(design, budget)) {
    throw new InputError(
      `Not even one measurement fits into ${secondsFor(plan, design)} s. ${advice}`,
    );
  }
  if (!comparesNothing(design)) return;
  const entrants = design.cells.flatMap((cell) => entrantsOf(cell, design));
  const warning = "Warning: no benchmark here has two implementations to compare, so there " +
    `will be only a few measurements, of ${
      listOf(distinct(entrants.map(({ name }) => name)))
    } alone.`;
  note([warning, ...leftOut, ...advice].join(" "), "yellow");
}

function remedySentence({ cell: { benchmark, instance }, seconds, budget }: Remedy): string {
  return `One measurement of ${benchmark} on ${instance.name} would take about ` +
    `${formatDuration(seconds)}, so --budget ${budget} should give a ratio with an interval.`;
}

export function noteEndOfTime(campaign: Campaign): void {
  const { plan, design, store, budget } = campaign;
  const missing = campaign.nextLaunches().filter(makesInterval);
  const seconds = total(missing.map(expectation(design, store.launches))) / plan.jobs;
  // With --seeds or --suite there is no trial, so only a launch shows how long a benchmark takes.
  const isForeseen = ({ benchmark, instance: { n }, speeds }: PlannedLaunch): boolean =>
    speeds !== undefined || isDefaultWorkload(plan) ||
    store.launches.some((one) => one.benchmark === benchmark && one.n === n);
  const hasAdvice = missing.length > 0 && store.launches.length > 0 && missing.every(isForeseen);
  const enough = `--budget ${budgetFor(seconds, budget.spent)} should give every ratio an interval`;
  const why = budget.left > 0 ? ", or too little is left for another measurement" : "";
  const earlier = budget.spentBefore >= 1
    ? `, counting the ${Math.round(budget.spentBefore)} s of earlier commands on this folder`
    : "";
  note(
    plan.budget === undefined
      ? `Stopped at the default limit of ${secondsFor(plan, design)} s. The same command goes on ` +
        `from here, and ${hasAdvice ? enough : "--budget sets another limit"}.`
      : `The budget of ${plan.budget} s is spent${earlier}${why}. A larger --budget goes on from here` +
        (hasAdvice ? `, and ${enough}.` : "."),
  );
}
