// Makes the runs of a race on this machine, each on a core of its own.
import { setTimeout as sleep } from "node:timers/promises";
import { fileDigest } from "../../base/system/file_digest.ts";
import { describeMachine, type Machine } from "../../base/system/machine.ts";
import { type Core, Cores } from "../../base/system/pinning.ts";
import { checkNotStopped } from "../../base/system/process.ts";
import { InputError, quote, quotePath } from "../../base/text/errors.ts";
import { attempt, type RaceEntry } from "./attempt.ts";
import { refereeOf } from "./referees/choose.ts";
import type { Referee } from "./referees/referee.ts";
import {
  type RaceDesign,
  type RaceInstance,
  type RunKey,
  type Solver,
  wasCrowdedOut,
} from "./results.ts";
import { changedFile } from "./solvers.ts";

/** What a shell exits with if it cannot run a command, or cannot find it. */
const NOT_RUN = [126, 127];
const MOST_ATTEMPTS = 3;
const WAIT_MILLISECONDS = 100;

export interface CorePoolOptions {
  readonly design: RaceDesign;
  readonly folder: string;
  readonly jobs: number;
  readonly grace?: number;
  onNote(note: string): void;
}

export class CorePool {
  readonly machine: Machine;
  /** The cores on which the last runs went undisturbed. */
  readonly #quietCores: number[] = [];
  #hasWaited = false;
  /** The solvers that have shown that they can be started. */
  readonly #started = new Set<string>();
  #loaded?: { readonly instance: RaceInstance; readonly referee: Referee };

  private constructor(readonly options: CorePoolOptions, readonly cores?: Cores) {
    this.machine = describeMachine(options.jobs, cores?.kind);
  }

  static async start(options: CorePoolOptions): Promise<CorePool> {
    const cores = options.design.isPinned ? await Cores.find(options.jobs) : undefined;
    if (typeof cores !== "string") return new CorePool(options, cores);
    options.onNote(`Racing without keeping each solver on one core: ${cores}`);
    return new CorePool(options);
  }

  async run(key: RunKey): Promise<RaceEntry> {
    const { design, folder, grace, onNote } = this.options;
    const solver = design.solvers.find(({ name }) => name === key.solver)!;
    const instance = design.instances.find(({ name }) => name === key.instance)!;
    checkUnchanged(solver, instance, design);
    if (this.#loaded?.instance !== instance) {
      this.#loaded = { instance, referee: refereeOf(design, instance, folder) };
    }
    const { referee } = this.#loaded;
    for (let count = 1;; count++) {
      using core = await this.#takeCore();
      const conditions = { solver, instance, referee, grace, pinning: core?.prefix ?? [] };
      const { wasSuspended, ...entry } = await attempt(key, conditions);
      this.#checkStarted(entry);
      const disturbance = wasSuspended
        ? "BROUTE was suspended"
        : wasCrowdedOut(entry.run) && "Other programs kept the processor busy";
      if (core && !disturbance) this.#quietCores.push(core.number);
      if (!disturbance || count === MOST_ATTEMPTS) return entry;
      onNote(`${disturbance} during a run of ${key.solver}, so that run starts again.`);
    }
  }

  /** Waits for one that no other BROUTE on this machine is using. */
  async #takeCore(): Promise<Core | undefined> {
    for (;;) {
      const core = await this.cores?.take(this.#quietCores.pop());
      if (!core?.isShared) return core;
      core[Symbol.dispose]();
      if (!this.#hasWaited) {
        this.options.onNote("Waiting for a core: other BROUTE commands have all.");
      }
      this.#hasWaited = true;
      await sleep(WAIT_MILLISECONDS);
      checkNotStopped();
    }
  }

  #checkStarted({ run: { solver, cause }, exitStatus, script }: RaceEntry): void {
    if (NOT_RUN.includes(exitStatus) && !this.#started.has(solver)) {
      throw new InputError(
        `Cannot run the solver ${quote(solver)}: ${cause}. The command was: ${script}`,
      );
    }
    this.#started.add(solver);
  }
}

/** A solver that is rebuilt during a race must not be mixed with its earlier runs either. */
function checkUnchanged(
  solver: Solver,
  { path, digest }: RaceInstance,
  { judge }: RaceDesign,
): void {
  const ofJudge = judge && changedFile(judge);
  if (ofJudge !== undefined) {
    throw new InputError(
      `Cannot go on: ${
        quotePath(ofJudge)
      }, which the judge may use, has changed during the race. ` +
        "Give the same command again, and the stored runs are judged again first",
    );
  }
  const file = changedFile(solver);
  if (file !== undefined) {
    throw new InputError(
      `Cannot go on with the solver ${quote(solver.name)}: ${quotePath(file)} has changed during ` +
        "the race. Give the changed solver a new name. If it writes that file itself, delete the file",
    );
  }
  if (fileDigest(path) === digest) return;
  throw new InputError(`Cannot go on: ${quotePath(path)} has changed or gone during the race`);
}
