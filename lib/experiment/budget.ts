// How long an experiment may take.
import { awakeMilliseconds } from "../base/system/awake.ts";

/** Kept back for writing the report. */
const REPORT_SECONDS = 2;
/** Work that overruns the time by this much is given up. */
const GRACE = { seconds: 1.5, share: 0.01 };
/** Builds can use up a small budget, which should still buy one measurement of this length. */
const FIRST_SECONDS = 8;

/** A round budget that has room for some seconds of work, after those already spent. */
export function budgetFor(workSeconds: number, spent: number): number {
  const seconds = spent + 1.25 * workSeconds + REPORT_SECONDS;
  const step = 10 ** Math.max(1, Math.floor(Math.log10(seconds)) - 1);
  return step * Math.ceil(seconds / step);
}

export class Budget {
  /** By `awakeMilliseconds()`: when running work is given up. */
  readonly deadline: number;

  /** The time of this process counts, builds included, after `spentBefore` by earlier ones. */
  constructor(readonly seconds: number = Infinity, readonly spentBefore: number = 0) {
    const grace = Math.max(GRACE.seconds, GRACE.share * seconds);
    this.deadline = awakeMilliseconds() + 1000 * Math.max(this.left + grace, FIRST_SECONDS);
  }

  get spent(): number {
    return this.spentBefore + awakeMilliseconds() / 1000;
  }

  /** The seconds that work may be expected to take, if it starts now. */
  get left(): number {
    return this.seconds - this.spent - REPORT_SECONDS;
  }

  /** The seconds left for an experiment's first measurement, without which it has nothing to show. */
  get leftForFirst(): number {
    return (this.deadline - awakeMilliseconds()) / 1000;
  }
}
