// What time buys. Every implementation of the solver takes the same path, so the cost after some
// iterations is measured once, and only the time that each needs to get there differs.
import { max, mean, min, sampleVariance, sum } from "simple-statistics";
import { studentQuantile } from "../../base/statistics/student.ts";
import { roundDown, roundUp } from "../../base/text/round_numbers.ts";
import { traitsOf } from "../benchmarks/benchmarks.ts";
import { isDifferentWork } from "../results/rows.ts";
import type { Step } from "../results/step.ts";
import type { InputFacts } from "../results/stored_results.ts";
import type { Comparison, Part } from "./comparison.ts";
import { isIn, type Setting } from "./estimator.ts";
import type { ResultSet } from "./result_set.ts";

/** One step on one instance. The gap is how far its mean cost lies above the reference, in percent. */
export interface StepResult extends Pick<Step, "instance" | "iterations" | "seconds"> {
  readonly cost: number;
  readonly reference: number;
  readonly isBestKnown: boolean;
  readonly gap: number;
  /** That of each seed's run. */
  readonly seedGaps: readonly number[];
}

export interface GapPoint {
  readonly iterations: number;
  readonly seconds: number;
  /** Of the best step up to this one. A longer run can end worse by chance, and nobody would keep it. */
  readonly gap: number;
  /** How far the 95% interval of that gap reaches either way. Infinite with a single seed. */
  readonly noise: number;
}

/** That of the best run that fits in some time. */
export interface Gap extends Pick<GapPoint, "noise"> {
  readonly percent: number;
  /** Whether the time is past the last step, so that this is the most that the gap would be. */
  readonly isPastLast: boolean;
}

/** One implementation's way through the steps. */
export interface Descent {
  readonly implementation: string;
  /** Its CPU seconds, warm-up included, for what took the stepper some seconds. */
  secondsFor(stepperSeconds: number): number;
  /** Means over the instances, for the steps that all of them have. */
  readonly points: readonly GapPoint[];
  /** At each time limit. Absent where it has not reached the first step by then. */
  readonly gaps: readonly (Gap | undefined)[];
}

/** For the instances of one size. */
export interface Quality extends Setting {
  /** The implementation that ran the steps. */
  readonly stepper: string;
  readonly seeds: number;
  readonly results: readonly StepResult[];
  /**
   * In seconds: a round time just within the stepper's last step. Where some implementation has no
   * routes by then, a second one by which all have.
   */
  readonly timeLimits: readonly number[];
  /** From the fastest to the slowest. */
  readonly descents: readonly Descent[];
}

export function canRunLonger({ benchmarks }: Pick<Part, "benchmarks">): boolean {
  return benchmarks.some((name) => traitsOf(name).canRunLonger);
}

/** What time buys in some part of a comparison, if that was measured there. */
export function qualityIn(part: Part, qualities: readonly Quality[]): Quality | undefined {
  return canRunLonger(part) ? qualities.find((one) => isIn(one, part)) : undefined;
}

export function findQualities({ stored }: ResultSet, comparison: Comparison): Quality[] {
  return comparison.scopes.filter(canRunLonger).flatMap((scope) => {
    const steps = stored.steps?.filter((step) => isIn(scope, step)) ?? [];
    const stepper = steps.at(-1)?.implementation;
    const results = [
      ...Map.groupBy(
        steps.filter((step) => step.implementation === stepper),
        (step) => step.instance,
      ),
    ]
      .flatMap(([name, own]) => resultsOf(own, stored.terms?.inputs.get(name)));
    // Different work takes another path, so the steps say nothing of its routes.
    const clocks = scope.lines.filter((line) => !isDifferentWork(line)).flatMap((line) => {
      const { implementation, warmUpSeconds } = line;
      const ratio = stepper && comparison.estimator.ratio(implementation, stepper, [line]);
      return ratio
        ? [{
          implementation,
          secondsFor: (seconds: number): number => seconds * ratio.ratio + warmUpSeconds!,
        }]
        : [];
    });
    const points = meanPoints(results), own = clocks.find((one) => one.implementation === stepper);
    if (!own || points.length === 0) return [];

    const [first, last] = [points[0], points.at(-1)!].map(({ seconds }) => own.secondsFor(seconds));
    // With a single step there may be no round time within it.
    const timeLimit = roundDown(last) >= first ? roundDown(last) : roundDown(2.5 * last);
    const slowest = max(clocks.map((clock) => clock.secondsFor(points[0].seconds)));
    const timeLimits = [timeLimit, ...slowest > timeLimit ? [roundUp(slowest)] : []];
    const descents = clocks.map((clock): Descent => {
      const timed = points.map((point) => ({ ...point, seconds: clock.secondsFor(point.seconds) }));
      return { ...clock, points: timed, gaps: timeLimits.map((limit) => gapAt(timed, limit)) };
    });
    const seeds = min(steps.map(({ costs }) => costs.length));
    return [{
      n: scope.n,
      cpu: scope.cpu,
      stepper: own.implementation,
      seeds,
      results,
      timeLimits,
      descents,
    }];
  });
}

