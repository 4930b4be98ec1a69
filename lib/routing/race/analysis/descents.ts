// How the gap of solvers that print as they go falls during a run.
import { mean } from "simple-statistics";
import { excessOf, type Reference, type ScoredInstance, type ScoredRun } from "./scores.ts";
import type { Standing } from "./standings.ts";
import type { Heat } from "./summary.ts";

/** The times that are looked at go up evenly on a logarithmic scale, to the whole limit. */
const STEPS = 80;
const LEAST_SHARE = 0.01;

/** The instances on which every solver that solved any has a gap. Only on those can means be compared. */
export function sharedInstances(heats: readonly Heat[]): ScoredInstance[] {
  const solved = heats.flatMap(({ standings }) => standings).map(({ solved }) => new Set(solved));
  return heats[0].instances.filter(({ name }) =>
    solved.some((own) => own.has(name)) && solved.every((own) => own.size === 0 || own.has(name))
  );
}

export function meanGapOn({ results }: Standing, instances: readonly ScoredInstance[]): number {
  return mean(instances.map(({ name }) => results.get(name)!.meanGap!));
}

/** NaN before the run has routes. */
function gapAfter(
  { improvements = [], seconds }: ScoredRun,
  share: number,
  reference: Reference,
): number {
  const last = improvements.findLast(([arrival]) => arrival <= share * seconds);
  return last ? excessOf(last[1], reference) : NaN;
}

/**
 * The mean gap at shares of the time limit, from when every feasible run has routes. It ends with
 * the routes that counted, which are all that a solver has that only writes a file.
 */
export function descentOf(
  standing: Standing,
  instances: readonly ScoredInstance[],
): { share: number; gap: number }[] {
  const shares = Array.from({ length: STEPS }, (_, i) => LEAST_SHARE ** (1 - i / STEPS));
  const early = shares.map((share) => ({
    share,
    gap: mean(instances.map(({ name, reference }) => {
      const runs = standing.results.get(name)!.runs.filter(({ gap }) => gap !== undefined);
      return mean(runs.map((run) => gapAfter(run, share, reference!)));
    })),
  }));
  return [...early.filter(({ gap }) => !Number.isNaN(gap)), {
    share: 1,
    gap: meanGapOn(standing, instances),
  }];
}
