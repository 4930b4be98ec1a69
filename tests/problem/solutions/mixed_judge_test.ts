// The judge against a naive one, on problems that combine every feature.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../../../lib/base/statistics/random.ts";
import { verifyRoutes } from "../../../mod.ts";
import {
  drive,
  earliestStart,
  LIMITS,
  type MixedCase,
  naiveVerdict,
  usage,
  type Van,
} from "../../support/naive_judge.ts";

const NEVER = 2000;

/** Random routes, and the tightest problem that they still solve. */
function tightCase(random: Random): MixedCase {
  const depotCount = 1 + random.below(3),
    kinds = 1 + random.below(2),
    hasBackhauls = random.below(2) > 0;
  const roles = Array<string>(depotCount).fill("depot"),
    add = (role: string) => roles.push(role) - 1;
  const some = <T>(count: number, make: () => T) => Array.from({ length: count }, make);
  const amount = () => 1 + random.below(9), anyDepot = () => random.below(depotCount);
  const pairs: MixedCase["pairs"] = [], groups: number[][] = [];
  const routes = some(2 + random.below(2), () => {
    const trips = some(1 + random.below(3), () => [
      ...some(1 + random.below(2), () => add("delivery")),
      ...some(1 + random.below(2), () => add(hasBackhauls ? "pickup" : "both")),
    ]);
    groups.push([trips[0][0], add("delivery")]);
    const stops = trips.flatMap((trip, i) => i > 0 ? [anyDepot(), ...trip] : trip);
    const [pickup, delivery] = [add("pair"), add("pair")], first = random.below(stops.length);
    pairs.push({ pickup, delivery, amounts: some(kinds, amount) });
    return stops.toSpliced(first + random.below(stops.length - first + 1), 0, delivery).toSpliced(
      first,
      0,
      pickup,
    );
  });
  const optional = [routes[1].find((v) => /pickup|both/.test(roles[v])), add("delivery")];
  const each = <T>(make: (v: number) => T) => roles.map((_, v) => make(v));
  const matrix = () => each((from) => each((to) => from === to ? 0 : amount()));
  const amounts = (role: RegExp) =>
    some(kinds, () => each((v) => role.test(roles[v]) ? amount() : 0));
  const one: MixedCase = {
    ...{ n: roles.length, depotCount, routes, pairs, groups, hasBackhauls, vans: [] },
    ...{ distances: matrix(), times: matrix(), service: each(() => random.below(4)) },
    ...{ deliveries: amounts(/delivery|both/), pickups: amounts(/pickup|both/) },
    open: each((v) => random.below(v < depotCount ? 20 : 150)),
    close: each(() => NEVER),
    releases: each((v) => v >= depotCount && random.below(4) === 0 ? random.below(100) : 0),
    prizes: each((v) => optional.includes(v) ? 10 * amount() : 0),
  };
  routes.splice(2, 0, []);
  one.vans = routes.map((stops, index) => ({
    ...{ start: anyDepot(), end: random.below(4) > 0 ? anyDepot() : undefined },
    ...{ fixedCost: 100 * index + amount(), costPerDistance: amount() },
    shift: { open: random.below(30), latestStart: NEVER, close: NEVER },
    allowed: new Set(stops),
    reloadDepots: stops.filter((stop) => stop < depotCount),
  } as Van));
  one.vans.forEach((van, i) => {
    const { arrivals, end } = drive(one, van, routes[i], earliestStart(one, van, routes[i]));
    van.shift.close = end;
    for (const [v, time] of arrivals) {
      if (v >= depotCount) {
        one.close[v] = Math.max(one.open[v], time + random.below(3) * random.below(40));
      }
    }
  });
  one.vans.forEach((van, i) => Object.assign(van, usage(one, van, routes[i])));
  return one;
}

const OF_ALL_ROUTES = ["missing", "group", "pair", "vehicles"];

function realVerdict(one: MixedCase) {
  const { cost, feasible, violations } = verifyRoutes({
    ...one,
    metric: { between: (from, to) => one.distances[from][to] },
    travelTime: (from, to) => one.times[from][to],
    windows: one,
    vehicleTypes: one.vans.map((van) => ({ ...van, count: 1, costPerTime: 0 })),
  }, one.routes);
  const all = new Set(
    violations.map(({ kind, route }) => OF_ALL_ROUTES.includes(kind) ? kind : `${kind} ${route}`),
  );
  assert.equal(feasible, all.size === 0);
  const faults = [...all].filter((fault) =>
    !/^limit/.test(fault) || !all.has(fault.replace("limit", "window"))
  );
  return { cost, faults: faults.sort() };
}

