// The order of a race's runs.
import { Random } from "../../base/statistics/random.ts";
import { type RaceDesign, raceRunId, type RunKey } from "./results.ts";

/**
 * The runs that are still to do, in rounds. In a round the solvers take turns on one instance, with
 * one limit and one seed. Their order is shuffled, so that a slow spell of the machine falls on all.
 * Each seed is finished before the next, so that a race which is cut short covers every instance.
 */
export function waitingRounds(design: RaceDesign, isTaken: (id: string) => boolean): RunKey[][] {
  const random = new Random(1), rounds: RunKey[][] = [];
  for (let seed = 1; seed <= design.repeats; seed++) {
    for (const limit of design.limits) {
      for (const { name: instance } of design.instances) {
        const round = design.solvers.map(({ name: solver }) => ({ solver, instance, limit, seed }));
        random.shuffle(round);
        rounds.push(round.filter((key) => !isTaken(raceRunId(key))));
      }
    }
  }
  return rounds.filter(({ length }) => length > 0);
}
