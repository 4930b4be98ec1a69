// The one loop of every experiment. It knows nothing of what a piece of work is.
import type { Budget } from "./budget.ts";

/** What the choice of the next work may depend on, besides the request and what is stored. */
export interface Situation<Work> {
  readonly running: readonly Work[];
  readonly secondsLeft: number;
}

/** An experiment does pieces of `Work`, and each leaves some `Entry` values to be stored. */
export interface Loop<Work, Entry> {
  /** How many pieces of work may run at a time. */
  readonly jobs: number;
  readonly budget: Pick<Budget, "left" | "leftForFirst">;
  readonly store: {
    add(entry: Entry): void;
    /** Whether it has no measurement yet. */
    readonly isEmpty: boolean;
  };
  /** The work to start now, if any. The loop ends when there is none, and none is running. */
  next(situation: Situation<Work>): Work | undefined;
  run(work: Work, keep: (entry: Entry) => void): Promise<void>;
  show?(done: Work): void;
}

export async function runLoop<Work, Entry>(loop: Loop<Work, Entry>): Promise<void> {
  const { jobs, budget, store } = loop, running = new Map<Work, Promise<Work>>();
  for (;;) {
    const secondsLeft = store.isEmpty ? budget.leftForFirst : budget.left;
    const work = running.size < jobs && loop.next({ running: [...running.keys()], secondsLeft });
    if (work) {
      running.set(work, loop.run(work, (entry) => store.add(entry)).then(() => work));
    } else if (running.size > 0) {
      const done = await Promise.race(running.values());
      running.delete(done);
      loop.show?.(done);
    } else {
      return;
    }
  }
}

/** A `next` for work whose order is settled already. */
export function inOrder<Work>(
  all: readonly Work[],
): (now: { secondsLeft: number }) => Work | undefined {
  const waiting = all.values();
  return ({ secondsLeft }) => secondsLeft > 0 ? waiting.next().value : undefined;
}
