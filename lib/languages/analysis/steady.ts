// Ratios of steady speed, from the slices of each launch.
import { extent, mean } from "simple-statistics";
import { estimateOver, instanceMeans, type Observation } from "../../base/statistics/instances.ts";
import type { Ratio } from "../../base/statistics/ratio.ts";
import { toRatio } from "../../base/statistics/student.ts";
import { benchmarkWeights } from "../benchmarks/benchmarks.ts";
import type { Launch, Trace } from "../results/launch.ts";
import type { Estimator, Figures, Series, Setting } from "./estimator.ts";
import { isTooShort, lossesOf, pacedRatio, secondsPerSeed, typicalLoss } from "./warm_up.ts";

/** Instances differ where every launch on one is this many times any launch on another. */
const INSTANCE_GAP = 1.4;

/** One process in one launch. */
interface Appearance {
  readonly launch: Launch;
  readonly trace: Trace;
}

/** Its value is the logarithm of one launch's ratio. */
export interface Sample extends Observation {
  readonly launch: Launch;
}

interface SteadyOptions {
  /** Whether a trace belongs to a run that is stored, and that did the right work. */
  isSound(launch: Launch, implementation: string): boolean;
  /** The sweeps up to this one are the pilot of an experiment that aimed at a precision. */
  readonly pilotRepeats?: number;
  /** Whether each launch took a new instance, so that intervals are for instances like these. */
  readonly isDrawn?: boolean;
}

const keyOf = (implementation: string, { benchmark, n, cpu }: Series): string =>
  [implementation, benchmark, n, cpu].join("\0");

export class SteadyEstimator implements Estimator {
  readonly kind = "steady";
  /** By CPU model, then size. */
  readonly settings: readonly Required<Setting>[];
  readonly #appearances: Map<string, Appearance[]>;
  readonly #pilotRepeats: number;
  readonly isDrawn: boolean;

  constructor(launches: readonly Launch[], options: SteadyOptions) {
    const { isSound, pilotRepeats = Infinity, isDrawn = false } = options;
    const all = launches.flatMap((launch) =>
      launch.traces.filter(({ implementation }) => isSound(launch, implementation))
        .map((trace) => ({ launch, trace }))
    );
    this.#appearances = Map.groupBy(
      all,
      ({ launch, trace }) => keyOf(trace.implementation, launch),
    );
    this.#pilotRepeats = pilotRepeats;
    this.isDrawn = isDrawn;
    this.settings = [...Map.groupBy(all, ({ launch }) => `${launch.n} ${launch.cpu}`).values()]
      .map(([{ launch: { n, cpu } }]) => ({ n, cpu }))
      .sort((a, b) => a.cpu === b.cpu ? a.n - b.n : a.cpu < b.cpu ? -1 : 1);
  }

  #byRepeat(implementation: string, series: Series): Map<string, Appearance[]> {
    const own = this.#appearances.get(keyOf(implementation, series)) ?? [];
    return Map.groupBy(own, ({ launch }) => `${launch.repeat} ${launch.instance}`);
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
      if (!(ratio > 0 && ratio < Infinity)) return [];
      const { launch } = own, isAfterPilot = (launch.sweep ?? launch.repeat) > this.#pilotRepeats;
      return [{ launch, instance: launch.instance, value: Math.log(ratio), isAfterPilot }];
    });
  }

  ratio(subject: string, reference: string, series: readonly Series[]): Ratio | undefined {
    const parts = series.map((one) => this.samplesOf(subject, reference, one))
      .filter(({ length }) => length > 0);
    if (parts.length === 0) return undefined;
    const weights = benchmarkWeights(parts.map(([{ launch }]) => launch.benchmark));
    const estimate = estimateOver(
      parts.map((observations, i) => ({ observations, weight: weights[i] })),
      this.isDrawn,
    );
    const { size } = new Set(parts.flat().map(({ launch }) => launch.instance));
    return { ...toRatio(estimate), instances: size };
  }

  figuresOf(implementation: string, baseline: string, series: Series): Figures | undefined {
    // The latest on each instance and repeat.
    const own = [...this.#byRepeat(implementation, series).values()].map((all) => all.at(-1)!);
    if (own.length === 0) return undefined;
    const samples = this.samplesOf(implementation, baseline, series);
    const losses = own.map(({ launch, trace }) => lossesOf(launch, trace));
    const settledLaunches = own.filter(({ trace }) => trace.isSettled).length;
    return {
      losses,
      settledLaunches,
      launches: samples.length || own.length,
      isSettled: 2 * settledLaunches > own.length,
      isTooShort: own.some(({ launch, trace }) => isTooShort(launch, trace)),
      seconds: mean(own.map(({ launch, trace }) => secondsPerSeed(launch, trace))),
      instanceRange: rangeOverInstances(samples),
      dependsOnInstance: dependsOnInstance(samples),
      warmUpSeconds: typicalLoss(losses),
    };
  }
}

function rangeOverInstances(samples: readonly Sample[]): [number, number] | undefined {
  const ratios = instanceMeans(samples).map(Math.exp);
  return ratios.length > 1 ? extent(ratios) : undefined;
}

function dependsOnInstance(samples: readonly Sample[]): boolean {
  const repeated = [...Map.groupBy(samples, ({ instance }) => instance).values()]
    .filter(({ length }) => length > 1).map((own) => extent(own.map(({ value }) => value)));
  const gap = Math.max(...repeated.map(([least]) => least)) -
    Math.min(...repeated.map(([, greatest]) => greatest));
  return gap >= Math.log(INSTANCE_GAP);
}
