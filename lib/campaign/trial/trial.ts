// A short trial on the user's instances, so that a comparison ends in the time that it has.
//
// One quick implementation, the yardstick, is timed. The others are timed only where their speed
// matters and cannot be guessed from the yardstick's.
import { isTuned } from "../../analysis/ranking.ts";
import { answerName, findBenchmark } from "../../benchmarks/benchmarks.ts";
import { findBuiltIn } from "../../runners/built_in.ts";
import { mayCycle } from "../../runners/cycles.ts";
import type { Job, Runner } from "../../runners/runner.ts";
import { readStaged, stagedIn, stageInstance, withColdSeeds } from "../../runners/staging.ts";
import { awakeMilliseconds } from "../../system/awake.ts";
import { scratchFolder } from "../../system/scratch.ts";
import { secondsFor, timeLimitOf } from "../budget.ts";
import type { Design, PlannedCell } from "../design.ts";
import { pacesOf, shapeOf } from "../forecast.ts";
import type { ComparisonPlan } from "../plan.ts";
import {
  type Allowance,
  coldSeconds,
  finiteSpeed,
  fitCell,
  seedLimit,
  utmostSeedLimit,
} from "./fit.ts";
import { ERRATIC_SLOWNESS, leastGrowth, slownessOf, TUNED_SLOWNESS } from "./guesses.ts";
import { firstVertices, timeSeed } from "./time_seed.ts";

/** No implementation is expected to be slower than the yardstick by more than this. */
const WIDEST_RATIO = 200;
/** An erratic implementation can be this many times as fast as is usual for it. */
const LUCKIEST = 3;
/** The trial's share of the time. Past it, what is known of smaller sizes stands in. */
const TRIAL = { share: 0.12, leastSeconds: 2 };
/** Growth is guessed low, to rule nothing out wrongly. A time to plan with is this much more. */
const GROWTH_MARGIN = 1.3;
/** A large instance is first tried on these parts of its vertices, if that leaves enough. */
const PARTS = { divisors: [4, 2], leastSize: 60, leastSeconds: 0.7 };

/** Seconds for one seed by implementation: Infinity where it did not end, and NaN where it failed. */
type Speeds = ReadonlyMap<string, number>;

export class Trial {
  readonly #design: Design;
  readonly #runners: readonly Runner[];
  readonly #allowance: Allowance;
  readonly #end: number;
  /** By benchmark: the largest size tried so far. */
  readonly #tried = new Map<string, { n: number; speeds: Speeds }>();

