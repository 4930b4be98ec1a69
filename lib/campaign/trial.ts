// A short trial on the user's instances, so that a comparison with no flags ends in minutes.
import { sum } from "simple-statistics";
import { findBuiltIn } from "../runners/built_in.ts";
import { mayCycle } from "../runners/cycles.ts";
import { findImplementation } from "../runners/implementations.ts";
import type { Job, Runner } from "../runners/runner.ts";
import { stagedIn, withColdSeeds } from "../runners/staging.ts";
import { LEAST_SAMPLES } from "../statistics/student.ts";
import { awakeMilliseconds } from "../system/awake.ts";
import { scratchFolder } from "../system/scratch.ts";
import { roundDown } from "../text/round_numbers.ts";
import { secondsFor } from "./budget.ts";
import type { Design, PlannedCell } from "./design.ts";
import type { ComparisonPlan } from "./plan.ts";

/** The cold passes get this share of a launch's time, within these seconds. */
const COLD = { share: 0.2, least: 0.3, most: 20 };
/** One seed may take this share of a launch's time, within these seconds. A launch needs several. */
const ONE_SEED = { share: 1 / 3, least: 2, most: 15 };
/** A cold pass has hung once it has taken this long, and this many times what the trial foretold. */
const HANG = { seconds: 30, factor: 20 };
/** No implementation is expected to be slower than the yardstick by more than this. */
const WIDEST_RATIO = 200;
/** The trial takes more seeds at a time until a request lasts this long. */
const ENOUGH_SECONDS = 0.04;
const MOST_OF_THE_BUDGET = 0.25;
/** Launches on a cell where the plan leaves their number open. */
const MANY_REPEATS = 20;

/** Seconds for one seed by implementation, or Infinity where the first did not end in time. */
type Speeds = ReadonlyMap<string, number>;

const share = (of: number, { share, least, most }: typeof COLD): number =>
  Math.min(most, Math.max(least, share * of));

export class Trial {
  readonly #design: Design;
  readonly #runners: readonly Runner[];
  readonly #coldSeconds: number;
  readonly #seedSeconds: number;
  readonly #end: number;
  /** By benchmark: the largest size tried so far. */
  readonly #tried = new Map<string, { n: number; speeds: Speeds }>();

  constructor(design: Design, runners: readonly Runner[], plan: ComparisonPlan) {
    this.#design = design;
    this.#runners = runners;
    const cellSeconds = secondsFor(plan, design) / design.cells.length;
    const isOpenEnded = plan.budget !== undefined || plan.precision !== undefined;
    this.#coldSeconds = share(cellSeconds / (isOpenEnded ? MANY_REPEATS : LEAST_SAMPLES), COLD);
    this.#seedSeconds = share(cellSeconds / LEAST_SAMPLES, ONE_SEED);
    this.#end = awakeMilliseconds() + 1000 * MOST_OF_THE_BUDGET * secondsFor(plan, design);
  }

