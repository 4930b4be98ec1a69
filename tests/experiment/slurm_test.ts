import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { hostname } from "node:os";
import { findProgram } from "../../lib/base/system/programs.ts";
import { checkNotStalled, endingOf, recordStalls } from "../../lib/experiment/slurm/endings.ts";
import { clustersNamed } from "../../lib/experiment/slurm/script.ts";
import {
  assertRefused,
  broute,
  brouteOk,
  succeed,
  type Temporary,
  temporary,
  until,
} from "../support/cli.ts";
import { records } from "../support/data.ts";
import { external, UNIFORM_20 } from "../support/externals.ts";
import { testNeeding } from "../support/needs.ts";
import { allVerified, verified } from "../support/phrases.ts";
import { compareServers, server, steadyRow } from "../support/servers.ts";
import { SLURM, SLURM_ENV, untilQueueIsEmpty } from "../support/slurm.ts";

const SUBMITTED = /Submitted job/;
const ENDED_EARLY = /ended early/;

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
  await assertRefused([...args, "--sbatch=--job=x"], /Cannot pass "--job=x"/);
});

testNeeding(
  SLURM,
  "slow: a cancelled task and one out of time are named and submitted again, and all is merged",
  async () => {
    using folder = temporary();
    // It stalls on two benchmarks until the test lets it go on, and claims to have no benchmark.
    const stall =
      `[ "$2" != 2-opt ] && [ ! -e go ] && echo "$SLURM_JOB_ID $DENO_DIR" >"$2" && sleep 600`;
    const gate = external(folder, "gate", `${stall}\nexit 0`);
    const out = "it's 100% $(out)";
    const args = [
      ...["compare", UNIFORM_20, "--benchmark", "2-opt,lns,maxflow", "--impl", "ts,ts-tuned"],
      ...["--external", gate, "--repeat", "2", "--out", out, "--slurm", "--sbatch=--comment=mine"],
    ];
    const options = { env: SLURM_ENV, cwd: folder.path() };
    const env = {
      ...SLURM_ENV,
      SBATCH_JOB_NAME: "mine",
      SBATCH_ARRAY_INX: "0",
      SQUEUE_STATES: "F",
      SQUEUE_USERS: "nobody",
    };
    const compare = async () => {
      const { stdout, stderr } = await brouteOk(args, { ...options, env, hasReport: true });
      return stderr + stdout;
    };

    assert.match(await compare(), /Submitted job \d+: 18 runs in 3 tasks/);
    assert.doesNotMatch(await compare(), SUBMITTED);
    const [cancelled, late] = await Promise.all(["gate/lns", "gate/maxflow"].map(async (name) => {
      await until("a task stalls", () => existsSync(folder.path(name)) && folder.read(name));
      const [job, denoFolder] = folder.read(name).trim().split(" ");
      assert.equal(denoFolder, Deno.env.get("DENO_DIR"));
      return job;
    }));
    assert.match((await succeed(["squeue", "-h", "-j", late, "-o", "%k"], options)).stdout, /mine/);
    const idOf = async (job: string) =>
      (await succeed(["squeue", "-h", "-o", "%A %i"], options)).stdout.match(
        new RegExp(`^${job} (.*)`, "m"),
      )![1];
    // The least time limit is a minute, so the end is brought forward instead.
    await succeed(["scontrol", "update", `JobId=${await idOf(late)}`, "EndTime=now+1"], options);
    await succeed(["scancel", await idOf(cancelled)], options);
    await untilQueueIsEmpty();

    folder.write("gate/go", "");
    assert.match(folder.read(`${out}/slurm/1/job.sh`), /DENO_DIR=\$caches/);
    const told = await compare();
    assert.match(told, /1 task.* got cancelled/);
    assert.match(told, /1 task.* reached the time limit. Raise it with --sbatch=--time/);
    assert.match(told, /Submitted job \d+: 12 runs in 2 tasks\./);
    await untilQueueIsEmpty();
    assert.match(await compare(), new RegExp(`${allVerified(12).source}.\\nReport`));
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
  },
);

testNeeding(
  SLURM,
  "slow: on Slurm, a precision takes a second submission, and a budget ends a task",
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
      const { stdout, stderr } = await brouteOk([...args, ...flags], {
        env: SLURM_ENV,
        hasReport: true,
      });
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
    assert.doesNotMatch(last, ENDED_EARLY);
    assert.ok(Number(steadyRow(folder, "own").launches) > 5);
  },
);

Deno.test("a task that ends for no known cause has the last line of its log", () => {
  using folder = temporary();
  folder.write("task-0.log", "first\nlast\n");
  const { cause, remedy } = endingOf(folder.path(), 0);
  assert.match(cause, ENDED_EARLY);
  assert.deepEqual([cause.split(": ")[1], remedy], ["last", undefined]);
});

Deno.test("a task that twice meets a limit with nothing done is not submitted a third time", () => {
  using folder = temporary();
  folder.write(
    "1/slurm-0.out",
    "slurmstepd: error: Detected 1 oom-kill event(s) in StepId=7.batch.\n",
  );
  folder.write(
    "2/slurm-0.out",
    "slurmstepd: error: Detected 1 oom_kill event in StepId=8.batch.\n",
  );
  const submissions = [folder.path("1"), folder.path("2")];
  for (const one of submissions) {
    recordStalls(one, [{ ...endingOf(one, 0), run: "a", request: "1G" }]);
  }
  checkNotStalled(submissions.slice(0, 1), "1G", new Set("a"));
  checkNotStalled(submissions, "2G", new Set("a"));
  assert.throws(
    () => checkNotStalled(submissions, "1G", new Set("a")),
    /twice exceeded the memory limit .*--mem=/,
  );
});

