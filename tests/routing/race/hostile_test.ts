// Nothing that a solver does hurts the race.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readKernelFile } from "../../../lib/base/system/proc.ts";
import { assertRefused, broute, brouteOk, temporary } from "../../support/cli.ts";
import { DATA, records } from "../../support/data.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { lineInstance, lineRoutes, SIX } from "../../support/races.ts";

/** The command, and the status and cost that it earns. The best routes cost 100. */
const SOLVERS: Record<string, [string, string, string?]> = {
  endless: ["yes", "overran"],
  endlessLine: ["cat /dev/zero", "overran"],
  endlessErrors: ["cat best; yes >&2", "ok", "100"],
  endlessRoutes: ["while :; do cat poor best poor; done", "ok", "100"],
  children: ["sleep 600 & setsid sleep 600 & cat best", "ok", "100"],
  reader: ["cat - best", "ok", "100"],
  stubborn: ["trap '' TERM INT; echo $$ >stubborn; cp best {solution}; sleep 600", "ok", "100"],
  cutOffFile: ["head -c 15 best >{solution}; sleep 600", "overran"],
  cutOffOutput: ["head -n 2 poor; head -c 15 best; sleep 600", "ok", "150"],
  lastWords: [
    "sh -c 'trap \"sleep 0.1; cat best; exit 1\" TERM; cat poor; sleep 600 & wait'; true",
    "ok",
    "100",
  ],
  underTimeout: ["timeout 0.5 sh -c 'cat best; sleep 600'", "ok", "100"],
  emptyTimeout: ["timeout 0.1 sleep 600", "overran"],
  halfWritten: ["head -c 15 best >{solution}", "infeasible"],
  garbage: ["head -c 500 /dev/zero >{solution}", "no-solution"],
  huge: ["truncate -s 50G {solution}", "no-solution"],
  pipe: ["mkfifo {solution}", "no-solution"],
  device: ["ln -s /dev/zero {solution}", "no-solution"],
  twoFiles: ["cp best {folder}/a.sol; cp best {folder}/b.sol", "no-solution"],
  noFolder: ["rmdir {folder}", "no-solution"],
  onlyFile: ["cp poor {folder}/routes.txt", "ok", "150"],
  silent: ["true", "no-solution"],
  crash: ["cat best; echo the reason >&2; exit 3", "crashed"],
  signal: ["kill 0", "crashed"],
  liar: ["sed 's/Cost.*/Cost 1/' poor", "ok", "150"],
  cheapButWrong: ["cat poor; printf 'Route #1: 1\\nCost 10\\n'", "infeasible"],
  wrongOnTheWay: ["printf 'Route #1: 1\\nCost 10\\n'; cat poor", "ok", "150"],
  summary: ["cat best; echo 'Route 1: 10 customers'", "ok", "100"],
  orTools: [
    "printf 'Route for vehicle 0:\\n 0 -> %s0\\n' \"$(seq 10 | sed 's/$/ ->/' | xargs) \"",
    "ok",
    "100",
  ],
  streamInFile: ["cat best poor >{solution}", "ok", "100"],
  noLastNewline: ['printf %s "$(cat best)"', "ok", "100"],
  late: ["cat poor; sleep 1.3; cat best", "ok", "100"],
  firstOfGrace: ["sleep 1.1; cat poor; sleep 1; cat best", "ok", "150"],
  heldBack: ["cat poor best >both; sleep 1.1; cat both", "ok", "100"],
};

testNeeding(
  programs("setsid"),
  "slow: each way to misbehave gets its status, and leaves nothing running",
  async () => {
    using folder = temporary();
    folder.write("best", lineRoutes(0, 5));
    folder.write("poor", lineRoutes(5, 5));
    const solvers = Object.entries(SOLVERS).flatMap((
      [name, [command]],
    ) => ["--solver", `${name}=${command}`]);
    const args = [
      "race",
      folder.write("line.vrp", lineInstance(5)),
      "--time",
      "1",
      "--grace",
      "1.5",
      "--no-report",
    ];
    const { code, stdout, stderr } = await broute(
      [...args, "--repeat", "1", "--out", "out", ...solvers],
      { cwd: folder.path() },
    );
    assert.deepEqual(
      Object.fromEntries(
        records(folder.read("out/runs.csv")).map((row) => [row.solver, [row.status, row.cost]]),
      ),
      Object.fromEntries(
        Object.entries(SOLVERS).map(([name, [, status, cost = ""]]) => [name, [status, cost]]),
      ),
    );
    assert.equal(code, 1);
    assert.match(
      stderr,
      /crash crashed on .*exit status 3: the reason\n {2}The command: cat best; echo[^]*\n {4}the reason\n/,
    );
    assert.match(stderr, /halfWritten gave infeasible routes .*No route serves customer 4/);
    assert.match(stderr, /--grace.*\nFailures are stored/);
    assert.match(stdout, /liar stated a wrong cost in 1 run/);
    assert.match(stdout, /firstOfGrace usually gave its routes about/);
    assert.match(stdout, /wrongOnTheWay gave 1 infeasible solution /);
    assert.equal(folder.read("out/runs/liar/line.vrp-1-seed1.sol"), lineRoutes(5, 5));
    assert.ok(folder.read("out/runs/endless/line.vrp-1-seed1.log").length < 10_000);
    assert.equal(readKernelFile(`/proc/${folder.read("stubborn").trim()}/cmdline`), "");
  },
);

