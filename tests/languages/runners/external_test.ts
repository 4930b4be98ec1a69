import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { assertRefused, broute, brouteOk, temporary } from "../../support/cli.ts";
import { records, ROOT } from "../../support/data.ts";
import { external, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";

const TWO_OPT = ["run", UNIFORM_20, "--benchmark", "2-opt", "--impl", "ts", "--external"];

testNeeding(
  programs("cc"),
  "the example in the manual builds and gives the right checksum",
  async () => {
    using folder = temporary();
    cpSync(join(ROOT, "docs/example"), folder.path("my code"), { recursive: true });
    const { stdout } = await brouteOk([...TWO_OPT, folder.path("my code"), "--benchmark", "lns"]);
    assert.match(stdout, /^2-opt .* my code +external +678 +verified/m);
    assert.match(stdout, /^lns .* my code +external +unsupported$/m);
  },
);

Deno.test("each oddity of a checkout's implementations is handled, and all of them run", async () => {
  using folder = temporary();
  const scripts = {
    "ts": printRow(678),
    "quotes": printRow(678, "0.5", 'openjdk version "17.0.15" 2025-04-15'),
    "unquoted": `ls $1/* >/dev/null && ${printRow(678)}`,
    "silent": "echo 'unknown benchmark' >&2",
    "zero": `echo 'not implemented'; ${printRow(0, "0")}`,
    "wrong": printRow(677, "0.000001"),
    "crash": "echo 'fatal: out of ideas' >&2; exit 7",
    "garbage": "echo 'a,b,c'",
    "unbuilt": printRow(678),
  };
  for (const [name, script] of Object.entries(scripts)) {
    external(folder, `implementations/${name}`, script);
  }
  folder.write("implementations/unbuilt/build.sh", "echo 'error: no compiler' >&2; exit 1");

  const { code, stdout, stderr } = await broute([...TWO_OPT, folder.path()], {
    env: { TMPDIR: folder.path() },
  });
  const outcomes = stdout.split("\n").filter((line) => line.startsWith("2-opt"))
    .map((line) => / (\S+) +(?:external|like-for-like) +\d* *(\S+)/.exec(line)!.slice(1));
  assert.deepEqual(Object.fromEntries(outcomes), {
    "ts": "verified",
    "ts-external": "verified",
    "quotes": "verified",
    "unquoted": "verified",
    "silent": "unsupported",
    "zero": "unsupported",
    "wrong": "wrong",
    "crash": "failed",
    "garbage": "failed",
    "unbuilt": "build-failed",
  });
  const withSpeed = stdout.match(/^2-opt .*\dx$/gm)!.map((line) => / 67\d +(\w+)/.exec(line)![1]);
  assert.deepEqual(withSpeed, Array(4).fill("verified"));
  for (
    const cause of [/status 7: fatal: out of ideas/, /printed "a,b,c"/, /no compiler/, /gave 677/]
  ) {
    assert.match(stderr, cause);
  }
  assert.equal(code, 1);
});

Deno.test("an external's fields reach the CSV without commas or formulas", async () => {
  using folder = temporary();
  const own = external(folder, "=a,b", printRow(678, "0.5", '=1, "two"'));
  const { stdout } = await brouteOk([...TWO_OPT, own, "--format", "csv"]);
  assert.equal(new Set(stdout.trim().split("\n").map((line) => line.split(",").length)).size, 1);
  const { implementation, version } = records(stdout)[1];
  assert.deepEqual([implementation, version], ["'=a_b", "'=1 two"]);
});

Deno.test("a folder without an implementation is refused", async () => {
  using folder = temporary();
  await assertRefused([...TWO_OPT, folder.path()], /found no run_benchmark.sh/);
});
