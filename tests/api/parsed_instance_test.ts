// The library keeps all that a parsed file asks of routes, or else refuses it.
import assert from "node:assert/strict";
import { join } from "node:path";
import {
  espprc,
  improveRoutes,
  parseInstance,
  prepareProblem,
  solveRoutes,
  split,
  verifyRoutes,
} from "../../mod.ts";
import { DATA, load, PUBLISHED, PUBLISHED_DATA } from "../support/data.ts";
import { testNeeding } from "../support/needs.ts";
import { lineInstance } from "../support/races.ts";

const iterations = 2000;
const kindsOf = (...args: Parameters<typeof verifyRoutes>) =>
  verifyRoutes(...args).violations.map(({ kind }) => kind);

Deno.test("an instance's windows count, unless the options have others", () => {
  const instance = load(join(DATA, "traps/late-unless-rounded.txt")), { loads } = instance;
  for (
    const { routes } of [
      solveRoutes(instance, { ...loads, iterations }),
      prepareProblem(instance).solveRoutes({ iterations }),
    ]
  ) {
    assert.equal(routes.length, 2);
  }
  const windows = { open: [0, 0, 0], close: [1e6, 1e6, 1e6], service: [0, 0, 0] };
  assert.equal(solveRoutes(instance, { windows, iterations }).routes.length, 1);
  // Two arcs of 2828 and a service of 100, against 5700.
  assert.equal(split(instance, [0, 1, 2], loads!).timeWarp, 56);
  assert.equal(improveRoutes(instance.distances, [[1, 2]], loads!).timeWarp, 0);
});

Deno.test("its limit on a route, its vehicles and its missing roads count too", () => {
  const all = [[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]];
  // The route is 100 long, and has 10 stops.
  const limited = (limit: number) =>
    parseInstance(`DISTANCE: ${limit}\nSERVICE_TIME: 1\n${lineInstance(5)}`);
  assert.deepEqual([110, 109].map((limit) => kindsOf(limited(limit), all)), [[], ["limit"]]);
  assert.equal(solveRoutes(limited(109), { iterations }).routes.length, 2);
  const vans = load(join(DATA, "deliveries/two-vans.vrp"), { distance: "native" });
  assert.equal(solveRoutes(vans, { iterations }).length, 808);
  assert.deepEqual(kindsOf(parseInstance("0,1,1\n1,0,inf\n1,1,0\n"), [[1, 2]]), ["no-road"]);
});

testNeeding(PUBLISHED_DATA, "routes for CMT6 that pass over its limit are not feasible", () => {
  const instance = load(join(PUBLISHED, "unrounded/CMT6.vrp"));
  const unlimited = solveRoutes(instance.distances, { ...instance.loads, iterations }).routes;
  assert.ok(kindsOf(instance, unlimited).includes("limit"));
  assert.deepEqual(kindsOf(instance, solveRoutes(instance, { iterations }).routes), []);
});

Deno.test("what cannot be kept is refused", () => {
  const cases: [string, RegExp][] = [
    ["customers/two-depots.vrp", /several depots/],
    ["customers/capacity-section.vrp", /mixed fleet/],
    ["customers/customers-with-demands.csv", /no capacity/],
    ["deliveries/first-row-has-demand.csv", /no depot/],
  ];
  for (const [name, cause] of cases) {
    const instance = load(join(DATA, name));
    assert.throws(() => verifyRoutes(instance, [[1]]), cause);
    assert.throws(() => solveRoutes(instance, { iterations }), cause);
  }
});

Deno.test("an option that is not known is refused", () => {
  const matrix = [[0, 1], [1, 0]], loads = { capacity: 1, demands: [0, 1] };
  const stray: object = { timeWindows: [] };
  for (
    const call of [
      () => solveRoutes(matrix, { ...loads, iterations, ...stray }),
      () => solveRoutes({ points: matrix, ...stray }, { ...loads, iterations }),
      () => improveRoutes(matrix, [[1]], { ...loads, ...stray }),
      () => espprc(matrix, [0, 0], stray),
      () => parseInstance("0,1\n1,0\n", stray),
    ]
  ) assert.throws(call, /Unknown option "timeWindows"/);
});