  constructor(design: Design, runners: readonly Runner[], plan: ComparisonPlan) {
    this.#design = design;
    this.#runners = runners;
    const seconds = secondsFor(plan, design);
    this.#allowance = {
      ...shapeOf(design),
      seconds,
      cells: design.cells.length,
      isLimited: timeLimitOf(plan, design) !== undefined,
      isOpenEnded: plan.budget !== undefined || plan.precision !== undefined,
    };
    this.#end = awakeMilliseconds() + 1000 * Math.max(TRIAL.leastSeconds, TRIAL.share * seconds);
  }

  get #secondsLeft(): number {
    return (this.#end - awakeMilliseconds()) / 1000;
  }

  /** The design with seeds and a time limit for some of its cells. One of each size is tried. */
  async fit(cells: readonly PlannedCell[], onStart: (cell: PlannedCell) => void): Promise<Design> {
    const fitted = new Map<PlannedCell, PlannedCell>();
    for (const cell of cells.toSorted((a, b) => a.instance.n - b.instance.n)) {
      let speeds = this.#fromSmaller(cell);
      if (!speeds) {
        onStart(cell);
        speeds = await this.#try(cell);
        this.#tried.set(cell.benchmark, { n: cell.instance.n, speeds });
      }
      fitted.set(cell, this.#cut(cell, speeds));
    }
    const all = this.#design.cells.map((cell) => fitted.get(cell) ?? this.#widened(cell));
    return { ...this.#design, cells: all };
  }

  /** More time lets in those that an earlier trial left out, if they can take the same cold pass. */
  #widened(cell: PlannedCell): PlannedCell {
    const { speeds, tooSlow = [], plannedFor = Infinity } = cell;
    if (!speeds || tooSlow.length === 0 || plannedFor >= this.#allowance.seconds) return cell;
    const again = this.#cut(cell, new Map(Object.entries(speeds)));
    const isWider = again.tooSlow!.length < tooSlow.length &&
      again.tooSlow!.every((name) => tooSlow.includes(name));
    return isWider && again.instance.seeds === cell.instance.seeds ? again : cell;
  }

  /** What a trial at the same or a smaller size foretells, where that makes another needless. */
  #fromSmaller({ benchmark, instance: { n } }: PlannedCell): Speeds | undefined {
    const isRuledOut = (speeds: Speeds): boolean =>
      speeds.get(this.#design.pacer!)! > utmostSeedLimit(this.#allowance);
    for (const name of [benchmark, answerName(benchmark)]) {
      const tried = this.#tried.get(name);
      if (!tried) continue;
      const growth = leastGrowth(benchmark, n / tried.n);
      if (isRuledOut(scaled(tried.speeds, growth))) return scaled(tried.speeds, growth);
      if (name !== benchmark) continue;
      if (tried.n === n) return tried.speeds;
      if (this.#secondsLeft <= 0) return scaled(tried.speeds, GROWTH_MARGIN * growth);
    }
  }

  #cut(cell: PlannedCell, found: Speeds): PlannedCell {
    const speeds = Object.fromEntries([...found].map(([name, time]) => [name, finiteSpeed(time)]));
    const able = this.#design.implementations.filter((one) =>
      one.benchmarks.includes(cell.benchmark)
    );
    const staged = stagedIn(scratchFolder(), cell.instance);
    const { coldSeeds, ...fit } = fitCell(
      pacesOf(able, { ...cell, speeds }, this.#design),
      cell.instance.seeds,
      this.#allowance,
    );
    const { path: _, ...instance } = withColdSeeds(staged, coldSeeds);
    return { ...cell, ...fit, instance, speeds, plannedFor: this.#allowance.seconds };
  }

  async #try({ benchmark, instance }: PlannedCell): Promise<Speeds> {
    const { labelMegabytes, pacer } = this.#design, staged = stagedIn(scratchFolder(), instance);
    const job = { benchmark, instance: staged, labelMegabytes, untimedPasses: 0 };
    const utmost = utmostSeedLimit(this.#allowance), speeds = new Map<string, number>();
    // Where 2-opt cycles, the launch gives that as the reason, and not that it is slow.
    const detector = mayCycle(job) && await findBuiltIn("ts-tuned");
    if (detector && Number.isNaN(await timeSeed(detector, job, utmost))) return speeds;

    const runners = this.#runners.filter(({ benchmarks }) => benchmarks.includes(benchmark));
    const yardstick = await quickestKnown(runners);
    const usual = await this.#timeYardstick(yardstick, job);
    const pacerFirst = (runner: Runner): number => runner.name === pacer ? -1 : 0;
    for (const runner of runners.toSorted((a, b) => pacerFirst(a) - pacerFirst(b))) {
      const guess = usual * (slownessOf(runner) ?? (isTuned(runner) ? TUNED_SLOWNESS : 1)) /
        slownessOf(yardstick)!;
      const isKnown = runner.name === yardstick.name || speeds.get(pacer!)! > utmost ||
        !this.#isWorthTiming(runner, job, { usual, guess });
      const limit = runners.length <= 2 || runner.name === pacer
        ? utmost
        : seedLimit(this.#allowance);
      const time = isKnown ? guess : await timeSeed(runner, job, limit);
      // A wait that the size does not explain is for the launch to record.
      const isHang = !isKnown && time === Infinity && WIDEST_RATIO * usual < limit;
      speeds.set(runner.name, isHang ? NaN : time);
    }
    return speeds;
  }

  #isWorthTiming(
    runner: Runner,
    job: Job,
    { usual, guess }: Record<"usual" | "guess", number>,
  ): boolean {
    if (WIDEST_RATIO * usual * job.instance.seeds < coldSeconds(this.#allowance)) return false;
    const slowness = slownessOf(runner);
    // Beside a like-for-like pacer, a tuned kernel's time hardly counts.
    const pacer = this.#runners.find(({ name }) => name === this.#design.pacer);
    if (isTuned(runner)) return pacer?.track !== "like-for-like";
    if (slowness === undefined) return true;
    const couldMatter = WIDEST_RATIO * usual > coldSeconds(this.#allowance);
    const couldFit = guess / LUCKIEST < Math.min(seedLimit(this.#allowance), this.#secondsLeft);
    return slowness >= ERRATIC_SLOWNESS && couldMatter && couldFit;
  }

  /** A part of a large instance shows in a moment whether the whole is worth waiting for. */
  async #timeYardstick(yardstick: Runner, job: Job): Promise<number> {
    const { benchmark, instance: { n, name } } = job, utmost = utmostSeedLimit(this.#allowance);
    // What has demands is quick at any size, and a part could cycle where the whole does not.
    const hasParts = !findBenchmark(benchmark)!.uses && !mayCycle(job);
    const sizes = hasParts ? PARTS.divisors.map((divisor) => Math.floor(n / divisor)) : [];
    let least = 0;
    for (const size of sizes.filter((size) => size >= PARTS.leastSize)) {
      const instance = stageInstance({
        name,
        instance: firstVertices(readStaged(job.instance), size),
      });
      const growth = leastGrowth(benchmark, n / size);
      const limit = Math.max(PARTS.leastSeconds, utmost / growth);
      least = growth * await timeSeed(yardstick, { ...job, instance }, limit);
      if (least > utmost || this.#secondsLeft <= 0) return GROWTH_MARGIN * least;
    }
    if (least > Math.max(0, this.#secondsLeft)) return GROWTH_MARGIN * least;
    return await timeSeed(yardstick, job, utmost);
  }
}

function scaled(speeds: Speeds, factor: number): Speeds {
  return new Map([...speeds].map(([name, time]) => [name, factor * time]));
}

/** `ts` stands in where all of them are slow, or of unknown speed. */
async function quickestKnown(runners: readonly Runner[]): Promise<Runner> {
  const candidates = [...runners, (await findBuiltIn("ts"))!];
  const builds = await Promise.all(candidates.map((runner) => runner.build()));
  return candidates.filter((runner, i) => slownessOf(runner) !== undefined && !builds[i].failure)
    .sort((a, b) => slownessOf(a)! - slownessOf(b)!)[0];
}
