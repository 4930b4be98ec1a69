// A problem's constraints in the search's units, with every one that it lacks made harmless.
import { least, total } from "../../base/text/lists.ts";
import { wholeScaleOf } from "../../problem/formats/loads.ts";
import { scaledExactly } from "../../problem/formats/stated.ts";
import type { Pair, Roads } from "../../problem/problem.ts";
import type { Network } from "./roads.ts";
import { isTimed, type SearchProblem } from "./search_problem.ts";
import type { Squad } from "./vehicles.ts";

/** Limits are eased by this part, so that 0.1 + 0.2 is in time for 0.3. The judge allows more. */
const EASED = 1 + 2e-13;

/** One kind of load, by vertex. */
export interface LoadNeeds {
  readonly deliveries: Float64Array;
  readonly pickups?: Float64Array;
  /** What a pair puts on board, or as a negative number takes off. */
  readonly ofPairs?: Float64Array;
  /** By squad. */
  readonly capacities: readonly number[];
}

export interface TypeNeeds {
  /** No more than there are customers. */
  readonly count: number;
  readonly start: number;
  readonly end?: number;
  readonly roads: Roads;
  readonly costs: readonly [fixed: number, perLength: number, perTime: number];
  readonly limits: readonly [length: number, travel: number, work: number, duration: number];
  /** With the windows of its depots. */
  readonly shift: readonly [open: number, latestStart: number, close: number];
  readonly allowed?: ReadonlySet<number>;
  readonly reloadDepots: readonly number[];
  readonly maxReloads: number;
}

export interface Needs {
  readonly isTimed: boolean;
  readonly hasBackhauls: boolean;
  readonly pairs: readonly Pair[];
  /** By vertex. */
  readonly open: Float64Array;
  readonly close: Float64Array;
  readonly service: Float64Array;
  /** At least one kind. */
  readonly loads: readonly LoadNeeds[];
  /** By squad. */
  readonly types: readonly TypeNeeds[];
}

export function needsOf(problem: SearchProblem, network: Network, squads: readonly Squad[]): Needs {
  const { n, windows, service } = problem, { timeUnit } = network;
  const times = (values: ArrayLike<number> | undefined, factor: number): Float64Array =>
    Float64Array.from(values ?? new Float64Array(n), (time) => time * factor);
  return {
    isTimed: isTimed(problem),
    pairs: problem.pairs ?? [],
    hasBackhauls: Boolean(problem.pickups && problem.hasBackhauls),
    open: times(windows?.open, timeUnit),
    close: times(windows?.close ?? new Float64Array(n).fill(Infinity), timeUnit * EASED),
    service: times(service, timeUnit),
    loads: problem.deliveries.length > 0
      ? balanced(problem.deliveries.map((_, kind) => wholeLoads(problem, squads, kind)))
      : [{ deliveries: new Float64Array(n), capacities: squads.map(() => 0) }],
    types: squads.map((squad) => typeNeeds(problem, network, squad)),
  };
}

/** Whole numbers add up with no error. */
function wholeLoads(problem: SearchProblem, squads: readonly Squad[], kind: number): LoadNeeds {
  const { n, depotCount, deliveries, pickups, pairs } = problem;
  const ofPairs = pairs && new Float64Array(n);
  for (const { pickup, delivery, amounts } of pairs ?? []) {
    ofPairs![pickup] = amounts[kind];
    ofPairs![delivery] = -amounts[kind];
  }
  const lists = [deliveries[kind], pickups?.[kind], ofPairs].map((list) =>
    list && Float64Array.from(list).fill(0, 0, depotCount)
  );
  const capacities = squads.map(({ type }) => type.capacity[kind]);
  const scale = wholeScaleOf([capacities, ...lists].flatMap((list) => Array.from(list ?? [])));
  return scaledLoads(
    { deliveries: lists[0]!, pickups: lists[1], ofPairs, capacities },
    (amount) => scaledExactly(amount, scale),
  );
}

function scaledLoads(
  { deliveries, pickups, ofPairs, capacities }: LoadNeeds,
  scaled: (amount: number) => number,
): LoadNeeds {
  return {
    deliveries: deliveries.map(scaled),
    pickups: pickups?.map(scaled),
    ofPairs: ofPairs?.map(scaled),
    capacities: capacities.map(scaled),
  };
}

/** Of all that is carried to and from the depot. */
function totalOf({ deliveries, pickups = new Float64Array() }: LoadNeeds): number {
  return total([...deliveries, ...pickups]);
}

/**
 * An excess has one price for all kinds, so they are brought to like sizes. Doubling loses no
 * digit.
 */
function balanced(kinds: readonly LoadNeeds[]): LoadNeeds[] {
  const totals = kinds.map(totalOf), most = Math.max(...totals);
  return kinds.map((kind, i) => {
    let factor = 1;
    while (totals[i] > 0 && 2 * factor * totals[i] <= most) factor *= 2;
    return factor === 1 ? kind : scaledLoads(kind, (amount) => amount * factor);
  });
}

function typeNeeds(problem: SearchProblem, network: Network, { type, count }: Squad): TypeNeeds {
  const { n, windows } = problem, { unit, timeUnit, hasOwnTimes } = network;
  const { start, end, shift, allowed, roads = problem, reloadDepots = [], maxReloads = n } = type;
  const limit = (factor: number, ...limits: (number | undefined)[]): number =>
    least(limits.map((most) => most ?? Infinity)) * factor * EASED;
  const perTime = type.costPerTime * unit / timeUnit, isWaitingPossible = isTimed(problem);
  const close = limit(timeUnit, shift?.close, end === undefined ? end : windows?.close[end]);
  return {
    ...{ count: Math.min(count, n), start, end, roads, allowed, reloadDepots },
    maxReloads: reloadDepots.length > 0 ? Math.min(maxReloads, n) : 0,
    costs: [
      type.fixedCost * unit,
      type.costPerDistance + (hasOwnTimes ? 0 : perTime),
      hasOwnTimes ? perTime : 0,
    ],
    limits: [
      limit(unit * (roads.metric.speed ?? 1), type.maxDistance),
      limit(timeUnit, type.maxTravel),
      limit(timeUnit, type.maxWork, isWaitingPossible ? undefined : type.maxDuration),
      limit(timeUnit, isWaitingPossible ? type.maxDuration : undefined),
    ],
    shift: [
      Math.max(shift?.open ?? 0, windows?.open[start] ?? 0) * timeUnit,
      limit(timeUnit, shift?.latestStart, windows?.close[start]),
      close,
    ],
  };
}
