// How long an experiment may take.
import type { Launch } from "../results/launch.ts";
import { awakeMilliseconds } from "../system/awake.ts";
import type { Design } from "./design.ts";
import { type ComparisonPlan, isDefaultWorkload, isFirstLook, isOpen } from "./plan.ts";

/** A command with no limit of the user's has 6 minutes. The rest is for a forecast that errs. */
export const DEFAULT_SECONDS = 335;
/** For cold passes on the default workload: these for six implementations, and more for each further one. */
const COLD_DEFAULT = { seconds: 165, implementations: 6, further: 40 };
/** No launch starts in this last part of the time, which is for the last one and the report. */
const RESERVE = { seconds: 5, share: 0.15 };
/** The report takes this long. The whole command may end late by the share, up to the most. */
const LATE = { reportSeconds: 3, share: 0.1, mostSeconds: 5 };
/** A launch that takes this much longer than there is time for is given up. */
const GRACE = { seconds: 1.5, share: 0.02 };
/** Even a tiny budget buys a first launch of this many seconds, as long as the command ends by `until`. */
const TINY = { seconds: 8, until: 20 };

/** The seconds that a plan has, or that its seeds should be chosen for. */
export function secondsFor(plan: ComparisonPlan, { implementations }: Design): number {
  if (plan.budget !== undefined) return plan.budget;
  if (!isDefaultWorkload(plan) || plan.method !== "cold") return DEFAULT_SECONDS;
  const further = Math.max(0, implementations.length - COLD_DEFAULT.implementations);
  return COLD_DEFAULT.seconds + COLD_DEFAULT.further * further;
}

/** The seconds at which a plan's launches end, whatever is left of them. */
export function timeLimitOf(plan: ComparisonPlan, design: Design): number | undefined {
  return isOpen(plan) && !isFirstLook(plan) ? secondsFor(plan, design) : plan.budget;
}

/** A round budget that has room for some seconds of launches, after those already spent. */
export function budgetFor(launchSeconds: number, spent: number): number {
  const seconds = spent + 1.25 * launchSeconds + RESERVE.seconds;
  const step = 10 ** Math.max(1, Math.floor(Math.log10(seconds)) - 1);
  return step * Math.ceil(seconds / step);
}

export class Budget {
  /** By `awakeMilliseconds()`: when a launch should have ended, and when it is given up. */
  readonly #end: number;
  readonly deadline: number;

  /** The time of this process counts, builds included, after `spentBefore` by earlier ones. */
  constructor(readonly seconds: number = Infinity, readonly spentBefore: number = 0) {
    const own = seconds - spentBefore;
    const end = own - LATE.reportSeconds + Math.min(LATE.share * seconds, LATE.mostSeconds);
    const grace = Math.max(GRACE.seconds, GRACE.share * seconds);
    const atLeast = Math.max(
      Math.min(own + TINY.seconds, TINY.until),
      awakeMilliseconds() / 1000 + TINY.seconds,
    );
    this.#end = 1000 * end;
    this.deadline = 1000 * Math.max(end + grace, atLeast);
  }

  static of(plan: ComparisonPlan, design: Design, stored: readonly Launch[]): Budget {
    const spent = stored.reduce((most, launch) => Math.max(most, launch.spent), 0);
    const limit = timeLimitOf(plan, design);
    // Without a budget, each command has the limit anew.
    return new Budget(plan.budget ?? (limit && spent + limit), spent);
  }

  get spent(): number {
    return this.spentBefore + awakeMilliseconds() / 1000;
  }

  /** The seconds in which launches may still start. */
  get left(): number {
    return this.seconds - this.spent - Math.min(RESERVE.seconds, RESERVE.share * this.seconds);
  }

  /** The seconds that a launch may be expected to take, if it starts now. */
  get room(): number {
    return this.left > 0 ? (this.#end - awakeMilliseconds()) / 1000 : 0;
  }

  /** The same for an experiment's first launch, without which it has nothing to show. */
  get firstRoom(): number {
    return (this.deadline - awakeMilliseconds()) / 1000;
  }
}
