// All the figures of a race, from what is stored.
import type { Objective } from "../../../problem/solutions/costs.ts";
import type { StoredRace, TimeLimit } from "../results.ts";
import { type GapClaim, gapClaims } from "./gap_claims.ts";
import { score, type ScoredInstance, type ScoredRun } from "./scores.ts";
import { byRank, type Standing, standingOf } from "./standings.ts";

/** The runs under one time limit. */
export interface Heat {
  readonly limit: TimeLimit;
  readonly objective: Objective;
  readonly instances: readonly ScoredInstance[];
  /** The best first. */
  readonly standings: readonly (Standing & { readonly claim?: GapClaim })[];
}

export interface RaceSummary extends StoredRace {
  readonly runs: readonly ScoredRun[];
  readonly instances: readonly ScoredInstance[];
  /** The solvers that have runs, in the order in which they were given. */
  readonly solvers: readonly string[];
  readonly baseline: string;
  readonly heats: readonly Heat[];
}

export function summariseRace(
  race: StoredRace,
  wantedBaseline: string = race.design.baseline,
): RaceSummary {
  const { instances, runs } = score(race), entered = new Set(runs.map((run) => run.solver));
  const solvers = race.design.solvers.map(({ name }) => name).filter((name) => entered.has(name));
  const baseline = entered.has(wantedBaseline) ? wantedBaseline : solvers[0];
  const heats = race.design.limits.map((limit) => {
    const bySolver = Map.groupBy(runs.filter((run) => run.limit === limit), (run) => run.solver);
    const standings = solvers.filter((name) => bySolver.has(name))
      .map((name) => standingOf(name, bySolver.get(name)!)).sort(byRank);
    const tried = instances.filter(({ name }) => standings.some((one) => one.results.has(name)));
    return { limit, objective: race.design.objective, standings, instances: tried };
  }).filter(({ standings }) => standings.length > 0);
  const claims = gapClaims(heats.flatMap(({ standings }) => {
    const base = standings.find(({ solver }) => solver === baseline);
    return base ? standings.filter((one) => one !== base).map((one) => [one, base] as const) : [];
  }));
  return {
    ...race,
    runs,
    instances,
    solvers,
    baseline,
    heats: heats.map((heat) => ({
      ...heat,
      standings: heat.standings.map((one) => ({ ...one, claim: claims.get(one) })),
    })),
  };
}
