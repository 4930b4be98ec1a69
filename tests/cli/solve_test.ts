import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readProblem, solveRoutes } from "../../mod.ts";
import { CHROMIUM, launchChromium } from "../support/browser.ts";
import { assertRefused, BROUTE, brouteOk, type Temporary, temporary } from "../support/cli.ts";
import { checkSolution, smallVrp } from "../support/cvrp.ts";
import { DATA, PUBLISHED, PUBLISHED_DATA } from "../support/data.ts";
import { programs, testNeeding } from "../support/needs.ts";

const BRIEF = "--iterations=500";
const solve = (folder: Temporary, ...args: string[]) =>
  brouteOk(["solve", ...args], { cwd: folder.path() });
const refuse = (folder: Temporary, args: string[], message: RegExp) =>
  assertRefused(["solve", ...args], message, { cwd: folder.path() });

testNeeding(
  PUBLISHED_DATA,
  "slow: solve's routes pass an independent check on each X file",
  async () => {
    using folder = temporary();
    for (const name of ["X-n101-k25", "X-n200-k36", "X-n303-k21", "X-n513-k21", "X-n1001-k43"]) {
      const path = join(PUBLISHED, "solver", `${name}.vrp`), problem = Deno.readTextFileSync(path);
      const { stdout } = await solve(
        folder,
        path,
        "--iterations=50000",
        "--seed=2",
        `--out=${name}`,
      );
      const { cost, routes } = checkSolution(problem, folder.read(name));
      const best = Number(
        /Cost (\d+)/.exec(Deno.readTextFileSync(path.replace(/vrp$/, "sol")))![1],
      );
      const gap = (100 * (cost - best) / best).toFixed(2);
      assert.match(
        stdout,
        RegExp(
          `^Cost +${cost}\nRoutes +${routes.length}\nInstance +${name} .*\nGap +${gap}% above the ${best} in `,
        ),
      );
      const own = solveRoutes(readProblem(problem), { iterations: 50000, seed: 2 });
      assert.deepEqual(own.routes.map((stops) => stops.slice(1, -1)), routes);
    }
  },
);

Deno.test("solve takes a time, and gives the gap only to a sound solution", async () => {
  using folder = temporary();
  folder.write("a.vrp", smallVrp());
  const timed = await solve(folder, "a.vrp", "--time=0.2");
  assert.match(timed.stdout, /^Cost +140\nRoutes +2\nIterations +\d+ in [\d.]+ s\n$/);
  assert.match(timed.stderr, /^"a.vrp": native distances, .*\n$/);

  folder.write("a.sol", "Route #1: 1\nRoute #2: 3\nRoute #3: 2 4\nCost 1\n");
  const { stdout } = await solve(folder, "a.vrp", BRIEF);
  assert.match(stdout, /^Gap +22.22% below the 180 in "a.sol"$/m);
  folder.write("a.sol", "Route #1: 1 2 3 4\n");
  const faulty = await solve(folder, "a.vrp", BRIEF);
  assert.match(faulty.stdout, /^Gap +none, .* carries 20/m);
});

Deno.test("solve takes the rule under which the best known solution has its stated cost", async () => {
  using folder = temporary();
  folder.write("six.vrp", Deno.readFileSync(join(DATA, "solutions/six.vrp")));
  for (const [rule, cost] of [["dimacs", "263.3"], ["exact", "263.60"]]) {
    folder.write("six.sol", `Route #1: 1 2 3\nRoute #2: 4 5 6\nCost ${cost}\n`);
    const { stdout, stderr } = await solve(folder, "six.vrp", BRIEF);
    assert.match(
      stderr,
      RegExp(`${rule} distances, the rule under which "six.sol" costs what it states`),
    );
    assert.match(stdout, RegExp(`^Cost +${cost}\nRoutes +2\nGap +0.00% above the ${cost} in`));
  }
});

Deno.test("solve keeps the file's own rule and unit", async () => {
  using folder = temporary();
  const costOf = async (text: string, ...flags: string[]) =>
    /^Cost +(.*)/.exec((await solve(folder, folder.write("a", text), BRIEF, ...flags)).stdout)![1];
  assert.equal(await costOf(smallVrp(), "--distance=broute"), "14000");
  // EUC_2D rounds 0.2, 0.3 and 0.4 to 0. A table states no rule, so its digits are kept.
  assert.equal(await costOf(smallVrp().replace(/ ([234])0\b/g, " 0.$1")), "0");
  assert.equal(await costOf("x,y,demand\n0,0,0\n0.12,0.16,1\n", "--capacity=1"), "0.4");
  const matrix = { distances: [[0, 1.25], [2.5, 0]], demands: [0, 1], capacity: 1 };
  assert.equal(await costOf(JSON.stringify(matrix)), "3.75");
});

