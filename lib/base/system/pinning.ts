// Keeps processes on one core, through util-linux's taskset.
import { setTimeout as sleep } from "node:timers/promises";
import { type CoreKind, kindsAmong, parseRanges } from "./core_kinds.ts";
import { describeExit } from "./exit.ts";
import { readKernelFile } from "./proc.ts";
import { runProcess } from "./process.ts";
import { findProgram } from "./programs.ts";

/** The kernel counts idle time in hundredths of a second. */
const SAMPLE_MILLISECONDS = 40;

/** A core that is taken until this is disposed of. */
export interface Core extends Disposable {
  readonly number: number;
  /** The words that go before a command to keep it there. */
  readonly prefix: readonly string[];
  /** Whether another BROUTE on this machine has taken it too, since none was left. */
  readonly isShared: boolean;
}

/** The cores that this job may use. They are all of one kind: the fastest that has enough. */
export class Cores {
  /** Absent where the machine has only one kind. */
  readonly kind?: string;
  readonly #taskset: string;
  readonly #free: Set<number>;

  private constructor(taskset: string, { name, cores }: CoreKind) {
    this.kind = name;
    this.#taskset = taskset;
    this.#free = new Set(cores);
  }

  /** Cores for some jobs to have one each, or else the reason why they cannot. */
  static async find(jobs: number): Promise<Cores | string> {
    const taskset = findProgram("taskset");
    if (!taskset) return "taskset is not on the PATH";
    const query = await runProcess([taskset, "-cp", String(Deno.pid)]);
    const allowed = parseRanges(/[\d,-]*$/.exec(query.stdout.trim())![0]);
    if (allowed.length === 0) return `taskset ended with ${describeExit(query)}`;
    if (allowed.length < jobs) return `there are fewer cores than the ${jobs} jobs`;
    const kind = kindsAmong(allowed).find(({ cores }) => cores.length >= jobs);
    if (!kind) return `there are fewer cores of one kind than the ${jobs} jobs`;
    const trial = await runProcess([taskset, "-c", String(allowed[0]), "/bin/sh", "-c", ":"]);
    if (trial.code !== 0) return `taskset ended with ${describeExit(trial)}`;
    return new Cores(taskset, kind);
  }

  /**
   * The idlest free core that no other BROUTE has. Of equals the last is taken, since the first gets
   * more interrupts. Finding the idlest takes time, which a free `favourite` saves.
   */
  async take(favourite?: number): Promise<Core> {
    const claim = favourite !== undefined && this.#free.has(favourite) && claimCore(favourite);
    if (claim) return this.#hand(favourite, claim);
    const before = idleTicks();
    if (this.#free.size > 1) await sleep(SAMPLE_MILLISECONDS);
    const after = idleTicks();
    const idleness = (core: number): number => (after.get(core) ?? 0) - (before.get(core) ?? 0);
    const most = Math.max(...[...this.#free].map(idleness));
    const rank = (core: number): number => Math.min(idleness(core), most - 1);
    const ranked = [...this.#free].sort((a, b) => rank(b) - rank(a) || b - a);
    for (const number of ranked) {
      const claim = claimCore(number);
      if (claim) return this.#hand(number, claim);
    }
    return this.#hand(ranked[0]);
  }

  #hand(number: number, claim?: Disposable): Core {
    this.#free.delete(number);
    return {
      number,
      prefix: [this.#taskset, "-c", String(number)],
      isShared: !claim,
      [Symbol.dispose]: () => {
        claim?.[Symbol.dispose]();
        this.#free.add(number);
      },
    };
  }
}

/**
 * Locks the kernel's own folder for a core, or gives nothing if another process has. All users and
 * all Slurm tasks on a node see that folder, and the lock goes when its process does.
 */
function claimCore(number: number): Disposable | undefined {
  const claim = new DisposableStack();
  try {
    if (claim.use(Deno.openSync(`/sys/devices/system/cpu/cpu${number}`)).tryLockSync(true)) {
      return claim;
    }
  } catch {
    // Where /sys is hidden, nobody else can lock it either.
    return claim;
  }
  claim.dispose();
}

function idleTicks(): Map<number, number> {
  const lines = readKernelFile("/proc/stat").matchAll(/^cpu(\d+) \d+ \d+ \d+ (\d+)/gm);
  return new Map([...lines].map(([, core, idle]) => [Number(core), Number(idle)]));
}
