// Counts the CPU time of a program's threads from outside, where counting costs the program nothing.
import { setTimeout as sleep } from "node:timers/promises";
import { sum } from "simple-statistics";
import { descendantsOf, schedulingOf } from "./proc.ts";

/** CPU seconds by thread id, oldest thread first. */
type ThreadTimes = ReadonlyMap<string, number>;

/** CPU seconds in all, and those of them on other threads. */
interface Charge {
  readonly time: number;
  readonly otherThreadSeconds: number;
}

const QUIET_MILLISECONDS = 5;
const QUIET_ATTEMPTS = 40;

function threadTimes(pid: number): ThreadTimes {
  return new Map(schedulingOf(pid).map(({ id, running }) => [id, running]));
}

export function canCountThreads(): boolean {
  return sum([...threadTimes(Deno.pid).values()]) > 0;
}

/**
 * The time of a request, with all that the other threads have used since the last one. The thread
 * that answered is the oldest that did a real share of the work. It also read the request and wrote
 * the answer, so no more of its time counts than the program has reported.
 */
export function withOtherThreads(reported: number, usedByThread: readonly number[]): Charge {
  const own = usedByThread.find((used) => used > reported / 10);
  if (own === undefined) return { time: reported, otherThreadSeconds: 0 };
  const otherThreadSeconds = Math.max(0, sum([...usedByThread]) - own);
  return {
    time: Math.max(reported, Math.min(own, reported) + otherThreadSeconds),
    otherThreadSeconds,
  };
}

/** Watches a process and those that it has started by now, as a script starts its program. */
export class ThreadCounter {
  readonly #pids: number[];
  #last: ThreadTimes[];

  constructor(leader: number) {
    this.#pids = [leader, ...descendantsOf(leader)];
    this.#last = this.#pids.map(threadTimes);
  }

  /** Waits a little for the compiling that start-up set off, so that it is not counted. */
  async untilQuiet(): Promise<void> {
    if (this.#last.every(({ size }) => size < 2)) return;
    for (let attempt = 0; attempt < QUIET_ATTEMPTS; attempt++) {
      await sleep(QUIET_MILLISECONDS);
      if (sum(this.#takeUsage().flat()) < QUIET_MILLISECONDS / 1000 / 50) return;
    }
  }

  /** Completes the time that the program has just reported for a request. */
  charge(reported: number): Charge {
    const [busiest] = this.#takeUsage().sort((a, b) => sum(b) - sum(a));
    return withOtherThreads(reported, busiest);
  }

  /** For each process and thread, the seconds since the last call. */
  #takeUsage(): number[][] {
    const before = this.#last;
    this.#last = this.#pids.map(threadTimes);
    return this.#last.map((times, i) =>
      [...times].map(([thread, time]) => Math.max(0, time - (before[i].get(thread) ?? 0)))
    );
  }
}
