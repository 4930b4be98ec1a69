// Comparisons that have too little time, or nothing to compare.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { Store } from "../../../lib/experiment/store.ts";
import { summarise } from "../../../lib/languages/analysis/summary.ts";
import { ComparisonFiles } from "../../../lib/languages/comparison/folder/comparison_files.ts";
import { readLaunches } from "../../../lib/languages/comparison/folder/line_files.ts";
import { loadResultSets } from "../../../lib/languages/comparison/folder/result_files.ts";
import { readDesign } from "../../../lib/languages/comparison/folder/stored_design.ts";
import { steadyRemarks } from "../../../lib/languages/report/sentences/remarks.ts";
import { broute, brouteOk, temporary } from "../../support/cli.ts";
import { DATA, records, ROOT } from "../../support/data.ts";
import { external, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { compareServers, server, startsOf, steadyRow } from "../../support/servers.ts";

const flat = (text: string) => text.replace(/\s+/g, " ");

Deno.test("where no launch fits, the budget that would do is named, and it does", async () => {
  using folder = temporary();
  // A seed claims 8 s in one and 12 s in the other, so the probe finds that no launch fits 15 s.
  const codes = { base: "request.time *= 1600;", slow: "request.time *= 2400;" };
  const args = [
    ...compareServers(folder, codes, join(ROOT, "instances/random-n60-s6001.txt")),
    "--repeat=3",
  ];
  const refused = await broute([...args, "--budget=15"]);
  const [, budget] =
    /Nothing to run\. .* 2-opt on random-n60-s6001.txt would take about 4\d s, so --budget (\d+) should/
      .exec(refused.stderr)!;
  assert.deepEqual([refused.code, startsOf(folder, "base").length], [2, 1]);

  const { stdout } = await brouteOk([...args, `--budget=${budget}`]);
  assert.match(
    flat(stdout),
    /each repeat timed only a starting tour or two, after a short warm-up/,
  );
  const { ratio, launches } = steadyRow(folder, "slow");
  assert.deepEqual([Number(ratio), launches], [1.5, "3"]);
  const seedsSolved = readLaunches(folder.path("out")).flatMap(({ traces }) => traces)
    .map(({ warmUp, steady }) => [...warmUp, ...steady].map(({ count }) => count).join());
  assert.deepEqual(seedsSolved, Array(6).fill("1,1"));
});

Deno.test("a rival that is too slow is named with the budget that lets it in", async () => {
  using folder = temporary();
  const file = join(ROOT, "instances/random-n60-s6001.txt");
  const args = [
    ...compareServers(folder, { base: "", slow: "request.time *= 8000;" }, file),
    "--repeat=1",
  ];
  const { stderr } = await brouteOk([...args, "--budget=60"]);
  const [, budget] =
    /^Warning: .* of base alone\. Left out, .*2-opt in slow.* so --budget (\d+) should/m.exec(
      stderr,
    )!;
  await brouteOk([...args, `--budget=${budget}`]);
  assert.equal(Number(steadyRow(folder, "slow").ratio), 8000);
});

Deno.test("slow: with nothing to compare, a warning comes first and the budget is not filled", async () => {
  using folder = temporary();
  const args = [
    "compare",
    UNIFORM_20,
    "--benchmark=split",
    "--seeds=2",
    "--out",
    folder.path("out"),
  ];
  const { stdout, stderr } = await brouteOk([...args, "--impl=ts,ts-static", "--budget=1000"]);
  const warning = /^Warning/m;
  assert.match(stderr, warning);
  assert.match(
    stderr,
    /no benchmark here has two implementations to compare, .* of ts alone[^]*Measuring 3 runs/,
  );
  assert.deepEqual(stdout.match(/^TypeScript +\S+/gm)!.map(flat), ["TypeScript ts"]);
  // With no rival, there is no cold ratio to remark on.
  const [set] = loadResultSets([folder.path("out")], () => {});
  assert.deepEqual(steadyRemarks(summarise(set)!), []);
  assert.equal(records(folder.read("out/results.csv")).length, 3);
  // That an external lacks the benchmark shows only once it has been started.
  folder.write("lacking/serve.sh", "echo unsupported\n");
  const others = [...args.slice(0, -1), folder.path("other"), "--impl=ts", "--budget=1000"];
  await brouteOk([...others, "--external", folder.path("lacking")]);
  assert.equal(records(folder.read("other/results.csv")).length, 3);

  const alone = await brouteOk([
    ...args.slice(0, -1),
    folder.path("alone"),
    "--impl=ts",
    "--budget=6",
  ]);
  assert.doesNotMatch(alone.stderr, warning);
  assert.match(alone.stderr, /Measuring for \d s/);
});

Deno.test("slow: a heading counts only the benchmarks on which something was compared", async () => {
  using folder = temporary();
  const { stdout } = await brouteOk([
    ...["compare", UNIFORM_20, "--benchmark=2-opt,lns,maxflow", "--impl=ts,ts-static"],
    ...["--seeds=2", "--repeat=1", "--out", folder.path()],
  ]);
  assert.match(stdout, /^Over 2 benchmarks /m);
});

Deno.test("a folder with rows of NaN seeds opens without them, and says so", async () => {
  using folder = temporary();
  const stored = join(DATA, "results-nan");
  const { stdout, stderr } = await brouteOk(["check", stored]);
  assert.match(stderr, /Leaving out 3 of the rows in .*results.csv": they have NaN for nsolutions/);
  assert.match(
    stderr + stdout,
    /Leaving out 2 .*failures.csv[^]*6 runs to go[^]*of 0 runs/,
  );
  await brouteOk(["report", stored, "--out", folder.path("report")]);
  assert.doesNotMatch(folder.read("report/report.html"), /NaN|null/);

  // The same damage, in a folder that can be added to.
  const args = [...compareServers(folder, { base: "", other: "request.time *= 2;" }), "--repeat=1"];
  await brouteOk(args);
  folder.write("out/results.csv", folder.read("out/results.csv").replaceAll(",20,20,", ",20,NaN,"));
  cpSync(join(stored, "launches.jsonl"), folder.path("out/launches.jsonl"));
  const manifest = JSON.parse(folder.read("out/manifest.json")),
    [{ benchmark, instance }] = manifest.plan.cells;
  const whole = { seeds: 20, hash: instance.hash };
  manifest.plan.cells = [{
    benchmark,
    instance: { ...instance, seeds: null, whole },
    coldLimit: null,
    tooSlow: ["other"],
  }];
  folder.write("out/manifest.json", JSON.stringify(manifest));
  assert.match((await brouteOk(args)).stderr, /Leaving out 2 /);
  assert.deepEqual(records(folder.read("out/results.csv")).map((row) => row.nsolutions), [
    "20",
    "20",
  ]);
  assert.equal(Number(steadyRow(folder, "other").ratio), 2);
});

Deno.test("nothing is stored that could not be read again", async () => {
  using folder = temporary();
  const { code, stderr } = await broute([
    ...["compare", UNIFORM_20, "--benchmark=2-opt", "--seeds=20", "--repeat=1", "--impl=ts"],
    ...[
      "--external",
      external(folder, "script", printRow(678, "2e15")),
      "--out",
      folder.path("out"),
    ],
    ...server(folder, "live", "request.time = 2e15;"),
  ]);
  assert.deepEqual([code, stderr.match(/^(script|live) failed for 2-opt/gm)!.length], [1, 2]);

  using store = new Store(folder.path("out"), readDesign, []);
  const stored = new ComparisonFiles(store, () => {});
  const files = () =>
    ["results.csv", "failures.csv", "launches.jsonl"].map((name) => folder.read(`out/${name}`));
  const before = files(), launch = { ...stored.launches[0], repeat: 2 };
  const row = { ...[...stored.rows.values()].at(-1)!, repeat: 2 };
  for (const damage of [{ seeds: NaN }, { seeds: 1.5 }, { n: Infinity }]) {
    assert.throws(
      () => stored.add({ rows: [{ ...row, ...damage }], launch }),
      /Cannot store a run/,
    );
  }
  assert.throws(
    () => stored.add({ rows: [row], launch: { ...launch, seconds: NaN } }),
    /Cannot store a run/,
  );
  assert.deepEqual(files(), before);
});
