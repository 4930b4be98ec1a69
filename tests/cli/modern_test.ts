import assert from "node:assert/strict";
import { broute, brouteOk, temporary } from "../support/cli.ts";
import { records } from "../support/data.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { compareServers } from "../support/servers.ts";

const PLAIN = Deno.readTextFileSync(UNIFORM_20);
const loads = (capacity: number) => `#: capacity ${capacity}\n#: demands ${"3 ".repeat(20)}\n`;
const CSV = ["--impl", "ts-tuned", "--format", "csv"];

Deno.test("demands change the work and the hash of the modern benchmarks alone", async () => {
  using folder = temporary();
  const files = [9, 12].map((capacity) =>
    folder.write(`q${capacity}.txt`, PLAIN + loads(capacity))
  );
  const rows = records(
    (await brouteOk(["run", UNIFORM_20, ...files, "--benchmark", "lns,split", ...CSV])).stdout,
  );
  assert.deepEqual(
    rows.slice(0, 3).map((row) => row.instance_hash),
    Array(3).fill("h1d8805c39ca5a5c6"),
  );
  for (const column of ["instance_hash", "checksum"]) {
    assert.equal(new Set(rows.slice(3).map((row) => row[column])).size, 3);
  }
  assert.equal(rows[3].checksum, "36777150");
});

Deno.test("bad demands or windows rule out only the benchmarks that use them", async () => {
  using folder = temporary();
  const ran = async (lines: string, message: RegExp) => {
    const { code, stdout, stderr } = await broute([
      "run",
      folder.write("bad.txt", lines + PLAIN),
      "--benchmark",
      "all",
      ...CSV,
    ]);
    assert.match(stderr, message);
    return [code, ...records(stdout).map((row) => row.benchmark).slice(5)];
  };
  assert.deepEqual(
    await ran(loads(2), /Cannot run split on bad.txt: line 2 \(vertex 1\) has the demand 3/),
    [2, "maxflow"],
  );
  assert.deepEqual(await ran("#: open 1\n", /Cannot run time-windows on bad.txt: line 1 /), [
    2,
    "maxflow",
    "split",
    "granular",
    "sisr",
  ]);
});

Deno.test("bad demands rule out sisr with the error of the modern benchmarks, and bad windows do not", async () => {
  using folder = temporary();
  const run = (lines: string) =>
    broute([
      "run",
      folder.write("bad.txt", lines + PLAIN),
      "--benchmark=sisr",
      "--impl=ts",
      "--seeds=3",
    ]);
  const { code, stderr } = await run(loads(2));
  assert.match(stderr, /Cannot run sisr on bad.txt: line 2 .* demand 3/);
  assert.deepEqual([code, (await run("#: open 1\n")).code], [2, 0]);
});

Deno.test("slow: each group has its own overall ratio, and a summary without one points to modern", async () => {
  using folder = temporary();
  const slower = 'request.time *= ["split", "granular"].includes(Deno.args[1]) ? 8 : 2;';
  const args = [
    ...compareServers(folder, { base: "", own: slower }),
    "--repeat",
    "1",
    "--benchmark",
    "lns",
  ];
  assert.match((await brouteOk([...args, "--details"])).stdout, /compare --benchmark modern/);
  const { stdout } = await brouteOk([...args, "--benchmark", "split,granular", "--details"], {
    hasReport: true,
  });
  assert.match(
    stdout,
    /Over 2 .*paper[^]*own +2\.00 [^]*Over 2 modern benchmarks[^]*own +8\.00 /,
  );
  assert.match(
    stdout.replaceAll("\n", " "),
    / 2\.00 \D*\(2\.00 to 2\.00\) on the paper benchmarks; own \[external\] 8\.00 \D*\(8\.00 to 8\.00\) on the modern/,
  );
  assert.match(folder.read("out/figures/granular-job-length.svg"), /^<svg/);
});
