// Ratios by the paper's method: the time of each process's first pass.
import { mean } from "simple-statistics";
import {
  estimateRatio,
  type FullRatio,
  isMeasured,
  type Times,
  typicalTime,
} from "../../base/statistics/ratio.ts";
import { benchmarkWeights } from "../benchmarks/benchmarks.ts";
import { instanceKey, type ResultRow, type Row } from "../results/rows.ts";
import type { Estimator, Figures, Series } from "./estimator.ts";

/** Below this, the timer and the scheduler weigh as much as the code. */
export const SHORT_SECONDS = 0.005;

export class ColdEstimator implements Estimator {
  readonly kind = "cold";
  readonly settings = [{}];
  readonly #sound: Map<string, ResultRow[]>;
  readonly #tried: Map<string, Row[]>;
  readonly #times = new Map<string, Times>();

  /** `sound` is in the order of its repeats. `tried` has every row, whatever came of it. */
  constructor(sound: readonly ResultRow[], tried: readonly Row[]) {
    this.#sound = Map.groupBy(sound, (row) => `${row.implementation}\0${row.benchmark}`);
    this.#tried = Map.groupBy(tried, (row) => row.benchmark);
  }

  rowsOf(implementation: string, benchmark: string): readonly ResultRow[] {
    return this.#sound.get(`${implementation}\0${benchmark}`) ?? [];
  }

  /** Without the instances on which it has a time of 0. */
  timesOf(implementation: string, benchmark: string): Times {
    const series = `${implementation}\0${benchmark}`;
    if (!this.#times.has(series)) {
      const byInstance = [...Map.groupBy(this.rowsOf(implementation, benchmark), instanceKey)]
        .map(([key, rows]) => [key, rows.map(({ time }) => time)] as const);
      this.#times.set(series, new Map(byInstance.filter(([, times]) => isMeasured(times))));
    }
    return this.#times.get(series)!;
  }

  /** The keys of the instances on which it has a time of 0. */
  unmeasured(implementation: string, benchmark: string): Set<string> {
    const rows = this.rowsOf(implementation, benchmark);
    return new Set(rows.filter(({ time }) => time === 0).map(instanceKey));
  }

  instancesTried({ benchmark }: Series): number {
    return new Set(this.#tried.get(benchmark)?.map(instanceKey)).size;
  }

  ratio(subject: string, reference: string, series: readonly Series[]): FullRatio | undefined {
    const weights = benchmarkWeights(series.map(({ benchmark }) => benchmark));
    return estimateRatio(series.map(({ benchmark }, i) => ({
      times: this.timesOf(subject, benchmark),
      baseline: this.timesOf(reference, benchmark),
      weight: weights[i],
    })));
  }

  figuresOf(implementation: string, baseline: string, { benchmark }: Series): Figures | undefined {
    const rows = this.rowsOf(implementation, benchmark);
    if (rows.length === 0) return undefined;
    const [times, others] = [implementation, baseline].map((one) => this.timesOf(one, benchmark));
    const unmeasuredInstances = this.unmeasured(implementation, benchmark).size;
    const isShort = (repeats?: readonly number[]): boolean =>
      repeats !== undefined && typicalTime(repeats) < SHORT_SECONDS;
    const logs = [...times.values()].map((repeats) => Math.log(typicalTime(repeats)));
    const peak = rows.reduce((most, row) => Math.max(most, row.peakMemoryKib ?? 0), 0);
    return {
      times,
      unmeasuredInstances,
      seconds: logs.length > 0 ? Math.exp(mean(logs)) : undefined,
      peakMemoryKib: peak || undefined,
      shortInstances: unmeasuredInstances +
        [...times].filter(([key, own]) => isShort(own) || isShort(others.get(key))).length,
    };
  }
}
