// Pipes, signals, variables and file systems as a real shell and a real cluster have them.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { shellWord } from "../../../lib/base/system/programs.ts";
import {
  BROUTE,
  broute,
  brouteOk,
  execute,
  start,
  succeed,
  type Temporary,
  temporary,
  until,
} from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { external, isRunning, printRow, UNIFORM_20 } from "../../support/externals.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { allVerified, AS_FAST, CAN_RESUME, verified } from "../../support/phrases.ts";

const compare = (
  folder: Temporary,
  ...flags: string[]
) => [
  "compare",
  UNIFORM_20,
  "--benchmark=2-opt",
  "--seeds=20",
  "--cold",
  "--out",
  folder.path("out"),
  ...flags,
];
const withOwn = (folder: Temporary, script: string, ...flags: string[]) =>
  compare(
    folder,
    "--impl=ts,own",
    "--repeat=1",
    "--external",
    external(folder, "own", script),
    ...flags,
  );
const pidIn = async (folder: Temporary, name: string) => {
  await until(`${name} is written`, () => existsSync(folder.path(name)) && folder.read(name));
  return folder.read(name).trim();
};
const failuresIn = (folder: Temporary) => records(folder.read("out/failures.csv"));

Deno.test("a closed pipe changes neither the exit status nor the report", async () => {
  using folder = temporary();
  const command = [...BROUTE, ...withOwn(folder, printRow(1))].map(shellWord).join(" ");
  const { code } = await execute(["bash", "-o", "pipefail", "-c", `${command} 2>&1 | true`]);
  assert.deepEqual([code, existsSync(folder.path("out/report.html"))], [1, true]);
});

Deno.test("slow: time spent suspended is no timeout", async () => {
  using folder = temporary();
  const script = `echo $$ >pid; until [ -e go ]; do sleep 0.05; done; ${printRow(678)}`;
  const { child, ended } = start([...BROUTE, ...withOwn(folder, script, "--timeout=3")]);
  await pidIn(folder, "own/pid");
  child.kill("SIGSTOP");
  await sleep(3500);
  child.kill("SIGCONT");
  await sleep(1200);
  folder.write("own/go", "");
  assert.deepEqual([(await ended).code, failuresIn(folder)], [0, []]);
});

Deno.test("slow: a run that SIGTERM ends is not stored, and is done again", async () => {
  using folder = temporary();
  // As a JVM does, it catches the signal and exits with 143.
  const args = withOwn(
    folder,
    `[ -e go ] || { trap 'exit 143' TERM; echo $$ >pid; sleep 600 & wait; }; ${printRow(678)}`,
  );
  const { ended } = start([...BROUTE, ...args]);
  Deno.kill(Number(await pidIn(folder, "own/pid")), "SIGTERM");
  const { code, stderr } = await ended;
  assert.deepEqual([code, failuresIn(folder)], [143, []]);
  assert.match(stderr.match(/Interrupted: SIGTERM .*/)![0], CAN_RESUME);
  folder.write("own/go", "");
  assert.match((await brouteOk(args)).stdout, allVerified(2));
});

testNeeding(
  programs("setsid"),
  "after SIGHUP, not even a grandchild that left its session lives on",
  async () => {
    using folder = temporary();
    const script =
      "(setsid sh -c 'echo $$ >orphan; exec sleep 600' &); env -i setsid sleep 600 & echo $! >bare; wait";
    const { child, ended } = start([...BROUTE, ...withOwn(folder, script)]);
    const pids = [await pidIn(folder, "own/orphan"), await pidIn(folder, "own/bare")];
    child.kill("SIGHUP");
    await ended;
    await until("both have ended", () => !pids.some(isRunning));
  },
);

testNeeding(programs("setsid"), "a kill just after a program's start leaves nothing", async () => {
  using folder = temporary();
  // It never yields to the event loop, so the watchdog is not told of the new group.
  const script = folder.write(
    "parent.ts",
    `import { existsSync } from "node:fs";
    import { Child } from "${import.meta.resolve("../../../lib/base/system/process.ts")}";
    new Child(["sh", "-c", "env -i setsid sh -c 'echo $$ >bare; exec sleep 600' & wait"], {});
    while (!existsSync("bare"));
    Deno.kill(Deno.pid, "SIGKILL");`,
  );
  await execute([Deno.execPath(), "run", "-A", script], { cwd: folder.path() });
  const pid = await pidIn(folder, "bare");
  await until("it has ended", () => !isRunning(pid));
});

Deno.test("a time of 0 is too short to measure, and has no ratio", async () => {
  using folder = temporary();
  const args = withOwn(folder, printRow(678, "0.000"));
  const { stdout } = await brouteOk(args);
  assert.match(stdout, /A time of 0 is too short to measure, and has no ratio: own on 2-opt/);
  assert.doesNotMatch(stdout, AS_FAST);
  assert.equal(
    records(folder.read("out/summary.csv")).find((row) => row.implementation === "own")!.ratio,
    "",
  );
  await brouteOk(["report", folder.path("out"), "--baseline=own", "--out", folder.path("again")]);
  const quick = await brouteOk([
    "run",
    UNIFORM_20,
    "--benchmark=2-opt",
    "--impl=ts",
    "--external",
    folder.path("own"),
  ]);
  assert.match(quick.stdout, /own .* too short$/m);
});

