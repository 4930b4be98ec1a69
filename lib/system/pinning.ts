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

  /** The idlest free core. Of equals the last is taken, since the first gets more interrupts. */
  async take(): Promise<Core> {
    const before = idleTicks();
    if (this.#free.size > 1) await sleep(SAMPLE_MILLISECONDS);
    const after = idleTicks();
    const idleness = (core: number): number => (after.get(core) ?? 0) - (before.get(core) ?? 0);
    const most = Math.max(...[...this.#free].map(idleness));
    const number = Math.max(...[...this.#free].filter((core) => idleness(core) >= most - 1));
    this.#free.delete(number);
    const prefix = [this.#taskset, "-c", String(number)];
    return { number, prefix, [Symbol.dispose]: () => void this.#free.add(number) };
  }
}

function idleTicks(): Map<number, number> {
  const lines = readKernelFile("/proc/stat").matchAll(/^cpu(\d+) \d+ \d+ \d+ (\d+)/gm);
  return new Map([...lines].map(([, core, idle]) => [Number(core), Number(idle)]));
}
