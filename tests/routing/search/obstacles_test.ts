import assert from "node:assert/strict";
import { readProblem } from "../../../mod.ts";
import { InfeasibleError, type Problem, type SolveOptions, solveRoutes } from "../../../solvers.ts";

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

Deno.test("so is a customer that no vehicle may visit, carry, or reach in time", () => {
  const line = readProblem("x,y,demand\n0,0,0\n10,0,1\n20,0,4\n", { capacity: 5 }),
    [van] = line.vehicleTypes;
  const windows = { open: [0, 0, 0], close: [99, 25, 99] };
  const cases: [Partial<Problem>, RegExp][] = [
    [
      { vehicleTypes: [{ ...van, allowed: new Set([1]) }] },
      /customer 2 .*: no vehicle may visit it$/,
    ],
    [
      { vehicleTypes: [{ ...van, count: 1, allowed: new Set([1]) }, { ...van, capacity: [3] }] },
      /its load is 4, but the capacity is 3. That is with vehicle 2, and every other fails too$/,
    ],
    [
      { windows, releases: [0, 16, 0] },
      /customer 1 .*: it closes at 25, but no vehicle can be there before 26$/,
    ],
    [
      { windows, pairs: [{ pickup: 2, delivery: 1, amounts: [1] }] },
      /customer 1 of its pair closes at 25, but .* before 30/,
    ],
    [
      { vehicleTypes: [{ ...van, maxDistance: 19 }], groups: [[2, 1]] },
      /no customer of group 1 .* is 40 long, but the limit is 19$/,
    ],
    [
      { deliveries: [[0, 0, 0]], pickups: [[0, 1, 1]], hasBackhauls: true },
      /must deliver before it picks up/,
    ],
    [
      { pickups: [[0, 3, 3]], maxRoutes: 1 },
      /the pickups add up to 6, but the one vehicle carries only 5$/,
    ],
  ];
  for (const [change, message] of cases) {
    assert.throws(() => solveRoutes({ ...line, ...change }, { iterations: 1 }), {
      name: "InputError",
      message,
    });
  }
});
