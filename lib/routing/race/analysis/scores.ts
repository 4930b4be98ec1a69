// The figures of each run of a race: its gap, and its primal integral.
import { least } from "../../../base/text/lists.ts";
import { undercutsWithMoreRoutes } from "../../../problem/solutions/best_known.ts";
import { formatCost, gapOf } from "../../../problem/solutions/costs.ts";
import { isOk, type RaceInstance, type RaceRun, type StoredRace } from "../results.ts";

/** For the primal integral, a run starts at this multiple of the reference, as DIMACS has it. */
const STARTING_FACTOR = 1.1;

export interface ScoredInstance extends RaceInstance {
  /** What gaps are measured from: the best known cost, or else the best that any run found. */
  readonly reference?: number;
}

export interface ScoredRun extends RaceRun {
  readonly n: number;
  readonly gap?: number;
  readonly primalIntegral?: number;
}

/** The instances that have runs, and their runs, both in the order of the design. */
export function score(
  { design, runs }: StoredRace,
): { instances: ScoredInstance[]; runs: ScoredRun[] } {
  const byInstance = Map.groupBy(runs, (run) => run.instance);
  const instances = design.instances.filter(({ name }) => byInstance.has(name)).map((instance) =>
    withReference(instance, byInstance.get(instance.name)!.filter(isOk))
  );
  const solvers = design.solvers.map(({ name }) => name), { limits } = design;
  const byDesign = (a: RaceRun, b: RaceRun): number =>
    limits.indexOf(a.limit) - limits.indexOf(b.limit) ||
    solvers.indexOf(a.solver) - solvers.indexOf(b.solver) || a.seed - b.seed;
  return {
    instances,
    runs: instances.flatMap(({ name, n, reference }) =>
      byInstance.get(name)!.sort(byDesign).map((run) => ({
        ...run,
        n,
        ...isOk(run) &&
          { gap: gapOf(run.cost!, reference!), primalIntegral: primalIntegral(run, reference!) },
      }))
    ),
  };
}

function withReference(instance: RaceInstance, runs: readonly RaceRun[]): ScoredInstance {
  const scores = runs.map((run) => ({ cost: run.cost!, routes: run.routes! }));
  const best = scores.length > 0 ? least(scores.map(({ cost }) => cost)) : undefined;
  const { bestKnown: cost, bestKnownRoutes: routes = Infinity } = instance;
  if (cost === undefined) return { ...instance, reference: best };
  const [rival] = scores.filter((own) => undercutsWithMoreRoutes(own, { cost, routes }))
    .sort((a, b) => a.cost - b.cost);
  if (!rival) return { ...instance, reference: cost };
  const bestKnownCaveat = `costs ${formatCost(cost, instance)} on ${routes} routes. Runs were ` +
    `shorter, down to ${
      formatCost(rival.cost, instance)
    } on ${rival.routes} routes, but with more ` +
    `routes that is no record (see --vehicles)`;
  return { ...instance, bestKnown: undefined, bestKnownCaveat, reference: best };
}

/** The gap of the best cost so far, averaged over the time limit. */
function primalIntegral({ improvements, seconds }: RaceRun, reference: number): number | undefined {
  if (!improvements) return undefined;
  let area = 0, time = 0, best = STARTING_FACTOR * reference;
  for (const [arrival, cost] of improvements) {
    area += best * (arrival - time);
    time = arrival;
    best = Math.min(best, cost);
  }
  return gapOf((area + best * (seconds - time)) / seconds, reference);
}
