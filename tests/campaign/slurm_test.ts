import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { hostname } from "node:os";
import { assertRefused, brouteOk, succeed, temporary, until } from "../support/cli.ts";
import { records } from "../support/data.ts";
import { external, UNIFORM_20 } from "../support/externals.ts";
import { testNeeding } from "../support/needs.ts";
import { compareServers, steadyRow } from "../support/servers.ts";
import { SLURM, SLURM_ENV, untilQueueIsEmpty } from "../support/slurm.ts";

Deno.test("a dry run prints a script of at most 100 tasks, and writes nothing", async () => {
  using folder = temporary();
  const out = folder.path("it's $(out)");
  const args = [
    "compare",
    "--suite",
    "paper",
    "--impl",
    "ts",
    "--slurm",
    "--dry-run",
    "--out",
    out,
  ];
  const { stdout, stderr } = await brouteOk([...args, "--sbatch", "--time=5 -p long"]);
  assert.match(stdout, /^#SBATCH --array=0-99$/m);
  assert.match(stderr, /sbatch --time=5 -p long/);
  await succeed(["sh", "-n", folder.write("job.sh", stdout)]);
  assert.ok(!existsSync(out));
  assert.match((await brouteOk([...args, "--tasks", "7"])).stdout, /--array=0-6$/m);
  await assertRefused([...args, "--tasks", "1002"], /from 1 to 1001/);
  await assertRefused([...args, "--sbatch=--array=1-2"], /Cannot pass "--array=1-2"/);
});

testNeeding(SLURM, "only a cancelled task is submitted again, and all is merged", async () => {
  using folder = temporary();
  // It stalls on maxflow until the test lets it go on, and claims to have no benchmark.
  const stall =
    `[ "$2" = maxflow ] && [ ! -e go ] && echo "$SLURM_ARRAY_JOB_ID"_"$SLURM_ARRAY_TASK_ID" >task && sleep 600`;
  const gate = external(folder, "gate", `${stall}\nexit 0`);
  const out = "it's 100% $(out)";
  const args = [
    ...["compare", UNIFORM_20, "--benchmark", "2-opt,lns,maxflow", "--impl", "ts,ts-tuned"],
    ...["--external", gate, "--repeat", "2", "--out", out, "--slurm", "--sbatch=--comment=mine"],
  ];
  const options = { env: SLURM_ENV, cwd: folder.path() };
  const compare = async () => (await brouteOk(args, options)).stdout;

  assert.match(await compare(), /Submitted job \d+: 18 runs in 3 tasks/);
  assert.doesNotMatch(await compare(), /Submitted/);
  await until(
    "a task stalls",
    () => existsSync(folder.path("gate/task")) && folder.read("gate/task"),
  );
  const task = folder.read("gate/task").trim();
  assert.match((await succeed(["squeue", "-h", "-j", task, "-o", "%k"], options)).stdout, /mine/);
  await succeed(["scancel", task], options);
  await untilQueueIsEmpty();

  folder.write("gate/go", "");
  assert.match(await compare(), /Submitted job \d+: 6 runs in 1 task\./);
  await untilQueueIsEmpty();
  assert.match(await compare(), /12 runs: 12 equal to a known value.\nReport/);
  const rows = records(folder.read(`${out}/results.csv`));
  assert.equal(
    new Set(rows.map((row) => row.implementation + row.benchmark + row.repeat)).size,
    12,
  );
  assert.ok(rows.every((row) => row.host === hostname()));
  const steady = records(folder.read(`${out}/steady.csv`));
  assert.deepEqual(steady.map(({ launches }) => launches), Array(6).fill("2"));
  const statuses = records(folder.read(`${out}/failures.csv`)).map((row) => row.status);
  assert.deepEqual(statuses, Array(6).fill("unsupported"));
});

testNeeding(
  SLURM,
  "on Slurm, a precision takes a second submission, and a budget ends a task",
  async () => {
    using folder = temporary();
    const args = [
      ...compareServers(folder, {
        base: "",
        own: "request.time *= 1 + (request.start - 1) % 3 / 10;",
      }),
      "--slurm",
    ];
    const compare = async (...flags: string[]) => {
      const { stdout, stderr } = await brouteOk([...args, ...flags], { env: SLURM_ENV });
      await untilQueueIsEmpty();
      return stdout + stderr;
    };
    const precise = ["--repeat", "3", "--precision", "20"];
    assert.match(await compare(...precise), /Submitted job \d+: 6 runs/);
    assert.match(await compare(...precise), /Submitted job \d+: 4 runs/);
    assert.match(await compare(...precise), /Report/);
    assert.equal(steadyRow(folder, "own").launches, "5");

    const { spent } = JSON.parse(folder.read("out/launches.jsonl").trim().split("\n").at(-1)!);
    const budget = ["--budget", String(spent + 10)];
    assert.match(await compare(...budget), /Submitted job \d+: up to /);
    const last = await compare(...budget);
    assert.match(last, /Report[^]*budget of .* is spent/);
    assert.doesNotMatch(last, /ended early/);
    assert.ok(Number(steadyRow(folder, "own").launches) > 5);
  },
);
