// One launch: a cold pass by each implementation, and then their rounds side by side.
import { sum } from "simple-statistics";
import type { Random } from "../../base/statistics/random.ts";
import { isTuned } from "../analysis/ranking.ts";
import type { Launch, Slice, Trace } from "../results/launch.ts";
import { isDifferentWork } from "../results/rows.ts";
import { findBuiltIn } from "./built_in.ts";
import { Entrant, type Limits } from "./entrant.ts";
import { Referee } from "./referee.ts";
import { type RoundsOptions, runRounds } from "./rounds.ts";
import { type Job, type Outcome, type Runner, seedsInPlay, type Server } from "./runner.ts";

export interface LaunchOptions extends Limits, Pick<RoundsOptions, "isBrief" | "secondsLeft"> {
  /** The implementation whose speed sizes the rounds. Without one, there are only the cold passes. */
  readonly pacer?: string;
  /** What the live processes may hold together, by their peaks in the cold pass. */
  readonly memoryKib: number;
  readonly random: Random;
  /** Called with a runner as its cold pass starts, and with none as the rounds start. */
  onStart?(runner?: Runner): void;
  onColdPass?(runner: Runner, outcome: Outcome): void;
}

/** What came of the processes that were alive together. */
export interface Group extends Pick<Launch, "traces" | "mismatches"> {
  readonly outcomes: ReadonlyMap<Runner, Outcome>;
  /** Closed, with their transcripts. */
  readonly servers?: ReadonlyMap<Runner, Server>;
}

/** Runs the implementations in the order given, in as many groups as the memory calls for. */
export async function* launch(
  runners: readonly Runner[],
  job: Job,
  options: LaunchOptions,
): AsyncGenerator<Group> {
  const pacer = runners.find(({ name }) => name === options.pacer);
  for (let waiting = runners; waiting.length > 0;) {
    const group = await runGroup(waiting, job, options);
    yield group;
    waiting = waiting.filter((runner) => !group.outcomes.has(runner));
    if (pacer && waiting.length > 0) waiting = [pacer, ...waiting];
  }
}

async function runGroup(
  runners: readonly Runner[],
  job: Job,
  options: LaunchOptions,
): Promise<Group> {
  const entrants: Entrant[] = [];
  const referee = new Referee(job, options, async () => (await findBuiltIn("ts"))!);
  const isPacer = (runner: Runner): boolean => runner.name === options.pacer;
  const stays = (entrant: Entrant): boolean =>
    options.pacer !== undefined && entrant.runner.staysAlive && entrant.isSound;
  try {
    for (const runner of runners) {
      const alive = entrants.filter(stays);
      const hasRival = alive.some((entrant) => !isPacer(entrant.runner));
      if (!isPacer(runner) && hasRival && !hasRoom(alive, options)) continue;
      options.onStart?.(runner);
      const entrant = new Entrant(runner, job, options);
      entrants.push(entrant);
      await entrant.runColdPass();
      options.onColdPass?.(runner, entrant.outcome);
      if (!stays(entrant)) await entrant.server.close();
    }

    const wrong = await referee.judgeColdPasses(
      entrants.filter(({ isSound, runner }) => isSound && !isDifferentWork(runner)),
    );
    // Where the pacer cannot take part, a like-for-like implementation is the next best.
    const rank = ({ runner }: Entrant): number =>
      isPacer(runner) ? -1 : isDifferentWork(runner) ? 2 : Number(isTuned(runner));
    const players = entrants.filter((entrant) => stays(entrant) && !wrong.includes(entrant))
      .sort((a, b) => rank(a) - rank(b) || (a.runner.name < b.runner.name ? -1 : 1));
    options.onStart?.();
    await runRounds(players, {
      seeds: seedsInPlay(job),
      coldSeeds: job.instance.seeds,
      random: options.random,
      isBrief: options.isBrief,
      secondsLeft: options.secondsLeft,
      onDisagreement: (answers, seeds) => referee.judgeSlices(answers, seeds),
    });
    for (const player of players) {
      if (player.isSound && player.server.countCoreCalls) await player.countCoreCalls();
    }
    return {
      outcomes: new Map(entrants.map(({ runner, outcome }) => [runner, outcome])),
      servers: new Map(entrants.map(({ runner, server }) => [runner, server])),
      traces: players.filter(({ isSound }) => isSound).map(traceOf),
      mismatches: referee.mismatches,
    };
  } finally {
    await Promise.all([referee.close(), ...entrants.map(({ server }) => server.close())]);
  }
}

/** Whether there is room for one more as large as the largest, and for the pacer if it is to come. */
function hasRoom(alive: readonly Entrant[], { pacer, memoryKib }: LaunchOptions): boolean {
  const peaks = alive.map(({ firstPass }) => firstPass.peakMemoryKib ?? 0);
  const coming = alive.some(({ runner }) => runner.name === pacer) ? 1 : 2;
  return sum(peaks) + coming * Math.max(...peaks) <= memoryKib;
}

function traceOf({ runner, warmUp, steady, settling, preparation, coreCalls }: Entrant): Trace {
  const rounded = (seconds: number): number => Math.round(1e7 * seconds) / 1e7;
  const tidy = (slice: Slice): Slice => ({
    ...slice,
    seconds: rounded(slice.seconds),
    pacerSeconds: rounded(slice.pacerSeconds),
    otherThreadSeconds: rounded(slice.otherThreadSeconds),
  });
  return {
    implementation: runner.name,
    warmUp: warmUp.map(tidy),
    isSettled: settling === "settled",
    steady: steady.map(tidy),
    preparation: preparation && rounded(preparation),
    coreCalls,
  };
}
