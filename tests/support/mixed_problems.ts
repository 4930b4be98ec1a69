// Random problems that combine the model's features, and their optimum by trying everything.
import type { Random } from "../../lib/base/statistics/random.ts";
import { USUAL_VEHICLES } from "../../lib/problem/fleet.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "../../lib/problem/formats/distance_rules.ts";
import { pointMetric } from "../../lib/problem/metric.ts";
import type { Problem, VehicleType } from "../../lib/problem/problem.ts";
import { costOf, type Objective } from "../../lib/problem/solutions/costs.ts";
import { judge } from "../../lib/problem/solutions/judge.ts";
import type { SearchProblem } from "../../lib/routing/search/search_problem.ts";
import { listOf } from "./constrained.ts";

/** Each feature is in about a quarter of them. */
export function mixedProblem(random: Random, customerCount: number): SearchProblem {
  const often = () => random.below(4) === 0,
    from = (least: number, most: number) => least + random.below(most - least + 1);
  const maybe = <T>(make: () => T) => often() ? make() : undefined;
  const depotCount = often() ? 2 : 1,
    n = depotCount + customerCount,
    customers = listOf(customerCount, (i) => depotCount + i);
  const byCustomer = (make: (v: number) => number) =>
    listOf(n, (v) => v < depotCount ? 0 : make(v));
  const points = listOf(n, () => [random.below(60), random.below(60), 0] as const);
  const plane = pointMetric(points, ROUNDED_EUCLIDEAN_RULE);
  const matrix = (lacksRoads = false) => {
    const rows = listOf(
      n,
      (a) =>
        listOf(
          n,
          (b) =>
            a === b
              ? 0
              : lacksRoads && random.below(6) === 0
              ? Infinity
              : plane.between(a, b) + random.below(12),
        ),
    );
    return (a: number, b: number) => rows[a][b];
  };
  const isMatrix = often(), metric = isMatrix ? { between: matrix(often()), scale: 1 } : plane;

  const shuffled = [...customers];
  random.shuffle(shuffled);
  const kinds = often() ? 2 : 1;
  const pairs = maybe(() =>
    listOf(
      from(1, customerCount >> 1),
      (i) => ({
        pickup: shuffled[2 * i],
        delivery: shuffled[2 * i + 1],
        amounts: listOf(kinds, () => from(1, 6)),
      }),
    )
  );
  const isPaired = (v: number) =>
    pairs?.some(({ pickup, delivery }) => v === pickup || v === delivery);
  const hasPickups = often(), hasBackhauls = hasPickups && random.below(2) === 0;
  const sends = listOf(n, () => hasPickups && random.below(3) === 0);
  const amounts = (isZero: (v: number) => unknown) =>
    listOf(kinds, () => byCustomer((v) => isPaired(v) || isZero(v) ? 0 : from(1, 6)));
  const open = listOf(n, (v) => v < depotCount ? random.below(10) : random.below(120));

  const isMixed = often(), [hasCosts, hasSites, hasTrips, hasEnds, hasShifts] = listOf(5, often);
  const limits = (["maxDistance", "maxTravel", "maxWork", "maxDuration"] as const).filter(() =>
    random.below(8) === 0
  );
  const vehicles = Math.ceil(customerCount / 3);
  const vehicleTypes = listOf(
    isMixed || hasSites || depotCount > 1 ? from(2, 3) : 1,
    (i): VehicleType => ({
      ...USUAL_VEHICLES,
      count: from(1, 2) * (customerCount > 6 ? vehicles : 1) + (isMixed ? 0 : 1),
      capacity: listOf(kinds, () => isMixed ? from(6, 20) : 12),
      start: i % depotCount,
      end: !hasEnds ? i % depotCount : random.below(2) === 0 ? undefined : random.below(depotCount),
      ...hasCosts &&
        { fixedCost: random.below(60), costPerDistance: from(1, 3), costPerTime: random.below(2) },
      ...hasSites && { allowed: new Set(customers.filter(() => random.below(4) > 0)) },
      ...hasTrips && {
        count: vehicles,
        capacity: listOf(kinds, () => 8),
        reloadDepots: [random.below(depotCount)],
        maxReloads: from(1, 2),
      },
      ...hasShifts &&
        { shift: { open: random.below(30), latestStart: from(30, 90), close: from(180, 300) } },
      ...isMatrix && isMixed && i > 0 && { roads: { metric: { between: matrix() } } },
      ...Object.fromEntries(limits.map((limit) => [limit, from(110, 200)])),
    }),
  );
  return {
    ...{ n, depotCount, metric, vehicleTypes, pairs, hasBackhauls },
    travelTime: isMatrix && random.below(2) === 0 ? matrix() : undefined,
    maxRoutes: random.below(8) === 0 ? vehicles + random.below(2) : undefined,
    deliveries: amounts((v) => hasBackhauls && sends[v]),
    pickups: hasPickups ? amounts((v) => !sends[v]) : undefined,
    windows: random.below(3) === 0
      ? { open, close: open.map((time, v) => time + (v < depotCount ? 300 : from(30, 130))) }
      : undefined,
    service: maybe(() => listOf(n, () => random.below(12))),
    releases: maybe(() => byCustomer(() => random.below(50))),
    prizes: maybe(() => byCustomer(() => random.below(4) === 0 ? 0 : from(10, 70))),
    groups: maybe(() =>
      listOf(
        from(1, 2),
        () => [...new Set(listOf(3, () => customers[random.below(customerCount)]))],
      )
    ),
  };
}

