// What compare says about its time: before it measures, and when the time is over.
import { budgetFor, secondsFor } from "../campaign/budget.ts";
import type { Campaign } from "../campaign/campaign.ts";
import { entrantsOf, termsOf } from "../campaign/design.ts";
import { expectation } from "../campaign/forecast.ts";
import { comparesNothing, findShortfall } from "../campaign/outlook.ts";
import { makesInterval } from "../campaign/priority.ts";
import { cutSentences } from "../report/cautions.ts";
import { formatDuration, listOf } from "../report/format.ts";
import { InputError } from "../text/errors.ts";
import { distinct, total } from "../text/lists.ts";
import { note } from "./terminal.ts";

/** Refuses an experiment that could measure nothing, and warns of one that will compare nothing. */
export function announceOutlook({ design, budget, plan, store }: Campaign): void {
  const { cuts } = termsOf(design),
    leftOut = cutSentences(cuts.filter((cut) => cut.leftOut.length > 0));
  const isFresh = store.rows.length === 0 && !plan.cluster;
  const shortfall = isFresh && budget.seconds < Infinity && findShortfall(design, budget);
  if (shortfall) {
    const { cell: { benchmark, instance }, seconds } = shortfall;
    throw new InputError(
      `No launch fits into ${
        secondsFor(plan, design)
      } s: the shortest, of ${benchmark} on ${instance.name}, ` +
        `would take about ${
          formatDuration(seconds)
        }. --budget ${shortfall.budget} should give a ratio with an interval.`,
    );
  }
  if (cuts.length === design.cells.length && cuts.every((cut) => cut.isWhollyLeftOut)) {
    throw new InputError(`Nothing to run. ${leftOut.join(" ")}`);
  }
  if (!comparesNothing(design)) return;
  const names = distinct(
    design.cells.flatMap((cell) => entrantsOf(cell, design)).map(({ name }) => name),
  );
  const warning = "Warning: no benchmark here has two implementations to compare, " +
    `so only the least launches are made, of ${listOf(names)} alone.`;
  note([warning, ...leftOut.slice(0, 1)].join(" "), "yellow");
}

export function noteEndOfTime(campaign: Campaign): void {
  const { plan, design, store, budget } = campaign;
  const missing = campaign.nextLaunches().filter(makesInterval);
  const seconds = total(missing.map(expectation(design, store.launches))) / plan.jobs;
  const enough = `--budget ${budgetFor(seconds, budget.spent)} should give every ratio an interval`;
  note(
    plan.budget === undefined
      ? `Stopped at the default limit of ${secondsFor(plan, design)} s. The same command goes on ` +
        `from here, and ${missing.length > 0 ? enough : "--budget sets another limit"}.`
      : `The budget of ${plan.budget} s is spent. A larger --budget goes on from here` +
        (missing.length > 0 ? `, and ${enough}.` : "."),
  );
}
