// Tables as people keep them. The optimal costs were found by trying every solution.
import assert from "node:assert/strict";
import { join } from "node:path";
import { parseWithMark } from "../../lib/base/text/decimal_marks.ts";
import { assertRefused, brouteOk, temporary } from "../support/cli.ts";
import { ROOT } from "../support/data.ts";

const file = (
  name: string,
) => [join(ROOT, "tests/data/deliveries", name), "--capacity=2500", "--distance=native"];
const solve = (args: string[]) => brouteOk(["solve", ...args, "--iterations", "2000"]);

Deno.test("a row of totals is left out, and spaces may part thousands", async () => {
  const { stdout, stderr } = await solve(file("total-row.csv"));
  assert.match(stdout, /^Cost +5386$/m);
  assert.match(stderr, /line 8 holds totals, and is left out/);
  assert.match((await solve(file("spaced-thousands.csv"))).stdout, /^Cost +5313$/m);
  const texts = ["1 200", "1\u202f200,5", "-1'200'000", "12 34", "1 2000", "1 200.5"];
  assert.deepEqual(texts.map((text) => parseWithMark(text, ",")), [
    1200,
    1200.5,
    -1200000,
    NaN,
    NaN,
    NaN,
  ]);
});

Deno.test("a table with no demands is refused by the name of its unused column", () =>
  assertRefused(
    ["solve", ...file("weight-column.csv")],
    /Nothing uses its column "weight". .* rename that column to "demand"/,
  ));

Deno.test("no command takes a customer for the depot", async () => {
  using folder = temporary();
  const options = { cwd: folder.path() }, solution = folder.write("a.sol", "Route #1: 1 2\n");
  const [table, ...flags] = file("first-row-has-demand.csv");
  for (const args of [["solve", table], ["verify", table, solution], ["race", table]]) {
    await assertRefused(
      [...args, ...flags],
      /line 2 has the demand 1200, while line 4 has none. To mark the depot, .*"Depot"/,
      options,
    );
  }
  const vrp = "DIMENSION: 3\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n" +
    "1 0 4\n2 0 0\n3 3 4\nDEMAND_SECTION\n1 2\n2 0\n3 1\n";
  const json = {
    distance_matrix: [[0, 4, 3], [4, 0, 5], [3, 5, 0]],
    demands: [2, 0, 1],
    capacity: 9,
  };
  await assertRefused(["solve", folder.write("a.vrp", vrp)], /in a DEPOT_SECTION/);
  await assertRefused(["solve", folder.write("a.json", JSON.stringify(json))], /field "depot"/);
  for (
    const marked of [
      folder.write("b.vrp", `${vrp}DEPOT_SECTION\n2\n-1\n`),
      folder.write("b.json", JSON.stringify({ ...json, depot: 1 })),
      folder.write("b.csv", "name,x,y,demand,capacity\nA,0,4,2,9\nDepot,0,0,0,9\nB,3,4,1,9\n"),
    ]
  ) assert.match((await solve([marked])).stdout, /^Cost +12$/m);
});
