import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../../lib/base/statistics/random.ts";
import {
  assertRefused,
  BROUTE,
  broute,
  brouteOk,
  start,
  temporary,
  until,
} from "../support/cli.ts";
import { listOf } from "../support/constrained.ts";
import { checkSolution, smallVrp } from "../support/cvrp.ts";
import { DATA, PUBLISHED, PUBLISHED_DATA } from "../support/data.ts";
import { testNeeding } from "../support/needs.ts";

const BRIEF = "--iterations=500";
const delivery = (name: string) => join(DATA, "deliveries", name);
const gapIn = (screen: string) => Number(/^Gap +([\d.]+)% above/m.exec(screen)![1]);

function vrpOf(points: number[][], capacity: number, keys = "") {
  const rows = (values: number[][]) =>
    values.map((row, v) => `${v + 1} ${row.join(" ")}\n`).join("");
  return `DIMENSION : ${points.length}\nCAPACITY : ${capacity}\n${keys}EDGE_WEIGHT_TYPE : EUC_2D\n` +
    `NODE_COORD_SECTION\n${rows(points)}DEMAND_SECTION\n${
      rows(points.map((_, v) => [v && 1]))
    }EOF\n`;
}

function scattered(n: number) {
  const random = new Random(n);
  return listOf(n, () => [random.below(100_000), random.below(100_000)]);
}

Deno.test("the small delivery problems get their known optimum, or are refused by name", async () => {
  const costs = {
    "two-vans.vrp": 808,
    "vroom-spare-row.json": 30,
    "vroom-same-address.json": 11111,
    "vroom-remarks.json": 6805,
  };
  const causes = {
    "one-van.vrp": /the demands add up to 20, but the one vehicle carries only 10\n$/,
    "window-out-of-reach.vrp":
      /customer 2 \(node 3\) cannot be served: it closes at 60, .* before 102\n$/,
    "unreachable.json": /customer 2 cannot be served: no road leads there from the depot\n$/,
  };
  await Promise.all([
    ...Object.entries(costs).map(async ([name, cost]) =>
      assert.match(
        (await brouteOk(["solve", delivery(name), BRIEF])).stdout,
        RegExp(`^Cost +${cost}\n`),
      )
    ),
    ...Object.entries(causes).map(async ([name, cause]) => {
      const { code, stdout, stderr } = await broute(["solve", delivery(name), "--time=9999"]);
      assert.match(stderr, cause);
      assert.deepEqual([code, stdout], [2, ""]);
    }),
  ]);
  const { stdout } = await brouteOk([
    "solve",
    delivery("two-vans.vrp"),
    BRIEF,
    "--ignore-constraints",
  ]);
  assert.match(stdout, /^Cost +610\nRoutes +3\nIgnored +the number of vehicles\n/);
});

Deno.test("a search that fails says what it could not meet, marks its attempt, and exits with 1", async () => {
  using folder = temporary();
  // Any three customers take more than 80.
  const path = folder.write(
    "a.vrp",
    smallVrp("DISTANCE : 80\nVEHICLES : 1").replace("CAPACITY : 10", "CAPACITY : 20"),
  );
  const { code, stdout } = await broute(["solve", path, BRIEF, `--out=${folder.path("mine")}`]);
  assert.equal(code, 1);
  assert.match(
    stdout,
    /^Found no feasible routes.* NOT FEASIBLE:\n {2}It leaves 2 customers unserved with 1 vehicle/,
  );
  assert.match(
    folder.read("mine"),
    /^Infeasible: No route serves customer \d.*\nRoute #1: \d \d\nCost \d+\n$/,
  );
  assert.equal((await broute(["verify", path, folder.path("mine")])).code, 1);
  assert.equal((await broute(["solve", path, BRIEF, "--stream"])).stdout, "");
});

Deno.test("--stream and --out - print solutions and nothing else", async () => {
  using folder = temporary();
  const problem = vrpOf(scattered(60), 8), path = folder.write("a.vrp", problem);
  const last = await brouteOk(["solve", path, "--iterations=20000", "--out=-"], {
    cwd: folder.path(),
  });
  assert.match(last.stderr, RegExp(`^Cost +${checkSolution(problem, last.stdout).cost}$`, "m"));
  assert.ok(!existsSync(folder.path("-")));
  const { stdout } = await brouteOk(["solve", path, "--iterations=20000", "--stream"]);
  const blocks = stdout.split(/(?<=Cost \d+\n)/),
    costs = blocks.map((one) => checkSolution(problem, one).cost);
  assert.deepEqual([costs, blocks.at(-1)], [costs.toSorted((a, b) => b - a), last.stdout]);
  assert.ok(costs[0] > costs.at(-1)!);
  await assertRefused(["solve", path, "--stream", "--out=-"], /two things to standard output/);
});

