// A comparison in its result folder: what it still has to launch, stage by stage.
import { findBenchmark } from "../benchmarks/benchmarks.ts";
import type { Runner } from "../runners/runner.ts";
import { describeMachine } from "../system/machine.ts";
import { Budget } from "./budget.ts";
import type { Design, PlannedCell } from "./design.ts";
import { pinnedCoreKind } from "./execute.ts";
import { readManifest } from "./folder/manifest.ts";
import { readResults, verifyTogether } from "./folder/result_files.ts";
import { carryOver } from "./folder/resume.ts";
import { Store } from "./folder/store.ts";
import { comparesNothing } from "./outlook.ts";
import { type ComparisonPlan, fixesSeeds } from "./plan.ts";
import {
  furtherLaunches,
  launchesForPrecision,
  type PlannedLaunch,
  plannedLaunches,
} from "./schedule.ts";
import { collect, JobArray } from "./slurm/cluster.ts";
import { hasStepsToTake } from "./stages.ts";
import { Trial } from "./trial/trial.ts";

/** No launch is shorter, so this bounds how many fit into a budget. */
const SHORTEST_LAUNCH_SECONDS = 0.5;

/** The plan, with the benchmarks that its folder took by default, so that naming others still adds to it. */
export function withStoredDefaults(plan: ComparisonPlan): ComparisonPlan {
  const stored = plan.folder === undefined ? undefined : readManifest(plan.folder)?.design;
  const kept = (stored?.unasked ?? []).filter((name) =>
    stored!.cells.some(({ benchmark }) => benchmark === name) &&
    !plan.benchmarks.some((one) => one.name === name)
  );
  return {
    ...plan,
    benchmarks: [...kept.map((name) => findBenchmark(name)!), ...plan.benchmarks],
    unasked: [...plan.unasked, ...kept],
  };
}

export class Campaign implements Disposable {
  readonly plan: ComparisonPlan;
  readonly store: Store;
  design: Design;
  /** The ids of the runs that Slurm still holds. */
  queued: ReadonlySet<string> = new Set();
  /** Unlimited until the campaign has begun. */
  budget: Budget = new Budget();

  /** Opens the folder, and refuses it if it holds another experiment. */
  constructor(
    folder: string,
    wanted: Design,
    { plan, onNote }: { plan: ComparisonPlan; onNote(note: string): void },
  ) {
    using onFailure = new DisposableStack();
    this.plan = plan;
    this.store = onFailure.use(new Store(folder, onNote));
    const { manifest, rows } = this.store;
    this.design = manifest ? carryOver({ design: manifest.design, rows }, wanted, plan) : wanted;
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
      const known = new Set(store.manifest?.design.cells.map(({ instance }) => instance));
      const fresh = this.design.cells.filter(({ instance }) =>
        !known.has(instance) && !instance.obstacle
      );
      this.design = await new Trial(this.design, runners, plan).fit(fresh, onTrial);
    }
    store.begin(this.design, plan.retriesFailures);
    this.budget = Budget.of(plan, this.design, store.launches);
  }

  /** Refuses a folder that was measured on another CPU, and otherwise records this machine. */
  async checkIn(load: number): Promise<void> {
    const { store, design, plan: { jobs } } = this;
    const machine = { ...describeMachine(jobs, await pinnedCoreKind(design, jobs)), load };
    const other = store.manifest!.machines.find(({ cpu }) => cpu !== machine.cpu);
    if (other && store.rows.length > 0) {
      throw store.refusal(`it was measured on ${other.cpu}, and this is ${machine.cpu}`);
    }
    store.addMachines([machine]);
  }

  /** What this command should do, given what is stored and queued. */
  get next(): "wait" | "conclude" | "overspent" | "submit" | "measure" {
    const hasLaunches = this.nextLaunches().length > 0;
    if (!hasLaunches && this.queued.size > 0) return "wait";
    if (!hasLaunches && (this.plan.cluster || !hasStepsToTake(this))) return "conclude";
    if (this.budget.spentBefore > 0 && this.budget.left <= 0) {
      return hasLaunches ? "overspent" : "conclude";
    }
    return this.plan.cluster ? "submit" : "measure";
  }

  jobArray(): JobArray {
    const { store: { folder, steps }, design, budget, plan } = this;
    return new JobArray(folder, this.nextLaunches(), { design, budget, steps, ...plan.cluster! });
  }

  /** What can be launched now, of what `fits`. A later stage depends on the results of the one before. */
  nextLaunches(fits: (launch: PlannedLaunch) => boolean = () => true): PlannedLaunch[] {
    const { design, store, queued, plan } = this;
    const waiting = plannedLaunches(design, new Set([...store.finished, ...queued]));
    const planned = waiting.filter(fits);
    if (queued.size > 0) return planned;
    if (design.precision !== undefined) {
      if (planned.length > 0) return planned;
      const [set] = verifyTogether(readResults([store.folder], () => {}));
      return launchesForPrecision(design, set).filter(fits);
    }
    if (!this.fillsBudget) return planned;
    const further = (more: number): PlannedLaunch[] =>
      furtherLaunches(design, store.rows, {
        more,
        // One implementation alone adds nothing to a comparison.
        isWanted: (launch) =>
          (launch.implementations.length > 1 || !design.wantsComparison) && fits(launch),
      });
    if (!plan.cluster) return planned.length > 0 ? planned : further(1);
    // A task stops at the budget, so it is handed more than it can finish.
    const cellsPerTask = Math.ceil(design.cells.length / plan.cluster.taskCount);
    const more = Math.ceil(plan.budget! / SHORTEST_LAUNCH_SECONDS / cellsPerTask);
    return planned.length > 0
      ? plannedLaunches({ ...design, repeats: design.repeats + more }, store.finished)
      : further(more);
  }

  /** Whether only the budget says when to stop. */
  get fillsBudget(): boolean {
    const { budget, repeats, precision } = this.plan;
    return budget !== undefined && repeats === undefined && precision === undefined &&
      !comparesNothing(this.design);
  }

  [Symbol.dispose](): void {
    this.store[Symbol.dispose]();
  }
}
