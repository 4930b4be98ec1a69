// Runs the implementations of one cell next to each other, and turns what came of it into rows.
import { hostname } from "node:os";
import type { Row, RunKey } from "../analysis/rows.ts";
import { plainField } from "../text/csv.ts";
import { printable } from "../text/text.ts";
import { findBenchmark } from "../worker/benchmarks.ts";
import { findBuiltIn } from "../runners/built_in.ts";
import type { Failure, Job, Outcome, Runner, RunSettings } from "../runners/runner.ts";
import type { Cell } from "./workload.ts";

/** One repeat of one cell. */
export interface Round extends Cell {
  readonly repeat: number;
  /** In the order in which they run. */
  readonly runners: readonly Runner[];
}

export function runsIn(rounds: readonly Round[]): number {
  return rounds.reduce((sum, { runners }) => sum + runners.length, 0);
}

export interface Observer {
  onStart?(round: Round, runner: Runner): void;
  onRow(row: Row, outcome: Outcome): void;
}

export class Executor {
  /** By instance hash and benchmark: why no implementation may start on it, if there is a reason. */
  readonly #obstacles = new Map<string, Promise<Failure | undefined>>();

  constructor(readonly settings: RunSettings, readonly observer: Observer) {}

  /** Runs the rounds in order, `jobs` at a time. */
  async runAll(rounds: readonly Round[], jobs: number = 1): Promise<void> {
    const queue = rounds.values();
    const work = async (): Promise<void> => {
      for (const round of queue) await this.runRound(round);
    };
    await Promise.all(Array.from({ length: Math.min(jobs, rounds.length) }, work));
  }

  async runRound(round: Round): Promise<void> {
    const job: Job = { ...this.settings, benchmark: round.benchmark, instance: round.instance };
    for (const runner of round.runners) {
      this.observer.onStart?.(round, runner);
      const outcome = await this.#findObstacle(job) ?? await runner.run(job);
      this.observer.onRow(toRow(keyOf(round, runner, job), runner, outcome), outcome);
    }
  }

  /** Like-for-like code cannot notice a cycle, so the tuned kernel goes first where one can occur. */
  #findObstacle(job: Job): Promise<Failure | undefined> | undefined {
    if (job.instance.isSymmetric || !findBenchmark(job.benchmark)!.canCycle) return undefined;
    const scout = async (): Promise<Failure | undefined> => {
      const outcome = await (await findBuiltIn("ts-tuned"))!.run({ ...job, warmup: 0 });
      if (outcome.status === "ok") return undefined;
      if (outcome.status === "refused") return outcome;
      return { ...outcome, cause: `the check for cycles did not finish: ${outcome.cause}` };
    };
    const key = `${job.instance.hash} ${job.benchmark}`;
    if (!this.#obstacles.has(key)) this.#obstacles.set(key, scout());
    return this.#obstacles.get(key);
  }
}

function keyOf({ benchmark, instance, repeat }: Round, runner: Runner, { warmup }: Job): RunKey {
  return {
    implementation: runner.name,
    track: runner.track,
    instance: instance.name,
    n: instance.n,
    seeds: instance.seeds,
    instanceHash: instance.hash,
    host: plainField(hostname()),
    ...{ benchmark, repeat, warmup },
  };
}

function toRow(key: RunKey, runner: Runner, outcome: Outcome): Row {
  if (outcome.status !== "ok") {
    return { ...key, status: outcome.status, cause: printable(outcome.cause) };
  }
  const { language = runner.language, matrix = runner.matrix, version = runner.version } = outcome;
  const { checksum, time, wallTime, peakMemoryKib } = outcome;
  const microseconds = (seconds: number): number => Math.round(seconds * 1e6) / 1e6;
  return {
    ...key,
    ...{ language, matrix, version, checksum, peakMemoryKib },
    time: microseconds(time),
    wallTime: wallTime && microseconds(wallTime),
  };
}
