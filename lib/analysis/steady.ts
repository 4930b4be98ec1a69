// The launches of one experiment, arranged for comparing steady speeds.
import { benchmarkWeights } from "../benchmarks/benchmarks.ts";
import type { Launch, Trace } from "../results/launch.ts";
import type { Ratio } from "../statistics/ratio.ts";
import { combine, estimateMean, toRatio } from "../statistics/student.ts";
import { distinct, groupBy } from "../text/lists.ts";
import { pacedRatio } from "./warm_up.ts";

/** What is never pooled in one ratio. */
export interface Setting {
  readonly n: number;
  readonly cpu: string;
}

/** One benchmark in one setting. */
export interface Series extends Setting {
  readonly benchmark: string;
}

/** One process in one launch. */
export interface Appearance {
  readonly launch: Launch;
  readonly trace: Trace;
}

/** The logarithm of one launch's ratio. */
export interface Sample {
  readonly launch: Launch;
  readonly logRatio: number;
}

export interface SteadyRatio extends Ratio {
  /** The fewest on any of its benchmarks. */
  readonly launches: number;
}

interface SteadyOptions {
  /** Whether a trace belongs to a run that is stored, and that did the right work. */
  isSound(launch: Launch, implementation: string): boolean;
  /** The repeats up to this one are the pilot of an experiment that aimed at a precision. */
  readonly pilotRepeats?: number;
}

export function isIn({ n, cpu }: Setting, other: Setting): boolean {
  return n === other.n && cpu === other.cpu;
}

const keyOf = (implementation: string, { benchmark, n, cpu }: Series): string =>
  [implementation, benchmark, n, cpu].join("\0");

export class SteadySet {
  /** By CPU model, then size. */
  readonly settings: readonly Setting[];
  readonly #appearances: Map<string, Appearance[]>;
  readonly #pilotRepeats: number;

  constructor(launches: readonly Launch[], { isSound, pilotRepeats = Infinity }: SteadyOptions) {
    const all = launches.flatMap((launch) =>
      launch.traces.filter(({ implementation }) => isSound(launch, implementation))
        .map((trace) => ({ launch, trace }))
    );
    this.#appearances = groupBy(all, ({ launch, trace }) => keyOf(trace.implementation, launch));
    this.#pilotRepeats = pilotRepeats;
    this.settings = [...groupBy(all, ({ launch }) => `${launch.n} ${launch.cpu}`).values()]
      .map(([{ launch: { n, cpu } }]) => ({ n, cpu }))
      .sort((a, b) => a.cpu === b.cpu ? a.n - b.n : a.cpu < b.cpu ? -1 : 1);
  }

  /** The latest on each instance and repeat. */
  appearancesOf(implementation: string, series: Series): Appearance[] {
    return [...this.#byRepeat(implementation, series).values()].map((own) => own.at(-1)!);
  }

  #byRepeat(implementation: string, series: Series): Map<string, Appearance[]> {
    const own = this.#appearances.get(keyOf(implementation, series)) ?? [];
    return groupBy(own, ({ launch }) => `${launch.repeat} ${launch.instance}`);
  }

  /** Two that did not share a launch, as in an experiment that grew, are compared through its pacer. */
  samplesOf(implementation: string, reference: string, series: Series): Sample[] {
    const references = this.#byRepeat(reference, series);
    const pacerOf = ({ launch }: Appearance): string => launch.traces[0].implementation;
    return [...this.#byRepeat(implementation, series)].flatMap(([repeat, appearances]) => {
      const own = appearances.at(-1)!;
      const others = references.get(repeat) ?? [];
      const other = others.find(({ launch }) => launch === own.launch) ??
        others.findLast((one) => pacerOf(one) === pacerOf(own));
      if (!other) return [];
      const ratio = pacedRatio(own.launch, own.trace) / pacedRatio(other.launch, other.trace);
      return ratio > 0 && ratio < Infinity
        ? [{ launch: own.launch, logRatio: Math.log(ratio) }]
        : [];
    });
  }

  pilotOf(samples: readonly Sample[]): number[] {
    return samples.filter(({ launch }) => launch.repeat <= this.#pilotRepeats)
      .map(({ logRatio }) => logRatio);
  }

  /** The ratio over some benchmarks in one setting. */
  ratio(
    implementation: string,
    reference: string,
    series: readonly Series[],
  ): SteadyRatio | undefined {
    const parts = series.map((one) => this.samplesOf(implementation, reference, one))
      .filter(({ length }) => length > 0);
    if (parts.length === 0) return undefined;
    const weights = benchmarkWeights(parts.map(([{ launch }]) => launch.benchmark));
    const estimate = combine(parts.map((samples, i) => ({
      ...estimateMean(samples.map(({ logRatio }) => logRatio), this.pilotOf(samples)),
      weight: weights[i],
    })));
    return {
      ...toRatio(estimate),
      instances: distinct(parts.flat().map(({ launch }) => launch.instance)).length,
      launches: Math.min(...parts.map(({ length }) => length)),
    };
  }
}
