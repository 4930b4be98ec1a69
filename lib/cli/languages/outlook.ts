// What compare says where its time is too short, or nothing can be compared.
import { InputError } from "../../base/text/errors.ts";
import { distinct } from "../../base/text/lists.ts";
import { budgetFor } from "../../experiment/budget.ts";
import type { Campaign } from "../../languages/comparison/campaign.ts";
import { secondsFor } from "../../languages/comparison/design.ts";
import { entrantsOf, termsOf } from "../../languages/comparison/fitted.ts";
import { findRemedy, timeNeeded } from "../../languages/comparison/outlook.ts";
import { isDefaultWorkload } from "../../languages/comparison/plan.ts";
import { fixedQuota } from "../../languages/comparison/quota.ts";
import { makesInterval } from "../../languages/comparison/sweeps.ts";
import { cutSentences } from "../../languages/report/sentences/cautions.ts";
import { formatDuration, listOf } from "../../render/format.ts";
import { note } from "../terminal.ts";

/** Who was left out as too slow, and the budget that would give an answer. */
function causeAndRemedy({ design, budget }: Campaign): string[] {
  const leftOut = cutSentences(termsOf(design).cuts.filter((cut) => cut.leftOut.length > 0));
  const remedy = findRemedy(design, budget.spent);
  const advice = remedy &&
    `One measurement of ${remedy.cell.benchmark} on ${remedy.cell.instance.name} would take about ` +
      `${
        formatDuration(remedy.seconds)
      }, so --budget ${remedy.budget} should give a ratio with an interval.`;
  return [...leftOut.slice(0, 1), ...advice ? [advice] : []];
}

function entrantsIn({ design }: Campaign): string[] {
  return distinct(design.cells.flatMap((cell) => entrantsOf(cell, design)).map(({ name }) => name));
}

export function warnOfNothingToCompare(campaign: Campaign): void {
  const names = entrantsIn(campaign);
  if (names.length === 0) return;
  const warning = "Warning: no benchmark here has two implementations to compare, so there " +
    `will be only a few measurements, of ${listOf(names)} alone.`;
  note([warning, ...causeAndRemedy(campaign)].join(" "), "yellow");
}

/** For a comparison that has ended with no run at all. */
export function nothingMeasured(campaign: Campaign): InputError {
  const opening = entrantsIn(campaign).length === 0
    ? "Nothing to run."
    : `Not even one measurement fits into ${secondsFor(campaign.request)} s.`;
  return new InputError([opening, ...causeAndRemedy(campaign)].join(" "));
}

/** The default limit is worth a word only where it has cost an interval. */
export function noteEndOfTime(campaign: Campaign): void {
  const { plan, design, stored, budget } = campaign;
  const missing = campaign.waiting(fixedQuota).filter(makesInterval);
  if (plan.budget === undefined && missing.length === 0) return;
  const { seconds, isLowerBound } = timeNeeded(missing, design, stored);
  // Seeds of the default workload are so short that a guess will do.
  const hasAdvice = missing.length > 0 && (!isLowerBound || isDefaultWorkload(plan));
  const enough = `--budget ${
    budgetFor(seconds / plan.jobs, budget.spent)
  } should give every ratio an interval`;
  const why = budget.left > 0 ? ", or too little is left for another measurement" : "";
  const earlier = budget.spentBefore >= 1
    ? `, counting the ${Math.round(budget.spentBefore)} s of earlier commands on this folder`
    : "";
  note(
    plan.budget === undefined
      ? "Stopped at the default limit of 6 min. The same command goes on " +
        `from here, and ${hasAdvice ? enough : "--budget sets another limit"}.`
      : `The budget of ${plan.budget} s is spent${earlier}${why}. A larger --budget goes on from here` +
        (hasAdvice ? `, and ${enough}.` : "."),
  );
}
