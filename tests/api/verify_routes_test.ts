import assert from "node:assert/strict";
import { InputError, parseInstance, verifyRoutes } from "../../mod.ts";
import { smallVrp } from "../support/cvrp.ts";

const points = [[0, 0], [1, 1], [2, 0]];

Deno.test("verifyRoutes takes points under each rule, and routes with or without the depot", () => {
  const costs = ([undefined, "dimacs", "exact", "broute"] as const).map((distance) =>
    verifyRoutes({ points, distance }, [[0, 1, 2, 0], []]).cost.toFixed(4)
  );
  assert.deepEqual(costs, ["4.0000", "4.8000", (2 + 2 * Math.SQRT2).toFixed(4), "482.0000"]);
  assert.deepEqual(verifyRoutes({ points }, [Int32Array.of(2), [0, 0], [1]]), {
    feasible: true,
    cost: 6,
    routes: 2,
    violations: [],
  });
});

Deno.test("an instance's own loads count, unless the options give others", () => {
  const instance = parseInstance(smallVrp(), { distance: "native", seeds: 1 });
  const kindsWith = (capacity?: number) =>
    verifyRoutes(instance, [[1, 3, 2], [4]], { capacity }).violations.map(({ kind }) => kind);
  assert.deepEqual([kindsWith(undefined), kindsWith(15)], [["capacity"], []]);
});

Deno.test("verifyRoutes refuses bad input, and above all a constraint that it would not check", () => {
  const cases: [unknown[], RegExp][] = [
    [[{ points }, [[1, 2]], { vehicle: 1 }], /option "vehicle".*vehicles/],
    [[{ points }, [[1, 2]], { capacity: 5 }], /demands/],
    [[{ points }, [[1, 2]], { demands: [0, 1, 1] }], /capacity/],
    [[{ points }, [[1, 2]], { maxDuration: NaN }], /maxDuration is NaN/],
    [[{ points }, [[1, 2]], { statedCost: "cheap" }], /statedCost is the string "cheap"/],
    [[{ points }, [1, 2]], /route 1 is not a list of whole numbers/],
    [[{ points, distance: "exakt" }, [[1, 2]]], /distance "exakt".*exact/],
    [[{ points: [[0, 0], [1]] }, [[1]]], /point 1 is \[1\], expected x and y/],
    [[[[0, -1], [1, 0]], [[1]]], /the distance -1/],
  ];
  for (const [args, cause] of cases) {
    assert.throws(
      () => verifyRoutes(...args as Parameters<typeof verifyRoutes>),
      (error) => error instanceof InputError && cause.test(error.message),
      `${cause}`,
    );
  }
});
