// A race in its result folder: what this command asks for, what is stored, and the loop over them.
import { InputError, quote, quotePath } from "../../base/text/errors.ts";
import { unknownName } from "../../base/text/suggest.ts";
import { Budget } from "../../experiment/budget.ts";
import { inOrder, runLoop } from "../../experiment/loop.ts";
import { collect } from "../../experiment/slurm/collect.ts";
import type { ClusterPlan } from "../../experiment/slurm/job_array.ts";
import type { RaceEntry } from "./attempt.ts";
import { CorePool } from "./core_pool.ts";
import { RaceFolder } from "./folder.ts";
import { keepCopy } from "./instances.ts";
import { recheck } from "./recheck.ts";
import { trustJudge } from "./referees/trust.ts";
import { deservesRetry, type RaceDesign, raceRunId, type RunKey, wasJudged } from "./results.ts";
import { resume, type Resumption } from "./resume.ts";
import { waitingRounds } from "./schedule.ts";
import { RACE } from "./slurm_race.ts";

/** How a command wants its runs to be made. None of it changes what they are. */
export interface RaceSettings {
  readonly jobs: number;
  readonly grace?: number;
  readonly baseline?: string;
  readonly retriesFailures: boolean;
  readonly cluster?: ClusterPlan;
}

export interface RaceWatcher {
  onNote(note: string): void;
  onStart(key: RunKey): void;
  /** The entry is stored by then. */
  onEnd(entry: RaceEntry): void;
}

export function checkBaseline({ solvers }: RaceDesign, { baseline }: RaceSettings): void {
  const names = solvers.map(({ name }) => name);
  if (baseline !== undefined && !names.includes(baseline)) {
    throw unknownName("baseline", baseline, names);
  }
}

export class Race implements Disposable {
  readonly store: RaceFolder;
  /** The ids of the runs that are in a cluster's queue. */
  queued: ReadonlySet<string> = new Set();
  #resumption: Resumption;

  private constructor(
    folder: string,
    readonly wanted: RaceDesign,
    readonly settings: RaceSettings,
  ) {
    this.store = new RaceFolder(folder);
    this.#resumption = { design: wanted, replaced: [] };
  }

  /** Collects what a cluster has done, and refuses a folder whose runs would not mix with those wanted. */
  static async open(
    folder: string,
    wanted: RaceDesign,
    { onNote, ...settings }: RaceSettings & Pick<RaceWatcher, "onNote">,
  ): Promise<Race> {
    using onFailure = new DisposableStack();
    const race = onFailure.use(new Race(folder, wanted, settings)), { store } = race;
    if (store.manifest) {
      store.keepRuns(() => true);
      const add = (entry: RaceEntry): void => {
        const stored = store.runs.get(raceRunId(entry.run));
        if (!stored || (deservesRetry(stored) && entry.run.started > stored.started)) {
          store.add(entry);
        }
      };
      race.queued = await collect(RACE, { store, add, onNote });
      const hasQueuedRuns = race.queued.size > 0;
      race.#resumption = resume(store.race, wanted, { ...settings, hasQueuedRuns });
    }
    const { design } = race.#resumption;
    const conflict = race.#resumption.conflict ?? await race.#disagreement(onNote);
    if (conflict) {
      throw new InputError(
        `Cannot resume in ${quotePath(folder)}: ${conflict}, or choose another --out.`,
      );
    }
    checkBaseline(design, settings);
    onFailure.move();
    return race;
  }

  /** The user's judge may read any file, so only its rulings can show that it is still the same. */
  async #disagreement(onNote: RaceWatcher["onNote"]): Promise<string | undefined> {
    const { design } = this.#resumption, { folder, runs } = this.store;
    const waiting = new Set(this.waiting().flat().map(raceRunId));
    const judged = [...runs].filter(([id, run]) => !waiting.has(id) && wasJudged(run));
    if (!design.judge || judged.length === 0) return undefined;
    onNote("The judge is given the stored runs again, in case it has changed.");
    const [fault] = await recheck(folder, design, judged.map(([, run]) => run));
    return fault &&
      `the judge now rules otherwise: ${fault}. Restore the judge, ` +
        "or add --retry-failed if it was wrong only about infeasible runs";
  }

  /** All that the folder holds, with what this command adds. */
  get design(): RaceDesign {
    const { design } = this.#resumption;
    return { ...design, baseline: this.settings.baseline ?? design.baseline };
  }

  /** Only the commands that were typed now are run, and never one that the folder holds. */
  waiting(): RunKey[][] {
    return waitingRounds(this.wanted, (id) => {
      const run = this.store.runs.get(id);
      return this.queued.has(id) ||
        (run !== undefined && !(this.settings.retriesFailures && deservesRetry(run)));
    });
  }

  /** Stores the design. */
  begin(onNote: RaceWatcher["onNote"]): void {
    const { store } = this, { replaced } = this.#resumption;
    for (const name of replaced) {
      onNote(`The solver ${quote(name)} has changed, so its failed runs are dropped.`);
    }
    store.keepRuns(({ solver }) => !replaced.includes(solver));
    for (const instance of this.wanted.instances) keepCopy(store, instance);
    store.savePlan(this.design);
    if (this.design.judge) trustJudge(this.design.judge);
  }

  /** Makes some runs on this machine. */
  async run(keys: readonly RunKey[], { onNote, onStart, onEnd }: RaceWatcher): Promise<void> {
    const { store, design, settings: { jobs, grace } } = this;
    const pool = await CorePool.start({ design, folder: store.folder, jobs, grace, onNote });
    store.checkIn(pool.machine, store.isEmpty);
    const run = async (key: RunKey, keep: (entry: RaceEntry) => void): Promise<void> => {
      onStart(key);
      const entry = await pool.run(key);
      keep(entry);
      onEnd(entry);
    };
    await runLoop({ jobs, store, run, budget: new Budget(), next: inOrder(keys) });
  }

  [Symbol.dispose](): void {
    this.store[Symbol.dispose]();
  }
}
