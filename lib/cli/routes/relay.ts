// Passes on the better routes of a search while it runs, without taking much of its time.
import { startStopwatch } from "../../solvers/clock.ts";

/** The search runs at least this many times as long as it took to pass its routes on. */
const SEARCH_PER_SENDING = 100;

export class Relay {
  /** How long the last sending took. */
  secondsToSend = 0;
  #sentCost = Infinity;
  #sinceSending: () => number = startStopwatch();

  constructor(readonly send: () => void) {}

  /** Sends if the cost has fallen since the last time, and that was long enough ago. */
  offer(cost: number): void {
    if (this.#sinceSending() >= SEARCH_PER_SENDING * this.secondsToSend) this.flush(cost);
  }

  /** Sends if the cost has fallen since the last time. */
  flush(cost: number): void {
    if (!(cost < this.#sentCost)) return;
    const elapsed = startStopwatch();
    this.send();
    this.#sentCost = cost;
    this.secondsToSend = elapsed();
    this.#sinceSending = startStopwatch();
  }
}