  /** The design with seeds and a time limit for some of its cells. One of each size is tried. */
  async fit(cells: readonly PlannedCell[], onStart: (cell: PlannedCell) => void): Promise<Design> {
    const fitted = new Map<PlannedCell, PlannedCell>();
    for (const cell of cells.toSorted((a, b) => a.instance.n - b.instance.n)) {
      const { benchmark, instance: { n } } = cell;
      let tried = this.#tried.get(benchmark);
      if (!tried || (tried.n < n && awakeMilliseconds() < this.#end)) {
        onStart(cell);
        this.#tried.set(benchmark, tried = { n, speeds: await this.#try(cell) });
      }
      // Past the trial's own time, the largest size tried stands in for larger ones.
      const growth = (n / tried.n) ** 3;
      fitted.set(
        cell,
        this.#cut(cell, new Map([...tried.speeds].map(([name, time]) => [name, growth * time]))),
      );
    }
    return { ...this.#design, cells: this.#design.cells.map((cell) => fitted.get(cell) ?? cell) };
  }

  #cut(cell: PlannedCell, speeds: Speeds): PlannedCell {
    const tooSlow = [...speeds.keys()].filter((name) => speeds.get(name)! > this.#seedSeconds);
    const isLetIn = (name: string): boolean =>
      this.#design.timeout !== undefined || !tooSlow.includes(name);
    const perSeed = sum([...speeds].map(([name, time]) => isLetIn(name) ? time : 0));
    const fitting = tooSlow.includes(this.#design.pacer!) ? 1 : this.#coldSeconds / perSeed;
    // Rounded, so that two trials mostly choose alike.
    const seeds = fitting >= cell.instance.seeds
      ? cell.instance.seeds
      : roundDown(Math.max(1, fitting));
    const staged = stagedIn(scratchFolder(), cell.instance);
    const { path: _, ...instance } = withColdSeeds(staged, seeds);
    const foretold = Math.min(seeds * perSeed, Math.max(this.#coldSeconds, this.#seedSeconds));
    const coldLimit = Math.ceil(
      Math.max(HANG.seconds, HANG.factor * foretold) * (1 + this.#design.untimedPasses),
    );
    return { ...cell, instance, tooSlow, coldLimit };
  }

  async #try(cell: PlannedCell): Promise<Speeds> {
    const { benchmark, instance } = cell;
    const { labelMegabytes, pacer } = this.#design;
    const job = {
      benchmark,
      instance: stagedIn(scratchFolder(), instance),
      labelMegabytes,
      untimedPasses: 0,
    };
    const speeds = new Map<string, number>();
    // Where 2-opt cycles, the launch gives that as the reason, and not that it is slow.
    if (mayCycle(job) && Number.isNaN(await this.#time((await findBuiltIn("ts-tuned"))!, job))) {
      return speeds;
    }

    const runners = this.#runners.filter(({ benchmarks }) => benchmarks.includes(benchmark));
    const yardstick =
      runners.find(({ name, track }) => name === pacer && track === "like-for-like") ??
        (await findBuiltIn("ts"))!;
    const usual = await this.#time(yardstick, job);
    if (WIDEST_RATIO * usual * instance.seeds < this.#coldSeconds) return speeds;
    for (
      const runner of runners.toSorted((a, b) =>
        Number(b.name === pacer) - Number(a.name === pacer)
      )
    ) {
      const time = runner.name === yardstick.name ? usual : await this.#time(runner, job);
      // A failure, or a wait that the size does not explain, is for the launch to record.
      if (Number.isNaN(time) || (time === Infinity && WIDEST_RATIO * usual < this.#seedSeconds)) {
        continue;
      }
      speeds.set(runner.name, time);
      if (time === Infinity && runner.name === pacer) break;
    }
    return speeds;
  }

  /** Seconds for one seed: Infinity if the first takes too long, and NaN if it gives no time. */
  async #time(runner: Runner, job: Job): Promise<number> {
    await runner.build();
    const server = runner.serve(job);
    try {
      const { compileSeconds } = findImplementation(runner.name) ?? {};
      if (compileSeconds) {
        const { status } = await server.solve(
          { first: 0, count: 1 },
          this.#seedSeconds + compileSeconds,
        );
        if (status !== "ok") return status === "timeout" ? Infinity : NaN;
      }
      for (let count = 1, perSeed = NaN;; count = Math.min(4 * count, job.instance.seeds)) {
        const outcome = await server.solve({ first: 0, count }, this.#seedSeconds);
        if (outcome.status === "refused") return NaN;
        if (outcome.status !== "ok") {
          return count === 1 && outcome.status === "timeout" ? Infinity : perSeed;
        }
        perSeed = outcome.time / count;
        // The first seed alone is mostly compilation.
        const isEnough = outcome.time > (count === 1 ? this.#seedSeconds / 8 : ENOUGH_SECONDS);
        if (isEnough || count === job.instance.seeds) return perSeed;
      }
    } finally {
      await server.close();
    }
  }
}
