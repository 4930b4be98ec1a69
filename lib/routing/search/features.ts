// What a problem has, as far as the search has code for it. The code for the rest is left out.
import type { Needs } from "./needs.ts";
import type { Network } from "./roads.ts";
import type { SearchProblem } from "./search_problem.ts";

export interface Traits {
  readonly problem: SearchProblem;
  readonly network: Network;
  readonly needs: Needs;
  /** Whether the search checks its own arithmetic, which is slow. */
  readonly isAudited?: boolean;
}

/** In the order of `Feature` in assembly/features.ts. */
const FEATURES: Readonly<Record<string, (traits: Traits) => unknown>> = {
  /** Distances are straight lines between places at one height. The search is fastest there. */
  plane: ({ network }) => network.isPlane,
  matrix: ({ network }) => network.profiles.length > 0,
  /** Each arc is as long, and as quick, as the way back. */
  symmetry: ({ network }) => network.isSymmetric,
  missingRoads: ({ network }) => network.lacksRoads,
  /** Travel times do not follow from the distances. */
  ownTimes: ({ network }) => network.hasOwnTimes,
  /** A route may end elsewhere than it starts. */
  otherEnds: ({ needs }) => needs.types.some(({ start, end }) => start !== end),
  types: ({ needs }) => needs.types.length > 1,
  costs: ({ needs }) =>
    needs.types.some(({ costs: [fixed, perLength] }) => fixed || perLength !== 1),
  windows: ({ needs }) => needs.isTimed,
  limits: ({ needs }) => needs.types.some(({ limits }) => limits.slice(0, 3).some(Number.isFinite)),
  duration: ({ needs }) => needs.types.some(({ limits: [, , , duration] }) => duration < Infinity),
  releases: ({ problem }) => problem.releases,
  pickups: ({ problem }) => problem.pickups,
  kinds: ({ needs }) => needs.loads.length > 1,
  backhauls: ({ needs }) => needs.hasBackhauls,
  pairs: ({ problem }) => problem.pairs,
  trips: ({ needs }) => needs.types.some(({ maxReloads }) => maxReloads > 0),
  sites: ({ needs }) => needs.types.some(({ allowed }) => allowed),
  prizes: ({ problem }) => problem.prizes,
  groups: ({ problem }) => problem.groups,
  audit: ({ isAudited }) => isAudited,
};

/** A bit for each. */
export function featuresOf(traits: Traits): number {
  return Object.values(FEATURES).reduce((bits, isIn, i) => isIn(traits) ? bits | 1 << i : bits, 0);
}