Deno.test("a kill leaves routes in --out, and a signal ends the search in order", async () => {
  using folder = temporary();
  const problem = vrpOf(scattered(60), 8), path = folder.write("a.vrp", problem);
  const statuses = { SIGKILL: 137, SIGHUP: 129, SIGTERM: 143 };
  await Promise.all(
    Object.entries(statuses).map(async ([signal, status]) => {
      const { child, ended } = start([
        ...BROUTE,
        "solve",
        path,
        "--time=9999",
        `--out=${folder.path(signal)}`,
      ]);
      await until(
        "routes are written",
        () => existsSync(folder.path(signal)) && folder.read(signal).includes("Cost"),
      );
      child.kill(signal as Deno.Signal);
      const { code, stdout } = await ended, { cost } = checkSolution(problem, folder.read(signal));
      assert.equal(code, status);
      if (signal !== "SIGKILL") {
        assert.match(stdout, RegExp(`^Cost +${cost}\n`));
      }
    }),
  );
});

Deno.test("under nohup, a hangup does not end the search", async () => {
  using folder = temporary();
  const path = folder.write("a.vrp", smallVrp()), out = folder.path("mine");
  const { child, ended } = start([
    "nohup",
    ...BROUTE,
    "solve",
    path,
    "--time=9999",
    `--out=${out}`,
  ]);
  await until("routes are written", () => existsSync(out));
  child.kill("SIGHUP");
  child.kill("SIGTERM");
  assert.equal((await ended).code, 143);
});

Deno.test("slow: 100,000 places are solved within a fleet and drawn, and one more is refused", async () => {
  using folder = temporary();
  const problem = vrpOf(scattered(100_000), 100, "VEHICLES : 1001\n"), cwd = folder.path();
  await brouteOk([
    "solve",
    folder.write("a.vrp", problem),
    "--iterations=50000",
    "--out=mine",
    "--plot=map.svg",
  ], { cwd });
  assert.ok(checkSolution(problem, folder.read("mine")).routes.length <= 1001);
  assert.ok(folder.read("map.svg").length < 2e6);
  await assertRefused(
    ["run", "a.vrp"],
    /2 to 5000. Only solve, verify and race take up to 100000/,
    { cwd },
  );
  const larger = folder.write("b.vrp", vrpOf(scattered(100_001), 100));
  await assertRefused(["solve", larger], /No command takes more than 100000/);
});

// A number of iterations gives the same routes on every machine, so these bounds time nothing.
testNeeding(
  PUBLISHED_DATA,
  "slow: published files with windows, and a city, are solved well",
  async () => {
    using folder = temporary();
    const bounds = {
      "windows/R101.txt": 0.5,
      "windows/RC208.txt": 1,
      "windows/C2_10_6.vrp": 2,
      "large/Leuven2.vrp": 2,
    };
    for (const [name, most] of Object.entries(bounds)) {
      const path = join(PUBLISHED, name), mine = folder.path("mine");
      const { stdout } = await brouteOk([
        "solve",
        path,
        "--iterations=1000000",
        `--out=${mine}`,
        "--force",
      ]);
      assert.ok(gapIn(stdout) <= most, `${name}: ${stdout}`);
      await brouteOk(["verify", path, mine]);
    }
  },
);

testNeeding(
  PUBLISHED_DATA,
  "slow: with 96% of the roads gone, the mark for them does not matter",
  async () => {
    using folder = temporary();
    const [problem, best] = ["vrp", "sol"].map((ending) =>
      Deno.readTextFileSync(join(PUBLISHED, `solver/X-n200-k36.${ending}`))
    );
    const rows = problem.split(/[A-Z_]+SECTION/).slice(1, 3)
      .map((text) =>
        text.trim().split("\n").map((line) => line.trim().split(/\s+/).slice(1).map(Number))
      );
    const random = new Random(1), [points, demands] = rows;
    const hasRoad = points.map((_, a) =>
      points.map((_, b) => a * b === 0 || a === b || random.next() < 0.04)
    );
    for (const [, route] of best.matchAll(/: (.*)/g)) {
      route.trim().split(" ").map(Number).forEach((v, i, stops) =>
        hasRoad[v][stops[i + 1] ?? 0] = true
      );
    }
    const screens = await Promise.all([null, 999_999_999].map(async (mark) => {
      const distances = points.map(([x, y], a) =>
        points.map(([u, v], b) => hasRoad[a][b] ? Math.round(Math.hypot(x - u, y - v)) : mark)
      );
      const path = folder.write(
        `${mark}/a.json`,
        JSON.stringify({ distances, demands: demands.flat(), capacity: 402 }),
      );
      folder.write(`${mark}/a.sol`, best);
      return (await brouteOk(["solve", path, "--iterations=2000000"])).stdout;
    }));
    assert.ok(gapIn(screens[0]) < 2, screens[0]);
    assert.equal(screens[0].split("\n")[0], screens[1].split("\n")[0]);
  },
);
