import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { BROUTE, broute, brouteOk, start, temporary, until } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { lineInstance, lineRoutes } from "../../support/races.ts";

/** A folder with an instance, and a solver that notes each call. */
function prepare(before = "") {
  const folder = temporary(), options = { cwd: folder.path() };
  folder.write("a.vrp", lineInstance(5));
  folder.write("best", lineRoutes(0, 5));
  folder.write(
    "solver",
    `#!/bin/sh\necho "$1 $(basename "$2") $3 $4" >>calls\n${before}\ncat best\n`,
    0o755,
  );
  return Object.assign(folder, {
    options,
    race: (...args: string[]) => broute(["race", "--no-report", ...args], options),
    takeCalls() {
      const calls = folder.read("calls").split("\n").filter(Boolean).sort();
      folder.write("calls", "");
      return calls;
    },
    statuses: (out: string) => records(folder.read(`${out}/runs.csv`)).map(({ status }) => status),
  });
}

const solver = (
  name: string,
) => ["--solver", `${name}=./solver ${name} {instance} {seconds} {seed}`];

function assertEnds(
  { code, stderr }: { code: number; stderr: string },
  status: number,
  message = /^/,
) {
  assert.match(stderr, message);
  assert.equal(code, status, stderr);
}

Deno.test("slow: a folder grows by solvers, instances, limits and seeds, and repeats no run", async () => {
  using folder = prepare();
  folder.write("b.vrp", lineInstance(7));
  const first = ["a.vrp", "--out", "out", "--repeat", "1", ...solver("x")];
  const growth: [string[], string[]][] = [
    [first, ["x a.vrp 10 1"]],
    [first, []],
    [[...first, "--repeat", "2"], ["x a.vrp 10 2"]],
    [[...first, "--time", "10,0.5n"], ["x a.vrp 5 1"]],
    [[...first, "b.vrp"], ["x b.vrp 10 1"]],
    [["a.vrp", "--out", "out", "--repeat", "1", ...solver("y")], ["y a.vrp 10 1"]],
  ];
  for (const [args, calls] of growth) {
    assertEnds(await folder.race(...args), 0);
    assert.deepEqual(folder.takeCalls(), calls);
  }
  assert.equal(folder.statuses("out").length, 5);
  // A crash can tear the last line.
  folder.write("out/runs.jsonl", folder.read("out/runs.jsonl").slice(0, -20));
  const { stdout } = await folder.race(...growth.at(-1)![0]);
  assert.deepEqual([folder.takeCalls(), folder.statuses("out").length], [["y a.vrp 10 1"], 5]);
  assert.match(stdout, /covers 1 of 2 instances[^]*Unfinished: .* 11 more runs/);
});

Deno.test("slow: a changed command, program or instance is refused", async () => {
  using folder = prepare();
  const args = ["a.vrp", "--repeat", "1", "--out", "race"];
  await folder.race(...args, ...solver("x"));
  const stored = () => ["manifest.json", "runs.jsonl"].map((name) => folder.read(`race/${name}`));
  const before = stored(), program = folder.read("solver");
  assertEnds(
    await folder.race(...args, "--solver", "x=./solver {instance}"),
    2,
    /its command was .* --solver "x-2=/,
  );
  assertEnds(await folder.race(...args, ...solver("x"), "--no-pin"), 2, /run without --no-pin/);
  assertEnds(
    await folder.race(...args, ...solver("x"), "--distance", "exact"),
    2,
    /its distances were/,
  );
  folder.write("solver", `${program}# rebuilt\n`, 0o755);
  assertEnds(
    await folder.race(...args, ...solver("x"), "--retry-failed"),
    2,
    /".\/solver" has changed\. Give it a new name/,
  );
  assertEnds(await folder.race("a.vrp", ...solver("x")), 0, /folder race-2/);
  assertEnds(
    await folder.race("a.vrp", ...solver("x")),
    0,
    /folder race-2\n.*\nEvery run is stored/,
  );
  folder.write("a.vrp", lineInstance(6));
  assertEnds(
    await folder.race(...args, ...solver("y")),
    2,
    /content has changed\. Give the file a new name/,
  );
  assertEnds(
    await broute(["compare", UNIFORM_20, "--impl", "ts", "--out", "race"], folder.options),
    2,
    /holds a race/,
  );
  assert.deepEqual(stored(), before);
});

Deno.test("slow: a solver that is rebuilt during a race stops it", async () => {
  using folder = prepare('[ "$4" = 2 ] && echo "# rebuilt" >>solver');
  assertEnds(
    await folder.race("a.vrp", ...solver("x")),
    2,
    /".\/solver" has changed during the race/,
  );
  assert.equal(folder.takeCalls().length, 2);
});

Deno.test("slow: failures are stored, and tried again on request", async () => {
  using folder = prepare('[ "$1$4" = x1 ] || [ -e mended ] || exit 1');
  const args = ["a.vrp", "--repeat", "2", "--out", "out", ...solver("x")];
  assertEnds(await folder.race(...args, ...solver("y")), 1);
  folder.takeCalls();
  folder.write("mended", "");
  assertEnds(await folder.race(...args), 1, /Every run is stored/);
  assertEnds(await folder.race(...args, "--retry-failed"), 1);
  assert.deepEqual([folder.takeCalls(), folder.statuses("out")], [["x a.vrp 10 2"], [
    "ok",
    "ok",
    "crashed",
    "crashed",
  ]]);
  // One that never worked may be corrected under its old name.
  const corrected = [...args, "--solver", "y=cat best # {instance}"];
  assertEnds(await folder.race(...corrected), 2, /replace its failed runs with --retry-failed/);
  assertEnds(await folder.race(...corrected, "--retry-failed"), 0, /its failed runs are dropped/);
  assert.deepEqual(folder.statuses("out"), Array(4).fill("ok"));
});

Deno.test("slow: Ctrl-C shows what is stored, and the same command goes on", async () => {
  using folder = prepare('[ "$4" != 2 ] || [ -e go ] || { touch waiting; sleep 600; }');
  const args = ["race", "a.vrp", "--time", "200", "--no-report", ...solver("x")];
  const { child, ended } = start([...BROUTE, ...args], folder.options);
  await until("the second run has begun", () => existsSync(folder.path("waiting")));
  assertEnds(await broute(args, folder.options), 2, /another command is running/);
  child.kill("SIGINT");
  assertEnds(await ended, 130, /The same command resumes/);
  assert.match((await ended).stdout, /0 of 1\n[^]*2 more runs/);
  folder.takeCalls();
  folder.write("go", "");
  await brouteOk(args, folder.options);
  assert.deepEqual(folder.takeCalls(), ["x a.vrp 200 2", "x a.vrp 200 3"]);
});

Deno.test("slow: --jobs makes runs at the same time", async () => {
  // Neither run can end before the other has begun.
  using folder = prepare(
    'touch "began-$4"; until [ -e began-1 ] && [ -e began-2 ]; do sleep 0.05; done',
  );
  assertEnds(
    await folder.race("a.vrp", "--repeat", "2", "--jobs", "2", "--time", "200", ...solver("x")),
    0,
  );
  assert.deepEqual(folder.statuses("race"), ["ok", "ok"]);
});
