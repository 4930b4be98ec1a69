// A progress bar on a terminal, and a plain line now and then in a log.
import type { PlannedCell } from "../campaign/design.ts";
import type { FinishedLaunch } from "../campaign/execute.ts";
import type { Forecast } from "../campaign/forecast.ts";
import type { PlannedLaunch } from "../campaign/schedule.ts";
import { formatDuration } from "../report/format.ts";
import { awakeMilliseconds } from "../system/awake.ts";
import { isInteractive, note, showStatus } from "./terminal.ts";

const BAR_WIDTH = 20;
const LOG_SECONDS = 10;

export class Progress implements Disposable {
  readonly #timer: ReturnType<typeof setInterval>;
  /** The launches of the present stage, less those that are done. */
  #waiting = new Set<PlannedLaunch>();
  #done = 0;
  #current = "";

  /** `forecast` says how long some launches will take. */
  constructor(readonly forecast: Forecast) {
    const hasBar = isInteractive(Deno.stderr);
    // Drawing by the clock, and seldom, keeps this process out of the way of the one measured.
    const draw = (): void => hasBar ? showStatus(this.#text(true)) : note(this.#text(false));
    this.#timer = setInterval(draw, hasBar ? 500 : 1000 * LOG_SECONDS);
  }

  expect(launches: readonly PlannedLaunch[]): void {
    this.#waiting = new Set(launches);
  }

  start({ benchmark, instance }: PlannedCell, activity: string = "taking turns"): void {
    this.#current = `${benchmark}, ${instance.name}, ${activity}`;
  }

  advance(planned: PlannedLaunch, { launch, rows }: FinishedLaunch): void {
    this.forecast.learn(planned, launch.seconds, rows.length);
    if (this.#waiting.delete(planned)) this.#done++;
  }

  #text(hasBar: boolean): string {
    const { seconds, isLowerBound } = this.forecast.remaining([...this.#waiting]);
    const elapsed = awakeMilliseconds() / 1000;
    const share = seconds > 0 ? elapsed / (elapsed + seconds) : 0;
    const bar = `[${"#".repeat(Math.floor(BAR_WIDTH * share)).padEnd(BAR_WIDTH, "-")}] `;
    const left = seconds > 0
      ? `, ${isLowerBound ? "at least" : "about"} ${formatDuration(seconds)} left`
      : "";
    const launches = `${this.#done}/${this.#done + this.#waiting.size} launches`;
    return `${hasBar ? bar : ""}${launches}${left}: ${this.#current}`;
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    showStatus("");
  }
}
