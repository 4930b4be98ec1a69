import assert from "node:assert/strict";
import { findBenchmark } from "../../lib/languages/benchmarks/benchmarks.ts";
import { withCustomers } from "../../lib/problem/customers.ts";
import { seedTour } from "../../lib/problem/instance.ts";
import { generateInstance, maxFlow, prepareProblem } from "../../mod.ts";
import { rowsOf } from "../support/data.ts";
import { enteringArcs, exhaustiveEspprc } from "../support/exhaustive.ts";
import { naiveSolution } from "../support/naive_routes.ts";

const INSTANCE = withCustomers(generateInstance({ n: 14, seeds: 6 }));
const ROWS = rowsOf(INSTANCE);
const assertClose = (found: number, expected: number) =>
  assert.ok(Math.abs(found - expected) < 1e-9, `${found} is not ${expected}`);

for (const unit of [1, 100]) {
  Deno.test(`a prepared problem gives the reference's answers call after call, in units of ${unit}`, () => {
    const inUnits = (values: ArrayLike<number>) => Array.from(values, (value) => value / unit);
    const given = ROWS.map(inUnits), problem = prepareProblem(given), flow = maxFlow(given, 0, 5);
    given.forEach((row) => row.fill(0));
    assert.deepEqual([problem.rounding.scale, problem.rounding.isExact, problem.maxFlow(0, 5)], [
      unit,
      true,
      flow,
    ]);
    const { loads, windows: { open, close, service } } = INSTANCE;
    const windows = { open: inUnits(open), close: inUnits(close), service: inUnits(service) };
    for (let seed = 0; seed < INSTANCE.seedCount; seed++) {
      const tour = seedTour(INSTANCE, seed);
      for (
        const [name, solve] of Object.entries({
          "2-opt": problem.twoOpt,
          "Or-opt": problem.orOpt,
          "lns": problem.lns,
        })
      ) {
        const plain = findBenchmark(name)!.kernels.flat!(INSTANCE, 0), found = solve(tour);
        assert.deepEqual([found.checksum, found.tour], [plain.solve(tour), plain.finalTour!()]);
        assertClose(
          found.length,
          found.tour.slice(1).reduce((sum, v, i) => sum + ROWS[found.tour[i]][v], 0) / unit,
        );
      }
      const duals = enteringArcs(ROWS, tour);
      assertClose(problem.espprc(inUnits(duals)).reducedCost, exhaustiveEspprc(ROWS, duals) / unit);
      for (
        const [name, options] of [["granular", loads], ["time-windows", {
          ...loads,
          windows,
        }]] as const
      ) {
        const { length, timeWarp } = problem.improveRoutes(
          problem.split(tour, options).routes,
          options,
        );
        assertClose(length + timeWarp, naiveSolution(name, INSTANCE, seed).checksum / unit);
      }
    }
  });
}

Deno.test("a prepared problem says where it rounds, and outlives an unsound tour", () => {
  const problem = prepareProblem([0, Math.PI, 1, Math.PI, 0, 1, 1, 1, 0]);
  assert.match(problem.rounding.description, /multiplied by 100000000 and rounded to the nearest/);
  for (const tour of [[0, 1, 1], [0, 1, 3], [0, 1.5, 2], [0, 1, 2, 1], [0, -1, 2], [0, 1]]) {
    assert.throws(() => problem.twoOpt(tour), /Cannot run 2-opt: the tour/);
  }
  assert.equal(problem.twoOpt([0, 1, 2]).length, Math.PI + 1 + 1);
});
