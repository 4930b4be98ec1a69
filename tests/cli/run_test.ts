import assert from "node:assert/strict";
import { join } from "node:path";
import { COMMANDS } from "../../lib/cli/command_table.ts";
import { assertRefused, broute, brouteOk, temporary } from "../support/cli.ts";
import { CASES, DATA, records, ROOT } from "../support/data.ts";
import { UNIFORM_20 } from "../support/externals.ts";
import { HEADER } from "../support/rows.ts";

const QUICK = ["--benchmark", "2-OPT", "--impl", "ts-tuned", "--format", "csv"];

Deno.test("run prints a table, CSV or JSON with verified checksums", async () => {
  const run = async (format: string) =>
    (await brouteOk(["run", UNIFORM_20, "--benchmark", "espprc", "--format", format])).stdout;
  assert.match(
    await run("table"),
    /ts +like-for-like +-254100 +verified .* 1\.00x\n.*ts-tuned +tuned +-254100/,
  );
  const csv = await run("csv");
  assert.ok(csv.startsWith(`${HEADER.trim()},`));
  for (const row of [...records(csv), ...JSON.parse(await run("json"))]) {
    assert.deepEqual([row.instance, Number(row.checksum)], ["uniform-20.txt", -254100]);
    assert.ok(row.time > 0 && row.wall_time > 0 && row.peak_memory_kib > 1000);
  }
});

Deno.test("with no paths, run verifies the bundled instances from any folder", async () => {
  using folder = temporary();
  const { stdout } = await brouteOk(["run", ...QUICK, "--format", "json"], { cwd: folder.path() });
  assert.deepEqual(
    JSON.parse(stdout).map((row: { check: string }) => row.check),
    Array(9).fill("verified"),
  );
});

Deno.test("a known checksum is found by content, not by name", async () => {
  using folder = temporary();
  folder.write("renamed", Deno.readFileSync(UNIFORM_20));
  folder.write(
    "uniform-20.txt",
    (await brouteOk(["generate", "--n", "20", "--seeds", "20"])).stdout,
  );
  const { stdout } = await brouteOk(["run", folder.path(), ...QUICK, "--format", "table"]);
  assert.match(stdout, /renamed .* verified .*\n.*uniform-20.txt .* unchecked/);
});

Deno.test("where 2-opt cycles it is refused, and the other benchmarks still run", async () => {
  const { code, stdout } = await broute([
    "run",
    join(CASES, "asymmetric-10.txt"),
    ...QUICK,
    "--benchmark",
    "lns",
  ]);
  assert.deepEqual([code, records(stdout).map((row) => row.checksum)], [2, ["-148870"]]);
});

Deno.test("in a folder, other files are skipped, namesakes stay distinct, and damage is an error", async () => {
  using folder = temporary();
  const vrp = Deno.readTextFileSync(join(DATA, "formats/rectangle.vrp"));
  const others = ["README", "checksums.csv", "p.sol", "p.opt.tour", ".hidden", "notes.txt"];
  for (const name of others) folder.write(`a/${name}`, "Some words.\n");
  for (const name of ["a/p.dat", "b/p.dat"]) folder.write(name, vrp);
  const { stdout, stderr } = await brouteOk(["run", folder.path("a"), folder.path("b"), ...QUICK]);
  assert.deepEqual(records(stdout).map((row) => row.instance), ["a/p.dat", "b/p.dat"]);
  assert.equal(stderr.match(/^Skipping/gm)!.length, others.length);
  assert.match(stderr, /broute distances: floor/);

  folder.write("b/cut.dat", vrp.slice(0, vrp.indexOf("003")));
  await assertRefused(["run", folder.path("b")], /cut.dat": .* has 2 nodes, expected 4/);
});

Deno.test("a user's mistake is one line and exit status 2", async () => {
  using folder = temporary();
  const huge = folder.write("huge.txt", "");
  Deno.truncateSync(huge, 2 ** 28 + 1);
  const mistakes: [string[], RegExp][] = [
    [["rnu"], /Unknown command "rnu": did you mean "run"/],
    [["run", "--benchmarks", "lns"], /did you mean "--benchmark"/],
    [["run", "--benchmark", "3-opt"], /did you mean "2-opt"/],
    [["run", "--impl", "ts-tuend"], /did you mean "ts-tuned"/],
    [["run", "--seeds", "0"], /--seeds has "0", expected a whole number from 1/],
    [["run", "--seeds"], /--seeds needs a value/],
    [["run", folder.path("absent")], /absent": no such file/],
    [["run", folder.write("empty.txt", "")], /empty.txt": line 1: .*empty/],
    [["run", huge], /over the limit of 256 MB/],
    [["generate"], /--n is required/],
    [["import", huge, "--out"], /--out needs a value/],
    [
      ["compare", UNIFORM_20, "--impl", "ts", "--out", join(huge, "x")],
      /Cannot write .*not a directory/,
    ],
    [["compare", "--impl", "ts", "--baseline", "cpp"], /Unknown baseline "cpp"/],
  ];
  for (const [args, message] of mistakes) {
    await assertRefused(args, message, { cwd: folder.path() });
  }
});

Deno.test("every command has help with an example, and the manual names each of its flags", async () => {
  const manual = Deno.readTextFileSync(join(ROOT, "docs/commands.md"));
  for (const { name, flags } of await Promise.all([...COMMANDS.values()].map((load) => load()))) {
    assert.match(
      (await brouteOk([name, "--help"])).stdout,
      new RegExp(`Example:\n(.*\n)*.*broute ${name}`),
    );
    for (const flag of Object.keys(flags)) assert.ok(manual.includes(`\`--${flag}`), flag);
  }
});

Deno.test("the version is the package's", async () => {
  const { version } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  assert.equal((await brouteOk(["--version"])).stdout, `broute ${version}\n`);
});
