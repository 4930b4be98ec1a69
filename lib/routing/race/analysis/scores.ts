// The figures of each run of a race: its gap, and its primal integral.
import { greatest } from "../../../base/text/lists.ts";
import { undercutsWithOtherFleet } from "../../../problem/solutions/best_known.ts";
import {
  compareScores,
  formatCost,
  type Objective,
  type Score,
} from "../../../problem/solutions/costs.ts";
import { isOk, type RaceInstance, type RaceRun, type StoredRace } from "../results.ts";

/** For the primal integral, a run starts at this gap, in percent, as DIMACS has it. */
const STARTING_GAP = 10;

/** What gaps are measured from: the best known solution, or else the best that any run found. */
export interface Reference extends Score {
  /** The cost that counts as 100%. It is the reference's own, unless that is 0. */
  readonly scale: number;
}

export interface ScoredInstance extends RaceInstance {
  readonly reference?: Reference;
}

/** An `ok` run has the figures. */
export interface ScoredRun extends RaceRun {
  readonly n?: number;
  /** How many routes it has beyond the reference's, where the fewest vehicles win. Otherwise 0. */
  readonly extraRoutes?: number;
  /** How far its cost lies above the reference's, in percent. */
  readonly excess?: number;
  /** The same, if it has no extra routes. */
  readonly gap?: number;
  readonly primalIntegral?: number;
}

export const scoreOf = ({ cost, routes = 0 }: RaceRun): Score => ({ cost: cost!, routes });

/** Of some `ok` runs. */
export function bestRun<Run extends RaceRun>(
  runs: readonly Run[],
  objective: Objective,
): Run | undefined {
  return runs.toSorted((a, b) => compareScores(scoreOf(a), scoreOf(b), objective))[0];
}

export function excessOf(cost: number, reference: Reference): number {
  return 100 * (cost - reference.cost) / reference.scale;
}

/** The instances that have runs, and their runs, both in the order of the design. */
export function score(
  { design, runs }: StoredRace,
): { instances: ScoredInstance[]; runs: ScoredRun[] } {
  const byInstance = Map.groupBy(runs, (run) => run.instance), { limits, objective } = design;
  const instances = design.instances.filter(({ name }) => byInstance.has(name)).map((instance) =>
    withReference(instance, byInstance.get(instance.name)!.filter(isOk), objective)
  );
  const solvers = design.solvers.map(({ name }) => name);
  const byDesign = (a: RaceRun, b: RaceRun): number =>
    limits.indexOf(a.limit) - limits.indexOf(b.limit) ||
    solvers.indexOf(a.solver) - solvers.indexOf(b.solver) || a.seed - b.seed;
  const figuresOf = (run: RaceRun, reference: Reference): Partial<ScoredRun> => {
    const extraRoutes = objective === "vehicles" ? run.routes! - reference.routes : 0;
    const excess = excessOf(run.cost!, reference), gap = extraRoutes === 0 ? excess : undefined;
    return { extraRoutes, excess, gap, primalIntegral: primalIntegral(run, reference) };
  };
  return {
    instances,
    runs: instances.flatMap(({ name, n, reference }) =>
      byInstance.get(name)!.sort(byDesign)
        .map((run) => ({ ...run, n, ...isOk(run) && figuresOf(run, reference!) }))
    ),
  };
}

function withReference(
  stored: RaceInstance,
  runs: readonly RaceRun[],
  objective: Objective,
): ScoredInstance {
  const scores = runs.map(scoreOf), costs = scores.map(({ cost }) => cost);
  const instance = { ...stored, isUnrounded: stored.isUnrounded ?? !costs.every(Number.isInteger) };
  const asReference = (best: Score): Reference => ({
    ...best,
    scale: Math.abs(best.cost) || greatest([0, ...costs.map(Math.abs)]) || 1,
  });
  const best = bestRun(runs, objective), ofRuns = best && asReference(scoreOf(best));
  const { bestKnown: cost, bestKnownRoutes: routes = Infinity, isCountFixed } = instance;
  if (cost === undefined) return { ...instance, reference: ofRuns };
  const [rival] = scores.filter((own) =>
    undercutsWithOtherFleet(own, { cost, routes, isCountFixed })
  )
    .sort((a, b) => a.cost - b.cost);
  if (!rival || objective === "vehicles") {
    return { ...instance, reference: asReference({ cost, routes }) };
  }
  const bestKnownCaveat = `costs ${formatCost(cost, instance)} on ${routes} routes. Runs were ` +
    `shorter, down to ${formatCost(rival.cost, instance)} on ${rival.routes} routes, but with ${
      rival.routes > routes ? "more" : "fewer"
    } ` +
    `routes that is no record (see --vehicles)`;
  return { ...instance, bestKnown: undefined, bestKnownCaveat, reference: ofRuns };
}

/** The gap of the best cost so far, averaged over the time limit. */
function primalIntegral(
  { improvements, seconds }: RaceRun,
  reference: Reference,
): number | undefined {
  if (!improvements) return undefined;
  let area = 0, time = 0, gap = STARTING_GAP;
  for (const [arrival, cost] of improvements) {
    area += gap * (arrival - time);
    time = arrival;
    gap = Math.min(gap, excessOf(cost, reference));
  }
  return (area + gap * (seconds - time)) / seconds;
}
