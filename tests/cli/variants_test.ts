// The classic problems through `verify`, `solve` and `race`.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { assertRefused, broute, brouteOk, temporary } from "../support/cli.ts";
import { DATA, PUBLISHED, PUBLISHED_DATA, records } from "../support/data.ts";
import { testNeeding } from "../support/needs.ts";

const sample = (name: string) => join(DATA, "variants", name);
const FEWEST = join(DATA, "traps/fewest-vehicles.txt");

/** SINTEF's files state no cost. These are the routes and distances of its tables. */
const SINTEF: Record<string, string> = {
  lc1_10_2: "94 44548.51",
  lr1_10_5: "58 59053.68",
  lr2_10_1: "17 62859.29",
  lrc2_10_3: "16 27218.08",
  lr104: "9 1013.39",
  lrc201: "4 1406.94",
};

testNeeding(
  PUBLISHED_DATA,
  "every published variant is feasible at its published cost",
  async () => {
    const folders = readdirSync(join(PUBLISHED, "variants")).filter((name) =>
      !/cordeau|fewest/.test(name)
    );
    const paths = folders.map((name) => join(PUBLISHED, "variants", name));
    const rows = records((await brouteOk(["verify", ...paths, "--format=csv"])).stdout);
    assert.equal(rows.length, 38);
    for (const { instance, routes, cost, stated_cost } of rows.filter((row) => !row.stated_cost)) {
      assert.equal(
        `${routes} ${Number(cost).toFixed(2)}`,
        SINTEF[/(\w+)\.txt$/.exec(instance)![1]],
        stated_cost,
      );
    }
    // The same problem in Cordeau's own form takes the same routes.
    const [cordeau] = records(
      (await broute([
        ...[
          "verify",
          join(PUBLISHED, "variants/cordeau/pr11a.txt"),
          join(PUBLISHED, "variants/depots/PR11A.sol"),
        ],
        "--format=csv",
      ])).stdout,
    );
    assert.deepEqual([cordeau.feasible, cordeau.cost], ["true", "6655.548"]);
  },
);

Deno.test("verify says which vehicle a route has and who is left out, and draws both", async () => {
  using folder = temporary();
  const { stdout } = await brouteOk([
    "verify",
    sample("fleet.vrp"),
    "--plot",
    folder.path("map.svg"),
  ]);
  assert.match(
    stdout,
    /^Cost +2085, as stated\nRoutes +2\nVehicles .*\nLeft out +1 customer.* 25 /m,
  );
  const titles = [...folder.read("map.svg").matchAll(/<title>(.*?)</g)].slice(1).map(([, title]) =>
    title
  );
  assert.deepEqual(titles, [
    "Left out",
    "Route 1: 2 customers. Vehicle type 1 holds 9",
    "Route 3: 1 customer. Vehicle type 3 holds 7",
    "Depot 0",
    "Depot 1",
  ]);
});

Deno.test("for the fewest vehicles, verify gives no gap between unequal routes, and sums a folder", async () => {
  using folder = temporary();
  const more = folder.write("two.sol", "Route #1: 1 2\nRoute #2: 3 4\n");
  const gapOf = async (...flags: string[]) =>
    records(
      (await brouteOk(["verify", sample("pairs.txt"), more, "--format=csv", ...flags])).stdout,
    )[0].gap;
  assert.deepEqual([await gapOf(), await gapOf("--objective=vehicles")], ["50", ""]);
  const { stdout } = await brouteOk(["verify", sample(""), "--objective=vehicles"]);
  assert.match(stdout, RegExp(`^sum +${2085 + 100 + 60 + 120 + 80 + 150 + 30}.00 +10$`, "m"));
});

Deno.test("solve, and a race with it, refuse at once what it cannot do", async () => {
  using folder = temporary();
  const cases = [
    [[sample("pairs.txt")], /pickups and deliveries/],
    [[FEWEST, "--open"], /need not return/],
    [[FEWEST, "--objective=vehicles"], /fewest vehicles/],
  ] as const;
  for (const [args, cause] of cases) {
    await assertRefused(["solve", ...args], cause);
    await assertRefused(["race", ...args, "--out", folder.path("out")], cause);
  }
  assert.ok(!existsSync(folder.path("out")));
});

Deno.test("slow: a race takes every kind of problem, and its stored routes keep their vehicles", async () => {
  using folder = temporary();
  const options = { cwd: folder.path() },
    beside = '"$(echo {instance} | sed "s/[.][a-z]*$/.sol/")"';
  cpSync(sample(""), folder.path("set"), { recursive: true });
  await brouteOk([
    ...["race", "set", "--repeat=1", "--no-report"],
    ...[`--solver=prints=cat ${beside}`, `--solver=writes=cp ${beside} {solution}`],
  ], options);
  const runs = records(folder.read("race/runs.csv"));
  assert.deepEqual(runs.map(({ gap }) => gap), Array(14).fill("0"));
  assert.match((await brouteOk(["check", "race"], options)).stdout, /cost: 14\. Wrong: 0/);
});

Deno.test("slow: in a race for the fewest vehicles, a longer single route beats two short ones", async () => {
  using folder = temporary();
  const options = { cwd: folder.path() },
    args = [
      ...["race", sample("pairs.txt"), "--repeat=2", "--open", "--out=out"],
      // The first costs 40 + 30 + 10, and the second 20 + 40.
      "--solver=both=printf 'Route #1: 3 4 1 2\\nCost 80\\nRoute #1: 1 2\\nRoute #2: 3 4\\nCost 60\\n' # {instance}",
      "--solver=two=printf 'Route #1: 1 2\\nRoute #2: 3 4\\n' # {instance}",
    ];
  const { stdout } = await brouteOk([...args, "--objective=vehicles"], options);
  assert.match(
    stdout.replaceAll("\n", " "),
    /both finds better routes than two: .* routes is 1.00 lower/,
  );
  assert.deepEqual(
    records(folder.read("out/race.csv")).map((
      row,
    ) => [row.solver, row.routes_sum, row.cost_sum, row.mean_gap]),
    [["both", "1", "80", "100"], ["two", "2", "60", ""]],
  );
  assert.match((await broute(args, options)).stderr, /it was run with --objective vehicles/);
});

Deno.test("stored races of each format version keep their distances and their objective", async () => {
  using folder = temporary();
  for (const name of ["race-v2-matrices", "race-v3"]) {
    assert.match((await brouteOk(["check", join(DATA, name)])).stdout, /cost: [1-9]\. Wrong: 0/);
  }
  const { stdout } = await brouteOk(["report", join(DATA, "race-v3"), "--out", folder.path("out")]);
  assert.match(stdout, /Fewer routes win/);
});
