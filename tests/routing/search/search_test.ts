import assert from "node:assert/strict";
import { Random } from "../../../lib/base/statistics/random.ts";
import { ROUNDED_EUCLIDEAN_RULE } from "../../../lib/problem/formats/distance_rules.ts";
import { pointMetric } from "../../../lib/problem/metric.ts";
import { fromPlain } from "../../../lib/problem/plain_problem.ts";
import { Search } from "../../../lib/routing/search/search.ts";
import { InfeasibleError, InputError, solveRoutes } from "../../../solvers.ts";
import {
  type Constrained,
  listOf,
  optimum,
  randomProblem,
  solutionCost,
} from "../../support/constrained.ts";
import { checkRoutes } from "../../support/cvrp.ts";

const inner = (routes: number[][]) => routes.map((stops) => stops.slice(1, -1));

function searchOn({ n, d, service, options, distances }: Constrained, seed: number) {
  const metric = "points" in distances
    ? pointMetric(distances.points.map(([x, y]) => [x, y, 0]), ROUNDED_EUCLIDEAN_RULE)
    : { between: (from: number, to: number) => d[from][to], scale: 1 };
  const problem = fromPlain({ n, metric, ...options, service, loads: options });
  return new Search({ ...problem, metric }, { seed, isAudited: true });
}

Deno.test("tiny problems with any constraints get their optimum, and only impossible ones an error", () => {
  const random = new Random(1), outcomes = { solved: 0, refused: 0, failed: 0 };
  for (let trial = 0; trial < 250; trial++) {
    const problem = randomProblem(random, 2 + random.below(6)), best = optimum(problem);
    try {
      const { routes, length } = solveRoutes(problem.distances, {
        ...problem.options,
        iterations: 3000,
      });
      assert.deepEqual(
        [length, solutionCost(problem, inner(routes))],
        [best, best],
        `trial ${trial}`,
      );
      outcomes.solved++;
    } catch (error) {
      if (!(error instanceof InputError || error instanceof InfeasibleError)) throw error;
      assert.equal(best, Infinity, `trial ${trial}: ${error.message}`);
      outcomes[error instanceof InputError ? "refused" : "failed"]++;
    }
  }
  assert.ok(Object.values(outcomes).every((count) => count >= 5), JSON.stringify(outcomes));
});

Deno.test("at any moment, the best routes are feasible at the cost that the search has counted", () => {
  const random = new Random(2);
  let feasible = 0;
  for (let trial = 0; trial < 120; trial++) {
    const problem = randomProblem(random, 10 + random.below(90)), search = searchOn(problem, trial);
    for (let step = 0, last = Infinity; step < 12; step++) {
      search.iterate(step * 30, step / 12);
      const routes = search.bestRoutes();
      assert.equal(solutionCost(problem, routes), search.leastCost, `trial ${trial}, step ${step}`);
      assert.ok(search.leastCost <= last);
      last = search.leastCost;
      if (last < Infinity) feasible++;
    }
  }
  assert.ok(feasible > 600, `${feasible}`);
});

Deno.test("a fleet that is exactly full is kept to, where the shortest routes need more vehicles", () => {
  const random = new Random(3), vehicles = 12;
  const parts = listOf(vehicles, () => listOf(3, () => 10 + random.below(20)));
  const demands = parts.flatMap(([a, b, c]) => [a, b, c, 100 - a - b - c]);
  random.shuffle(demands);
  const points = listOf(49, () => [random.below(1000), random.below(1000)]);
  const loads = { capacity: 100, demands: [0, ...demands] }, iterations = 30_000;
  assert.ok(solveRoutes({ points }, { ...loads, iterations }).routes.length > vehicles);
  const routes = inner(solveRoutes({ points }, { ...loads, iterations, vehicles }).routes);
  checkRoutes(routes, () => 0, loads);
  assert.equal(routes.length, vehicles);
});

Deno.test("a one-way ring road is followed, although its short cuts are far shorter", () => {
  const random = new Random(4),
    n = 120,
    ring = [0, ...listOf(n - 1, (i) => i + 1).sort(() => random.below(3) - 1)];
  const d = listOf(n, (a) => listOf(n, (b) => a === b ? 0 : Infinity));
  for (const [i, from] of ring.entries()) {
    d[from][ring[(i + 1) % n]] = 100;
    const to = i + 2 + random.below(6);
    if (to < n) d[from][ring[to]] = 1;
  }
  assert.deepEqual(solveRoutes(d, { vehicles: 1, iterations: 100_000 }).routes, [[...ring, 0]]);
});

Deno.test("the only roads to an island are taken, however long they are", () => {
  // The others lie on a line, 1 apart. Customer 1 has only a ferry from 50, and one to 150.
  const n = 200, ferry = 1e6, d = listOf(n, (a) => listOf(n, (b) => Math.abs(a - b)));
  for (let v = 0; v < n; v++) if (v !== 1) d[v][1] = d[1][v] = Infinity;
  d[50][1] = d[1][150] = ferry;
  const { length } = solveRoutes(d, { vehicles: 1, iterations: 50_000 });
  assert.equal(length, 50 + 2 * ferry + (199 - 150) + 199);
});

Deno.test("a window is met to the last digit, under each rule and with fractions", () => {
  const solve = (distances: Parameters<typeof solveRoutes>[0], close: number[], service = 0) => {
    const windows = {
      open: [0, 0, 0],
      close: [Infinity, ...close],
      service: [0, service, service],
    };
    return solveRoutes(distances, { windows, iterations: 200 }).routes.length;
  };
  const tenths = [[0, 0.1, 0.25], [0.1, 0, 0.2], [0.25, 0.2, 0]];
  assert.deepEqual([0.3, 0.299].map((close) => solve(tenths, [0.1, close])), [1, 2]);
  const points = [[0, 0], [3, 4], [4, 5]], exact = 5.5 + Math.SQRT2;
  const cases = [["native", 6.5, 6.49], ["dimacs", 6.9, 6.89], [
    "exact",
    exact + 1e-5,
    exact - 2e-6,
  ]] as const;
  for (const [distance, ...closes] of cases) {
    assert.deepEqual(
      closes.map((close) => solve({ points, distance }, [5, close], 0.5)),
      [1, 2],
      distance,
    );
  }
});

Deno.test("one van gets one short route through a grid of 2,500 places", () => {
  const points = listOf(2500, (v) => [100 * (v % 50), 100 * Math.floor(v / 50)]);
  new Random(5).shuffle(points);
  const demands = points.map(() => 1);
  const { routes, length } = solveRoutes({ points }, {
    capacity: 2500,
    demands,
    iterations: 100_000,
  });
  assert.equal(routes.length, 1);
  assert.ok(length < 1.02 * 250_000, `${length}`);
});

Deno.test("customers at one point fill their vehicles", () => {
  const points = listOf(3001, (v) => v ? [300, 400] : [0, 0]), demands = points.map(() => 1);
  assert.equal(
    solveRoutes({ points }, { capacity: 100, demands, iterations: 64 }).length,
    30 * 1000,
  );
});
