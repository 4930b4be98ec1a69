// The whole solver is part of the default comparison, and that must break no script.
import assert from "node:assert/strict";
import { join } from "node:path";
import { assertRefused, broute, brouteOk, type Temporary, temporary } from "../support/cli.ts";
import { CASES, records } from "../support/data.ts";
import { server } from "../support/servers.ts";

const SMALL = join(CASES, "uniform-8.txt");
const BAD_DEMANDS = `#: capacity 2\n#: demands ${"3 ".repeat(8)}\n${Deno.readTextFileSync(SMALL)}`;
const QUICK = ["--seeds=1", "--repeat=1", "--out=out"];

const benchmarksIn = (folder: Temporary, name: string) =>
  records(folder.read("out/results.csv")).filter((row) => row.implementation === name).map((row) =>
    row.benchmark
  );

/** A server that has 2-opt and sisr alone, and says of the second what `declaration` does. */
function external(folder: Temporary, name: string, declaration: string, code = "") {
  const flags = server(folder, name, code);
  const others = "case $2 in 2-opt | sisr) ;; *) echo unsupported && exit ;; esac";
  folder.write(`${name}/serve.sh`, `${declaration}\n${others}\n${folder.read(`${name}/serve.sh`)}`);
  return flags;
}
const DECLARED = "# has benchmark: sisr";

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
    ...external(folder, "own", DECLARED),
    ...QUICK,
  ];
  const { stderr } = await brouteOk(args, { cwd: folder.path() });
  assert.match(stderr, /Leaving out sisr on "bad.txt": line 2 \(vertex 1\) has the demand 3/);
  assert.deepEqual(benchmarksIn(folder, "own"), ["2-opt"]);
  const asked = await broute([...args, "--benchmark=sisr", "--out=asked"], { cwd: folder.path() });
  assert.match(asked.stderr, /Cannot run sisr on bad.txt: line 2 \(vertex 1\) has the demand 3/);
  assert.equal(asked.code, 2);
});

Deno.test("slow: an external gets the solver where it declares it, or where it is asked for", async () => {
  using folder = temporary();
  const externals = [...external(folder, "new", DECLARED), ...external(folder, "old", "")];
  const args = ["compare", SMALL, "--impl=new,old", "--baseline=new", ...externals, ...QUICK];
  const { stdout, stderr } = await brouteOk(args, { cwd: folder.path() });
  assert.match(stderr, /Skipping sisr: it is not declared by old/);
  assert.match(stdout, /name +whole solver .*2-opt/);
  assert.deepEqual([benchmarksIn(folder, "new").sort(), benchmarksIn(folder, "old")], [[
    "2-opt",
    "sisr",
  ], ["2-opt"]]);
  // A command that names the paper's benchmarks still adds to a folder that the default made.
  await brouteOk([...args, "--benchmark=paper,split"], { cwd: folder.path() });
  await brouteOk([...args, "--benchmark=paper,split,solver"], { cwd: folder.path() });
  assert.deepEqual(benchmarksIn(folder, "old"), ["2-opt", "sisr"]);

  const checked = async (name: string, ...flags: string[]) =>
    /passes sisr/.test(
      (await brouteOk(["check", "--external", folder.path(name), ...flags])).stdout,
    );
  assert.deepEqual([
    await checked("new"),
    await checked("old"),
    await checked("old", "--benchmark=sisr"),
  ], [true, false, true]);
});

Deno.test("slow: a solver that nobody asked for and that runs out of time is no failure", async () => {
  using folder = temporary();
  const hangs =
    'if (request.benchmark === "sisr") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);';
  const args = [
    "compare",
    SMALL,
    "--impl=own",
    ...external(folder, "own", DECLARED, hangs),
    ...QUICK,
    "--timeout=6",
  ];
  assert.match(
    (await brouteOk(args, { cwd: folder.path() })).stderr,
    /own is left out for sisr on uniform-8.txt: no result within 6 s/,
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
  const made =
    /made up the demands, capacity, time windows and service times for bare.csv by[^]*made up the time windows and service times for own.txt by/;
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
      /Distances were 100 times the Euclidean distance, rounded down, for bare.csv\./,
    );
  }
  assert.doesNotMatch(
    (await brouteOk(["run", ...args.toSpliced(2, 1, "--benchmark=lns")])).stderr,
    /made up/,
  );
  assert.doesNotMatch(
    (await brouteOk(["run", "--benchmark=split", "--seeds=1"])).stderr,
    /made up/,
  );
  await assertRefused(["run", "--capacity=9"], /Cannot use --capacity without instance files/);
});