/** Two tasks of little work, with a function that runs the command and gives all that it said. */
function smallComparison(folder: Temporary) {
  const args = [
    ...["compare", UNIFORM_20, "--benchmark", "2-opt,lns", "--impl", "ts-tuned", "--cold"],
    ...["--repeat", "1", "--out", folder.path("out"), "--slurm"],
  ];
  return async (flags: string[], env: Record<string, string> = {}) => {
    const { code, stdout, stderr } = await broute([...args, ...flags], {
      env: { ...SLURM_ENV, ...env },
    });
    return `${stderr}${stdout}status ${code}`;
  };
}

/** The environment in which `sbatch` is a script, which can call the real one as `$real`. */
function wrapSbatch(folder: Temporary, script: string) {
  folder.write("bin/sbatch", `#!/bin/sh\nreal=${findProgram("sbatch")}\n${script}\n`, 0o755);
  return { PATH: `${folder.path("bin")}:${Deno.env.get("PATH")}` };
}

Deno.test("a cluster is found among sbatch's options, however it is written", () => {
  for (const words of ["-M b", "-Mb", "-vM b", "--clusters b", "--cluster=b", "-Ma --clusters=b"]) {
    assert.equal(clustersNamed([...words.split(" "), "--cluster-constraint=c"]), "b", words);
  }
});

testNeeding(
  SLURM,
  "slow: work goes to the cluster that is named, and is followed there",
  async () => {
    using folder = temporary();
    const compare = smallComparison(folder);
    const slurm = (...command: string[]) => succeed(command, { env: SLURM_ENV });
    const held = async () => (await slurm("squeue", "-h", "-M", "far2", "-o", "%F")).stdout.trim();

    const unknown = await compare(["--sbatch=--clusters=nowhere"]);
    assert.match(unknown, /sbatch refused the job: .*nowhere.*\nstatus 2/);
    assert.doesNotMatch(unknown, /--tasks/);
    const limited = await compare(["--sbatch=-M far2 --qos=single"]);
    assert.match(limited, /QOSMaxSubmitJobPerUserLimit.* with --tasks N\nstatus 2/);

    const submitted = await compare(["--sbatch=--hold"], { SLURM_CLUSTERS: "far2" });
    assert.match(submitted, new RegExp(`Submitted job ${await held()} on cluster far2: 2 runs`));
    assert.doesNotMatch(limited + submitted, ENDED_EARLY);
    assert.match(await compare([], { SLURM_CLUSTERS: "near" }), /^2 runs still queued/m);
    await slurm("scancel", "-M", "far2", await held());
    await untilQueueIsEmpty("far2");

    const answerLost = wrapSbatch(
      folder,
      `"$real" "$@" >/dev/null; echo Socket timed out >&2; exit 1`,
    );
    assert.match(
      await compare(["--sbatch=--hold -Mfar2"], answerLost),
      /2 task.* got cancelled[^]*whether the job was queued\nstatus 2/,
    );
    assert.match(await compare([]), /^2 runs still queued/m);
    await slurm("scontrol", "-M", "far2", "release", await held());
    await untilQueueIsEmpty("far2");
    assert.match(await compare([]), new RegExp(`${verified(2).source}[^]*status 0`));
  },
);

testNeeding(SLURM, "slow: a task with too few addresses for Deno says what to change", async () => {
  using folder = temporary();
  const compare = smallComparison(folder);
  await compare([], wrapSbatch(folder, "echo Socket timed out >&2; exit 1"));
  // Slurm gives a job the limits of the process that submits it.
  const submitted = await compare([], wrapSbatch(folder, `ulimit -v 16000000; exec "$real" "$@"`));
  assert.doesNotMatch(submitted, ENDED_EARLY);
  await untilQueueIsEmpty();
  assert.match(await compare(["--dry-run"]), /2 task.*ulimit -v is 16000000 KiB.*--propagate=AS/);
});

testNeeding(
  SLURM,
  "slow: a task takes the solver's steps, and they are collected once",
  async () => {
    using folder = temporary();
    const args = [
      ...["compare", UNIFORM_20, "--benchmark=solver", "--impl=ts", "--seeds=3", "--repeat=1"],
      ...["--slurm", "--out", folder.path()],
    ];
    const compare = async () => (await brouteOk(args, { env: SLURM_ENV })).stdout;
    assert.match(await compare(), SUBMITTED);
    await untilQueueIsEmpty();
    assert.match(await compare(), /gap at/);
    const collected = folder.read("quality.csv"), [first, second] = records(collected);
    // The least costs of the three seeds add up to 141918 in sisr.csv.
    assert.deepEqual([Math.round(3 * Number(first.cost)), second.iterations], [141918, "4096"]);
    assert.doesNotMatch(await compare(), SUBMITTED);
    assert.equal(folder.read("quality.csv"), collected);
  },
);

testNeeding(SLURM, "slow: a task draws its own instances, and knows different work", async () => {
  using folder = temporary();
  const args = [
    ...["compare", "--benchmark=2-opt", "--impl=base,own", "--different-work=own", "--slurm"],
    ...server(folder, "base"),
    ...server(folder, "own", "request.checksum++; request.time *= 2 ** request.number;"),
    ...["--out", folder.path("out")],
  ];
  await brouteOk(args, { env: SLURM_ENV });
  await untilQueueIsEmpty();
  assert.match(
    (await brouteOk(args, { env: SLURM_ENV })).stdout,
    new RegExp(`${verified(4).source}, 4 of different work`),
  );
  const { instances, instance_low, instance_high } = steadyRow(folder, "own");
  assert.deepEqual([instances, instance_low, instance_high].map(Number), [4, 2, 16]);
});
