import assert from "node:assert/strict";
import { assertRefused, broute, brouteOk, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { external, isRunning, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { resumes, verified } from "../../support/phrases.ts";

const TWO_OPT = ["compare", UNIFORM_20, "--benchmark", "2-opt"];

Deno.test("compare stores a row for each run, side by side in a seeded order", async () => {
  using folder = temporary();
  const compare = async (out: string) => {
    const args = [
      ...TWO_OPT,
      "--impl",
      "ts,ts-static,ts-tuned",
      "--repeat",
      "4",
      "--cold",
      "--out",
      out,
    ];
    const { stdout } = await brouteOk(args, { cwd: folder.path() });
    assert.match(stdout, /cold start, relative to ts /);
    assert.match(stdout, verified(12));
    return records(folder.read(`${out}/results.csv`));
  };
  const [rows, again] = [await compare("a"), await compare("b")];
  assert.equal(rows.map((row) => row.repeat).join(""), "111222333444");
  assert.deepEqual(rows.map((row) => row.implementation), again.map((row) => row.implementation));
  assert.ok(new Set(rows.filter((_, i) => i % 3 === 0).map((row) => row.implementation)).size > 1);
  const { formatVersion, plan, machines } = JSON.parse(folder.read("a/manifest.json"));
  assert.deepEqual([formatVersion, plan.cells[0].instance.hash], [3, rows[0].instance_hash]);
  assert.ok(machines[0].cpu && machines[0].os && machines[0].load >= 0);
});

Deno.test("the paper's suite has 120 instances", async () => {
  using folder = temporary();
  const args = ["compare", "--suite", "paper", "--impl", "ts", "--repeat", "1", "--dry-run"];
  assert.equal((await brouteOk(args, { cwd: folder.path() })).stdout, "720 runs to do.\n");
});

Deno.test("slow: a wrong checksum is named, has no ratio, and makes the exit status 1", async () => {
  using folder = temporary();
  const cheat = external(folder, "cheat", printRow(1, "0.000001"));
  const { code, stdout, stderr } = await broute([
    ...TWO_OPT,
    "--impl",
    "ts",
    "--external",
    cheat,
    "--out",
    folder.path("out"),
  ]);
  assert.match(stderr, /cheat gave 1 .*2-opt .*uniform-20.txt.* 678/);
  assert.deepEqual(records(folder.read("out/summary.csv")).map((row) => row.implementation), [
    "ts",
  ]);
  assert.doesNotMatch(stdout, /cheat/);
  assert.equal(code, 1);
});

Deno.test("a timeout ends the whole process tree, is stored as no time, and can be retried", async () => {
  using folder = temporary();
  const script = `[ -e quick ] || { sleep 600 & echo $! >pid; wait; }\n${printRow(678)}`;
  const slow = external(folder, "slow", script);
  const args = [
    ...TWO_OPT,
    "--external",
    slow,
    "--impl",
    "slow",
    "--repeat",
    "1",
    "--timeout",
    "2",
    "--out",
    folder.path("out"),
  ];
  assert.equal((await broute(args, { hasReport: true })).code, 1);
  assert.ok(!isRunning(folder.read("slow/pid").trim()));
  assert.deepEqual(records(folder.read("out/results.csv")), []);
  assert.equal(records(folder.read("out/failures.csv"))[0].status, "timeout");
  assert.match(folder.read("out/report.html"), /slow timed out for 2-opt/);

  folder.write("slow/quick", "");
  assert.equal((await broute(args)).code, 1);
  await brouteOk([...args, "--retry-failed", "--timeout", "60"]);
  assert.deepEqual(records(folder.read("out/failures.csv")), []);
});

Deno.test("slow: changed instances, code or warm-up are never mixed with old rows", async () => {
  using folder = temporary();
  const file = folder.write("uniform-20.txt", Deno.readFileSync(UNIFORM_20));
  const own = external(folder, "own", printRow(678));
  const base = ["compare", file, "--benchmark", "2-opt", "--impl", "ts", "--repeat", "1", "--cold"];
  const [plain, withOwn] = [[...base, "--out", "plain"], [
    ...base,
    "--external",
    own,
    "--out",
    "both",
  ]];
  const options = { cwd: folder.path() };
  await brouteOk(plain, options);
  await brouteOk(withOwn, options);
  const stored = folder.read("plain/results.csv");

  await assertRefused([...plain, "--warmup", "1"], /it has --warmup 0, not 1/, options);
  await assertRefused(
    plain.filter((word) => word !== "--cold"),
    /measured with --cold, not on one core/,
    options,
  );
  external(folder, "own", printRow(678, "0.25"));
  await assertRefused(withOwn, /the source of own has changed/, options);
  await brouteOk(["generate", "--n", "20", "--seeds", "20", "--out", file, "--force"]);
  await assertRefused(plain, /the instance "uniform-20.txt" has changed/, options);
  assert.equal(folder.read("plain/results.csv"), stored);
});

Deno.test("slow: more repeats extend a folder, and more jobs bring a warning", async () => {
  using folder = temporary();
  const args = [...TWO_OPT, "--impl", "ts", "--out", folder.path()];
  await brouteOk([...args, "--repeat", "1"]);
  const { stderr } = await brouteOk([...args, "--repeat", "3", "--jobs", "2"]);
  assert.match(stderr, /adds noise[^]*Measuring/);
  assert.match(stderr, resumes(2, 1));
  assert.deepEqual(records(folder.read("results.csv")).map((row) => row.repeat).sort(), [
    "1",
    "2",
    "3",
  ]);
});
