// A progress bar on a terminal, and a plain line now and then in a log.
import type { Budget } from "../campaign/budget.ts";
import type { PlannedCell } from "../campaign/design.ts";
import type { FinishedLaunch } from "../campaign/execute.ts";
import type { Forecast } from "../campaign/forecast.ts";
import type { PlannedLaunch } from "../campaign/schedule.ts";
import { count, formatDuration } from "../report/format.ts";
import { awakeMilliseconds } from "../system/awake.ts";
import { isInteractive, note, showStatus } from "./terminal.ts";

const BAR_WIDTH = 20;
const LOG_SECONDS = 10;

/** How far a command is: as a share from 0 to 1, and in words. */
interface Standing {
  readonly share: number;
  readonly words: string;
}

/** Under a time limit, the number of launches is not known beforehand, so the time is shown. */
export function standingInTime(spent: number, seconds: number, launches: number): Standing {
  return {
    share: Math.min(1, spent / seconds),
    words: `${Math.floor(spent)} of ${Math.round(seconds)} s, ${
      count(launches, "measurement")
    } done`,
  };
}

export class Progress implements Disposable {
  readonly #timer: ReturnType<typeof setInterval>;
  /** The launches of the present stage, less those that are done. */
  #waiting = new Set<PlannedLaunch>();
  #done = 0;
  #current = "";

  /** `forecast` says how long some launches will take. */
  constructor(readonly forecast: Forecast, readonly budget: Budget) {
    const hasBar = isInteractive(Deno.stderr);
    // Drawing by the clock, and seldom, keeps this process out of the way of the one measured.
    const draw = (): void => hasBar ? showStatus(this.#text(true)) : note(this.#text(false));
    this.#timer = setInterval(draw, hasBar ? 500 : 1000 * LOG_SECONDS);
  }

  expect(launches: readonly PlannedLaunch[]): void {
    this.#waiting = new Set(launches);
  }

  start(
    { benchmark, instance }: PlannedCell,
    activity: string = "timing each implementation",
  ): void {
    this.#current = `${benchmark}, ${instance.name}, ${activity}`;
  }

  advance(planned: PlannedLaunch, { launch, rows }: FinishedLaunch): void {
    this.forecast.learn(planned, launch.seconds, rows.length);
    if (this.#waiting.delete(planned)) this.#done++;
  }

  #standingInLaunches(): Standing {
    const { seconds, isLowerBound } = this.forecast.remaining([...this.#waiting]);
    const elapsed = awakeMilliseconds() / 1000;
    const left = seconds > 0
      ? `, ${isLowerBound ? "at least" : "about"} ${formatDuration(seconds)} left`
      : "";
    const isStarting = seconds === 0 && this.#waiting.size > 0;
    return {
      share: isStarting ? 0 : elapsed / (elapsed + seconds),
      // A later stage may add launches, so the count of those to come is only of this one.
      words: `${count(this.#done, "measurement")} done` +
        (this.#waiting.size > 0 ? `, ${this.#waiting.size} next${left}` : ""),
    };
  }

  #text(hasBar: boolean): string {
    const { seconds, spent, spentBefore } = this.budget;
    const { share, words } = seconds < Infinity
      ? standingInTime(spent - spentBefore, seconds - spentBefore, this.#done)
      : this.#standingInLaunches();
    const bar = `[${"#".repeat(Math.floor(BAR_WIDTH * share)).padEnd(BAR_WIDTH, "-")}] `;
    return `${hasBar ? bar : ""}${words}: ${this.#current}`;
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    showStatus("");
  }
}
