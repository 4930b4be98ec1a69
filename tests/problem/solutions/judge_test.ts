// The judge against a naive one, which counts in whole tenths and so has no rounding to get wrong.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../../../lib/base/statistics/random.ts";
import { agreementOf } from "../../../lib/problem/solutions/stated_cost.ts";
import { verifyRoutes } from "../../../mod.ts";

const sum = (terms: number[]) => terms.reduce((a, b) => a + b, 0);

/** Random routes, and the tightest problem that they still solve. All amounts are in tenths. */
function tightCase(random: Random) {
  const n = 4 + random.below(12),
    each = <T>(make: (v: number) => T) => [...Array(n).keys()].map(make);
  const d = each((from) => each((to) => from === to ? 0 : 1 + random.below(999)));
  const amounts = () => each((v) => v && 1 + random.below(99));
  const demands = amounts(), service = amounts(), open = each(() => random.below(1500));
  const routes: number[][] = [[], []];
  for (let v = 1; v < n; v++) {
    if (random.below(5) === 0) routes.push([]);
    const route = routes[v <= 2 ? v - 1 : random.below(routes.length)];
    route.splice(random.below(route.length + 1), 0, v);
  }
  const used = routes.filter((route) => route.length > 0), close = [...open];
  const costOf = (route: number[]) => sum([0, ...route].map((v, i) => d[v][route[i] ?? 0]));
  for (const route of used) {
    let time = open[0];
    [...route, 0].forEach((v, i) => {
      time = Math.max(time + d[route[i - 1] ?? 0][v], open[v]);
      close[v] = Math.max(close[v], time);
      time += service[v];
    });
  }
  const most = (of: (route: number[]) => number) => Math.max(...used.map(of));
  return {
    ...{ n, d, demands, service, open, close, routes },
    capacity: most((route) => sum(route.map((v) => demands[v]))),
    limit: most((route) => costOf(route) + sum(route.map((v) => service[v]))),
    vehicles: used.length,
    stated: sum(used.map(costOf)),
  };
}
type Case = ReturnType<typeof tightCase>;

/** Each violation as "kind route customer size", and the cost. */
function naiveJudge(one: Case) {
  const found: string[] = [], seen = new Set<number>();
  const add = (kind: string, route?: number, customer?: number, tenths?: number) =>
    found.push([kind, route, customer, tenths].join(" "));
  let cost = 0;
  one.routes.forEach((stops, index) => {
    const route = index + 1;
    let at = 0, load = 0, busy = 0, time = one.open[0];
    for (const v of [...stops, 0]) {
      if (v < 0 || v >= one.n) {
        add("unknown", route, v);
        continue;
      }
      if (v > 0 && seen.has(v)) add("repeated", route, v);
      seen.add(v);
      const travel = one.d[at][v];
      cost += travel, time += travel, load += one.demands[v], busy += travel + one.service[v];
      if (travel === Infinity) add("no-road", route, v || undefined);
      if (time > one.close[v] && time < Infinity) {
        add("window", route, v || undefined, time - one.close[v]);
      }
      time = Math.max(time, one.open[v]) + one.service[v], at = v;
    }
    if (load > one.capacity) add("capacity", route, undefined, load - one.capacity);
    if (busy > one.limit && busy < Infinity) add("limit", route, undefined, busy - one.limit);
  });
  for (let v = 1; v < one.n; v++) if (!seen.has(v)) add("missing", undefined, v);
  const spare = one.vehicles - one.routes.filter((stops) => stops.length > 0).length;
  if (spare < 0) add("vehicles", undefined, undefined, -10 * spare);
  const feasible = found.length === 0;
  if (cost < Infinity && cost !== one.stated && !found.some((text) => /^unknown/.test(text))) {
    add("cost", undefined, undefined, one.stated - cost);
  }
  return { feasible, cost: cost / 10, found: found.sort() };
}

function realJudge(one: Case) {
  const units = (tenths: number[]) => tenths.map((value) => value / 10);
  const { feasible, cost, violations } = verifyRoutes(one.d.map(units), one.routes, {
    capacity: one.capacity / 10,
    demands: units(one.demands),
    windows: { open: units(one.open), close: units(one.close), service: units(one.service) },
    maxDuration: one.limit / 10,
    vehicles: one.vehicles,
    statedCost: (one.stated / 10).toFixed(1),
  });
  const found = violations.map(({ kind, route, customer, size }) =>
    [kind, route, customer, size && Math.round(10 * size)].join(" ")
  );
  return { feasible, cost, found: found.sort() };
}

