import assert from "node:assert/strict";
import * as fc from "fast-check";
import { improveRoutes, split } from "../../mod.ts";
import { routingInstances, SEEDED } from "../support/arbitraries.ts";
import { naive } from "../support/naive_routes.ts";

Deno.test("split and improveRoutes give the benchmarks' routes, with their length and time warp", () => {
  const problems = routingInstances({ sizes: fc.integer({ min: 2, max: 14 }), seeds: 1 });
  const property = fc.property(problems, fc.boolean(), (instance, isTimed) => {
    const options = { ...instance.loads, windows: isTimed ? instance.windows : undefined };
    const reference = naive(instance, isTimed);
    const resultOf = (routes: number[][]) => ({
      routes: routes.map((route) => [0, ...route, 0]),
      length: routes.reduce((sum, route) => sum + reference.lengthOf(route), 0),
      timeWarp: routes.reduce((sum, route) => sum + (isTimed ? reference.warpOf(route) : 0), 0),
    });
    const cut = split(instance.distances, instance.tours, options);
    const { routes } = reference.split([...instance.tours].slice(1, -1));
    assert.deepEqual(cut, resultOf(routes));
    assert.deepEqual(
      improveRoutes(instance.distances, cut.routes, options),
      resultOf(reference.search(routes).filter(({ length }) => length)),
    );
  });
  return fc.assert(property, { ...SEEDED, numRuns: 300 });
});

Deno.test("bad routes, demands and windows are refused with the place", () => {
  const d = [[0, 1, 2], [1, 0, 1], [2, 1, 0]];
  const loads = { capacity: 3, demands: [0, 2, 2] };
  const windows = { open: [0, 5, 0], close: [9, 4, 9], service: [0, 0, 0] };
  const mistakes: [() => unknown, RegExp][] = [
    [() => improveRoutes(d, [[1, 2]], loads), /route 0 carries 4, above the capacity of 3/],
    [() => improveRoutes(d, [[1]], loads), /no route visits customer 2/],
    [() => improveRoutes(d, [[1], [2], [1]], loads), /route 2 visits customer 1 a second time/],
    [() => improveRoutes(d, [[1, 0, 2]], loads), /a customer of route 0 is 0/],
    [() => split(d, [0, 1, 2], { ...loads, capacity: 1 }), /vertex 1 has the demand 2, above/],
    [() => split(d, [0, 1, 2], { ...loads, demands: [0, 0.5, 1] }), /vertex 1 has the demand 0.5/],
    [() => split(d, [0, 1, 2], undefined!), /demands has 0 entries, expected 3/],
    [
      () => split(d, [0, 1, 2], { ...loads, windows }),
      /vertex 1 .* opens at 5, after it closes at 4/,
    ],
  ];
  for (const [call, message] of mistakes) assert.throws(call, { name: "InputError", message });
});