Deno.test("solve replaces no file unless told to, and finds that out before it searches", async () => {
  using folder = temporary();
  folder.write("a.vrp", smallVrp());
  folder.write("old", "precious");
  const endless = ["a.vrp", "--time=9999"];
  await refuse(folder, [...endless, "--out=old"], /"old": it exists. To replace it, add --force/);
  await refuse(folder, [...endless, "--plot=old"], /"old": it exists/);
  await refuse(folder, [...endless, "--out=./a.vrp", "--force"], /it is a file being read/);
  await refuse(folder, [...endless, "--out=b", "--plot=./b"], /both --out and --plot name it/);
  await refuse(folder, [...endless, "--out=.", "--force"], /it is a folder/);
  await refuse(folder, [...endless, "--out=old/b"], /Cannot write "old\/b": not a directory/);
  assert.deepEqual([folder.read("old"), folder.read("a.vrp")], ["precious", smallVrp()]);
  await solve(folder, "a.vrp", BRIEF, "--out=old", "--plot=new/map.svg", "--force");
  assert.equal(checkSolution(smallVrp(), folder.read("old")).cost, 140);
  assert.ok(existsSync(folder.path("new/map.svg")));
});

Deno.test("solve never solves another problem in silence", async () => {
  using folder = temporary();
  const file = (text: string) => [folder.write("a.vrp", text), BRIEF];
  const ignore = "--ignore-constraints";
  await refuse(
    folder,
    [...file("x,y\n0,0\n3,4\n"), ignore],
    /has no demands, and none are invented/,
  );
  await refuse(folder, [...file("x,y,demand\n0,0,0\n3,4,1\n"), ignore], /no capacity.*--capacity/);
  await refuse(folder, [...file(smallVrp()), "--capacity=4"], /line 14 has the demand 5, above/);
  await refuse(folder, file(smallVrp("TYPE : CCVRP")), RegExp(`"CCVRP", which .* add ${ignore}`));
  const limited = file(smallVrp("DISTANCE : 70", "DEPOT_SECTION\n1\n2\n-1"));
  const names = "a limit on a route's duration or length; several depots";
  folder.write("a.sol", "Route #1: 1 3\nRoute #2: 2 4\n");
  const { stdout } = await solve(folder, ...limited, ignore);
  assert.match(stdout, RegExp(`^Cost +140\nRoutes +2\nGap +none.*\nIgnored +${names}\n`));
});

Deno.test("solve refuses bad flags, and a plot without coordinates", async () => {
  using folder = temporary();
  await refuse(folder, ["a", "--time=1", BRIEF], /both --time and --iterations/);
  await refuse(folder, ["a", "--time=0"], /--time has "0", expected a number above 0/);
  await refuse(folder, ["a"], /Cannot read "a": no such file/);
  const matrix = "DIMENSION : 2\nCAPACITY : 1\nEDGE_WEIGHT_TYPE : EXPLICIT\n" +
    "EDGE_WEIGHT_FORMAT : UPPER_ROW\nEDGE_WEIGHT_SECTION\n7\nDEMAND_SECTION\n1 0\n2 1\n";
  await refuse(folder, [folder.write("a", matrix), "--plot=b"], /Cannot plot .* no coordinates/);
  folder.write("a", `${matrix}DISPLAY_DATA_SECTION\n1 0 0\n2 5 0\n`);
  await solve(folder, "a", BRIEF, "--plot=b");
  assert.match(folder.read("b"), /<circle cx="824.0"/);
});

testNeeding(CHROMIUM, "the plot has each route in its place, and the name as text", async () => {
  using folder = temporary();
  const name = `<b onload="x">&amp;.vrp`;
  await solve(folder, folder.write(name, smallVrp()), BRIEF, "--plot=map.svg");
  await using browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(`data:image/svg+xml,${encodeURIComponent(folder.read("map.svg"))}`);
  assert.equal(await page.locator("text").first().textContent(), `${name}: 2 routes, cost 140`);
  const centreOf = async (shape: ReturnType<typeof page.locator>) => {
    const { x, y, width, height } = (await shape.boundingBox())!;
    return [x + width / 2, y + height / 2];
  };
  const [depotX, depotY] = await centreOf(page.locator("svg > path"));
  const routes = await Promise.all((await page.locator("g").all()).map(async (group) => {
    const centres = await Promise.all((await group.locator("circle").all()).map(centreOf));
    // The longer side is 40 long, and takes 800 pixels.
    return centres.map(([x, y]) => `${[x - depotX, depotY - y].map((d) => Math.round(d / 20))}`)
      .sort();
  }));
  assert.deepEqual(routes.sort(), [["0,30", "0,40"], ["20,0", "30,0"]]);
});

testNeeding(
  programs("script"),
  "a terminal shows progress, and Ctrl-C gives the best so far",
  async () => {
    using folder = temporary();
    folder.write("a.vrp", smallVrp());
    const command = `exec ${
      BROUTE.map((word) => `'${word}'`).join(" ")
    } solve a.vrp --time 200 --out mine`;
    const child = new Deno.Command("script", {
      args: ["-qec", command, "/dev/null"],
      cwd: folder.path(),
      env: { TERM: "xterm", NO_COLOR: "1" },
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    const keys = child.stdin.getWriter(),
      progress = /\d+% done, best cost 140 on 2 routes, about .* left/;
    let screen = "";
    for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
      if (!progress.test(screen) && progress.test(screen + text)) {
        await keys.write(
          Uint8Array.of(3),
        );
      }
      screen += text;
    }
    await keys.close();
    assert.equal((await child.status).code, 130);
    assert.match(screen, /Interrupted. These are the best routes so far.\s+Cost +140\s+Routes +2/);
    assert.equal(checkSolution(smallVrp(), folder.read("mine")).cost, 140);
  },
);
