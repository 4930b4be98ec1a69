// One implementation's process in a launch.
import { awakeMilliseconds } from "../../base/system/awake.ts";
import type { SeedRange } from "../../problem/instance.ts";
import { STAGE_LENGTH, STAGES } from "../kernels/sisr/sisr.ts";
import type { Slice } from "../results/launch.ts";
import {
  type Failure,
  type Job,
  leastWarmUpOf,
  type Outcome,
  type Runner,
  seedsInPlay,
  type Server,
  type Success,
} from "./runner.ts";
import { judgeWarmUp, type Settling } from "./settling.ts";
import { median } from "simple-statistics";

/**
 * Without `--timeout`, a slice has hung once it has taken both `seconds` and `factor` times its
 * expected time.
 */
const HANG = { seconds: 10, factor: 30 };

export interface Limits {
  /** Seconds for the cold pass, where the job has no timeout. */
  readonly coldSeconds?: number;
  /** When the launch is given up, on the clock of `awakeMilliseconds()`. */
  readonly deadline?: number;
}

type Solved = Required<Pick<Success, "checksum" | "time" | "otherThreadSeconds">>;

export class Entrant {
  /** The result of the process's cold pass, or the failure that came after it. */
  outcome!: Outcome;
  /**
   * The process's very first pass. It is the cold pass, unless `--warmup` asks for untimed ones
   * first.
   */
  firstPass!: Success;
  readonly warmUp: Slice[] = [];
  readonly steady: Slice[] = [];
  /** Its peak memory in KiB, after each slice of the warm-up. */
  readonly peaks: number[] = [];
  settling: Settling = "warming";
  preparation: number | undefined;
  coreCalls: number | undefined;
  readonly server: Server;
  readonly #job: Job;
  readonly #limits: Limits;

  constructor(readonly runner: Runner, job: Job, limits: Limits) {
    this.server = runner.serve(job);
    this.#job = job;
    this.#limits = limits;
  }

  /** Another process of the same implementation, which is known to be about as fast. */
  again(): Entrant {
    const { outcome, firstPass } = this;
    return Object.assign(new Entrant(this.runner, this.#job, this.#limits), { outcome, firstPass });
  }

  get isSound(): boolean {
    return this.outcome.status === "ok";
  }

  get leastWarmUp(): number {
    return leastWarmUpOf(this.runner, this.#job.benchmark);
  }

  /** After each slice of its warm-up. */
  judgeWarmUp(isPacer: boolean): void {
    const { peaks, leastWarmUp, runner: { isPrecompiled } } = this;
    peaks.push(this.server.peakMemoryKib?.() ?? 0);
    this.settling = judgeWarmUp(this.warmUp, { isPrecompiled, leastWarmUp, isPacer, peaks });
  }

  /** The median of its latest slices, which follows the warm-up and passes over a burst. */
  get secondsPerSeed(): number {
    const latest = this.warmUp.slice(-Math.ceil(this.warmUp.length / 2));
    if (latest.length === 0) return this.firstPass.time / this.#job.instance.seeds;
    return median(latest.map(({ count, seconds }) => seconds / count));
  }

  /** The first pass, or the one after the job's untimed passes. */
  async runColdPass(): Promise<void> {
    const { instance: { seeds }, untimedPasses, timeout = this.#limits.coldSeconds } = this.#job;
    const end = awakeMilliseconds() + 1000 * (timeout ?? Infinity);
    for (let pass = 0; pass <= untimedPasses && (pass === 0 || this.isSound); pass++) {
      const left = (): number => this.#capped((end - awakeMilliseconds()) / 1000);
      // A tuned kernel prepares its matrix within its first pass, and must be asked to again.
      const before = pass > 0 ? await this.server.prepareMatrix?.(left()) : undefined;
      const outcome = before && before.status !== "ok"
        ? before
        : await this.server.solve({ first: 0, count: seeds }, left());
      if (outcome.status !== "ok") return this.fail(outcome, timeout);
      this.firstPass ??= outcome;
      const { time = 0, wallTime = 0 } = before as Success | undefined ?? {};
      this.outcome = {
        ...outcome,
        time: outcome.time + time,
        wallTime: outcome.wallTime && outcome.wallTime + wallTime,
        peakMemoryKib: this.firstPass.peakMemoryKib,
      };
    }
  }

  /** Solves seeds that may go on from the last to the first. A failure puts it out of the launch. */
  async solve({ first, count }: SeedRange, times: number = 1): Promise<Solved | undefined> {
    const seeds = seedsInPlay(this.#job);
    const total = { checksum: 0n, time: 0, otherThreadSeconds: 0 };
    for (let done = 0; done < times * count;) {
      const start = (first + done % count) % seeds;
      const part = { first: start, count: Math.min(count - done % count, seeds - start) };
      const outcome = await this.#within(part.count, (limit) => this.server.solve(part, limit));
      if (!outcome) return undefined;
      total.checksum += outcome.checksum;
      total.time += outcome.time;
      total.otherThreadSeconds += outcome.otherThreadSeconds ?? 0;
      done += part.count;
    }
    return total;
  }

  async prepareMatrix(): Promise<number | undefined> {
    return (await this.#within(0, (limit) => this.server.prepareMatrix!(limit)))?.time;
  }

  async countCoreCalls(): Promise<void> {
    const answer = await this.#within(1, (limit) => this.server.countCoreCalls!(limit));
    this.coreCalls = answer && Number(answer.checksum) / (STAGES * STAGE_LENGTH);
  }

  /** How long it may take over some seeds. */
  #limitFor(count: number): number {
    const expected = Math.max(this.secondsPerSeed * count, this.firstPass.time);
    return this.#job.timeout ?? Math.ceil(Math.max(HANG.seconds, HANG.factor * expected));
  }

  fail(failure: Failure, limit?: number): void {
    const advice = this.#job.timeout === undefined ? ": --timeout sets another limit" : "";
    const cause = `no result within ${limit} s${advice}`;
    this.outcome = failure.status === "timeout" ? { ...failure, cause } : failure;
  }

  async #within(
    count: number,
    ask: (limit: number) => Promise<Outcome>,
  ): Promise<Success | undefined> {
    const limit = this.#limitFor(count);
    const outcome = await ask(this.#capped(limit));
    if (outcome.status === "ok") return outcome;
    this.fail(outcome, limit);
    await this.server.close();
  }

  #capped(seconds: number): number {
    return Math.min(seconds, ((this.#limits.deadline ?? Infinity) - awakeMilliseconds()) / 1000);
  }
}
