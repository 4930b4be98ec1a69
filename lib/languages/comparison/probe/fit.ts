// Fits one benchmark on one instance to the time: who takes part, on how many seeds, and how briefly.
import { LEAST_SAMPLES } from "../../../base/statistics/student.ts";
import { total } from "../../../base/text/lists.ts";
import { roundDown } from "../../../base/text/round_numbers.ts";
import { type Design, type PlannedImplementation, secondsFor } from "../design.ts";
import { guessSeconds, seedSeconds } from "../expected.ts";
import { ableOn, cellKey, type Fit, type FittedCell, type FittedDesign } from "../fitted.ts";

/** The cold passes get this share of a launch's time, within these seconds. */
const COLD = { share: 0.2, least: 0.3, most: 20 };
/** However many cells share the time, a launch may take this share of it, within these seconds. */
const ONE_LAUNCH = { share: 0.8, least: 8, most: 20 };
/** The least launch is two seeds by each of two implementations. */
const LEAST_SEEDS = 4;
/** A cold pass has hung once it has taken this long, and this many times what the probe foretold. */
const HANG = { seconds: 30, factor: 20 };
/** Launches on a cell where the plan leaves their number open. */
const MANY_REPEATS = 20;
/** A brief launch is less sure, and so must save at least this share of the time. */
const LEAST_SAVING = 0.3;
/** Stands for a seed that never ended, so that every sum stays finite and can be stored. */
export const ENDLESS_SECONDS = 1e9;

/** Seconds for one seed by implementation: Infinity where it did not end, and NaN where it failed. */
export type Speeds = Readonly<Record<string, number>>;

const within = (of: number, { share, least, most }: typeof COLD): number =>
  Math.min(most, Math.max(least, share * of));

const cellSeconds = (design: Design): number => secondsFor(design) / design.cells.length;

/** A cell that has rows and no fit, as one that Slurm measured, goes on as it began. */
export function needsProbe(
  cell: FittedCell,
  design: Design,
  started: ReadonlySet<string>,
): boolean {
  if (!design.isProbed || cell.instance.obstacle || cell.plannedFor !== undefined) return false;
  return cell.tooSlow !== undefined || !started.has(cellKey(cell));
}

/** How long a probe waits for one seed: as long as still leaves time for an interval. */
export function seedLimit(design: Design): number {
  const launch = Math.max(
    cellSeconds(design) / LEAST_SAMPLES,
    within(secondsFor(design), ONE_LAUNCH),
  );
  return Math.min(launch / LEAST_SEEDS, design.timeout ?? Infinity);
}

/** The seconds for all the cold passes of a launch. */
export function coldSeconds(design: Design): number {
  const isOpenEnded = design.hasBudget || design.precision !== undefined;
  return within(cellSeconds(design) / (isOpenEnded ? MANY_REPEATS : LEAST_SAMPLES), COLD);
}

/** The same cell with the least work that gives a ratio. */
export function briefest(cell: FittedCell): FittedCell {
  return { ...cell, isBrief: true, instance: { ...cell.instance, seeds: 1 } };
}

/** The order in which implementations are let in: the pacer, and then the quickest. */
export function pacerFirst(cell: FittedCell, design: FittedDesign): PlannedImplementation[] {
  const place = ({ name }: PlannedImplementation): number =>
    name === design.pacer ? -1 : cell.speeds?.[name] ?? 0;
  return ableOn(cell, design).sort((a, b) => place(a) - place(b));
}

/** A cell that has rows keeps its cold pass, so that its checksums stay comparable. */
export function fitCell(
  cell: FittedCell,
  found: Speeds,
  { design, hasRows }: { design: FittedDesign; hasRows: boolean },
): Omit<Fit, "instance"> & { coldSeeds: number } {
  // A failure is for the launch to record, and takes no time.
  const speeds = Object.fromEntries(
    Object.entries(found).map((
      [name, time],
    ) => [name, time > 0 ? Math.min(time, ENDLESS_SECONDS) : 0]),
  );
  const withSeeds = (seeds: number): FittedCell => ({
    ...cell,
    speeds,
    instance: { ...cell.instance, seeds },
  });
  const { seeds } = cell.instance,
    all = pacerFirst(withSeeds(seeds), design).map(({ name }) => name);
  const tooSlow = all.slice(
    countAdmitted({ ...withSeeds(hasRows ? seeds : 1), isBrief: true }, design),
  );
  // A timeout lets everyone in.
  const entrants = all.filter((name) => design.timeout !== undefined || !tooSlow.includes(name));
  const perSeed = total(entrants.map((name) => speeds[name] ?? 0));
  // With nothing to compare, a single seed leaves room for those that more time may let in.
  const fitting = tooSlow.length > 0 && entrants.length < 2 ? 1 : coldSeconds(design) / perSeed;
  // Rounded, so that two probes mostly choose alike.
  const coldSeeds = hasRows || fitting >= seeds ? seeds : roundDown(Math.max(1, fitting));
  const foretold = coldSeeds * perSeed * (1 + design.untimedPasses);

  const [full, brief] = [false, true].map((isBrief) =>
    guessSeconds(entrants, { ...withSeeds(coldSeeds), isBrief }, design)
  );
  return {
    speeds,
    tooSlow,
    coldSeeds,
    coldLimit: Math.ceil(Math.max(HANG.seconds, HANG.factor * foretold)),
    isBrief: design.timeLimit !== undefined && brief < (1 - LEAST_SAVING) * full &&
      LEAST_SAMPLES * full > ONE_LAUNCH.share * cellSeconds(design),
    plannedFor: secondsFor(design),
  };
}

/** As many as one launch has time for. Starting takes as long on any instance, so only seeds count. */
function countAdmitted(cell: FittedCell, design: FittedDesign): number {
  let left = Math.max(cellSeconds(design), within(secondsFor(design), ONE_LAUNCH));
  const untimed = { ...design, timeout: undefined };
  return pacerFirst(cell, design).filter((one) => (left -= seedSeconds(one, cell, untimed)) >= 0)
    .length;
}
