// A probe times one seed on a user's instance, so that a comparison can end in the time that it has.
//
// One quick implementation, the yardstick, is timed. The others are timed only where their speed
// matters and cannot be guessed from the yardstick's.
import { scratchFolder } from "../../../base/system/scratch.ts";
import { isTuned, usualBaseline } from "../../analysis/ranking.ts";
import { answerName } from "../../benchmarks/benchmarks.ts";
import { findBuiltIn } from "../../runners/built_in.ts";
import { mayCycle } from "../../runners/cycles.ts";
import type { Job, Runner } from "../../runners/runner.ts";
import { stagedIn, withColdSeeds } from "../../runners/staging.ts";
import { secondsFor, seriesKey } from "../design.ts";
import { ableOn, type Fit, type FittedCell, type FittedDesign } from "../fitted.ts";
import { ERRATIC_SLOWNESS, slownessOf, TUNED_SLOWNESS } from "../guesses.ts";
import { coldSeconds, ENDLESS_SECONDS, fitCell, seedLimit, type Speeds } from "./fit.ts";
import { timeSeed } from "./time_seed.ts";

/** No implementation is expected to be slower than the yardstick by more than this. */
const WIDEST_RATIO = 200;
/** An erratic implementation can be this many times as fast as is usual for it. */
const LUCKIEST = 3;

interface ProbeOptions {
  readonly design: FittedDesign;
  readonly runners: readonly Runner[];
  readonly hasRows: boolean;
}

export async function probe(cell: FittedCell, options: ProbeOptions): Promise<Fit> {
  const { design, runners } = options, able = ableOn(cell, design).map(({ name }) => name);
  const staged = stagedIn(scratchFolder(), cell.instance);
  const { labelMegabytes } = design;
  const job = { benchmark: cell.benchmark, instance: staged, labelMegabytes, untimedPasses: 0 };
  const speeds = knownSpeeds(cell, design) ??
    await timeAll(runners.filter(({ name }) => able.includes(name)), job, design);
  const { coldSeeds, ...fit } = fitCell(cell, speeds, options);
  const { path: _, ...instance } = withColdSeeds(staged, coldSeeds);
  return { ...fit, instance };
}

/** The speeds found on another instance of the same size, or on a smaller one where no seed ended. */
function knownSpeeds(cell: FittedCell, design: FittedDesign): Speeds | undefined {
  const isRuledOut = ({ benchmark, instance, speeds = {} }: FittedCell): boolean =>
    answerName(benchmark) === answerName(cell.benchmark) && instance.n <= cell.instance.n &&
    ableOn(cell, design).every(({ name }) => speeds[name] === ENDLESS_SECONDS);
  return design.cells.find((other) =>
    other.plannedFor === secondsFor(design) &&
    (seriesKey(other) === seriesKey(cell) || isRuledOut(other))
  )?.speeds;
}

async function timeAll(
  runners: readonly Runner[],
  job: Job,
  design: FittedDesign,
): Promise<Speeds> {
  const limit = seedLimit(design), speeds = new Map<string, number>();
  // Where 2-opt cycles, the launch gives that as the reason, and not that it is slow.
  const detector = mayCycle(job) && await findBuiltIn("ts-tuned");
  if (detector && Number.isNaN(await timeSeed(detector, job, limit))) return {};

  const yardstick = await chooseYardstick(runners), usual = await timeSeed(yardstick, job, limit);
  const pacer = runners.find(({ name }) => name === design.pacer);
  const isWorthTiming = (runner: Runner, guess: number): boolean => {
    if (WIDEST_RATIO * usual * job.instance.seeds < coldSeconds(design)) return false;
    // Beside a like-for-like pacer, a tuned kernel's time hardly counts.
    if (isTuned(runner)) return pacer?.track !== "like-for-like";
    const slowness = slownessOf(runner);
    return slowness === undefined || (slowness >= ERRATIC_SLOWNESS &&
      WIDEST_RATIO * usual > coldSeconds(design) && guess / LUCKIEST < limit);
  };
  for (const runner of new Set([...pacer ? [pacer] : [], ...runners])) {
    const guess = usual * (slownessOf(runner) ?? (isTuned(runner) ? TUNED_SLOWNESS : 1)) /
      slownessOf(yardstick)!;
    const isTimed = runner.name !== yardstick.name && speeds.get(design.pacer!) !== Infinity &&
      isWorthTiming(runner, guess);
    const time = isTimed ? await timeSeed(runner, job, limit) : guess;
    // A wait that the size does not explain is for the launch to record.
    speeds.set(runner.name, time === Infinity && WIDEST_RATIO * usual < limit ? NaN : time);
  }
  return Object.fromEntries(speeds);
}

/** `ts` stands in where all of them are slow, or of unknown speed. */
async function chooseYardstick(runners: readonly Runner[]): Promise<Runner> {
  const name = usualBaseline(runners.filter((one) => slownessOf(one)! < ERRATIC_SLOWNESS));
  const quick = runners.find((one) => one.name === name);
  return quick && !(await quick.build()).failure ? quick : (await findBuiltIn("ts"))!;
}
