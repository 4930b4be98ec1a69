import assert from "node:assert/strict";
import * as fc from "fast-check";
import { metricOf, toScaledMatrix } from "../../lib/api/scaled.ts";
import { withCustomers } from "../../lib/problem/customers.ts";
import { fromPlain } from "../../lib/problem/plain_problem.ts";
import { Annealing } from "../../lib/routing/search/annealing.ts";
import { generateInstance, readProblem } from "../../mod.ts";
import { InputError, prepareProblem, type SolveProgress, solveRoutes } from "../../solvers.ts";
import { routingInstances, SEEDED } from "../support/arbitraries.ts";
import { checkRoutes } from "../support/cvrp.ts";

const INSTANCE = { ...withCustomers(generateInstance({ n: 80, seeds: 1 })), windows: undefined };
const LOADS = INSTANCE.loads;

Deno.test("solveRoutes serves each customer once within the capacity, at the length it gives", async () => {
  const any = routingInstances({ sizes: fc.integer({ min: 2, max: 70 }), seeds: 1 });
  await fc.assert(
    fc.property(any, fc.integer({ min: 1, max: 300 }), ({ n, distances, loads }, iterations) => {
      const result = solveRoutes(distances, { ...loads, iterations });
      assert.ok(result.routes.every((stops) => stops[0] === 0 && stops.at(-1) === 0));
      const routes = result.routes.map((stops) => stops.slice(1, -1));
      const length = checkRoutes(routes, (a, b) => distances[a * n + b], loads);
      assert.deepEqual([result.length, result.iterations], [length, iterations]);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

Deno.test("a number of iterations and a seed give the same routes every time, also when prepared", () => {
  const prepared = prepareProblem(INSTANCE);
  const results = [undefined, 0, 7].map((seed) => {
    const options = { ...LOADS, iterations: 64, seed }, result = solveRoutes(INSTANCE, options);
    assert.deepEqual(prepared.solveRoutes(options), result);
    return JSON.stringify(result);
  });
  assert.ok(new Set(results).size > 1);
});

Deno.test("a limit of seconds cools by the clock, and counts the time before the search", () => {
  // This clock moves only with the iterations: 1,024 make a second.
  const run = (limit: number, late: number) => {
    let run: Annealing | undefined = undefined;
    const seconds = (): number => late + (run?.iterations ?? 0) / 1024,
      metric = metricOf(toScaledMatrix(INSTANCE));
    const problem = { ...fromPlain({ n: INSTANCE.n, metric, loads: LOADS }), metric };
    run = new Annealing(problem, { limit: { seconds: limit }, seconds, seed: 1 });
    while (!run.isDone) run.step();
    const { search, iterations } = run;
    return { routes: search.bestRoutes(true), length: search.leastCost, iterations };
  };
  assert.deepEqual(run(8, 0), solveRoutes(INSTANCE, { ...LOADS, iterations: 8192 }));
  assert.deepEqual([run(8, 6).iterations, run(8, 9).iterations], [2048, 0]);
});

Deno.test("with a mixed fleet, the k-th route is the k-th vehicle's, and fewer vehicles can come first", () => {
  const problem = readProblem(
    "DIMENSION: 3\nVEHICLES: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 10 0\n3 -10 0\n" +
      "DEMAND_SECTION\n1 0\n2 5\n3 5\nCAPACITY_SECTION\n1 5\n2 10\n3 5\nVEHICLES_FIXED_COST_SECTION\n1 1\n2 50\n3 1\n",
  );
  const outline = (objective: "cost" | "vehicles") => {
    const { routes, length } = solveRoutes(problem, { iterations: 2000, objective });
    return [length, ...routes.map((stops) => stops.length)];
  };
  assert.deepEqual([outline("cost"), outline("vehicles")], [[42, 3, 0, 3], [90, 0, 4]]);
});

Deno.test("progress shows the best length so far, and can stop the search", () => {
  const seen: SolveProgress[] = [], options = { ...LOADS, iterations: 640 };
  const whole = solveRoutes(INSTANCE, { ...options, onProgress: (one) => void seen.push(one) });
  assert.deepEqual(whole, solveRoutes(INSTANCE, options));
  assert.ok(seen.length >= 64 && seen[0].length > whole.length);
  assert.ok(seen.slice(1).every(({ length }, i) => length <= seen[i].length));
  assert.ok(seen.every(({ share, iterations }) => share === iterations / 640));
  assert.deepEqual([seen.at(-1)!.length, seen.at(-1)!.share], [whole.length, 1]);

  const early = solveRoutes(INSTANCE, { ...options, onProgress: ({ share }) => share < 0.25 });
  const { length } = seen.findLast(({ iterations }) => iterations === 160)!;
  assert.deepEqual([early.iterations, early.length], [160, length]);
  assert.ok(solveRoutes(INSTANCE, { ...LOADS, seconds: 1e6, onProgress: () => false }).length > 0);
});

Deno.test("lengths are in the unit of fractional distances", () => {
  const lengths = new Set<number>();
  const { routes, length } = solveRoutes([[0, 0.5, 2], [2, 0, 0.25], [1, 2, 0]], {
    capacity: 2,
    demands: [0, 1, 1],
    iterations: 640,
    onProgress: (progress) => void lengths.add(progress.length),
  });
  assert.deepEqual([routes, length, Math.min(...lengths)], [[[0, 1, 2, 0]], 1.75, 1.75]);
});

Deno.test("solveRoutes refuses bad options, and says why", () => {
  const faults: [object, string][] = [
    [{}, "found no limit, expected either iterations or seconds"],
    [{ iterations: 1, seconds: 1 }, "found two limits"],
    [{ iterations: 0.5 }, "iterations is 0.5, expected a whole number from 1"],
    [{ seconds: NaN }, "seconds is NaN, expected a number above 0"],
    [{ seconds: 1, objective: "time" }, 'Unknown objective "time"'],
    [{ seconds: 1, seed: -1 }, "seed is -1"],
    [{ seconds: 1, onProgress: 3 }, "onProgress is 3, expected a function"],
    [{ seconds: 1, vehicles: 0 }, "vehicles is 0, expected a whole number from 1"],
    [{ seconds: 1, demands: [0, 1] }, "demands has 2 entries, expected 80"],
    [{ seconds: 1, capacity: 7 }, "vertex 1 has the demand 8, above the capacity of 7"],
  ];
  for (const [options, cause] of faults) {
    assert.throws(
      () => solveRoutes(INSTANCE, { ...LOADS, ...options }),
      (error) =>
        error instanceof InputError &&
        error.message.startsWith(`Cannot solve the problem: ${cause}`),
      cause,
    );
  }
});
