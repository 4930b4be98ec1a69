// The solvers, bundled as a user's project would bundle them, outside Deno.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Random } from "../../lib/base/statistics/random.ts";
import { withCustomers } from "../../lib/problem/customers.ts";
import { withDrawnTours } from "../../lib/problem/generate.ts";
import { solveRoutes } from "../../solvers.ts";
import { CHROMIUM, launchChromium } from "../support/browser.ts";
import { succeed, temporary } from "../support/cli.ts";
import { CASES, load, ROOT, rowsOf } from "../support/data.ts";
import { enteringArcs } from "../support/exhaustive.ts";
import { naiveSearch } from "../support/naive_sisr.ts";
import { programs, testNeeding } from "../support/needs.ts";

/** The file has one seed, so its known checksums are those of single calls. */
const instance = load(join(CASES, "uniform-8.txt"));
const LOADS = { capacity: 15, demands: Array.from(withCustomers(instance).loads.demands) };
const SOLVED = naiveSearch(withDrawnTours({ ...instance, loads: LOADS }, 1, new Random(5)), 0, 4);
/** The cost is the naive search's, and the routes must be those that Deno finds. */
const ROUTES = solveRoutes(rowsOf(instance), { ...LOADS, iterations: 256, seed: 5 }).routes;
const EXPECTED =
  `6 9 55371 -3156 4 ${ROUTES} ${SOLVED.leastCost} 1 true ${SOLVED.leastCost} missing`;

async function bundleScript() {
  using folder = temporary();
  const d = rowsOf(instance);
  const script = folder.write(
    "script.js",
    `import { espprc, lns, maxFlow, orOpt, prepareProblem, solveRoutes, twoOpt, verifyRoutes } from ${
      JSON.stringify(join(ROOT, "solvers.ts"))
    };
    const [d, tour, duals] = ${
      JSON.stringify([d, [...instance.tours], enteringArcs(d, instance.tours)])
    };
    const checksums = [twoOpt, orOpt, lns].map((improve) => improve(d, tour).checksum);
    const loads = ${JSON.stringify(LOADS)};
    const { routes, length } = solveRoutes(d, { ...loads, iterations: 256, seed: 5 });
    let last;
    prepareProblem(d).solveRoutes({ ...loads, seconds: 0.05, onProgress: (one) => void (last = one) });
    console.log([...checksums, espprc(d, duals).reducedCost, maxFlow([0, 4, 0, 0], 0, 1).value,
      routes, length, last.share, last.seconds >= 0.05, verifyRoutes(d, routes, loads).cost,
      verifyRoutes(d, routes.slice(1)).violations[0].kind].join(" "));`,
  );
  return (await succeed([Deno.execPath(), "bundle", "--platform=browser", script], { cwd: ROOT }))
    .stdout;
}

for (const runtime of ["node", "bun"]) {
  testNeeding(programs(runtime), `the solvers run in ${runtime}`, async () => {
    using folder = temporary();
    const { stdout } = await succeed([runtime, folder.write("a.mjs", await bundleScript())]);
    assert.equal(stdout.trim(), EXPECTED);
  });
}

testNeeding(CHROMIUM, "the solvers run in Chromium", async () => {
  await using browser = await launchChromium();
  const page = await browser.newPage();
  const logged = page.waitForEvent("console");
  await page.addScriptTag({ content: await bundleScript(), type: "module" });
  assert.equal((await logged).text(), EXPECTED);
});

Deno.test("importing the library needs no permission and prints nothing", async () => {
  using folder = temporary();
  const script = folder.write("a.js", `import ${JSON.stringify(join(ROOT, "mod.ts"))};`);
  const { stdout, stderr } = await succeed([
    Deno.execPath(),
    "run",
    "--config",
    join(ROOT, "deno.json"),
    script,
  ]);
  assert.equal(stdout + stderr, "");
});