Deno.test("ratios are taken within a CPU model, and each model is shown", async () => {
  using folder = temporary();
  const args = compare(folder, "--impl=a,b", "--repeat=2", "--baseline=a");
  for (const name of ["a", "b"]) {
    args.push("--external", external(folder, name, printRow(678, "1")));
  }
  await brouteOk(args);
  // As if the second repeat had been retried on a node where b takes three times as long.
  const rows = records(folder.read("out/results.csv"))
    .map((row) =>
      row.repeat === "1"
        ? row
        : { ...row, host: "old", time: row.implementation === "b" ? "6" : "2" }
    );
  folder.write(
    "out/results.csv",
    [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => `${row}\n`).join(""),
  );
  const manifest = JSON.parse(folder.read("out/manifest.json"));
  const [machine] = manifest.machines;
  manifest.machines = [{ ...machine, cpu: "New" }, { ...machine, host: "old", cpu: "Old" }];
  folder.write("out/manifest.json", JSON.stringify(manifest));
  assert.match(
    (await brouteOk(args)).stdout,
    /2 CPU models: New and Old[^]*b takes 3.00 /,
  );
  const ratios = records(folder.read("out/summary.csv")).filter((row) =>
    row.implementation === "b"
  );
  assert.deepEqual(ratios.map(({ set, ratio }) => [set, Number(ratio)]), [["out on New", 1], [
    "out on Old",
    3,
  ]]);
});

Deno.test("settings that change a runtime's speed are recorded and kept apart, and no others", async () => {
  using folder = temporary();
  const args = withOwn(folder, printRow(678));
  const env = {
    DENO_V8_FLAGS: "--max-lazy",
    JAVA_TOOL_OPTIONS: "-Xint -Dproxy.password=hunter2",
    MY_TOKEN: "hunter2",
  };
  await brouteOk(args, { env });
  const versions = Object.fromEntries(
    records(folder.read("out/results.csv")).map((row) => [row.implementation, row.version]),
  );
  assert.match(versions.ts, /^deno \S+ DENO_V8_FLAGS=--max-lazy$/);
  assert.equal(
    versions.own,
    "v1 DENO_V8_FLAGS=--max-lazy JAVA_TOOL_OPTIONS=-Xint -Dproxy.password=(hidden)",
  );
  assert.equal((await execute(["grep", "-r", "hunter2", folder.path("out")])).stdout, "");
  assert.match(
    (await broute(args)).stderr,
    /Cannot resume .* ts was measured with deno \S+ DENO_V8_FLAGS/,
  );
});

testNeeding(
  programs("cc"),
  "without flock, a folder still has one writer, and outlives a dead one",
  async () => {
    using folder = temporary();
    const source = folder.write(
      "flock.c",
      "#include <errno.h>\nint flock(int f, int o) { errno = ENOSYS; return -1; }\n",
    );
    await succeed(["cc", "-shared", "-fPIC", source, "-o", folder.path("flock.so")]);
    // The loader splits this variable at spaces, so the library is found through a folder.
    const options = { env: { LD_PRELOAD: "flock.so", LD_LIBRARY_PATH: folder.path() } };
    const args = withOwn(folder, `[ -e go ] || { echo $$ >pid; sleep 600; }; ${printRow(678)}`);
    const { child, ended } = start([...BROUTE, ...args], options);
    await pidIn(folder, "own/pid");
    assert.match(
      (await broute(args, options)).stderr,
      new RegExp(`another command .*\\(process ${child.pid} `),
    );
    child.kill("SIGKILL");
    await ended;
    folder.write("own/go", "");
    await brouteOk(args, options);
  },
);

Deno.test("an external's scripts may have CRLF endings", async () => {
  using folder = temporary();
  const args = withOwn(folder, `[ -e built ] && cd "$(dirname "$0")" && ${printRow(678)}`);
  folder.write(
    "own/run_benchmark.sh",
    folder.read("own/run_benchmark.sh").replaceAll("\n", "\r\n"),
    0o755,
  );
  folder.write("own/build.sh", "#!/usr/bin/env bash\r\nset -e\r\ntouch built\r\n", 0o755);
  assert.match((await brouteOk(args)).stdout, verified(2));
});

Deno.test("no measuring process opens Deno's caches", async () => {
  using folder = temporary();
  const deno = folder.write(
    "deno",
    `#!/bin/sh\nexec env DENO_DIR="\${DENO_DIR:-$HOME/cache}" ${shellWord(Deno.execPath())} "$@"\n`,
    0o755,
  );
  folder.write(
    "spy",
    `#!/bin/sh\nHOME=${shellWord(folder.path())} exec ${shellWord(deno)} "$@"\n`,
    0o755,
  );
  await brouteOk(["run", UNIFORM_20, "--benchmark=2-opt", `--impl=ts@'${folder.path("spy")}'`]);
  assert.ok(!existsSync(folder.path("cache/dep_analysis_cache_v2")));
});
