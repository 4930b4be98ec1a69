// Where one seed takes seconds, the usual warm-up would cost the pacer a seed for each slice of the
// others. In a brief launch, each process warms up alone instead, on the seeds of its cold pass.
import { totals } from "../results/launch.ts";
import type { Entrant } from "./entrant.ts";

/** It ends at this many CPU seconds, so a longer cold pass is all of it. */
export const BRIEF_WARM_UP_SECONDS = 2;
const SLICE = { seconds: 0.05, mostTimes: 200 };
const MOST_SLICES = 60;

/** Its checksums are not judged here, since the measured rounds follow. */
export async function warmUpAlone(entrant: Entrant, pacer: Entrant): Promise<void> {
  const [{ count }] = entrant.warmUp;
  const mostSeconds = Math.max(BRIEF_WARM_UP_SECONDS, entrant.leastWarmUp);
  if (entrant.runner.isPrecompiled) entrant.settling = "settled";
  while (entrant.settling === "warming") {
    if (totals(entrant.warmUp).seconds >= mostSeconds || entrant.warmUp.length > MOST_SLICES) {
      entrant.settling = "capped";
      return;
    }
    const fitting = Math.floor(SLICE.seconds / (count * entrant.secondsPerSeed));
    const times = Math.min(SLICE.mostTimes, Math.max(1, fitting));
    const answer = await entrant.solve({ first: 0, count }, times);
    if (!answer) return;
    entrant.warmUp.push({
      first: 0,
      count: times * count,
      seconds: answer.time,
      pacerSeconds: times * pacer.firstPass.time,
      otherThreadSeconds: answer.otherThreadSeconds,
    });
    entrant.judgeWarmUp(entrant === pacer);
  }
}
