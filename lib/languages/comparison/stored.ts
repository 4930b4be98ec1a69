// What a comparison has learnt so far. With its design, this decides what comes next.
import type { Launch } from "../results/launch.ts";
import { type Row, runId } from "../results/rows.ts";
import type { Step } from "../results/step.ts";
import type { Fit, Learnt } from "./fitted.ts";

/** What a piece of work leaves behind. */
export interface Entry {
  readonly rows?: readonly Row[];
  readonly launch?: Launch;
  readonly step?: Step;
  /** The key of a cell on which a step has failed. */
  readonly stepsEnded?: string;
  readonly fit?: readonly [cellKey: string, Fit];
  /** The builds that were put off are done, and these have failed. */
  readonly skipped?: readonly string[];
}

export class Stored implements Learnt {
  /** By run id. */
  readonly rows: Map<string, Row> = new Map();
  /** The ids of the runs that Slurm still holds. */
  queued: ReadonlySet<string> = new Set();
  launches: Launch[] = [];
  steps: Step[] = [];
  readonly stepsEnded: Set<string> = new Set();
  fits: Map<string, Fit> = new Map();
  /** The implementations whose builds were put off. */
  unbuilt: readonly string[] = [];
  /** How many of those need a compiler. The rest are in the cache, or are run from source. */
  toCompile: number = 0;
  skipped: readonly string[] = [];

  get isEmpty(): boolean {
    return this.rows.size === 0;
  }

  /** Whether a run needs no launch here. */
  isTaken(id: string): boolean {
    return this.rows.has(id) || this.queued.has(id);
  }

  add({ rows = [], launch, step, stepsEnded, fit, skipped }: Entry): void {
    for (const row of rows) if (!this.rows.has(runId(row))) this.rows.set(runId(row), row);
    if (launch) this.launches.push(launch);
    if (step) this.steps.push(step);
    if (stepsEnded) this.stepsEnded.add(stepsEnded);
    if (fit) this.fits.set(...fit);
    if (skipped) [this.unbuilt, this.skipped] = [[], skipped];
  }
}
