// The figures of a race for the fewest vehicles.
import assert from "node:assert/strict";
import { summariseRace } from "../../../lib/routing/race/analysis/summary.ts";
import { instanceTable } from "../../../lib/routing/race/report/instance_tables.ts";
import { raceAnswer, recordSentences } from "../../../lib/routing/race/report/sentences.ts";
import { enumeratedP, inventedRace } from "../../support/races.ts";

/** By solver, instance and seed: the routes and the cost. The best known is 1000 on 5 routes. */
function summaryOf(results: Record<string, [routes: number, cost: number][][]>) {
  const race = inventedRace(Object.fromEntries(
    Object.entries(results).map((
      [solver, own],
    ) => [solver, own.map((seeds) => seeds.map(([routes, cost]) => ({ routes, cost })))]),
  ));
  const instances = race.design.instances.map((one) => ({ ...one, bestKnownRoutes: 5 }));
  return summariseRace({ ...race, design: { ...race.design, instances, objective: "vehicles" } });
}

Deno.test("the tables give routes and costs with their sums, and a gap only between equal routes", () => {
  const summary = summaryOf({
    a: [[[5, 1100], [6, 900]], [[5, 1010], [5, 1030]]],
    b: [[[4, 1500], [4, 1400]], [[5, 1000], [5, 1000]]],
  });
  const [costs, gaps] = (["Cost", "Gap"] as const).map((unit) =>
    instanceTable(summary.heats[0], summary, unit)
  );
  assert.deepEqual(costs.rows.map((row) => row.join(" ")), [
    "i0 5 1000 5.5 1000.0 5 1100 4 1450.0 4 1400",
    "i1 5 1000 5 1020.0 5 1010 5 1000.0 5 1000",
    "sum 10 2000 10.5 2020.0 10 2110 9 2450.0 9 2400",
  ]);
  assert.deepEqual([costs.columns[3].boldRows, costs.columns[7].boldRows], [
    new Set(),
    new Set([0, 1, 2]),
  ]);
  assert.deepEqual(gaps.rows.map((row) => row.slice(3)), [
    ["+0.5 routes", "10.00%", "-1 route", "-1 route"],
    ["2.00%", "1.00%", "0.00%", "0.00%"],
    ["none", "5.50%", "none", "none"],
  ]);
  assert.equal(summary.heats[0].standings[0].solver, "b");
  assert.match(
    recordSentences(summary, () => "").join(),
    /^b has 1400 on 4 routes .* record only if/,
  );
});

Deno.test("in the test, one route less outranks any saving in cost", () => {
  const many = <T>(length: number, make: (i: number) => T) =>
    Array.from({ length }, (_, i) => make(i));
  const summary = summaryOf({
    a: many(9, () => [[6, 1000]]),
    b: many(9, (i) => [i < 7 ? [5, 1500] : [6, 1100 + i]]),
  });
  const { claim } = summary.heats[0].standings[0];
  assert.equal(claim!.p, enumeratedP([...many(7, () => -100), 1, 2]));
  assert.match(
    raceAnswer(summary).join(),
    /b finds better routes than a: it is ahead on 7 .* routes is 0.78 lower/,
  );
});

Deno.test("with as many routes, the cost decides, though neither has a gap", () => {
  const summary = summaryOf({ a: [[[6, 950], [6, 951]]], b: [[[6, 900], [6, 901]]] });
  assert.match(
    raceAnswer(summary).join(),
    /b finds better routes than a: its mean cost.* is 5.00% lower/,
  );
});