/** Every order of every choice of customers, with reloads anywhere among them. */
function* stopLists(
  { n, depotCount }: Problem,
  type: VehicleType,
  stops: number[] = [],
  reloads = type.maxReloads ?? 2,
): Generator<number[]> {
  yield stops;
  for (const v of listOf(n, (v) => v)) {
    const isReload = v < depotCount;
    if (isReload ? reloads > 0 && type.reloadDepots?.includes(v) : !stops.includes(v)) {
      yield* stopLists(
        { n, depotCount } as Problem,
        type,
        [...stops, v],
        reloads - Number(isReload),
      );
    }
  }
}

/** The cheapest feasible route of a type for each set of customers, which is given by its bits. */
function cheapestRoutes(problem: Problem, type: VehicleType) {
  const alone = { ...problem, vehicleTypes: [type], prizes: undefined, groups: undefined };
  const cheapest = new Map<number, number>();
  for (const stops of stopLists(problem, type)) {
    const bits = stops.reduce((all, v) => v < problem.depotCount ? all : all | 1 << v, 0);
    const routes = [[type.start, ...stops, type.end ?? type.start]], cost = costOf(alone, routes);
    if (bits === 0 || cost >= (cheapest.get(bits) ?? Infinity)) continue;
    if (
      problem.pairs?.some(({ pickup, delivery }) => (bits >> pickup & 1) !== (bits >> delivery & 1))
    ) continue;
    if (judge(alone, { routes }).violations.every(({ kind }) => kind === "missing")) {
      cheapest.set(bits, cost);
    }
  }
  return cheapest;
}

/** Nothing if the problem is impossible. */
export function optimumOf(problem: Problem, objective: Objective = "cost") {
  const { n, depotCount, prizes, groups = [], maxRoutes = Infinity } = problem;
  let partials = [{ bits: 0, routes: 0, cost: 0 }];
  for (const type of problem.vehicleTypes) {
    const cheapest = [...cheapestRoutes(problem, type)];
    for (let vehicle = 0; vehicle < Math.min(type.count, n); vehicle++) {
      const longer = partials.flatMap((one) =>
        cheapest.filter(([bits]) => !(bits & one.bits)).map(([bits, cost]) => ({
          bits: bits | one.bits,
          routes: one.routes + 1,
          cost: one.cost + cost,
        }))
      );
      const dearestFirst = [...partials, ...longer].sort((a, b) => b.cost - a.cost);
      partials = [
        ...new Map(dearestFirst.map((one) => [`${one.bits} ${one.routes}`, one])).values(),
      ];
    }
  }
  return partials.flatMap(({ bits, routes, cost }) => {
    const left = listOf(n, (v) => v).filter((v) => v >= depotCount && !(bits >> v & 1));
    const isWhole = left.every((v) => prizes?.[v] || groups.flat().includes(v)) &&
      groups.every((members) => members.filter((v) => bits >> v & 1).length === 1);
    return isWhole && routes <= maxRoutes
      ? [{ routes, cost: left.reduce((sum, v) => sum + (prizes?.[v] ?? 0), cost) }]
      : [];
  }).sort((a, b) => (objective === "vehicles" && a.routes - b.routes) || a.cost - b.cost).at(0);
}
