// Live processes take turns on the same seeds: first to warm up, and then to be measured.
//
// One process, the pacer, is the yardstick. In each round it solves some new seeds, and the others
// solve the same seeds in a shuffled order. What one process does in one round is its turn, and the
// record of a turn is a slice.
//
// A much faster process would finish its turn too quickly to time, so it also takes the seeds of
// some earlier rounds. The number of rounds that a turn covers is its span. A much slower process
// would hold up the rest, so it takes a turn only once in some rounds. That number is its stride.
import { mean, sum } from "simple-statistics";
import type { Random } from "../../base/statistics/random.ts";
import type { SeedRange } from "../../problem/instance.ts";
import { totals } from "../results/launch.ts";
import { isDifferentWork } from "../results/rows.ts";
import { warmUpAlone } from "./brief_warm_up.ts";
import type { Entrant } from "./entrant.ts";
import { agree, type Answer } from "./referee.ts";
import { wasStillCompiling } from "./settling.ts";

/** The pacer's slice. The machine changes speed within tens of milliseconds, so turns are short. */
const SLICE_SECONDS = 0.005;
/** The pacer's slice shrinks until the slowest takes no longer than this over the same seeds. */
const LONGEST_SLICE_SECONDS = 0.3;
/** A slice of a tiny instance is many requests, each of which costs a round trip. */
const MOST_PASSES_IN_A_SLICE = 8;
/** One that is far slower sits rounds out, so that it takes about this many times the pacer's time. */
const SLOW_SHARE = 2.5;
const LEAST_SLICES = 4;
/** The measured rounds take about this long in all, or as long as it takes the pacer to have its least. */
const STEADY = { seconds: 1.4, leastPacerSeconds: 0.16, mostRounds: 160 };
/** A span that went on growing would look like a process that goes on getting faster. */
const WARM_UP = { sliceSeconds: 0.02, mostSpan: 24, mostTimes: 16 };
/** The measured rounds are played again where they show that a warm-up had not ended. */
const MOST_TRIES = 3;
/** A tuned kernel prepares its matrix this often or for this long. The second half counts. */
const PREPARING = { times: 24, seconds: 0.2 };

/** What the pacer made of one round's seeds. */
interface PacerAnswer extends SeedRange {
  readonly checksum: bigint;
  readonly time: number;
}

/** An entrant takes the seeds of `span` rounds, the present one last, perhaps several times. */
interface Turn {
  readonly entrant: Entrant;
  readonly span: number;
  readonly times?: number;
}

export interface RoundsOptions {
  /** How many seeds there are to draw on, and how many of them the cold pass took. */
  readonly seeds: number;
  readonly coldSeeds: number;
  /** Chooses the first seed, and shuffles the turns. */
  readonly random: Random;
  /** Whether seeds take so long that each process should solve as few as it can. */
  readonly isBrief?: boolean;
  /** Where it is better to cut the rounds short than to have them given up: the time until then. */
  secondsLeft?(): number;
  /** Must put at least one of the two out of the launch. */
  onDisagreement(answers: readonly Answer[], seeds: SeedRange): Promise<void>;
}

/** Fills in the traces of sound entrants. The first sets the pace, and if it fails the next does. */
export async function runRounds(
  entrants: readonly Entrant[],
  options: RoundsOptions,
): Promise<void> {
  for (const [index, pacer] of entrants.entries()) {
    if (!pacer.isSound) continue;
    const rounds = new Rounds(entrants.slice(index), options);
    let tries = 0;
    do {
      await rounds.warmUp();
      await rounds.measure();
    } while (++tries < MOST_TRIES && rounds.resumeWarmUp());
    for (const entrant of entrants) {
      if (pacer.isSound && entrant.isSound && entrant.server.prepareMatrix) {
        await timePreparation(entrant);
      }
    }
    if (pacer.isSound) return;
  }
}

class Rounds {
  readonly #pacer: Entrant;
  readonly #entrants: readonly Entrant[];
  readonly #options: RoundsOptions;
  /** The rounds of the present phase. */
  #pacerAnswers: PacerAnswer[] = [];
  #nextSeed: number;

