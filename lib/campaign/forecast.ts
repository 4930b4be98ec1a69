// How long the launches that are left will take, by the speed measured so far.
import { sum } from "simple-statistics";
import type { Budget } from "./budget.ts";
import { type PlannedCell, seriesKey } from "./design.ts";
import { type PlannedLaunch, runsOf } from "./schedule.ts";

export interface ForecastOptions {
  readonly jobs: number;
  readonly budget: Budget;
  /** Whether more launches will follow until the budget is gone. */
  readonly fillsBudget: boolean;
}

export class Forecast {
  /** By benchmark and size, between which times differ a thousandfold. */
  readonly #seen = new Map<string, { seconds: number; runs: number }>();

  constructor(readonly options: ForecastOptions) {}

  learn(cell: PlannedCell, seconds: number, runs: number): void {
    const before = this.#seen.get(seriesKey(cell)) ?? { seconds: 0, runs: 0 };
    if (runs > 0) {
      this.#seen.set(seriesKey(cell), {
        seconds: before.seconds + seconds,
        runs: before.runs + runs,
      });
    }
  }

  /** A benchmark and size that has not been seen counts as the quickest that has. */
  remaining(launches: readonly PlannedLaunch[]): { seconds: number; isLowerBound: boolean } {
    const { jobs, budget, fillsBudget } = this.options;
    const perRun = new Map(
      [...this.#seen].map(([key, { seconds, runs }]) => [key, seconds / runs]),
    );
    const quickest = perRun.size > 0 ? Math.min(...perRun.values()) : 0;
    const needed = sum(
      launches.map((planned) =>
        (perRun.get(seriesKey(planned)) ?? quickest) * runsOf(planned).length
      ),
    ) / jobs;
    if (fillsBudget || needed > budget.left) return { seconds: budget.left, isLowerBound: false };
    return {
      seconds: needed,
      isLowerBound: launches.some((planned) => !perRun.has(seriesKey(planned))),
    };
  }
}
