import assert from "node:assert/strict";
import { Random } from "../../../lib/base/statistics/random.ts";
import { withCustomers } from "../../../lib/problem/customers.ts";
import { withDrawnTours } from "../../../lib/problem/generate.ts";
import type { Limit } from "../../../lib/routing/search/annealing.ts";
import { BenchmarkSearch } from "../../../lib/routing/search/benchmark_search.ts";
import { GeneralSearch } from "../../../lib/routing/search/general_search.ts";
import { solveInSteps } from "../../../lib/routing/search/method.ts";
import { generateInstance } from "../../../mod.ts";
import { InfeasibleError, type SolveOptions, solveRoutes } from "../../../solvers.ts";
import { rowsOf } from "../../support/data.ts";
import { naiveSearch } from "../../support/naive_sisr.ts";

Deno.test("the benchmark's search takes a capacity alone, and no fleet or missing road", () => {
  const instance = withCustomers(generateInstance({ n: 30, seeds: 1 })), d = rowsOf(instance);
  const { routes } = naiveSearch(withDrawnTours(instance, 1, new Random(1)), 0, 3);
  assert.deepEqual(solveRoutes(d, { ...instance.loads, iterations: 192 }).routes, routes);

  const searchFor = (rows: number[][], limit: Limit, vehicles?: number) => {
    const metric = { between: (from: number, to: number) => rows[from][to], scale: 1 };
    const problem = { n: 30, metric, loads: instance.loads, vehicles };
    const [run] = solveInSteps(problem, { limit, seed: 1, seconds: () => 1 });
    return run.search.constructor;
  };
  const broken = d.with(3, d[3].with(4, Infinity));
  for (const limit of [{ iterations: 192 }, { seconds: 1 }]) {
    assert.deepEqual(
      [searchFor(d, limit), searchFor(d, limit, routes.length), searchFor(broken, limit)],
      [BenchmarkSearch, GeneralSearch, GeneralSearch],
    );
  }
});

const LINE = [[0, 10, 20], [10, 0, 10], [20, 10, 0]];
const ONE_EACH = { capacity: 1, demands: [0, 1, 1], iterations: 100 };
const windows = (close: number[]) => ({ open: [5, 0, 0], close, service: [0, 0, 3] });

Deno.test("what is plainly impossible is refused, with the customer and the cause", () => {
  const cases: [number[][], Partial<SolveOptions>, string][] = [
    [LINE, { vehicles: 1 }, "demands .* 2, .* carries only 1"],
    [
      LINE,
      { maxDuration: 39 },
      "customer 2 cannot be served: a route to it alone takes 40, but the limit is 39",
    ],
    [LINE, { maxDuration: 1 }, "takes 20, but the limit is 1. Nor can 1 other customer"],
    [
      LINE,
      { windows: windows([99, 99, 24]) },
      "it closes at 24, but no vehicle can be there before 25",
    ],
    [
      LINE,
      { windows: windows([47, 99, 99]) },
      "the depot closes at 47, but no vehicle can be back from it before 48",
    ],
    [
      LINE.with(2, [Infinity, Infinity, 0]),
      {},
      "customer 2 cannot be served: no road leads from there back to the depot",
    ],
  ];
  for (const [d, options, cause] of cases) {
    assert.throws(() => solveRoutes(d, { ...ONE_EACH, ...options }), {
      name: "InputError",
      message: RegExp(`${cause}$`),
    });
  }
  assert.throws(
    () => solveRoutes({ points: [[0, 0], [0, 1], [6e8, 0]] }, ONE_EACH),
    /customer 2 is 600000000 from/,
  );
});

Deno.test("a customer that is in time only by way of another is served so", () => {
  const detour = LINE.with(0, [0, 10, 50]),
    options = { windows: windows([99, 99, 25]), iterations: 100 };
  assert.deepEqual(solveRoutes(detour, options).routes, [[0, 1, 2, 0]]);
});

Deno.test("a search that fails gives its best attempt in an error", () => {
  const points = [[0, 0], [0, 10], [0, 20], [0, 90]], lengths = new Set<number>();
  const options = { capacity: 3, demands: [0, 2, 2, 2], vehicles: 2, seconds: 0.05 };
  assert.throws(
    () =>
      solveRoutes({ points }, { ...options, onProgress: ({ length }) => void lengths.add(length) }),
    (error: InfeasibleError) => {
      assert.match(
        error.message,
        /^Found no feasible routes in \d+ iterations. No route serves customer \d$/,
      );
      assert.deepEqual([error.attempt.routes.length, error.violations.length], [2, 1]);
      return error instanceof InfeasibleError;
    },
  );
  assert.deepEqual([...lengths], [Infinity]);
});
