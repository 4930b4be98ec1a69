import assert from "node:assert/strict";
import * as fc from "fast-check";
import { benchmarksInGroup } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { type Instance, seedTour } from "../../../lib/problem/instance.ts";
import { routingInstances, SEEDED } from "../../support/arbitraries.ts";
import { naiveSolution } from "../../support/naive_routes.ts";

for (const { name, kernels } of benchmarksInGroup("modern")) {
  const agree = (instance: Instance) => {
    const solvers = [kernels.flat!, kernels.tuned!].map((make) => make(instance, 0));
    for (let seed = 0; seed < instance.seedCount; seed++) {
      const { checksum, routes } = naiveSolution(name, instance, seed);
      for (const solver of solvers) {
        assert.ok(solver.solve(seedTour(instance, seed)) === checksum);
        assert.deepEqual(solver.finalRoutes?.(), routes);
      }
    }
  };
  Deno.test(`${name} on both tracks equals a version that costs each route in full`, async () => {
    const check = (sizes: fc.Arbitrary<number>, numRuns: number) =>
      fc.assert(fc.property(routingInstances({ sizes, seeds: 2 }), agree), { ...SEEDED, numRuns });
    await check(fc.integer({ min: 2, max: 12 }), 500);
    // From 23 vertices on, a neighbour list no longer holds everyone.
    await check(fc.constantFrom(21, 22, 23, 24, 37), 40);
  });
}
