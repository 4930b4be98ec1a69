// The solver's steps, and a default command that runs out of time.
import assert from "node:assert/strict";
import { join } from "node:path";
import { nextIterations, type PlannedSteps } from "../../../lib/languages/comparison/steps.ts";
import { assertRefused, brouteOk, temporary } from "../../support/cli.ts";
import { PUBLISHED, PUBLISHED_DATA, records } from "../../support/data.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { testNeeding } from "../../support/needs.ts";
import { ALL_STORED, UNFINISHED } from "../../support/phrases.ts";
import { server } from "../../support/servers.ts";

Deno.test("the steps hold the solver's real costs, and a larger budget takes them further", async () => {
  using folder = temporary();
  const args = [
    "compare",
    UNIFORM_20,
    "--seeds=3",
    "--repeat=1",
    "--benchmark=sisr",
    "--impl=ts",
    "--out",
    folder.path(),
  ];
  await brouteOk(args);
  const before = records(folder.read("quality.csv"));
  // The least costs of the three seeds add up to 141918 in sisr.csv.
  assert.deepEqual([before[0].iterations, Math.round(3 * Number(before[0].cost))], [
    "1024",
    141918,
  ]);
  // Times are written into the folder, so that the test does not depend on the machine's speed.
  const [first] = folder.read("steps.jsonl").split("\n");
  folder.write("steps.jsonl", `${JSON.stringify({ ...JSON.parse(first), seconds: 10 })}\n`);
  assert.match((await brouteOk([...args, "--budget=1400"])).stderr, ALL_STORED);
  folder.write("steps.jsonl", `${JSON.stringify({ ...JSON.parse(first), seconds: 0.1 })}\n`);
  await brouteOk([...args, "--budget=40"]);
  assert.deepEqual(records(folder.read("quality.csv")).slice(0, 2).map((row) => row.iterations), [
    "1024",
    "4096",
  ]);

  folder.write("steps.jsonl", `${first.replace('"costs":[', '"costs":[null,')}\n`);
  await assertRefused(["check", folder.path()], /steps.jsonl": line 1 is not a whole step/);
});

testNeeding(
  PUBLISHED_DATA,
  "slow: the gap is to the solution file beside the instance",
  async () => {
    using folder = temporary();
    const { stdout } = await brouteOk([
      ...["compare", join(PUBLISHED, "solver/X-n101-k25.vrp"), "--distance=native", "--seeds=1"],
      ...["--repeat=1", "--benchmark=solver", "--impl=ts", "--details", "--out", folder.path()],
    ]);
    assert.match(stdout.replaceAll("\n", " "), /than the best known, for/);
    const [{ cost, reference, gap }] = records(folder.read("quality.csv"));
    assert.deepEqual([reference, Number(gap).toFixed(3)], [
      "27591",
      (Number(cost) / 275.91 - 100).toFixed(3),
    ]);
  },
);

Deno.test("a step is taken where it fits, and without a budget only while costs still fall", () => {
  const next = (costs: number[], seconds: number, endsWhenLevel = true) => {
    const done = costs.map((cost, i) => ({
      iterations: 1024 * 4 ** i,
      costs: [cost, cost],
      seconds: 4 ** i,
    }));
    return nextIterations({ done, seconds, endsWhenLevel } as unknown as PlannedSteps);
  };
  // Two seeds have taken 2 + 8 s, and the next step would take 32.
  assert.deepEqual([next([], 0), next([9, 8], 41), next([9, 8], 42)], [1024, undefined, 16384]);
  assert.deepEqual([next([8, 8, 8], 999), next([8, 8, 8], 999, false)], [undefined, 65536]);
});

Deno.test("slow: a default command that had time for an interval, and no more, is not unfinished", async () => {
  using folder = temporary();
  const args = [
    "compare",
    "--benchmark=2-opt",
    "--impl=own",
    ...server(folder, "own"),
    "--out",
    folder.path("out"),
  ];
  await brouteOk(args);
  const allButLast = (name: string) => folder.read(name).replace(/[^\n]*\n$/, "");
  /** All that is said once the last launch is gone, and there is no time to make it again. */
  const saidWith = async (launches: number) => {
    folder.write("out/results.csv", allButLast("out/results.csv"));
    folder.write(
      "out/launches.jsonl",
      allButLast("out/launches.jsonl").replace(/"seconds":[\d.]+/g, '"seconds":400'),
    );
    const { stdout, stderr } = await brouteOk(args);
    assert.equal(records(folder.read("out/results.csv")).length, launches);
    const said = stdout + stderr + (await brouteOk(["check", folder.path("out")])).stderr;
    return [UNFINISHED, /default limit/].map((caution) => caution.test(said));
  };
  assert.deepEqual(await saidWith(3), [false, false]);
  assert.deepEqual(await saidWith(2), [true, true]);
});
