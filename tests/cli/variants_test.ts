// The classic problems through `verify`, `solve` and `race`.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "../../mod.ts";
import { broute, brouteOk, temporary } from "../support/cli.ts";
import { DATA, PUBLISHED, PUBLISHED_DATA, records } from "../support/data.ts";
import { optimumOf } from "../support/mixed_problems.ts";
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

/** The cost and the routes that `solve` prints, once `verify` has found the same in what it wrote. */
async function solved(file: string, ...flags: string[]) {
  using folder = temporary();
  const out = folder.path("out"),
    figures = (text: string) =>
      /^Cost +([\d.]+).*\nRoutes +(\d+)/m.exec(text)!.slice(1).map(Number);
  const { stdout } = await brouteOk(["solve", file, "--iterations=100000", "--out", out, ...flags]);
  assert.deepEqual(
    figures((await brouteOk(["verify", file, out, ...flags])).stdout),
    figures(stdout),
  );
  return figures(stdout);
}

Deno.test("solve finds the optimum of each sample, and writes it so that verify reads it", async () => {
  for (const name of readdirSync(sample("")).filter((name) => !name.endsWith(".sol"))) {
    const problem = readProblem(Deno.readFileSync(sample(name)));
    const [cost] = await solved(sample(name));
    assert.equal(cost.toFixed(2), optimumOf(problem)!.cost.toFixed(2), name);
  }
});

Deno.test("solve escapes each trap", async () => {
  const optima = {
    "detours-pay.json": 89,
    "vroom-travel-limit.json": 430,
    "vroom-costs-and-windows.json": 103,
    "ortools-depot-window.json": 40,
    "vroom-profile.json": 80,
  };
  for (const [name, optimum] of Object.entries(optima)) {
    assert.equal((await solved(join(DATA, "traps", name)))[0], optimum, name);
  }
  assert.deepEqual(await solved(FEWEST), [178.51, 3]);
  assert.deepEqual(await solved(FEWEST, "--objective=vehicles"), [194.78, 2]);
  await brouteOk(["solve", join(DATA, "traps/few-roads.json"), "--iterations=400000"]);
});

testNeeding(
  PUBLISHED_DATA,
  "slow: solve comes near the best known on a file of each family",
  async () => {
    const files = [
      ...[
        "fleets/X148-HVRP",
        "depots/PR11A",
        "sites/PR05",
        "backhauls/X-n670-66-k117",
        "prizes/R1_10_3",
        "groups/M-n200-k16-C67-V6",
        "trips/C201R0.5",
      ].map((name) => `${name}.vrp`),
      "pairs/lr104.txt",
      "fewest/r2_2_1.txt",
    ];
    for (const file of files) {
      const { stdout } = await brouteOk([
        "solve",
        join(PUBLISHED, "variants", file),
        "--iterations=400000",
      ]);
      assert.ok(Number(/^Gap +([\d.]+)% above/m.exec(stdout)?.[1]) < 4, `${file}: ${stdout}`);
    }
  },
);

Deno.test("slow: the racer broute keeps to --open and --objective", async () => {
  using folder = temporary();
  const race = [
    "race",
    FEWEST,
    "--repeat=1",
    "--time=3",
    "--no-report",
    "--open",
    "--objective=vehicles",
  ];
  await brouteOk(race, { cwd: folder.path() });
  const [run] = records(folder.read("race/runs.csv"));
  const best = optimumOf(readProblem(Deno.readFileSync(FEWEST), { open: true }), "vehicles")!;
  assert.deepEqual([Number(run.routes), Number(run.cost).toFixed(2)], [
    best.routes,
    best.cost.toFixed(2),
  ]);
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
