// What goes wrong in the middle of a launch.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { shellWord } from "../../../lib/base/system/programs.ts";
import { seedTour } from "../../../lib/problem/instance.ts";
import { BROUTE, broute, brouteOk, execute, start, temporary, until } from "../../support/cli.ts";
import { load, records } from "../../support/data.ts";
import { external, isRunning, UNIFORM_20 } from "../../support/externals.ts";
import { resumes } from "../../support/phrases.ts";
import { compareServers, startsOf, steadyRow } from "../../support/servers.ts";

const HANG = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);";
const later = (code: string) => `if (request.index === 5) { ${code} }`;

Deno.test("slow: a crash, a hang or rubbish is recorded with its cause, and the others finish", async () => {
  using folder = temporary();
  const codes = {
    base: "",
    fine: "request.time *= 2;",
    crash: later('console.error("fatal: out of ideas"); Deno.exit(7);'),
    quits: later("Deno.exit(0);"),
    hang: later(HANG),
    rubbish: later('console.log("debug: 42");'),
    flood: later("for (;;) Deno.stdout.writeSync(new Uint8Array(9999).fill(120));"),
    negative: later("request.time = -1;"),
  };
  // With no --timeout, a hang is still noticed.
  const { code } = await broute([...compareServers(folder, codes), "--repeat", "1"]);
  const causes = Object.fromEntries(
    records(folder.read("out/failures.csv")).map((
      row,
    ) => [row.implementation, `${row.status}: ${row.cause}`]),
  );
  assert.equal(causes.crash, "failed: exit status 7: fatal: out of ideas");
  assert.match(causes.quits, /^failed: it ended without an answer/);
  assert.match(causes.hang, /^timeout: no result within 10 s: --timeout/);
  assert.match(causes.rubbish, /^failed: printed "debug: 42"/);
  assert.match(causes.flood, /^failed: printed "xxx/);
  assert.match(causes.negative, /^failed: printed ".* -1"/);
  assert.deepEqual(records(folder.read("out/steady.csv")).map((row) => row.ratio), ["1", "2"]);
  assert.deepEqual(
    Object.keys(codes).flatMap((name) => startsOf(folder, name)).filter(isRunning),
    [],
  );
  assert.equal(code, 1);
});

Deno.test("when the baseline fails, the others still finish beside each other", async () => {
  using folder = temporary();
  const args = compareServers(folder, {
    base: later("Deno.exit(9);"),
    a: "",
    b: "request.time *= 2;",
  });
  const { stdout } = await broute([...args, "--repeat", "1"]);
  assert.match(stdout, /The ratios are relative to a, since base has no correct result/);
  assert.deepEqual([steadyRow(folder, "b").ratio, steadyRow(folder, "b").baseline], ["2", "a"]);
});

/** The line that names a seed must give what `ts` gives on the file that it names. */
async function assertNamesSeed(output: string, name: string, seed: number) {
  const [, found, expected, file] = new RegExp(
    `^${name} .* at seed ${seed} .* gave (\\d+), expected (\\d+)\\. .* is in (.*)$`,
    "m",
  ).exec(output) ?? assert.fail(output);
  assert.deepEqual(load(file).tours, seedTour(load(UNIFORM_20), seed));
  const { stdout } = await brouteOk([
    "run",
    file,
    "--benchmark",
    "2-opt",
    "--impl",
    "ts",
    "--format",
    "csv",
  ]);
  assert.deepEqual([records(stdout)[0].checksum, found], [expected, String(Number(expected) + 1)]);
}

Deno.test("a wrong checksum names its first seed, even where the baseline is wrong or errors cancel", async () => {
  using folder = temporary();
  const args = compareServers(folder, {
    base: "request.checksum += request.has(3) - request.has(17);",
    right: "",
    cold: "request.checksum += request.has(7) + request.has(12);",
    warm: "request.checksum += request.index > 9 && request.has(11);",
  });
  const { code, stderr } = await broute([...args, "--repeat", "1"]);
  for (const [name, seed] of Object.entries({ base: 3, cold: 7, warm: 11 })) {
    await assertNamesSeed(stderr, name, seed);
  }
  assert.deepEqual(
    [code, records(folder.read("out/steady.csv")).map((row) => row.implementation)],
    [1, ["right"]],
  );
  const checked = await broute(["check", folder.path("out")]);
  assert.deepEqual([checked.code, /warm first goes wrong at seed 11 /.test(checked.stdout)], [
    1,
    true,
  ]);
});

Deno.test("slow: run names the seed too, also for a script that starts anew each time", async () => {
  using folder = temporary();
  const tour = seedTour(load(UNIFORM_20), 13).join(" ");
  const real = `${
    BROUTE.map(shellWord).join(" ")
  } run "$1" --benchmark "$2" --impl ts --format csv`;
  const script =
    `${real} | tail -1 | awk -F, -v OFS=, -v extra="$(cat "$1"/* | grep -c '^${tour}$')" '{ $9 += extra; NF = 10; print }'`;
  const args = [
    "run",
    UNIFORM_20,
    "--benchmark",
    "2-opt",
    "--impl",
    "own",
    "--external",
    external(folder, "own", script),
  ];
  const { stderr } = await broute(args);
  await assertNamesSeed(stderr, "own", 13);
  Deno.removeSync(/ is in (.*)\/mismatches\//.exec(stderr)![1], { recursive: true });
});

for (const signal of ["SIGINT", "SIGKILL"] as const) {
  Deno.test(`slow: ${signal} in the rounds loses no finished launch, and leaves no process`, async () => {
    using folder = temporary();
    const stall = `if (request.start === 2) ${
      later(`Deno.writeTextFileSync("stalled", ""); ${HANG}`)
    }`;
    const args = [...compareServers(folder, { base: "", own: stall }), "--timeout", "600"];
    const { child, ended } = start([...BROUTE, ...args]);
    await until("it stalls", () => existsSync(folder.path("own/stalled")));
    child.kill(signal);
    await ended;
    await until(
      "no process is left",
      () => ![...startsOf(folder, "base"), ...startsOf(folder, "own")].some(isRunning),
    );
    const first = folder.read("out/launches.jsonl");
    // A kill can also come in the middle of a write.
    folder.write("out/launches.jsonl", first + first.slice(0, 200));
    await brouteOk(args);
    assert.ok(folder.read("out/launches.jsonl").startsWith(first));
    assert.deepEqual([steadyRow(folder, "own").launches, startsOf(folder, "own").length], ["3", 4]);
  });
}

Deno.test("slow: a full disk loses no finished launch, and leaves no process", async () => {
  using folder = temporary();
  const args = compareServers(folder, { base: "", own: "" });
  await brouteOk([...args, "--repeat", "1"]);
  const blocks = Math.ceil(2.5 * folder.read("out/launches.jsonl").length / 512);
  const limited = ["sh", "-c", `trap "" XFSZ; ulimit -f ${blocks}; exec "$@"`, "sh", ...BROUTE];
  const { code, stderr } = await execute([...limited, ...args, "--repeat", "4"]);
  assert.match(stderr, /Cannot write .*launches.jsonl": file too large\n$/);
  assert.deepEqual([code, startsOf(folder, "own").filter(isRunning)], [2, []]);
  assert.match(
    (await brouteOk([...args, "--repeat", "4"])).stderr,
    resumes(4, 4),
  );
  assert.equal(steadyRow(folder, "own").launches, "4");
});