function resultsOf(steps: readonly Step[], facts?: InputFacts): StepResult[] {
  const bestFound = min(steps.flatMap(({ costs }) => costs));
  // A cost that nobody judged, and that the runs beat, is most likely that of another problem.
  const isDoubtful = !facts?.isBestKnownJudged && bestFound < (facts?.bestKnownCost ?? 0);
  const bestKnown = isDoubtful ? undefined : facts?.bestKnownCost,
    reference = bestKnown ?? bestFound;
  const gapOf = (cost: number): number => reference > 0 ? 100 * (cost / reference - 1) : 0;
  const latest = new Map(steps.map((step) => [step.iterations, step]));
  return [...latest.values()].map(({ instance, iterations, seconds, costs }) => {
    const cost = mean([...costs]);
    return {
      instance,
      iterations,
      seconds,
      cost,
      reference,
      gap: gapOf(cost),
      seedGaps: costs.map(gapOf),
      isBestKnown: bestKnown !== undefined,
    };
  }).sort((a, b) => a.iterations - b.iterations);
}

function meanPoints(results: readonly StepResult[]): GapPoint[] {
  const instances = new Set(results.map(({ instance }) => instance)).size;
  let best = { gap: Infinity, noise: Infinity };
  return [...Map.groupBy(results, ({ iterations }) => iterations)]
    .filter(([, own]) => own.length === instances && own.some(({ seconds }) => seconds > 0))
    .map(([iterations, own]) => {
      const gap = mean(own.map((result) => result.gap));
      if (gap < best.gap) best = { gap, noise: noiseOf(own.map(({ seedGaps }) => seedGaps)) };
      return { iterations, seconds: mean(own.map(({ seconds }) => seconds)), ...best };
    });
}

/** From the spread between the seeds on each instance. */
function noiseOf(gapsByInstance: readonly (readonly number[])[]): number {
  const repeated = gapsByInstance.filter(({ length }) => length > 1);
  const degrees = sum(repeated.map(({ length }) => length - 1));
  if (degrees === 0) return Infinity;
  const squares = sum(repeated.map((gaps) => (gaps.length - 1) * sampleVariance([...gaps])));
  return studentQuantile(degrees) * Math.sqrt(squares / degrees / gapsByInstance.flat().length);
}

/** Between two steps, the gap is taken to fall evenly with the logarithm of the iterations. */
function gapAt(points: readonly GapPoint[], seconds: number): Gap | undefined {
  const reached = points.findLastIndex((point) => point.seconds <= seconds);
  const [before, after] = [points[reached], points[reached + 1]];
  if (!before) return undefined;
  if (!after) {
    return { percent: before.gap, noise: before.noise, isPastLast: before.seconds < seconds };
  }
  const growth = after.iterations / before.iterations;
  const timeShare = (seconds - before.seconds) / (after.seconds - before.seconds);
  const share = Math.log1p(timeShare * (growth - 1)) / Math.log(growth);
  return {
    percent: before.gap + share * (after.gap - before.gap),
    noise: Math.max(before.noise, after.noise),
    isPastLast: false,
  };
}
