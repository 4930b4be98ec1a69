import assert from "node:assert/strict";
import { join } from "node:path";
import { assertRefused, broute, brouteOk, temporary } from "../../support/cli.ts";
import { CASES, records } from "../../support/data.ts";
import { external, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { ALL_STORED } from "../../support/phrases.ts";
import { compareServers, startsOf, steadyRow } from "../../support/servers.ts";

const TWICE = "request.time *= 2;";
/** By its start: 1, 1.1, 1.2, 1, 1.1, ... times as long. */
const UNEVEN = "request.time *= 1 + (request.start - 1) % 3 / 10;";
const QUICK_BUILT_IN = ["compare", UNIFORM_20, "--benchmark", "lns", "--repeat", "1"];

Deno.test("the steady ratio leads everywhere, with warm-up beside it and the cold ratio after", async () => {
  using folder = temporary();
  // The cold pass of 20 seeds takes 0.6 s where 0.2 s would be its steady time.
  const args = compareServers(folder, {
    base: "",
    jit: "request.time *= request.index === 0 ? 6 : 2;",
  });
  const { stdout } = await brouteOk([...args, "--details"], { hasReport: true });
  assert.match(
    stdout,
    /^Steady ratios[^]*jit +2\.00 +2\.00 to 2\.00 +0\.40 s[^]*paper's method[^]*\s6\.00\stimes/,
  );
  assert.deepEqual(stdout.split("\n").filter(({ length }) => length > 100), []);
  assert.match(
    folder.read("out/steady.csv"),
    /^implementation,benchmark,n,ratio,low,high,launches,warmup_seconds,settled,[^]*\njit,2-opt,20,2,2,2,3,0\.4,true,/,
  );
  assert.equal(records(folder.read("out/summary.csv"))[1].ratio, "6");
  for (const file of ["summary.md", "summary.tex"]) {
    assert.match(
      folder.read(`out/${file}`),
      /steady.{1,2}ratio[^]*jit.* 2\.00 .*0\.40 s[^]*paper's method[^]*jit.* 6\.00 /,
    );
  }
  assert.match(folder.read("out/figures/ranking.svg"), />2\.00 \(warm-up 0\.40 s\)</);
  assert.match(folder.read("out/figures/2-opt-job-length.svg"), /length of the job/);
  assert.ok(
    records(folder.read("out/results.csv")).every((row) => Number(row.peak_memory_kib) > 10_000),
  );

  await brouteOk([
    "report",
    folder.path("out"),
    "--out",
    folder.path("again"),
    "--baseline",
    "jit",
  ]);
  assert.match(folder.read("again/steady.csv"), /\nbase,2-opt,20,0\.5,/);
});

Deno.test("slow: built-in implementations take turns, and one with run_benchmark.sh stays cold", async () => {
  using folder = temporary();
  const old = ["--external", external(folder, "old", printRow(1559028))];
  const { stdout } = await brouteOk([
    ...QUICK_BUILT_IN,
    "--impl",
    "ts,ts-tuned",
    ...old,
    "--out",
    folder.path("out"),
  ]);
  assert.match(stdout, /Only cold-start figures for old: timing at full speed needs a serve.sh/);
  assert.match(stdout, /from a cold start[^]*^\S+ +old +\d/m);
  assert.match(stdout, /Too few repeats for an interval/);
  assert.deepEqual(
    records(folder.read("out/steady.csv")).map((row) => [row.implementation, row.low]),
    [["ts", ""], ["ts-tuned", ""]],
  );
  assert.ok(JSON.parse(folder.read("out/launches.jsonl")).traces[1].preparation > 0);
});

testNeeding(
  programs("taskset"),
  "slow: a launch is on one core, unless --no-pin or --cold says otherwise",
  async () => {
    const NOTE_CORES =
      `Deno.writeTextFileSync("cores", /list:\\s*(.*)/.exec(Deno.readTextFileSync("/proc/self/status").split("Cpus_")[2])[1]);`;
    const usual = /Cpus_allowed_list:\s*(.*)/.exec(Deno.readTextFileSync("/proc/self/status"))![1];
    for (const flags of [[], ["--no-pin"], ["--cold"]]) {
      using folder = temporary();
      const { stdout } = await brouteOk([
        ...compareServers(folder, { a: NOTE_CORES, b: NOTE_CORES }),
        "--repeat",
        "1",
        ...flags,
      ]);
      const cores = folder.read("a/cores");
      assert.equal(folder.read("b/cores"), cores);
      assert.match(cores, flags.length > 0 ? new RegExp(`^${usual}$`) : /^\d+$/);
      assert.equal(/not pinned/.test(stdout), flags[0] === "--no-pin");
      assert.equal(records(folder.read("out/steady.csv")).length, flags[0] === "--cold" ? 0 : 2);
    }
  },
);

Deno.test("slow: where pinning is impossible, the launch goes on and says so", async () => {
  using folder = temporary();
  const { stderr } = await brouteOk([...QUICK_BUILT_IN, "--impl", "ts", "--out", folder.path()], {
    env: { PATH: "" },
  });
  assert.match(stderr, /without pinning .*: taskset is not on the PATH/);
});

Deno.test("slow: --precision adds the launches that the pilot calls for, and goes on from them", async () => {
  using folder = temporary();
  const args = [
    ...compareServers(folder, { base: "", even: TWICE, uneven: UNEVEN }),
    "--repeat",
    "3",
  ];
  const launches = () => ["even", "uneven"].map((name) => steadyRow(folder, name).launches);
  // The logarithms of 1, 1.1 and 1.2 have s = 0.0912, and (4.303 s / ln 1.2)^2 is 4.6.
  assert.match(
    (await brouteOk([...args, "--precision", "20", "--details"])).stdout.replaceAll("\n", " "),
    /±20% asked for is reached/,
  );
  assert.deepEqual(launches(), ["3", "5"]);
  await brouteOk([...args, "--precision", "17"]);
  assert.deepEqual([launches(), startsOf(folder, "uneven").length], [["3", "7"], 7]);
  const { ratio, high } = steadyRow(folder, "uneven");
  assert.equal(
    Math.log(Number(high) / Number(ratio)).toFixed(3),
    (4.303 * 0.09119 / Math.sqrt(7)).toFixed(3),
  );
});

Deno.test("slow: --budget ends an experiment, and only a larger one goes on", async () => {
  using folder = temporary();
  const args = compareServers(folder, { base: "", other: TWICE });
  const stored = () =>
    folder.read("out/launches.jsonl").trim().split("\n").map((line) => JSON.parse(line));
  await brouteOk([...args, "--repeat", "1"]);
  // Time is written into the folder, so that the test does not depend on the machine's speed.
  folder.write("out/launches.jsonl", `${JSON.stringify({ ...stored()[0], spent: 1000 })}\n`);
  assert.match((await brouteOk([...args, "--budget", "1000"])).stderr, /budget of 1000 s is spent/);
  assert.equal(stored().length, 1);
  assert.match((await brouteOk([...args, "--budget", "1015"])).stderr, /budget of 1015 s is spent/);
  assert.ok(stored().length > 1 && stored().slice(0, -1).every(({ spent }) => spent < 1015));
});

Deno.test("slow: an experiment grows by measuring only what is new, beside the baseline", async () => {
  using folder = temporary();
  const compare = (codes: Record<string, string>, ...more: string[]) =>
    brouteOk([...compareServers(folder, codes), "--repeat", "1", ...more]);
  const starts = () => ["base", "old", "new"].map((name) => startsOf(folder, name).length);
  await compare({ base: "", old: TWICE });
  const before = folder.read("out/results.csv");
  const all = { base: "", old: TWICE, new: "request.time *= 3;" };
  await compare(all);
  assert.deepEqual([starts(), steadyRow(folder, "old").ratio, steadyRow(folder, "new").ratio], [
    [2, 1, 1],
    "2",
    "3",
  ]);
  await compare(all, "--benchmark", "lns", join(CASES, "uniform-12.txt"));
  assert.deepEqual(starts(), [5, 4, 4]);
  const after = folder.read("out/results.csv");
  assert.deepEqual([after.startsWith(before), records(after).length], [true, 12]);
  await assertRefused([...compareServers(folder, all), "--repeat", "1"], /it also has/);
});

Deno.test("slow: with no --out, another experiment's folder is left alone, and its own is found again", async () => {
  using folder = temporary();
  const compare = (names: string) =>
    brouteOk([...QUICK_BUILT_IN, "--cold", "--impl", names], {
      cwd: folder.path(),
      hasReport: true,
    });
  await compare("ts");
  const before = folder.read("results/results.csv");
  const { stdout, stderr } = await compare("ts,ts-tuned");
  assert.match(stderr + stdout, /goes to results-2[^]*Report: results-2\/report.html/);
  const again = await compare("ts,ts-tuned");
  assert.match(again.stderr, ALL_STORED);
  assert.match(again.stdout, /Report: results-2\//);
  assert.equal(folder.read("results/results.csv"), before);
});

Deno.test("diff compares steady ratios, whatever the cold passes and the machine did", async () => {
  using before = temporary();
  using after = temporary();
  await brouteOk(compareServers(before, { base: "", own: TWICE }));
  await brouteOk(
    compareServers(after, { base: TWICE, own: "request.time *= request.index ? 5 : 1;" }),
  );
  const { code, stdout } = await broute([
    "diff",
    before.path("out"),
    after.path("out"),
    "--threshold",
    "20",
    "--baseline",
    "base",
  ]);
  assert.match(stdout, /own +external +1\.25 .* slower +steady, n = 20/);
  assert.equal(code, 1);
});
