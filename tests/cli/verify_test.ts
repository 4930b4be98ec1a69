import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { CHROMIUM, launchChromium } from "../support/browser.ts";
import { assertRefused, broute, brouteOk, succeed, temporary } from "../support/cli.ts";
import { smallVrp } from "../support/cvrp.ts";
import { DATA, PUBLISHED, PUBLISHED_DATA, records } from "../support/data.ts";
import { programs, testNeeding } from "../support/needs.ts";

function samples() {
  const folder = temporary(), options = { cwd: folder.path() };
  cpSync(join(DATA, "solutions"), folder.path(), { recursive: true });
  return {
    ...folder,
    verify: (...args: string[]) => broute(["verify", ...args], options),
    refuse: (args: string[], message: RegExp) => assertRefused(args, message, options),
  };
}

Deno.test("verify accepts full vehicles, and gives the gap to the solution beside the file", async () => {
  using folder = samples();
  folder.write("six.sol", folder.read("right-cvrplib.sol"));
  folder.write("mine.sol", "Route #1: 1 2 3\nRoute #2: 4 5\nRoute #3: 6\n");
  // The arc from 5 to 6 gives way to those from 5 to the depot, and from there to 6.
  const cost = 263 - 36 + 41 + 39;
  assert.deepEqual(await folder.verify("six.vrp", "mine.sol"), {
    code: 0,
    stderr: "",
    stdout: `"mine.sol" is feasible.
Cost        ${cost}
Routes      3
Rule        native, the rule under which "six.sol" costs what it states
Distances   the Euclidean distance, rounded to the nearest whole number
Gap         ${
      (100 * (cost / 263 - 1)).toFixed(2)
    }% above the 263 in "six.sol", which has 2 routes to these 3
`,
  });
  assert.match(
    (await folder.verify("six.vrp")).stdout,
    /^"six.sol" is feasible.\nCost +263, as stated/,
  );
});

Deno.test("the best known solution settles the rule before the one being checked does", async () => {
  using folder = samples();
  const right = folder.read("right-cvrplib.sol");
  folder.write("mine.sol", right.replace("263", "263.60"));
  assert.match(
    (await folder.verify("six.vrp", "mine.sol")).stdout,
    /Rule +exact, the rule under which "mine.sol"/,
  );
  folder.write("six.sol", right.replace("263", "263.3"));
  const { stdout } = await folder.verify("six.vrp", "mine.sol");
  assert.match(
    stdout,
    /is 263.60, but the routes cost 263.3\n[^]*Rule +dimacs, the rule under which "six.sol"/,
  );
});

Deno.test("JSON and CSV have each solution's verdict, and the status is that of the worst", async () => {
  using folder = samples();
  folder.write("six.sol", folder.read("right-cvrplib.sol"));
  const wrong = ["missing", "twice", "no-such-customer", "overloaded", "cost"];
  const json = await folder.verify(
    "six.vrp",
    ...wrong.map((one) => `wrong-${one}.sol`),
    "--format=json",
  );
  const verdicts: { feasible: boolean; gap: number; violations: Record<string, unknown>[] }[] = JSON
    .parse(json.stdout);
  assert.equal(json.code, 1);
  assert.deepEqual(
    verdicts.map(({ feasible, gap, violations }) => [
      ...[feasible, gap],
      ...violations.map(({ kind, route, customer }) => [kind, route, customer]),
    ]),
    [
      [false, null, ["missing", null, 5]],
      [false, null, ["repeated", 3, 2]],
      [false, null, ["unknown", 3, 12]],
      [false, null, ["capacity", 1, null]],
      [true, 0, ["cost", null, null]],
    ],
  );
  const message = "The stated cost is 243, but the routes cost 263";
  const shared = { instance: "six.vrp", solution: "wrong-cost.sol", distance: "native" };
  const numbers = {
    feasible: true,
    cost: 263,
    stated_cost: 243,
    routes: 2,
    best_known: 263,
    best_known_routes: 2,
    best_known_caveat: null,
    gap: 0,
  };
  assert.deepEqual(verdicts[4], {
    ...shared,
    ...numbers,
    violations: [{ kind: "cost", route: null, customer: null, size: -20, message }],
    error: null,
    ...{ best_known_source: "six.sol", set: null, objective: "cost" },
  });

  const csv = await folder.verify("six.vrp", "=absent", "wrong-cost.sol", "--format=csv");
  const [absent, row] = records(csv.stdout);
  assert.deepEqual([csv.code, absent.solution, absent.feasible], [2, "'=absent", ""]);
  assert.match(absent.error, /no such file/);
  assert.deepEqual(row, {
    ...shared,
    ...Object.fromEntries(Object.entries(numbers).map(([key, value]) => [key, `${value}`])),
    ...{ violations: "1", first_violation: message, error: "", best_known_caveat: "" },
    ...{ best_known_source: "six.sol", set: "", objective: "cost" },
  });
});

Deno.test("a violation gets a line, and a long list is cut short with a count", async () => {
  using folder = samples();
  const late = await folder.verify("six-windows.vrp", "late.sol");
  assert.equal(late.code, 1);
  assert.match(
    late.stdout,
    /not feasible:\n {2}Route 1 reaches customer 1 at 112, but it closes at 60/,
  );
  folder.write("line.csv", `x,y\n${[...Array(40).keys()].map((x) => `${x},0\n`).join("")}`);
  const { stdout } = await folder.verify("line.csv", "right-commas.sol");
  assert.deepEqual(stdout.match(/(?<=No route serves customer )\d+/g), ["7", "8", "9", "10", "11"]);
  assert.match(stdout, /and 28 more of this kind/);
});

