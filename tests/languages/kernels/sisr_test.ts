import assert from "node:assert/strict";
import * as fc from "fast-check";
import { findBenchmark } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { type Instance, seedTour } from "../../../lib/problem/instance.ts";
import { parseInstance } from "../../../mod.ts";
import { routingInstances, SEEDED } from "../../support/arbitraries.ts";
import { ROOT } from "../../support/data.ts";
import {
  type Iteration,
  NaiveRandom,
  naiveSearch,
  naiveSearches,
} from "../../support/naive_sisr.ts";
import { awkwardSearches, knownSearches, TO_ZERO } from "../../support/sisr_cases.ts";

function assertAgreement(instance: Instance, stageLength: number) {
  const solver = findBenchmark("sisr")!.kernels.flat!(instance, 0);
  for (let seed = 0; seed < instance.seedCount; seed++) {
    const result = solver.search!(seedTour(instance, seed), stageLength);
    assert.deepEqual(
      { ...result, routes: solver.finalRoutes!() },
      naiveSearch(instance, seed, stageLength),
    );
  }
}

Deno.test("the naive sisr gives the known values of the smaller cases", () => {
  const cases = knownSearches(false).filter(({ instance }) => instance.n <= 12);
  assert.equal(cases.length, 6);
  for (const { name, instance, stageLength, expected } of cases) {
    assert.deepEqual(naiveSearches(instance, stageLength), expected, name);
  }
});

Deno.test("sisr equals a version that costs each solution in full", async () => {
  const check = (sizes: fc.Arbitrary<number>, mostStageLength: number, numRuns: number) =>
    fc.assert(
      fc.property(
        routingInstances({ sizes, seeds: 2 }),
        fc.integer({ min: 1, max: mostStageLength }),
        assertAgreement,
      ),
      { ...SEEDED, numRuns },
    );
  await check(fc.integer({ min: 2, max: 14 }), 3, 200);
  // From 66 vertices on, a neighbour list no longer holds everyone.
  await check(fc.constantFrom(30, 65, 66), 1, 8);
});

Deno.test("sisr equals that version on the instances that the ports are held to", () => {
  assert.ok(new NaiveRandom(TO_ZERO).metZero);
  for (const { instance, stageLength } of awkwardSearches()) assertAgreement(instance, stageLength);
});

Deno.test("the manual's steps of sisr are those of its worked instance", () => {
  const manual = Deno.readTextFileSync(`${ROOT}/docs/definitions.md`);
  const instance = parseInstance(/```text\n([^`]*)/.exec(manual)![1]);
  const iterations: Iteration[] = [];
  const { leastCost, routes } = naiveSearch(instance, 0, 16, (one) => iterations.push(one));
  const [{ before, temperature }, { removed, after, change, allowance }] = iterations;
  const random = new NaiveRandom([...seedTour(instance, 0)].slice(1, -1));
  const shown = (lists: number[][]) => lists.map((list) => `\`${list.join(" ")}\``).join(" and ");
  const prose = manual.replaceAll("\n> ", " ");
  for (
    const statement of [
      `the first temperature is ${temperature}.`,
      `would give ${random.below(100)}, ${random.below(100)} and ${random.below(100)}.`,
      `starts with the routes ${shown(before)}.`,
      `least cost is ${leastCost}, with ${shown(routes.map((stops) => stops.slice(1, -1)))}.`,
      `final order is ${shown([removed])}. The result is ${shown(after)}.`,
      `changes by ${change} and the allowance is ${allowance},`,
    ]
  ) assert.ok(prose.includes(statement), statement);
});