/** Each does the least harm that must cause its kind of violation. */
const DAMAGES: Record<string, (one: Case, random: Random) => unknown> = {
  missing: ({ routes }) => routes[0].pop(),
  repeated: ({ routes }, random) => routes[random.below(2)].push(routes[0][0] ?? 1),
  unknown: ({ n, routes }, random) => routes[1].splice(1, 0, random.below(2) ? n : -1),
  capacity: (one) => one.capacity--,
  window: (one) => one.close[0]--,
  limit: (one) => one.limit--,
  vehicles: (one) => one.vehicles = Math.max(1, one.vehicles - 1),
  "no-road": ({ d, routes }, random) => {
    const [from, to] = random.below(2) ? [0, routes[1][0]] : [routes[1].at(-1)!, 0];
    if (d[from]?.[to]) d[from][to] = Infinity;
  },
  cost: (one, random) => one.stated += random.below(2) ? 1 : -1,
};

function moveCustomer({ routes }: Case, random: Random) {
  const from = routes[random.below(routes.length)], to = routes[random.below(routes.length)];
  to.splice(random.below(to.length + 1), 0, ...from.splice(random.below(from.length + 1), 1));
}

const SEEDS = fc.integer({ min: 0, max: 2 ** 31 - 2 });

Deno.test("routes that only just keep every constraint pass, and the least damage is found", async () => {
  await fc.assert(
    fc.property(SEEDS, (seed) => {
      const sound = tightCase(new Random(seed));
      assert.deepEqual(realJudge(sound), { feasible: true, cost: sound.stated / 10, found: [] });
      for (const [kind, damage] of Object.entries(DAMAGES)) {
        const one = structuredClone(sound);
        damage(one, new Random(seed));
        if (Math.max(...one.demands) > one.capacity) continue;
        const verdict = realJudge(one);
        assert.deepEqual(verdict, naiveJudge(one));
        assert.ok(verdict.found.some((text) => text.startsWith(kind)), kind);
        assert.equal(verdict.feasible, kind === "cost");
      }
    }),
    { numRuns: 300 },
  );
});

Deno.test("routes with many faults at once get the naive judge's violations and cost", async () => {
  const damages = fc.array(fc.constantFrom(...Object.values(DAMAGES), moveCustomer, moveCustomer));
  await fc.assert(
    fc.property(SEEDS, damages, (seed, chosen) => {
      const random = new Random(seed), one = tightCase(random);
      for (const damage of chosen) damage(one, random);
      fc.pre(Math.max(...one.demands) <= one.capacity);
      assert.deepEqual(realJudge(one), naiveJudge(one));
    }),
    { numRuns: 1000 },
  );
});

Deno.test("a stated cost is right if the true cost rounds to its digits", () => {
  const cases: [string, number, boolean][] = [
    ["4.37324e+06", 4373244, true],
    ["4.37324e+06", 4373246, false],
    ["4373239", 4373244, false],
    ["263.6", 263.6046, true],
    ["263.60", 263.6046, true],
    ["263.61", 263.6046, false],
    ["264", 263.6046, true],
    ["263", 263.6046, false],
    ["263.0", 263.3, false],
    ["579.702026", 579.702138, true],
    ["579.701", 579.702138, false],
    ["2105", 210.5, true],
    ["2106", 210.5, false],
    ["210", 21, false],
    ["802.85", 80285.2, true],
  ];
  for (const [stated, cost, isRight] of cases) {
    assert.equal(agreementOf(stated, cost).isRight, isRight, `${stated} for ${cost}`);
  }
});

Deno.test("a stated cost that is about 10, 100 or 1000 times the true one is called so", () => {
  const messageFor = (statedCost: number) =>
    verifyRoutes([[0, 60], [63, 0]], [[1]], { statedCost }).violations[0].message;
  assert.equal(messageFor(200), "The stated cost is 200, but the routes cost 123");
  assert.match(messageFor(1231), /cost 123. The stated cost is about 10 times that$/);
  assert.match(messageFor(12341), /is about 100 times that$/);
});

Deno.test("only unrounded times may be a millionth late", () => {
  const isInTime = (distance: "exact" | "native", early: number) =>
    verifyRoutes({ points: [[0, 0], [3, 4]], distance }, [[1]], {
      windows: { open: [0, 0], close: [Infinity, 5 - early], service: [0, 0] },
    }).feasible;
  assert.deepEqual(
    [isInTime("exact", 0.9e-6), isInTime("exact", 1.1e-6), isInTime("native", 0.9e-6)],
    [true, false, false],
  );
});