function take({ routes }: MixedCase, customer: number) {
  for (const stops of routes) {
    if (stops.includes(customer)) stops.splice(stops.indexOf(customer), 1);
  }
  return customer;
}

type Damage = (one: MixedCase, random: Random) => unknown;

/** Each does the least harm that must cause its fault. */
const DAMAGES: [fault: string, damage: Damage][] = [
  ["capacity 1", ({ vans: [{ capacity }] }, random) => capacity[random.below(capacity.length)]--],
  ...LIMITS.map((limit): [string, Damage] => ["limit 1", ({ vans }) => vans[0][limit]--]),
  ["window 1", ({ vans }) => vans[0].shift.close--],
  [
    "window 1",
    (one) => one.vans[0].shift.latestStart = earliestStart(one, one.vans[0], one.routes[0]) - 1,
  ],
  ["window 1", ({ releases, close, groups: [[v]] }) => releases[v] = close[v]],
  ["window 1", ({ service, close, vans, groups: [[v]] }) => service[vans[0].start] = close[v]],
  ["not-allowed 1", ({ vans, groups }) => vans[0].allowed.delete(groups[0][0])],
  ["reload 1", ({ routes, vans }) => routes[0].splice(1, 0, vans[0].start)],
  ["pair", (one) => one.routes[0].unshift(take(one, one.pairs[0].delivery))],
  ["pair", (one) => one.routes[1].push(take(one, one.pairs[0].delivery))],
  ["group", (one) => take(one, one.groups[0][0])],
  ["group", (one) => one.routes[1].push(take(one, one.groups[0][1]))],
  ["missing", (one) => take(one, one.groups[0][0] + 1)],
  ["vehicles", (one) => one.routes.push([take(one, one.groups[0][0])])],
  [
    "backhaul 1",
    (one) =>
      one.routes[0].splice(1, 0, take(one, one.pickups[0].findIndex(Boolean))) &&
      one.routes[0].splice(2, 0, take(one, one.groups[0][0])),
  ],
];

/** The judge takes a depot at the end of a route for its own, so none is left there. */
function withoutDepotsAtEnds(one: MixedCase) {
  for (const stops of one.routes) {
    while (stops[0] < one.depotCount) stops.shift();
    while (stops.at(-1)! < one.depotCount) stops.pop();
  }
  return one;
}

const moveCustomer: Damage = (one, random) => {
  const stops = one.routes[random.below(one.routes.length)];
  const customer = take(one, one.depotCount + random.below(one.n - one.depotCount));
  stops.splice(random.below(stops.length + 1), 0, customer);
};

const SEEDS = fc.integer({ min: 0, max: 2 ** 31 - 2 });

Deno.test("routes that only just solve a mixed problem pass, and each least damage is found", async () => {
  await fc.assert(
    fc.property(SEEDS, (seed) => {
      const sound = tightCase(new Random(seed));
      assert.deepEqual(realVerdict(sound), { cost: naiveVerdict(sound).cost, faults: [] });
      for (const [fault, damage] of DAMAGES) {
        const one = structuredClone(sound);
        if (fault.startsWith("backhaul") && !one.hasBackhauls) continue;
        damage(one, new Random(seed));
        const verdict = realVerdict(withoutDepotsAtEnds(one));
        assert.deepEqual(verdict, naiveVerdict(one), `${damage}`);
        assert.ok(verdict.faults.includes(fault), `${damage}`);
      }
    }),
    { numRuns: 200 },
  );
});

Deno.test("mixed problems with many faults at once get the naive judge's verdict and cost", async () => {
  const harms = DAMAGES.filter(([fault]) => fault !== "missing").map(([, damage]) => damage);
  const damages = fc.array(fc.oneof(fc.constantFrom(...harms), fc.constant(moveCustomer)), {
    maxLength: 5,
  });
  await fc.assert(
    fc.property(SEEDS, damages, (seed, chosen) => {
      const random = new Random(seed), one = tightCase(random);
      for (const damage of chosen) damage(one, random);
      assert.deepEqual(realVerdict(withoutDepotsAtEnds(one)), naiveVerdict(one));
    }),
    { numRuns: 1000 },
  );
});
