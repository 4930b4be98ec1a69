// How far a command is: redrawn on a terminal, and a plain line now and then in a log.
import { awakeMilliseconds } from "../base/system/awake.ts";
import { count } from "../base/text/text.ts";
import { formatDuration } from "../render/format.ts";
import { isInteractive, note, showStatus } from "./terminal.ts";

const BAR_WIDTH = 20;
const LOG_SECONDS = 10;

export interface TimeNeeded {
  readonly seconds: number;
  /** Whether some of the work is of unknown length, and so may take longer. */
  readonly isLowerBound: boolean;
}

export interface Standing {
  /** How many measurements this command has made, and the seconds that it has run. */
  readonly done: number;
  readonly elapsed: number;
  /** What the work still needs, and what the time limit leaves it. */
  readonly needed: TimeNeeded;
  readonly secondsLeft: number;
  /** What a measurement is called. */
  readonly noun?: string;
}

/** As a share from 0 to 1, and in words. */
export function describeStanding(
  { done, elapsed, needed: { seconds, isLowerBound }, secondsLeft, noun = "measurement" }: Standing,
): { share: number; words: string } {
  const isCapped = secondsLeft < (isLowerBound ? Infinity : seconds);
  const left = Math.max(0, isCapped ? secondsLeft : seconds);
  const bound = isCapped ? "up to" : isLowerBound ? "at least" : "about";
  return {
    // With nothing known of the work to come, the bar has not begun.
    share: left === 0 && isLowerBound ? 0 : elapsed / (elapsed + left),
    words: `${count(done, noun)} done` +
      (left >= 1 ? `, ${bound} ${formatDuration(left)} left` : ""),
  };
}

export class Progress implements Disposable {
  readonly isRedrawn: boolean = isInteractive(Deno.stderr);
  /** What stands above the line of progress on a terminal. */
  table: readonly string[] = [];
  done: number = 0;
  readonly #timer: ReturnType<typeof setInterval>;
  #needed: TimeNeeded = { seconds: 0, isLowerBound: true };
  #neededAt = 0;
  #activity = "";

  constructor(readonly budget: { readonly left: number }, readonly noun?: string) {
    // Drawing by the clock, and seldom, keeps this process out of the way of the one measured.
    this.#timer = setInterval(() => this.#draw(), this.isRedrawn ? 500 : 1000 * LOG_SECONDS);
  }

  expect(needed: TimeNeeded): void {
    [this.#needed, this.#neededAt] = [needed, awakeMilliseconds() / 1000];
  }

  doing(activity: string): void {
    this.#activity = activity;
  }

  #draw(): void {
    const elapsed = awakeMilliseconds() / 1000;
    const { share, words } = describeStanding({
      elapsed,
      done: this.done,
      noun: this.noun,
      needed: { ...this.#needed, seconds: this.#needed.seconds - (elapsed - this.#neededAt) },
      secondsLeft: this.budget.left,
    });
    const line = `${words}: ${this.#activity}`;
    if (!this.isRedrawn) return note(line);
    const bar = "#".repeat(Math.floor(BAR_WIDTH * share)).padEnd(BAR_WIDTH, "-");
    showStatus([...this.table, `[${bar}] ${line}`]);
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    showStatus([]);
  }
}
