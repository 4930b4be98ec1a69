// What a running program uses, and how long others keep it from the processor. Linux forgets these
// figures when a process ends, so they are looked up now and then.
import { greatest } from "../text/lists.ts";
import { peakMemoryOf } from "./memory.ts";
import { cpuSecondsOf, descendantsOf, schedulingOf } from "./proc.ts";

const SAMPLE_MILLISECONDS = { first: 10, longest: 200 };

export class Usage {
  cpuSeconds?: number;
  peakMemoryKib?: number;
  /** The seconds in which it had work to do, and none of its threads was running. */
  waitSeconds?: number;
  /** By thread: the seconds for which it had been running or waiting to, at the last look. */
  #ready = new Map<string, number>();
  #lastLook = performance.now();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly pid: number) {
    this.#sampleAfter(SAMPLE_MILLISECONDS.first);
  }

  #sampleAfter(milliseconds: number): void {
    this.#timer = setTimeout(() => {
      this.sample();
      this.#sampleAfter(Math.min(2 * milliseconds, SAMPLE_MILLISECONDS.longest));
    }, milliseconds);
  }

  sample(): void {
    const before = this.cpuSeconds ?? 0;
    this.cpuSeconds = cpuSecondsOf(this.pid) ?? this.cpuSeconds;
    this.#addWait((this.cpuSeconds ?? 0) - before);
    this.peakMemoryKib = Math.max(this.peakMemoryKib ?? 0, peakMemoryOf(this.pid) ?? 0) ||
      undefined;
  }

  /** A thread that was ready for longer than all threads together ran has waited for a stranger. */
  #addWait(cpuSeconds: number): void {
    const threads = [this.pid, ...descendantsOf(this.pid)].flatMap(schedulingOf);
    if (threads.length === 0) return;
    const now = performance.now(), interval = (now - this.#lastLook) / 1000;
    const ready = new Map(threads.map(({ id, running, waiting }) => [id, running + waiting]));
    const longest = greatest(
      [...ready].map(([id, seconds]) => seconds - (this.#ready.get(id) ?? 0)),
    );
    this.waitSeconds = (this.waitSeconds ?? 0) +
      Math.max(0, Math.min(longest, interval) - cpuSeconds);
    [this.#ready, this.#lastLook] = [ready, now];
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
