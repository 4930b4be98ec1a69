import assert from "node:assert/strict";
import { InfeasibleError, type SolveOptions, solveRoutes } from "../../../solvers.ts";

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
        /^Found no feasible routes in \d+ iterations. (No route serves customer \d|Route \d carries 4, but the capacity is 3)$/,
      );
      assert.deepEqual([error.attempt.routes.length, error.violations.length], [2, 1]);
      return error instanceof InfeasibleError;
    },
  );
  assert.deepEqual([...lengths], [Infinity]);
});
