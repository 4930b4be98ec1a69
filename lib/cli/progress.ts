// A progress bar on a terminal, and a plain line now and then in a log.
import { type Round, runsIn } from "../campaign/execute.ts";
import type { Runner } from "../runners/runner.ts";
import { isInteractive, note, showStatus } from "./terminal.ts";

const BAR_WIDTH = 20;
const LOG_SECONDS = 10;

function formatDuration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export class Progress implements Disposable {
  readonly #total: number;
  readonly #start = performance.now();
  readonly #timer: ReturnType<typeof setInterval>;
  #done = 0;
  #current = "";

  constructor(rounds: readonly Round[]) {
    this.#total = runsIn(rounds);
    const hasBar = isInteractive(Deno.stderr);
    // Drawing by the clock, and seldom, keeps this process out of the way of the one measured.
    const draw = (): void =>
      hasBar ? showStatus(`[${this.#bar()}] ${this.#text()}`) : note(this.#text());
    this.#timer = setInterval(draw, hasBar ? 500 : 1000 * LOG_SECONDS);
  }

  start({ benchmark, instance }: Round, { name }: Runner): void {
    this.#current = `${name}, ${benchmark}, ${instance.name}`;
  }

  advance(): void {
    this.#done++;
  }

  #bar(): string {
    return "#".repeat(Math.floor(BAR_WIDTH * this.#done / this.#total)).padEnd(BAR_WIDTH, "-");
  }

  #text(): string {
    const elapsed = (performance.now() - this.#start) / 1000;
    const remaining = this.#done > 0
      ? `, about ${formatDuration(elapsed * (this.#total / this.#done - 1))} left`
      : "";
    return `${this.#done}/${this.#total} runs${remaining}: ${this.#current}`;
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    showStatus("");
  }
}