Deno.test("verify calls no routes feasible under a constraint that it did not check", async () => {
  using folder = samples();
  folder.write("a.vrp", smallVrp("TYPE : CCVRP"));
  folder.write("a.sol", "Route #1: 1 3\nRoute #2: 2 4\nCost 140\n");
  await folder.refuse(
    ["verify", "a.vrp"],
    /it has the problem type "CCVRP".* add --ignore-constraints/,
  );
  const { code, stdout } = await folder.verify("a.vrp", "--ignore-constraints");
  assert.equal(code, 0);
  assert.match(stdout, /^By the customers and the capacity alone, "a.sol" is feasible/);
  assert.match(stdout, /^Gap +none/m);
});

Deno.test("one bad file in a folder does not hide the others", async () => {
  using folder = samples();
  const pairs = {
    a: ["junk", "late.sol"],
    b: [folder.read("six.vrp"), "right-cvrplib.sol"],
    c: [folder.read("six-windows.vrp"), "late.sol"],
  };
  for (const [name, [instance, solution]] of Object.entries(pairs)) {
    folder.write(`set/${name}.vrp`, instance);
    folder.write(`set/${name}.sol`, folder.read(solution));
  }
  folder.write("set/d.vrp", smallVrp());
  const { code, stdout, stderr } = await folder.verify("set");
  assert.equal(code, 2);
  assert.match(stderr, /Cannot read "set\/a.vrp"/);
  assert.match(stderr, /Skipping 1 file with no solution of the same name: "set\/d.vrp"/);
  assert.deepEqual(stdout.match(/^set.*/gm)!.map((row) => row.split(/ {2,}/)), [
    ["set/a.vrp", "could not be checked"],
    ["set/b.vrp", "263", "2", "native", "feasible"],
    ["set/c.vrp", "263", "2", "native", "not feasible"],
  ]);
});

Deno.test("a command that was not meant for routes, or for exact distances, says so", async () => {
  using folder = samples();
  await folder.refuse(["check", "six.vrp", "late.sol"], /use `broute verify INSTANCE SOLUTION`/);
  await folder.refuse(["verify", "late.sol", "six.vrp"], /the instance comes first/);
  await folder.refuse(["verify", "six.vrp"], /no solution of the same name/);
  for (const command of ["run", "compare", "import"]) {
    await folder.refuse([command, "six.vrp", "--distance=exact"], /benchmarks need whole numbers/);
  }
  const { stdout } = await brouteOk(["import", folder.path("six.vrp"), "--distance=dimacs"]);
  const offsets = [[30, 11], [39, 12], [17, 33], [28, 21], [41, 5], [19, 34]];
  const fromDepot = offsets.map(([x, y]) => Math.floor(10 * Math.hypot(x, y)));
  assert.match(stdout, RegExp(`^0 ${fromDepot.join(" ")}$`, "m"));
});

testNeeding(CHROMIUM, "the plot marks the late customer and the overloaded route", async () => {
  using folder = samples();
  await folder.verify("six-windows.vrp", "late.sol", "wrong-overloaded.sol", "--plot=map.svg");
  await using browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(`data:image/svg+xml,${encodeURIComponent(folder.read("map.svg"))}`);
  const boxOf = async (title: string, shape: string) =>
    (await page.locator(`g:has(> title:has-text("${title}")) > ${shape}`).first().boundingBox())!;
  const [ring, band] = [await boxOf("at 112", "circle"), await boxOf("carries 12", "polyline")];
  // The places span x from 11 to 91 on 800 pixels, after a margin of 24. A panel is 848 wide.
  const toX = (pixel: number) => Math.round(11 + (pixel % 848 - 24) / 10);
  assert.equal(toX(ring.x + ring.width / 2), 20);
  assert.ok(ring.x < 848 && band.x > 848);
  assert.deepEqual([toX(band.x + 5), toX(band.x + band.width - 5)], [11, 91]);
});

testNeeding(programs("pdftotext"), "slow: the ending .pdf gives a PDF, in solve too", async () => {
  using folder = samples();
  await folder.verify("six-windows.vrp", "late.sol", "--plot=a.pdf");
  await brouteOk(["solve", "six.vrp", "--iterations=500", "--plot=b.PDF"], { cwd: folder.path() });
  const textOf = async (name: string) =>
    (await succeed(["pdftotext", folder.path(name), "-"])).stdout;
  assert.match(await textOf("a.pdf"), /late.sol: 2 routes, cost 263, 1 violation/);
  assert.match(await textOf("b.PDF"), /six.vrp: 2 routes, cost 263\n/);
});

testNeeding(
  PUBLISHED_DATA,
  "slow: every published solution is feasible at its stated cost",
  async () => {
    const rules = { solver: "native", windows: "dimacs", large: "native", unrounded: "exact" };
    for (const [name, rule] of Object.entries(rules)) {
      const folder = join(PUBLISHED, name);
      const rows = records((await brouteOk(["verify", folder, "--format=csv"])).stdout);
      const files = [...Deno.readDirSync(folder)].map((entry) => entry.name);
      assert.deepEqual(
        rows.map(({ solution }) => basename(solution)).sort(),
        files.filter((file) => file.endsWith(".sol")).sort(),
      );
      for (const { solution, feasible, distance, cost } of rows) {
        const [, stated, decimals = ""] = /Cost:? (\d+(?:\.(\d+))?)/.exec(
          Deno.readTextFileSync(solution),
        )!;
        assert.deepEqual([feasible, distance, Number(cost).toFixed(decimals.length)], [
          "true",
          rule,
          stated,
        ]);
      }
    }
  },
);
