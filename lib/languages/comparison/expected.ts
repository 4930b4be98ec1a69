// How long a launch should take: as the last one like it did, or else as a probe or a guess foretells.
import { total } from "../../base/text/lists.ts";
import type { Launch } from "../results/launch.ts";
import { BRIEF_WARM_UP_SECONDS } from "../runners/brief_warm_up.ts";
import { type Design, type PlannedImplementation, seriesKey } from "./design.ts";
import { entrantsOf, type FittedCell, type FittedDesign } from "./fitted.ts";
import { startSecondsOf } from "./guesses.ts";
import type { PlannedLaunch } from "./schedule.ts";

/** The seeds that a process solves besides its cold pass, where seeds are too long to share a slice. */
const SEEDS = { precompiled: 8, other: 10, pacer: 20, brief: 1, briefWarmUp: 1.5 };
const MEASURED_SECONDS = 1.6;

/** The part of a launch that one implementation spends on seeds. It is 0 until a probe knows better. */
export function seedSeconds(
  { name, isPrecompiled }: PlannedImplementation,
  { speeds = {}, instance, isBrief }: FittedCell,
  { pacer, untimedPasses, method, timeout = Infinity }: Design,
): number {
  const perSeed = Object.hasOwn(speeds, name) ? speeds[name] : 0;
  const cold = perSeed * instance.seeds * (1 + untimedPasses);
  if (cold >= timeout || method === "cold") return Math.min(timeout, cold);
  const warmsUp = !isPrecompiled && cold < BRIEF_WARM_UP_SECONDS;
  const seeds = isBrief
    ? SEEDS.brief + (warmsUp ? SEEDS.briefWarmUp : 0)
    : SEEDS[name === pacer ? "pacer" : isPrecompiled ? "precompiled" : "other"];
  return cold + seeds * perSeed;
}

/** For some implementations on a cell, before any launch of it. */
export function guessSeconds(names: readonly string[], cell: FittedCell, design: Design): number {
  const isCold = design.method === "cold";
  const each = design.implementations.filter(({ name }) => names.includes(name)).map((one) =>
    startSecondsOf(one, cell.benchmark, isCold) + seedSeconds(one, cell, design)
  );
  return total(each) + (isCold ? 0 : MEASURED_SECONDS);
}

/** By `seriesKey`: the last launch in which anything was timed. */
export function lastLaunches({ method }: Design, stored: readonly Launch[]): Map<string, Launch> {
  const timed = stored.filter(({ traces }) => method === "cold" || traces.length > 0);
  return new Map(timed.map((launch) => [`${launch.benchmark} ${launch.n}`, launch]));
}

/** The expected seconds of any launch. The guess allows for who took part in the last one. */
export function expectation(
  design: FittedDesign,
  stored: readonly Launch[],
): (launch: PlannedLaunch) => number {
  const lasts = lastLaunches(design, stored);
  return (launch) => {
    const last = lasts.get(seriesKey(launch));
    const guess = guessSeconds(launch.implementations, launch, design);
    if (!last) return guess;
    const names = last.traces.length > 0
      ? last.traces.map(({ implementation }) => implementation)
      : entrantsOf(launch, design).map(({ name }) => name);
    return last.seconds * guess / guessSeconds(names, launch, design);
  };
}
