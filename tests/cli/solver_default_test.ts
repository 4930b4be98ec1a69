// The whole solver is part of the default comparison, and is left out where it cannot run.
import assert from "node:assert/strict";
import { join } from "node:path";
import { assertRefused, broute, brouteOk, type Temporary, temporary } from "../support/cli.ts";
import { CASES, records } from "../support/data.ts";
import { external, printRow, UNIFORM_20 } from "../support/externals.ts";
import { server } from "../support/servers.ts";

const SMALL = join(CASES, "uniform-8.txt");
const BAD_DEMANDS = `#: capacity 2\n#: demands ${"3 ".repeat(8)}\n${Deno.readTextFileSync(SMALL)}`;
const QUICK = ["--seeds=1", "--repeat=1", "--out=out"];

const benchmarksIn = (folder: Temporary, name: string) =>
  records(folder.read("out/results.csv")).filter((row) => row.implementation === name).map((row) =>
    row.benchmark
  );

/** A server that has only the benchmarks in a pattern of the shell. */
function serverOf(folder: Temporary, name: string, benchmarks: string, code = "") {
  const flags = server(folder, name, code);
  const others = `case $2 in ${benchmarks}) ;; *) echo unsupported && exit ;; esac`;
  folder.write(`${name}/serve.sh`, `${others}\n${folder.read(`${name}/serve.sh`)}`);
  return flags;
}

Deno.test("slow: compare takes the solver by default, and --cold and --suite do not", async () => {
  const runs = async (...flags: string[]) =>
    parseInt(
      (await brouteOk(["compare", "--impl=ts", "--repeat=1", "--dry-run", "--out=none", ...flags]))
        .stdout,
    );
  assert.deepEqual(
    [
      await runs(),
      await runs("--benchmark=paper"),
      await runs("--cold"),
      await runs("--suite=bundled"),
    ],
    [7 * 2, 6 * 2, 6 * 3, 6 * 9],
  );
  const { stdout } = await brouteOk(["run", SMALL, "--impl=ts", "--format=csv"]);
  assert.equal(records(stdout).length, 6);
  const solver = await brouteOk(["run", "--benchmark=solver", "--impl=ts", "--format=json"]);
  assert.deepEqual(
    JSON.parse(solver.stdout).map((row: Record<string, unknown>) => `${row.n} ${row.check}`),
    Array(3).fill("200 verified"),
  );
});

Deno.test("bad demands leave the solver out with a note, unless it was asked for", async () => {
  using folder = temporary();
  const args = [
    "compare",
    folder.write("bad.txt", BAD_DEMANDS),
    "--impl=own",
    ...serverOf(folder, "own", "2-opt|sisr"),
    ...QUICK,
  ];
  const { stderr } = await brouteOk(args, { cwd: folder.path() });
  assert.match(stderr, /Leaving out sisr on "bad.txt": line 2 .* demand 3/);
  assert.deepEqual(benchmarksIn(folder, "own"), ["2-opt"]);
  for (const name of ["sisr", "all"]) {
    const flags = [`--benchmark=${name}`, `--out=${name}`];
    const asked = await broute([...args, ...flags], { cwd: folder.path() });
    assert.match(asked.stderr, /Cannot run sisr .* line 2 .* demand 3/);
    assert.equal(asked.code, 2);
  }
});

Deno.test("slow: a serve.sh is asked for the solver, and may say that it lacks it", async () => {
  using folder = temporary();
  const externals = [
    ...serverOf(folder, "whole", "2-opt|sisr"),
    ...serverOf(folder, "part", "2-opt"),
  ];
  const args = ["compare", SMALL, "--impl=whole,part", "--baseline=whole", ...externals, ...QUICK];
  const { stdout } = await brouteOk(args, { cwd: folder.path() });
  assert.match(stdout, /name +whole solver .*2-opt/);
  assert.deepEqual(benchmarksIn(folder, "whole").sort(), ["2-opt", "sisr"]);
  assert.deepEqual(benchmarksIn(folder, "part"), ["2-opt"]);

  const passed = async (name: string) =>
    (await brouteOk(["check", "--external", folder.path(name)])).stdout.match(/(?<=passes )\S+/g);
  assert.deepEqual([await passed("whole"), await passed("part")], [["2-opt", "sisr"], ["2-opt"]]);
});

Deno.test("a run_benchmark.sh gets the solver only with --benchmark", async () => {
  using folder = temporary();
  const script = `echo "$2" >>asked\n[ "$2" != 2-opt ] || ${printRow(678)}`;
  const own = ["--impl=own", "--external", external(folder, "own", script)];
  const isAsked = async (...flags: string[]) => {
    const args = ["compare", UNIFORM_20, "--seeds=20", "--repeat=1", ...own, ...flags];
    await brouteOk(args, { cwd: folder.path() });
    return folder.read("own/asked").split("\n").includes("sisr");
  };
  assert.deepEqual([await isAsked(), await isAsked("--benchmark=all")], [false, true]);
});

Deno.test("slow: a solver that nobody asked for and that runs out of time is no failure", async () => {
  using folder = temporary();
  const hangs =
    'if (request.benchmark === "sisr") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);';
  const args = [
    "compare",
    SMALL,
    "--impl=own",
    ...serverOf(folder, "own", "2-opt|sisr", hangs),
    ...QUICK,
    "--timeout=6",
  ];
  assert.match(
    (await brouteOk(args, { cwd: folder.path() })).stderr,
    /own is left out for sisr on uniform-8.txt: .* 6 s/,
  );
  await brouteOk(["check", folder.path("out")]);
  assert.equal(
    (await broute([...args, "--benchmark=paper,solver"], { cwd: folder.path() })).code,
    1,
  );
});

Deno.test("the run, the report and methods.txt say where the data came from", async () => {
  using folder = temporary();
  const files = [
    folder.write("bare.csv", "x,y\n0,0\n3,4\n6,8\n"),
    folder.write("own.txt", BAD_DEMANDS.replace("capacity 2", "capacity 9")),
  ];
  const args = [...files, "--benchmark=time-windows", "--impl=ts", "--seeds=1"];
  const madeUp = /made up/;
  const made = new RegExp(
    `${madeUp.source} the demands, capacity, time windows and service times for bare.csv [^]*` +
      `${madeUp.source} the time windows and service times for own.txt `,
  );
  assert.match((await brouteOk(["run", ...args])).stderr, made);
  assert.match(
    (await brouteOk(["compare", ...args, "--cold", "--out", folder.path("out")])).stderr,
    made,
  );
  await brouteOk(["report", folder.path("out"), "--out", folder.path("again")]);
  for (const file of ["report.html", "methods.txt"]) {
    assert.match(folder.read(`again/${file}`), made);
    assert.match(
      folder.read(`again/${file}`),
      /Distances were 100 times .*? for bare.csv\./,
    );
  }
  assert.doesNotMatch(
    (await brouteOk(["run", ...args.toSpliced(2, 1, "--benchmark=lns")])).stderr,
    madeUp,
  );
  assert.doesNotMatch(
    (await brouteOk(["run", "--benchmark=split", "--seeds=1"])).stderr,
    madeUp,
  );
  await assertRefused(["run", "--capacity=9"], /Cannot use --capacity without instance files/);
});
