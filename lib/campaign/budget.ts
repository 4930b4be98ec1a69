// How long an experiment may take.
import type { Launch } from "../results/launch.ts";
import { awakeMilliseconds } from "../system/awake.ts";
import type { Design } from "./design.ts";
import { type ComparisonPlan, isDefaultWorkload, isFirstLook, isOpen } from "./plan.ts";

/** For one command, where nothing in the plan says how much to measure. */
const DEFAULT_SECONDS = { defaultWorkload: 165, files: 270 };
/** Those are for six implementations, and each further one adds this. */
const FURTHER = { after: 6, seconds: 40 };
/** Kept back for the last launch and the report. */
const RESERVE = { seconds: 5, share: 0.15 };
/** A launch may run this far past the end before it is given up. */
const GRACE = { seconds: 8, share: 0.04 };

/** The seconds that a plan has, or that its seeds should be chosen for. */
export function secondsFor(plan: ComparisonPlan, { implementations }: Design): number {
  const further = FURTHER.seconds * Math.max(0, implementations.length - FURTHER.after);
  return plan.budget ??
    further + DEFAULT_SECONDS[isDefaultWorkload(plan) ? "defaultWorkload" : "files"];
}

export class Budget {
  /** By `awakeMilliseconds()`. */
  readonly deadline: number;

  /** The time of this process counts, builds included, after `spentBefore` by earlier ones. */
  constructor(readonly seconds: number = Infinity, readonly spentBefore: number = 0) {
    const grace = Math.max(GRACE.seconds, GRACE.share * seconds);
    this.deadline = Math.max(1000 * (seconds - spentBefore), awakeMilliseconds()) + 1000 * grace;
  }

  static of(plan: ComparisonPlan, design: Design, stored: readonly Launch[]): Budget {
    const spent = stored.reduce((most, launch) => Math.max(most, launch.spent), 0);
    const isLimited = isOpen(plan) && !isFirstLook(plan);
    return new Budget(isLimited ? spent + secondsFor(plan, design) : plan.budget, spent);
  }

  get spent(): number {
    return this.spentBefore + awakeMilliseconds() / 1000;
  }

  /** The seconds in which launches may still start. */
  get left(): number {
    return this.seconds - this.spent - Math.min(RESERVE.seconds, RESERVE.share * this.seconds);
  }
}