testNeeding(
  programs("setsid"),
  "slow: what a run leaves behind is ended before the next run",
  async () => {
    using folder = temporary();
    folder.write(
      "solver",
      `touch pids
for pid in $(cat pids); do cat /proc/$pid/cmdline; done >>seen
sleep 600 & echo $! >>pids
setsid sleep 600 & echo $! >>pids
sleep 0.2; cat best`,
    );
    folder.write("best", lineRoutes(0, 5));
    const args = [
      "race",
      folder.write("line.vrp", lineInstance(5)),
      "--solver",
      "a=sh solver",
      "--no-report",
    ];
    await brouteOk(args, { cwd: folder.path() });
    assert.deepEqual([folder.read("pids").trim().split("\n").length, folder.read("seen")], [6, ""]);
  },
);

testNeeding(
  programs("taskset", "python3"),
  "slow: a run has one core, and its CPU time and memory are recorded",
  async () => {
    using folder = temporary();
    folder.write("best", lineRoutes(0, 5));
    folder.write(
      "solver.py",
      `import os, sys, time
memory = b"x" * 200_000_000
while time.process_time() < 0.5: pass
print(open("best").read(), len(os.sched_getaffinity(0)), "core", flush=True)
time.sleep(float(sys.argv[1]))`,
    );
    await brouteOk([
      ...[
        "race",
        folder.write("line.vrp", lineInstance(5)),
        "--time",
        "3",
        "--repeat",
        "1",
        "--no-report",
      ],
      ...["--solver", "ends=python3 solver.py 0.6", "--solver", "ended=python3 solver.py 600"],
    ], { cwd: folder.path() });
    for (
      const { solver, cpu_time, wall_time, peak_memory_kib } of records(
        folder.read("race/runs.csv"),
      )
    ) {
      assert.ok(Number(cpu_time) > 0.45 && Number(cpu_time) < Number(wall_time) - 0.4, cpu_time);
      assert.ok(Math.abs(Number(peak_memory_kib) / 205_000 - 1) < 0.1, peak_memory_kib);
      assert.match(folder.read(`race/runs/${solver}/line.vrp-3-seed1.log`), / 1 core/);
    }
  },
);

Deno.test("slow: a mistake is refused before anything is run or written", async () => {
  using folder = temporary();
  const refused = (args: string[], message: RegExp) =>
    assertRefused(["race", ...args], message, { cwd: folder.path() });
  await refused(
    [join(DATA, "traps/unknown-limit.vrp")],
    /cannot be checked.*--ignore-constraints/,
  );
  await refused([SIX, "--solver", "hgs=./hgs {instance}"], /"hgs": found no command ".\/hgs"/);
  await refused([SIX, "--solver", "./hgs {instance} -t=1"], /expected broute or NAME=COMMAND/);
  await refused([SIX, "--solver", "broute", "--solver", "broute"], /name "broute" twice/);
  await refused([SIX, "--time", "10,0"], /--time has "0"/);
  await refused([join(DATA, "solutions/late.sol")], /it is a solution/);
  assert.match(
    (await broute(["race", SIX, "--baseline", "brute"], { cwd: folder.path() })).stderr,
    /did you mean "broute"/,
  );
  const { stdout } = await brouteOk(["race", SIX, "--dry-run"], { cwd: folder.path() });
  assert.equal(
    stdout,
    "3 runs to do. That takes about 30 s, or 39 s if every run uses all of its grace.\n",
  );
  assert.ok(!existsSync(folder.path("race")));

  // A command that only the shell can look up stops the race at its first run.
  const { code, stderr } = await broute(["race", SIX, "--solver", "a=cd . && nowhere {instance}"], {
    cwd: folder.path(),
  });
  assert.match(stderr, /Cannot run the solver "a": exit status 127: .*nowhere/);
  assert.deepEqual([code, folder.read("race/runs.jsonl")], [2, ""]);
});
