// Each file is judged under the convention in which its results are published.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { assertRefused, broute, brouteOk, temporary } from "../support/cli.ts";
import { DATA, PUBLISHED, PUBLISHED_DATA, records } from "../support/data.ts";
import { testNeeding } from "../support/needs.ts";

const trap = (name: string) => join(DATA, "traps", name);

async function verdicts(...args: string[]) {
  const { stdout } = await broute(["verify", ...args, "--format", "json"]);
  return JSON.parse(stdout) as Record<string, never>[];
}

const summaryOf = ({ distance, feasible, cost, violations }: Record<string, never>) =>
  [distance, feasible, (cost as number).toFixed(2), (violations as []).length].join(" ");

async function solved(...args: string[]) {
  const { stdout } = await brouteOk(["solve", "--iterations=100000", ...args]);
  const [cost, routes] = ["Cost", "Routes"].map((title) => +stdout.match(`${title} +(.*)`)![1]);
  return { cost, routes, gap: /^Gap +(.*(?:\n .*)*)/m.exec(stdout)?.[1] };
}

testNeeding(
  PUBLISHED_DATA,
  "published solutions have their published cost with no flag",
  async () => {
    const found = await verdicts(
      join(PUBLISHED, "conventions"),
      join(PUBLISHED, "variants/fewest"),
    );
    assert.deepEqual(found.map(summaryOf), [
      "native true 537.00 1",
      ...["579.70", "14499.04", "13558.54", "4784.11", "4483.16", "4930.84"].map((cost) =>
        `exact true ${cost} 0`
      ),
    ]);
    const file = join(PUBLISHED, "conventions/E-n30-k3.vrp");
    const [free, three] = [await solved(file, "--vehicles", "any"), await solved(file)];
    assert.deepEqual([free.cost, free.routes, three.cost, three.routes], [503, 4, 534, 3]);
    assert.match(free.gap!, /^none .* 3 routes to these 4/);
    assert.match(three.gap!, /^0.00% above the 534 in the catalogue/);
  },
);

Deno.test("a file that names no rule is not rounded", async () => {
  using folder = temporary();
  const [valid] = await verdicts(trap("solomon-form.txt"), trap("solomon-form.routes"));
  const [late] = await verdicts(
    trap("late-unless-rounded.txt"),
    folder.write("a", "Route #1: 1 2"),
  );
  assert.deepEqual([valid, late].map(summaryOf), ["exact true 132.14 0", "exact false 113.14 1"]);
  assert.equal((await solved(trap("late-unless-rounded.txt"))).routes, 2);
  assert.equal((await solved(trap("kilometres.csv"), "--iterations=1000000")).cost, 334.55);
});

Deno.test("a cost may be stated in tenths", async () => {
  assert.deepEqual((await verdicts(trap("tenths.vrp"))).map(summaryOf), ["dimacs true 210.50 0"]);
  const { cost, gap } = await solved(trap("tenths.vrp"));
  assert.deepEqual([cost, gap!.split(" in ")[0]], [210.5, "0.00% above the 210.5"]);
});

Deno.test("shorter routes that need more vehicles get no gap, and are no record", async () => {
  using folder = temporary();
  const file = trap("fewest-vehicles.txt"), three = folder.path("three.sol");
  const [free, two] = [await solved(file, "--out", three), await solved(file, "--vehicles", "2")];
  assert.deepEqual([free.cost, free.routes, two.cost, two.routes], [178.51, 3, 194.78, 2]);
  const [{ gap, best_known_routes }] = await verdicts(file, three);
  assert.deepEqual([gap, best_known_routes], [null, 2]);
  assert.equal((await verdicts(file, three, "--vehicles", "2"))[0].feasible, false);
  await assertRefused(["verify", file, "--vehicles", "0"], /--vehicles has "0"/);

  const race = ["race", file, "--time=1", "--grace=60", "--repeat=1", "--no-report", "--out"];
  const { stdout } = await brouteOk([
    ...race,
    folder.path("free"),
    "--solver",
    `x=cat '${three}' # {instance}`,
  ]);
  assert.match(stdout.replaceAll("\n", " "), /194\.78 on 2 routes.*178\.51 on 3 routes/);
  await brouteOk([...race, folder.path("two"), "--vehicles", "2"]);
  assert.deepEqual(
    ["free", "two"].map((out) => records(folder.read(`${out}/runs.csv`))[0]).map((
      run,
    ) => [run.routes, run.gap]),
    [["3", "0"], ["2", "0"]],
  );
});

Deno.test("--vehicles any lifts the file's limit", async () => {
  const file = join(DATA, "deliveries/two-vans.vrp");
  assert.equal((await solved(file, "--vehicles", "any")).cost, 610);
});

Deno.test("a stored race keeps the rule that it was run under", async () => {
  using folder = temporary();
  cpSync(join(DATA, "race-v2"), folder.path("out"), { recursive: true });
  cpSync(join(DATA, "race-v2/instances"), folder.path("set"), { recursive: true });
  const options = { cwd: folder.path() }, stored = records(folder.read("out/runs.csv"));
  assert.match((await brouteOk(["check", "out"], options)).stdout, /cost: 8\. Wrong: 0/);
  // Unless distances are rounded, this route is late.
  folder.write("one", "Route #1: 1 2\nCost 1\n");
  const args = ["race", "set", "--solver", "one=cat one # {instance}", "--no-report", "--out"];
  await brouteOk([...args, "out"], options);
  const costsOf = (runs: typeof stored) =>
    new Set(runs.map((run) => [run.solver, run.cost, run.gap].join()));
  const runs = records(folder.read("out/runs.csv"));
  assert.deepEqual([runs.length, costsOf(runs)], [10, costsOf(stored)]);
  assert.equal((await broute([...args, "new"], options)).code, 1);
});
