import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../../../scripts/shell.ts";
import { broute, brouteOk, temporary } from "../../support/cli.ts";
import { CASES, records } from "../../support/data.ts";
import { CYCLES } from "../../support/phrases.ts";
import { compareServers, startsOf } from "../../support/servers.ts";

const flat = (text: string) => text.replaceAll("\n", " ");

Deno.test("a probe cuts the cold pass and says how to undo that, and --seeds is obeyed", async () => {
  using folder = temporary();
  const file = join(ROOT, "instances/random-n60-s6001.txt");
  // Together they claim 0.12 s for a seed, and a launch has 18 s for its cold passes.
  const args = [
    ...compareServers(folder, { base: "request.time *= 8;", own: "request.time *= 16;" }, file),
    "--benchmark",
    "2-opt",
    "--repeat",
    "1",
  ];
  const seeds = (out: string) =>
    records(folder.read(`${out}/results.csv`)).map((row) => row.nsolutions);
  assert.match(
    flat((await brouteOk(args)).stdout),
    /took 100 starting tours\. --seeds 1000 takes them all/,
  );
  const starts = startsOf(folder, "own").length;
  await brouteOk([...args, "--repeat", "2"]);
  assert.deepEqual([seeds("out"), startsOf(folder, "own").length], [
    Array(4).fill("100"),
    starts + 1,
  ]);
  await brouteOk([...args, "--seeds", "1000", "--out", folder.path("all")]);
  assert.deepEqual(seeds("all"), ["1000", "1000"]);
});

Deno.test("slow: what is too slow for even one seed is left out and named, until --timeout lets it in", async () => {
  using folder = temporary();
  // espprc on 300 vertices would take hours. The small budget keeps the probe short.
  await brouteOk(["generate", "--n", "300", "--seeds", "1", "--out", folder.path("large.txt")]);
  const args = [
    "compare",
    folder.path("large.txt"),
    "--impl",
    "ts",
    "--repeat",
    "1",
    "--benchmark",
    "espprc",
    "--budget",
    "18",
  ];
  const { code, stderr } = await broute([...args, "--out", folder.path("alone")]);
  assert.match(stderr, /Nothing to run\. Left out, .*large.txt \(espprc\)\. With --timeout/);
  assert.equal(code, 2);

  const both = [...args, "--benchmark", "lns", "--out", folder.path("out")];
  assert.match(
    flat((await brouteOk(both)).stdout),
    / lns .*\(n = 300\).* Left out, .*large.txt \(espprc\)/,
  );
  assert.equal((await broute([...both, "--timeout", "1", "--budget", "600"])).code, 1);
  assert.deepEqual(
    records(folder.read("out/failures.csv")).map((row) => [row.benchmark, row.status]),
    [["espprc", "timeout"]],
  );
});

Deno.test("slow: a matrix on which 2-opt cycles is refused for that, and not left out as slow", async () => {
  using folder = temporary();
  const files = ["asymmetric-10.txt", "off-by-one-30.txt"].map((name) => join(CASES, name));
  const { code, stderr } = await broute([
    "compare",
    ...files,
    "--benchmark",
    "2-opt",
    "--impl",
    "ts",
    "--repeat",
    "1",
    "--out",
    folder.path(),
  ]);
  assert.match(stderr.match(/2-opt on asymmetric-10.txt: .*/)![0], CYCLES);
  assert.deepEqual([code, records(folder.read("steady.csv")).map(({ n }) => n)], [2, ["30"]]);
});
