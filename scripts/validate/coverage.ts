// How often an interval holds the truth, in experiments whose times are invented. The product's own
// schedule chooses the instances, the placements and the launches that a precision calls for.
import { mean, sum } from "simple-statistics";
import { Random } from "../../lib/base/statistics/random.ts";
import { SteadyEstimator } from "../../lib/languages/analysis/steady.ts";
import { generatedNameAt } from "../../lib/languages/benchmarks/suites.ts";
import type { Design } from "../../lib/languages/comparison/design.ts";
import { fixedQuota, precisionQuota } from "../../lib/languages/comparison/quota.ts";
import { allWaiting, type PlannedLaunch, runsOf } from "../../lib/languages/comparison/schedule.ts";
import type { Launch } from "../../lib/languages/results/launch.ts";

/** Standard deviations of a ratio's logarithm. Half of an instance's variance is common to all benchmarks. */
const SPREAD = { instance: 0.1, placement: 0.03, noise: 0.02 };
const POSITIONS = 4;
const BENCHMARKS = ["2-opt", "Or-opt", "lns", "maxflow"];
const SETTING = { n: 60, cpu: "" };

export interface Scenario
  extends Pick<Design, "repeats" | "drawsInstances" | "precision" | "pilotRepeats"> {
  readonly instances: number;
  readonly placementSpread?: number;
}

export const SCENARIOS: Readonly<Record<string, Scenario>> = {
  "instances like these, 4 launches": { instances: 2, repeats: 2, drawsInstances: true },
  "instances like these, 20 launches": { instances: 2, repeats: 10, drawsInstances: true },
  "instances like these, --precision 6": {
    instances: 2,
    repeats: 2,
    drawsInstances: true,
    precision: 6,
    pilotRepeats: 4,
  },
  "these instances, 1 with 3 repeats": { instances: 1, repeats: 3 },
  "these instances, 2 with 2 repeats": { instances: 2, repeats: 2 },
  "these instances, 2 with 10 repeats": { instances: 2, repeats: 10 },
  "these instances, 6 with no repeats": { instances: 6, repeats: 1 },
  "these instances, --precision 2": { instances: 2, repeats: 3, precision: 2, pilotRepeats: 4 },
};

function designOf({ instances, ...rest }: Scenario): Design {
  const cells = BENCHMARKS.flatMap((benchmark) =>
    Array.from({ length: instances }, (_, i) => ({
      benchmark,
      instance: { name: generatedNameAt(SETTING.n, i), n: SETTING.n },
    }))
  );
  const implementations = ["a", "b"].map((name) => ({
    name,
    benchmarks: BENCHMARKS,
    staysAlive: true,
  }));
  return { ...rest, seed: 1, pacer: "a", cells, implementations } as unknown as Design;
}

/** The effects in one experiment, each drawn when it is first needed. The true ratio is 1 without them. */
class World {
  readonly #effects = new Map<string, number>();

  constructor(readonly random: Random, readonly placementSpread: number = SPREAD.placement) {}

  normal(): number {
    const { random } = this;
    return Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
  }

  #effect(key: string): number {
    if (!this.#effects.has(key)) this.#effects.set(key, this.normal());
    return this.#effects.get(key)!;
  }

  ofInstance(benchmark: string, name: string): number {
    return SPREAD.instance * Math.SQRT1_2 * (this.#effect(name) + this.#effect(benchmark + name));
  }

  /** Measured from the mean over the positions, which is what a user's program can expect. */
  ofPlacement(benchmark: string, launchNumber: number): number {
    const effects = Array.from({ length: POSITIONS }, (_, i) => this.#effect(benchmark + i));
    return this.placementSpread * (effects[launchNumber % POSITIONS] - mean(effects));
  }

  launch({ benchmark, instance: { name }, repeat, sweep, launchNumber }: PlannedLaunch): Launch {
    const effects = [this.ofInstance(benchmark, name), this.ofPlacement(benchmark, launchNumber!)];
    const ratio = Math.exp(sum(effects) + SPREAD.noise * this.normal());
    const traces = Object.entries({ a: 1, b: ratio }).map(([implementation, seconds]) => {
      const slices = [{ first: 0, count: 1, seconds, pacerSeconds: 1, otherThreadSeconds: 0 }];
      return { implementation, isSettled: true, warmUp: slices, steady: slices };
    });
    const rest = { seeds: 1, hash: name, mismatches: [], seconds: 1, spent: 1 };
    return { ...SETTING, ...rest, benchmark, instance: name, repeat, sweep, traces };
  }
}

function measure(design: Design, planned: readonly PlannedLaunch[], world: World): SteadyEstimator {
  const options = {
    isSound: () => true,
    pilotRepeats: design.pilotRepeats,
    isDrawn: design.drawsInstances,
  };
  const launches = planned.map((one) => world.launch(one));
  const steady = new SteadyEstimator(launches, options);
  if (design.precision === undefined) return steady;
  const pilot = new Set(planned.flatMap(runsOf));
  const further = allWaiting(design, precisionQuota(design, steady), (id) => pilot.has(id));
  return new SteadyEstimator([...launches, ...further.map((one) => world.launch(one))], options);
}

export interface Coverage {
  /** The share of the intervals that held the truth. */
  readonly onOne: number;
  readonly overall: number;
  /** How far the widest interval on one benchmark reached either way, in percent. */
  readonly widest: number;
}

export function coverageOf(scenario: Scenario, experiments: number): Coverage {
  const design = designOf(scenario), planned = allWaiting(design, fixedQuota(design), () => false);
  const random = new Random(1), [onOne, overall]: number[][] = [[], []];
  let widest = 0;
  for (let experiment = 0; experiment < experiments; experiment++) {
    const world = new World(random, scenario.placementSpread),
      steady = measure(design, planned, world);
    const holdsTruth = (benchmarks: readonly string[]): number => {
      const cells = design.cells.filter(({ benchmark }) => benchmarks.includes(benchmark));
      const effects = cells.map(({ benchmark, instance }) =>
        world.ofInstance(benchmark, instance.name)
      );
      const truth = design.drawsInstances ? 1 : Math.exp(mean(effects));
      const series = benchmarks.map((benchmark) => ({ ...SETTING, benchmark }));
      const { ratio, interval } = steady.ratio("b", "a", series)!, [low, high] = interval!;
      if (benchmarks.length === 1) widest = Math.max(widest, 100 * (high / ratio - 1));
      return Number(low <= truth && truth <= high);
    };
    onOne.push(...BENCHMARKS.map((benchmark) => holdsTruth([benchmark])));
    overall.push(holdsTruth(BENCHMARKS));
  }
  return { onOne: mean(onOne), overall: mean(overall), widest };
}

export function coverage(): void {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    const { onOne, overall } = coverageOf(scenario, 4000);
    const [one, all] = [onOne, overall].map((share) => `${(100 * share).toFixed(1)}%`);
    console.log(`Coverage, ${name}: ${one} on one benchmark, and ${all} overall`);
  }
}