  constructor(entrants: readonly Entrant[], options: RoundsOptions) {
    [this.#pacer] = this.#entrants = entrants;
    this.#options = options;
    // Each launch starts elsewhere, so that together they sample more of the seeds.
    this.#nextSeed = options.random.below(options.seeds);
    for (const entrant of this.#sound) {
      const { time, otherThreadSeconds = 0 } = entrant.firstPass;
      entrant.warmUp.splice(0, Infinity, {
        first: 0,
        count: options.coldSeeds,
        seconds: time,
        pacerSeconds: this.#pacer.firstPass.time,
        otherThreadSeconds,
      });
      entrant.steady.length = entrant.peaks.length = 0;
      entrant.settling = "warming";
    }
  }

  get #sound(): Entrant[] {
    return this.#entrants.filter(({ isSound }) => isSound);
  }

  async warmUp(): Promise<void> {
    const pacer = this.#pacer;
    for (const one of this.#options.isBrief ? this.#sound : []) {
      if (!this.#isPressed(2)) await warmUpAlone(one, pacer);
    }
    while (pacer.isSound && this.#sound.some(({ settling }) => settling === "warming")) {
      if (this.#isPressed(2)) {
        for (const one of this.#sound) if (one.settling === "warming") one.settling = "capped";
        return;
      }
      const count = this.#seedsPerRound();
      // Beside a pacer that is still getting faster, a level ratio proves little.
      const players = this.#sound.filter((one) =>
        one === pacer || one.settling === "warming" ||
        (pacer.settling === "warming" && this.#strideOf(one) === 1)
      );
      await this.#play(count, players.map((one) => this.#warmUpTurn(one, count)), "warmUp");
      for (const one of players.filter(({ settling }) => settling === "warming")) {
        one.judgeWarmUp(one === pacer);
      }
    }
  }

  /** Whether there is no time for some rounds in which everyone has a turn, and for measuring. */
  #isPressed(rounds: number): boolean {
    const perSeed = sum(this.#sound.map(({ secondsPerSeed }) => secondsPerSeed));
    return (this.#options.secondsLeft?.() ?? Infinity) < rounds * perSeed + 2 * STEADY.seconds;
  }

  /** Where the rounds so far are too few to keep it busy, it goes through them several times. */
  #warmUpTurn(entrant: Entrant, count: number): Turn {
    // Once the pacer is warm, longer slices let the others get there in fewer of its rounds.
    const isAhead = this.#pacer.settling !== "warming" && entrant !== this.#pacer;
    const wanted = isAhead || this.#isFarFaster(entrant)
      ? this.#spanOf(entrant, count, WARM_UP.sliceSeconds)
      : 1;
    const span = Math.min(wanted, this.#pacerAnswers.length + 1, WARM_UP.mostSpan);
    return { entrant, span, times: Math.min(Math.floor(wanted / span), WARM_UP.mostTimes) };
  }

  async measure(): Promise<void> {
    if (!this.#pacer.isSound) return;
    const count = this.#seedsPerRound();
    const pacerSeconds = count * this.#pacer.secondsPerSeed;
    const slices = this.#sound.map((one) =>
      Math.min(Math.max(count * one.secondsPerSeed, pacerSeconds), SLOW_SHARE * pacerSeconds)
    );
    const wanted = Math.max(STEADY.seconds / sum(slices), STEADY.leastPacerSeconds / pacerSeconds);
    const least = this.#options.isBrief || this.#isPressed(LEAST_SLICES) ? 1 : LEAST_SLICES;
    const fitting = Math.max(1, this.#options.secondsLeft?.() ?? Infinity) / (2 * sum(slices));
    const rounds = Math.max(least, Math.round(Math.min(wanted, fitting, STEADY.mostRounds)));
    const schedule = this.#sound.map((entrant) => ({
      entrant,
      span: this.#isFarFaster(entrant) ? this.#spanOf(entrant, count, SLICE_SECONDS) : 1,
      stride: Math.min(this.#strideOf(entrant), Math.floor(rounds / least)),
    }));
    this.#pacerAnswers = [];
    for (let round = 1; round <= rounds && this.#pacer.isSound; round++) {
      const turns = schedule.filter(({ entrant, span, stride }) =>
        entrant.isSound && round % stride === 0 && round >= Math.min(span, rounds / 2)
      ).map(({ entrant, span }) => ({ entrant, span: Math.min(span, round) }));
      await this.#play(count, turns, "steady");
    }
    for (const entrant of this.#sound) setAsideLateCompiling(entrant);
  }

  /** Sends those that were still compiling back to warm up, and tells whether there were any. */
  resumeWarmUp(): boolean {
    const early = this.#sound.filter((one) =>
      one.settling === "settled" && wasStillCompiling(one, one === this.#pacer)
    );
    const hasTime = !this.#options.isBrief && !this.#isPressed(2 * LEAST_SLICES);
    if (early.length === 0 || !this.#pacer.isSound || !hasTime) return false;
    for (const entrant of early) {
      entrant.warmUp.push(...entrant.steady);
      entrant.settling = "warming";
    }
    for (const { steady } of this.#sound) steady.length = 0;
    return true;
  }

  #seedsPerRound(): number {
    const slowest = Math.max(...this.#sound.map(({ secondsPerSeed }) => secondsPerSeed));
    return Math.max(
      1,
      Math.round(Math.min(
        SLICE_SECONDS / this.#pacer.secondsPerSeed,
        LONGEST_SLICE_SECONDS / slowest,
        MOST_PASSES_IN_A_SLICE * this.#options.seeds,
      )),
    );
  }

  #isFarFaster(entrant: Entrant): boolean {
    return entrant.secondsPerSeed < this.#pacer.secondsPerSeed / 2;
  }

  /** The seeds of how many rounds it must take at once, to be busy for some seconds. */
  #spanOf(entrant: Entrant, count: number, seconds: number): number {
    const rounds = Math.min(
      seconds / entrant.secondsPerSeed,
      MOST_PASSES_IN_A_SLICE * this.#options.seeds,
    ) / count;
    return Math.max(1, Math.floor(rounds));
  }

  /** One that is far slower takes part in one round out of this many. */
  #strideOf(entrant: Entrant): number {
    return Math.round(entrant.secondsPerSeed / this.#pacer.secondsPerSeed / SLOW_SHARE) || 1;
  }

  async #play(
    count: number,
    turns: Turn[],
    phase: "warmUp" | "steady",
  ): Promise<void> {
    const first = this.#nextSeed;
    const end = this.#nextSeed += count;
    const earlier = (span: number): PacerAnswer[] =>
      this.#pacerAnswers.slice(this.#pacerAnswers.length + 1 - span);
    this.#options.random.shuffle(turns);
    const played = [];
    for (const { entrant, span, times = 1 } of turns) {
      const covered = earlier(span);
      const start = covered[0]?.first ?? first;
      const seeds = { first: start, count: end - start };
      played.push({ entrant, covered, seeds, times, answer: await entrant.solve(seeds, times) });
    }

    const pacer = this.#pacer;
    if (!pacer.isSound) return;
    const latest = { first, count, ...played.find(({ entrant }) => entrant === pacer)!.answer! };
    this.#pacerAnswers.push(latest);
    for (const { entrant, covered, seeds, times, answer } of played) {
      if (!answer || !pacer.isSound) continue;
      const checksum = covered.reduce((total, one) => total + one.checksum, latest.checksum);
      const pacerSeconds = covered.reduce((total, one) => total + one.time, latest.time);
      entrant[phase].push({
        first: seeds.first % this.#options.seeds,
        count: times * seeds.count,
        seconds: answer.time,
        pacerSeconds: times * pacerSeconds,
        otherThreadSeconds: answer.otherThreadSeconds,
      });
      const answers = [{ entrant, checksum: answer.checksum, times }, { entrant: pacer, checksum }];
      if (isDifferentWork(entrant.runner) || agree(answers)) continue;
      await this.#options.onDisagreement(answers, seeds);
    }
  }
}

/**
 * A very fast kernel has a millisecond or two in all, so one late compilation on another thread would
 * be most of it. A collector's work recurs, and never outweighs all the other slices together.
 */
function setAsideLateCompiling({ steady, warmUp }: Entrant): void {
  const total = totals(steady).seconds;
  const late = steady.findIndex((slice) => slice.otherThreadSeconds > total - slice.seconds);
  if (late >= 0 && steady.length >= LEAST_SLICES) warmUp.push(...steady.splice(late, 1));
}

/** It comes after the rounds, which its garbage and its compiling would otherwise disturb. */
async function timePreparation(entrant: Entrant): Promise<void> {
  const times: number[] = [];
  while (times.length < PREPARING.times && sum(times) < PREPARING.seconds) {
    const time = await entrant.prepareMatrix();
    if (time === undefined) return;
    times.push(time);
  }
  entrant.preparation = mean(times.slice(Math.floor(times.length / 2)));
}
