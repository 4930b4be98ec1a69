// Fits one benchmark on one instance to the time: who takes part, on how many seeds, and how briefly.
import { LEAST_SAMPLES } from "../../statistics/student.ts";
import { total } from "../../text/lists.ts";
import { roundDown } from "../../text/round_numbers.ts";
import { launchSeconds, type LaunchShape, type Pace } from "./launch_time.ts";

/** The cold passes get this share of a launch's time, within these seconds. */
const COLD = { share: 0.2, least: 0.3, most: 20 };
/** One seed may take this share of a launch's time, within these seconds. A launch needs several. */
const ONE_SEED = { share: 1 / 3, least: 2, most: 15 };
/** A cold pass has hung once it has taken this long, and this many times what the trial foretold. */
const HANG = { seconds: 30, factor: 20 };
/** Launches on a cell where the plan leaves their number open. */
const MANY_REPEATS = 20;
/** A single launch may take this share of the whole time. */
const LONGEST_LAUNCH = 0.8;
/** A brief launch is less sure, and so must save at least this share of the time. */
const LEAST_SAVING = 0.3;
/** Stands for a seed that never ended, so that every sum stays finite and can be stored. */
export const ENDLESS_SECONDS = 1e9;

export interface Allowance extends Omit<LaunchShape, "coldSeeds" | "isBrief"> {
  /** For the whole experiment, and how many cells share them. */
  readonly seconds: number;
  readonly cells: number;
  /** Whether the experiment really ends then. If not, the seconds only guide the choice of seeds. */
  readonly isLimited: boolean;
  /** Whether launches go on past the usual few. */
  readonly isOpenEnded: boolean;
}

export interface Fit {
  readonly coldSeeds: number;
  /** Seconds. */
  readonly coldLimit: number;
  readonly tooSlow: readonly string[];
  readonly isBrief: boolean;
}

const within = (of: number, { share, least, most }: typeof COLD): number =>
  Math.min(most, Math.max(least, share * of));

/** The longest that one seed may take, unless that would leave nothing to compare. */
export function seedLimit({ seconds, cells }: Allowance): number {
  return within(seconds / cells / LEAST_SAMPLES, ONE_SEED);
}

/** The longest that one seed may take in any case. A large budget raises it past the usual most. */
export function utmostSeedLimit({ seconds, cells, isLimited }: Allowance): number {
  const usual = within(seconds * LONGEST_LAUNCH, ONE_SEED);
  return isLimited ? Math.max(usual, seconds / secondsToAdmit(1, cells)) : usual;
}

/** The time limit from which that admits a seed of some seconds, in an experiment of some cells. */
export function secondsToAdmit(perSeed: number, cells: number): number {
  return perSeed * cells * LEAST_SAMPLES / ONE_SEED.share / LONGEST_LAUNCH;
}

/** Whether a seed is too long for any experiment but one with a large budget. */
export function isPastUsualLimit(perSeed: number): boolean {
  return perSeed > ONE_SEED.most;
}

/** The seconds for all the cold passes of a launch. */
export function coldSeconds({ seconds, cells, isOpenEnded }: Allowance): number {
  return within(seconds / cells / (isOpenEnded ? MANY_REPEATS : LEAST_SAMPLES), COLD);
}

/** A speed of NaN is a failure, which is for the launch to record, and takes no time. */
export function finiteSpeed(perSeed: number): number {
  return perSeed > 0 ? Math.min(perSeed, ENDLESS_SECONDS) : 0;
}

/** `seeds` is how many the instance has. */
export function fitCell(found: readonly Pace[], seeds: number, allowance: Allowance): Fit {
  const paces = found.map((pace) => ({ ...pace, perSeed: finiteSpeed(pace.perSeed) }));
  const quick = quickEnough(paces, allowance);
  const tooSlow = paces.filter((pace) => !quick.includes(pace)).map(({ name }) => name);
  // A timeout lets everyone in.
  const entrants = allowance.timeout === undefined ? quick : paces;
  const perSeed = total(entrants.map((pace) => pace.perSeed));
  // With nothing to compare, a single seed leaves room for those that more time may let in.
  const isBare = tooSlow.includes(allowance.pacer!) || (tooSlow.length > 0 && entrants.length < 2);
  const fitting = isBare ? 1 : coldSeconds(allowance) / perSeed;
  // Rounded, so that two trials mostly choose alike.
  const coldSeeds = fitting >= seeds ? seeds : roundDown(Math.max(1, fitting));
  const foretold = Math.min(coldSeeds * perSeed, Math.max(coldSeconds(allowance), ONE_SEED.most));
  const coldLimit = Math.ceil(Math.max(HANG.seconds, HANG.factor * foretold) * allowance.passes);

  const ifLetIn = entrants.length > 0 ? entrants : paces;
  const [full, brief] = [false, true].map((isBrief) =>
    launchSeconds(ifLetIn, { ...allowance, coldSeeds, isBrief })
  );
  const isBrief = allowance.isLimited && brief < (1 - LEAST_SAVING) * full &&
    LEAST_SAMPLES * full > LONGEST_LAUNCH * allowance.seconds / allowance.cells;
  return { coldSeeds, coldLimit, tooSlow, isBrief };
}

/** The pacer and its quickest rival: the least that makes a comparison. */
export function leastPair(paces: readonly Pace[], pacer?: string): Pace[] {
  return pacerFirst(paces, pacer).slice(0, 2);
}

function pacerFirst(paces: readonly Pace[], pacer?: string): Pace[] {
  const place = ({ name, perSeed }: Pace): number => name === pacer ? -1 : perSeed;
  return paces.toSorted((a, b) => place(a) - place(b));
}

function quickEnough(paces: readonly Pace[], allowance: Allowance): Pace[] {
  const { pacer, seconds, isLimited } = allowance, sorted = pacerFirst(paces, pacer);
  const canFit = (some: readonly Pace[]): boolean => {
    // Starting takes as long on any instance, so only the seeds count against anyone.
    const seedsAlone = some.map((pace) => ({ ...pace, startSeconds: 0 }));
    const [needed, fixed] = [seedsAlone, []].map((own) =>
      launchSeconds(own, { ...allowance, coldSeeds: 1, isBrief: true })
    );
    return needed - fixed <= Math.max(ONE_SEED.least, LONGEST_LAUNCH * seconds);
  };
  const pair = leastPair(paces, pacer);
  const isPairSaved = isLimited && canFit(pair) &&
    pair.every(({ perSeed }) => perSeed <= utmostSeedLimit(allowance));
  const quick = sorted.filter((pace) =>
    pace.perSeed <= seedLimit(allowance) || (isPairSaved && pair.includes(pace))
  );
  while (isLimited && quick.length > 0 && !canFit(quick)) quick.pop();
  return quick;
}
