// A comparison in its result folder: what it still has to launch, stage by stage.
import type { Runner } from "../runners/runner.ts";
import type { Design, PlannedCell } from "./design.ts";
import { type ComparisonPlan, fixesSeeds } from "./plan.ts";
import { readResults, verifyTogether } from "./folder/result_files.ts";
import { carryOver } from "./folder/resume.ts";
import {
  furtherLaunches,
  launchesForPrecision,
  type PlannedLaunch,
  plannedLaunches,
} from "./schedule.ts";
import { collect } from "./slurm/cluster.ts";
import { Store } from "./folder/store.ts";
import { Trial } from "./trial.ts";

/** No launch is shorter, so this bounds how many fit into a budget. */
const SHORTEST_LAUNCH_SECONDS = 0.5;

export class Campaign implements Disposable {
  readonly store: Store;
  design: Design;
  /** The ids of the runs that Slurm still holds. */
  queued: ReadonlySet<string> = new Set();

  /** Opens the folder, and refuses it if it holds another experiment. */
  constructor(folder: string, wanted: Design, readonly plan: ComparisonPlan) {
    using onFailure = new DisposableStack();
    this.store = onFailure.use(new Store(folder));
    const stored = this.store.manifest?.design;
    this.design = stored ? carryOver(stored, wanted, plan) : wanted;
    this.store.check(this.design);
    onFailure.move();
  }

  async collect(onNote: (note: string) => void): Promise<void> {
    this.queued = await collect(this.store, onNote);
  }

  /** Fits new instances of the user's to the time, and stores the design. */
  async begin(runners: readonly Runner[], onTrial: (cell: PlannedCell) => void): Promise<void> {
    const { plan, store } = this;
    // Nobody waits on a cluster, and its login node is no place to measure.
    if (plan.paths.length > 0 && !fixesSeeds(plan) && !plan.cluster) {
      const known = new Set(store.manifest?.design.cells);
      const fresh = this.design.cells.filter((cell) => !known.has(cell) && !cell.instance.obstacle);
      this.design = await new Trial(this.design, runners, plan).fit(fresh, onTrial);
    }
    store.begin(this.design, plan.retriesFailures);
  }

  /** What can be launched now. A later stage depends on the results of the one before. */
  nextLaunches(): PlannedLaunch[] {
    const { design, store, queued, plan } = this;
    const planned = plannedLaunches(design, new Set([...store.finished, ...queued]));
    if (queued.size > 0) return planned;
    if (design.precision !== undefined) {
      return planned.length > 0
        ? planned
        : launchesForPrecision(design, verifyTogether(readResults([store.folder], () => {}))[0]);
    }
    if (!this.fillsBudget) return planned;
    if (!plan.cluster) return planned.length > 0 ? planned : furtherLaunches(design, store.rows, 1);
    // A task stops at the budget, so it is handed more than it can finish.
    const cellsPerTask = Math.ceil(design.cells.length / plan.cluster.taskCount);
    const more = Math.ceil(plan.budget! / SHORTEST_LAUNCH_SECONDS / cellsPerTask);
    return planned.length > 0
      ? plannedLaunches({ ...design, repeats: design.repeats + more }, store.finished)
      : furtherLaunches(design, store.rows, more);
  }

  /** Whether only the budget says when to stop. */
  get fillsBudget(): boolean {
    const { budget, repeats, precision } = this.plan;
    return budget !== undefined && repeats === undefined && precision === undefined;
  }

  [Symbol.dispose](): void {
    this.store[Symbol.dispose]();
  }
}
