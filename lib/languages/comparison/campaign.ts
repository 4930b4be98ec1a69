// A comparison in its result folder: the request, what is stored, and the loop over them.
import { describeMachine } from "../../base/system/machine.ts";
import { scratchFolder } from "../../base/system/scratch.ts";
import { Budget } from "../../experiment/budget.ts";
import { runLoop } from "../../experiment/loop.ts";
import { collect } from "../../experiment/slurm/collect.ts";
import { Store } from "../../experiment/store.ts";
import { buildAll } from "../runners/build_all.ts";
import type { Runner } from "../runners/runner.ts";
import type { Design } from "./design.ts";
import { Executor, type ExecutorOptions, pinnedCoreKind } from "./execute.ts";
import { cellKey, fitted, type FittedDesign } from "./fitted.ts";
import { ComparisonFiles, STORED_NAMES } from "./folder/comparison_files.ts";
import { carryOver } from "./folder/resume.ts";
import { readDesign } from "./folder/stored_design.ts";
import { next, type Work } from "./next.ts";
import type { ComparisonPlan } from "./plan.ts";
import { probe } from "./probe/probe.ts";
import { quotaOf } from "./quota.ts";
import { allWaiting, type PlannedLaunch, type Quota, startedCells } from "./schedule.ts";
import { COMPARISON } from "./slurm_comparison.ts";
import type { Entry } from "./stored.ts";

export interface Watcher extends Pick<ExecutorOptions, "onNote" | "onStart"> {
  /** A line on what is being built, or could not be. */
  onBuild(note: string): void;
  show(done: Work): void;
}

export class Campaign implements Disposable {
  readonly store: Store<FittedDesign>;
  readonly stored: ComparisonFiles;
  readonly request: Design;
  /** Unlimited until the campaign has begun. */
  budget: Budget = new Budget();

  /** Opens the folder, and refuses it if it holds another experiment. */
  constructor(
    folder: string,
    wanted: Design,
    readonly plan: ComparisonPlan,
    onNote: (note: string) => void,
  ) {
    using onFailure = new DisposableStack();
    const store = this.store = onFailure.use(new Store(folder, readDesign, STORED_NAMES));
    const stored = this.stored = new ComparisonFiles(store, onNote);
    const resumed = store.manifest &&
      carryOver({ design: store.manifest.plan, rows: [...stored.rows.values()] }, wanted, plan);
    if (resumed?.conflict) throw store.refusal(resumed.conflict);
    this.request = resumed?.design ?? wanted;
    if (resumed) stored.fits = resumed.fits;
    onFailure.move();
  }

  get design(): FittedDesign {
    return fitted(this.request, this.stored);
  }

  async collect(onNote: (note: string) => void): Promise<void> {
    const { store, stored } = this;
    stored.queued = await collect(COMPARISON, { store, onNote, add: (entry) => stored.add(entry) });
  }

  /** Stores the design, and starts the clock. `unbuilt` are those whose builds were put off. */
  begin(unbuilt: readonly Runner[]): void {
    const { request, stored } = this, { timeLimit = Infinity, hasBudget } = request;
    stored.unbuilt = unbuilt.map(({ name }) => name);
    stored.toCompile = unbuilt.filter((runner) => runner.needsBuild?.()).length;
    stored.begin(request, this.plan.retriesFailures);
    const spent = stored.launches.reduce((most, launch) => Math.max(most, launch.spent), 0);
    // Without a budget, each command has the limit anew.
    this.budget = new Budget(hasBudget ? timeLimit : spent + timeLimit, spent);
  }

  /** Whether anything is left to do here, given time enough. */
  get hasWork(): boolean {
    return next(this.request, this.stored, { running: [], secondsLeft: Infinity }) !== undefined;
  }

  /** The launches within a quota that are neither stored nor queued. */
  waiting(
    quotaFor: (design: FittedDesign, stored: ComparisonFiles) => Quota = quotaOf,
  ): PlannedLaunch[] {
    const { design, stored } = this;
    return allWaiting(design, quotaFor(design, stored), (id) => stored.isTaken(id));
  }

  /** Refuses a folder that was measured on another CPU, and otherwise records this machine. */
  async checkIn(load: number): Promise<void> {
    const { store, request, plan: { jobs } } = this;
    const machine = { ...describeMachine(jobs, await pinnedCoreKind(request, jobs)), load };
    store.checkIn(machine, this.stored.isEmpty);
  }

  /** Measures on this machine, until all is done or nothing more fits the time. */
  async measure(runners: readonly Runner[], watcher: Watcher): Promise<void> {
    const { request, stored, store, budget, plan: { jobs } } = this;
    const { onNote, onStart, onBuild, show } = watcher;
    const executor = new Executor({
      runners,
      jobs,
      budget,
      onNote,
      onStart,
      settings: request,
      instanceFolder: scratchFolder(),
      resultFolder: () => store.folder,
    });
    const run = async (work: Work, keep: (entry: Entry) => void): Promise<void> => {
      if (work.kind === "build") {
        const unbuilt = runners.filter(({ name }) => stored.unbuilt.includes(name));
        keep({ skipped: await buildAll(unbuilt, { isOptional: () => true, onNote: onBuild }) });
      } else if (work.kind === "probe") {
        const { design } = this, cell = design.cells.find((one) => cellKey(one) === work.cellKey)!;
        const hasRows = startedCells(stored.rows.values()).has(work.cellKey);
        onStart?.(cell, "timing one starting tour, to see what fits");
        keep({ fit: [work.cellKey, await probe(cell, { design, runners, hasRows })] });
      } else {
        await executor.run(work, keep);
      }
    };
    await runLoop({
      jobs,
      budget,
      store: stored,
      run,
      show,
      next: (now) => next(request, stored, now),
    });
  }

  [Symbol.dispose](): void {
    this.store[Symbol.dispose]();
  }
}
