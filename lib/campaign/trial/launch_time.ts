// How long a launch should take, from the speed of each implementation in it.
import { BRIEF_WARM_UP_SECONDS } from "../../runners/brief_warm_up.ts";
import { total } from "../../text/lists.ts";

/** The seeds that a process solves besides its cold pass, where seeds are too long to share a slice. */
const SEEDS = { precompiled: 8, other: 10, pacer: 20, brief: 1, briefWarmUp: 1.5 };
const MEASURED_SECONDS = 1.6;

export interface Pace {
  readonly name: string;
  /** Seconds. */
  readonly perSeed: number;
  /** For starting, and for the warm-up that short seeds take. */
  readonly startSeconds: number;
  readonly isPrecompiled?: boolean;
}

export interface LaunchShape {
  readonly pacer?: string;
  readonly coldSeeds: number;
  /** The cold one, and any untimed ones before it. */
  readonly passes: number;
  readonly isCold: boolean;
  readonly isBrief?: boolean;
  readonly timeout?: number;
}

export function launchSeconds(paces: readonly Pace[], shape: LaunchShape): number {
  const { pacer, coldSeeds, passes, isCold, isBrief, timeout = Infinity } = shape;
  const secondsOf = ({ name, perSeed, startSeconds, isPrecompiled }: Pace): number => {
    const cold = perSeed * coldSeeds * passes;
    if (cold >= timeout || isCold) return Math.min(timeout, startSeconds + cold);
    const warmsUp = !isPrecompiled && cold < BRIEF_WARM_UP_SECONDS;
    const seeds = isBrief
      ? SEEDS.brief + (warmsUp ? SEEDS.briefWarmUp : 0)
      : SEEDS[name === pacer ? "pacer" : isPrecompiled ? "precompiled" : "other"];
    return startSeconds + cold + seeds * perSeed;
  };
  return total(paces.map(secondsOf)) + (isCold ? 0 : MEASURED_SECONDS);
}
