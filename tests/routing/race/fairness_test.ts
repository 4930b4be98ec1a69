// A solver does not win or lose by how it prints, how it stops, or what else the machine does.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { BROUTE, broute, brouteOk, execute, start, temporary, until } from "../../support/cli.ts";
import { DATA, records } from "../../support/data.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { lineInstance, lineRoutes } from "../../support/races.ts";

function prepare() {
  const folder = temporary(), options = { cwd: folder.path() };
  folder.write("a.vrp", lineInstance(5));
  folder.write("best", lineRoutes(0, 5));
  folder.write("poor", lineRoutes(5, 5));
  const argsOf = (solvers: Record<string, string>, ...flags: string[]) => [
    ...["race", "a.vrp", "--repeat=1", "--out=out", "--no-report", ...flags],
    ...Object.entries(solvers).flatMap(([name, command]) => ["--solver", `${name}=${command}`]),
  ];
  return Object.assign(folder, {
    options,
    argsOf,
    race: (...args: Parameters<typeof argsOf>) => broute(argsOf(...args), options),
    rows: (file: string) =>
      Object.fromEntries(records(folder.read(`out/${file}`)).map((row) => [row.solver, row])),
  });
}

Deno.test("slow: routes that come late do not win, and the answer gives both times", async () => {
  using folder = prepare();
  const solvers = {
    prompt: "cat poor",
    slow: "sleep 2; cp best {solution}",
    early: "cp best {solution}; sleep 2",
  };
  const { stdout } = await folder.race(solvers, "--time=0.2", "--grace=30", "--repeat=2");
  const { slow, early } = folder.rows("race.csv");
  assert.deepEqual([slow.verdict, early.verdict], ["late", "better"]);
  assert.match(slow.notes, /slow .* after the limit/);
  assert.match(
    stdout.replaceAll("\n", " "),
    /between slow and prompt: .* after [2-9]\.\d+ s, .* after 0\.\d+ s/,
  );
});

Deno.test("slow: ignored constraints go into the answer, the CSV file, the tables and the method", async () => {
  using folder = prepare();
  const { stdout } = await brouteOk([
    ...[
      "race",
      join(DATA, "solutions/six-windows.vrp"),
      "--ignore-constraints",
      "--time=0.5",
      "--out=out",
    ],
    ...["--grace=30", "--repeat=2", "--solver=broute", "--solver=alone=seq 6 # {instance}"],
  ], folder.options);
  const files = [
    "race.csv",
    "methods.tex",
    "report.html",
    "tables/costs.tex",
    "tables/solvers.tex",
  ];
  for (const text of [stdout, ...files.map((name) => folder.read(`out/${name}`))]) {
    assert.match(text.replace(/^%.*/gm, "").replace(/[\s\\]+/g, " "), /and not: time windows/);
  }
});

/** It moves some strangers to its own core, and then works until its time is up. */
const WORKER = `import os, time
open("calls", "a").write("call\\n")
for pid in open("hogs").read().split(): os.sched_setaffinity(int(pid), os.sched_getaffinity(0))
end = time.time() + 0.9
while time.time() < end: pass
print(open("best").read())`;

testNeeding(
  programs("taskset", "python3"),
  "slow: a run that strangers keep from its core is made again, and then there is no winner",
  async () => {
    using folder = prepare();
    folder.write("worker.py", WORKER);
    const hogs = [1, 2].map(() => start(["sh", "-c", "while :; do :; done"]));
    folder.write("hogs", hogs.map(({ child }) => child.pid).join(" "));
    const solvers = { idle: "sleep 1; cat poor", crowded: "python3 worker.py" };
    try {
      await folder.race(solvers, "--time=1", "--grace=30");
    } finally {
      await Promise.all(hogs.map(({ child, ended }) => (child.kill(), ended)));
    }
    const { idle, crowded } = folder.rows("runs.csv");
    assert.deepEqual([folder.read("calls"), folder.rows("race.csv").crowded.verdict], [
      "call\n".repeat(3),
      "busy",
    ]);
    assert.ok(
      +crowded.wait_time > 0.2 && +idle.wait_time < 0.2,
      `${crowded.wait_time} ${idle.wait_time}`,
    );
    folder.write("hogs", "");
    await folder.race(solvers, "--time=1", "--grace=30", "--retry-failed");
    assert.ok(folder.read("calls").length > "call\n".length * 3);
  },
);

testNeeding(
  programs("taskset"),
  "slow: waiting for the solver's own processes is no wait for a stranger",
  async () => {
    using folder = prepare();
    const spin = "timeout 2 sh -c 'while :; do :; done'";
    await folder.race(
      { four: `${spin} & ${spin} & ${spin} & ${spin}; sleep 1; cat best` },
      "--time=100",
    );
    // Whatever else the machine does, it can only have waited while none of the four was running.
    const { wait_time, cpu_time } = folder.rows("runs.csv").four;
    assert.ok(+wait_time + +cpu_time < 2.6 && +cpu_time > 0.1, `${wait_time} ${cpu_time}`);
  },
);

testNeeding(
  programs("taskset"),
  "slow: two commands never pin their runs to one core",
  async () => {
    using folder = prepare();
    const core =
      /list: (\d+)/.exec((await execute(["taskset", "-cp", String(Deno.pid)])).stdout)![1];
    const race = (out: string, command: string) =>
      execute([
        "taskset",
        "-c",
        core,
        ...BROUTE,
        ...folder.argsOf({ x: command }, "--time=100", `--out=${out}`),
      ], folder.options);
    const first = race(
      "first",
      "touch busy; until [ -e second/manifest.json ]; do sleep 0.1; done; sleep 2; rm busy; cat best",
    );
    await until("the first has begun", () => existsSync(folder.path("busy")));
    const second = await race("second", "[ ! -e busy ] && cat best");
    assert.deepEqual([(await first).code, second.code], [0, 0], second.stderr);
  },
);

testNeeding(
  programs("python3"),
  "slow: an edit to a module that a script imports is a changed solver",
  async () => {
    using folder = prepare();
    folder.write("src/mine.py", "from parts.search import ROUTES\nprint(open(ROUTES).read())");
    folder.write("src/parts/search.py", "ROUTES = 'best'");
    folder.write("run.sh", "exec python3 src/mine.py");
    const commands = [
      "python3 src/mine.py",
      "sh run.sh",
      "PYTHONPATH=src python3 -m mine",
      "cd src && cp ../best . && python3 mine.py",
    ];
    const solvers = Object.fromEntries(commands.entries());
    assert.equal((await folder.race(solvers)).code, 0);
    folder.write("src/notes.txt", "no code");
    folder.write("src/plot.py", "pass");
    assert.equal((await folder.race(solvers)).code, 0);
    folder.write("src/parts/search.py", "ROUTES = 'poor'");
    for (const [name, command] of Object.entries(solvers)) {
      const { code, stderr } = await folder.race({ [name]: command });
      assert.deepEqual(
        [code, stderr.includes('src/parts/search.py" has changed')],
        [2, true],
        command,
      );
    }
  },
);

Deno.test("no shell, however deep, takes an instance's path for code", async () => {
  using folder = prepare();
  const names = ["a b/plain.vrp", `$(touch x) \`touch x\` 'q' "q" {seed};.vrp`];
  for (const name of names) folder.write(name, lineInstance(5));
  const command = `sh -c 'sh -c "cmp {instance} a.vrp" && basename {instance} >>names' && cat best`;
  await brouteOk([...folder.argsOf({ x: command }), ...names], folder.options);
  assert.ok(!existsSync(folder.path("x")));
  assert.match(folder.read("names"), /^a\.vrp\nplain\.vrp\n[\w]+\.vrp\n$/);
});

testNeeding(
  { "root, to mount a small disk": Deno.uid() === 0, ...programs("unshare") },
  "slow: a full temporary folder stops the race, and is no solver's failure",
  async () => {
    using folder = prepare();
    const disk = Deno.makeTempDirSync();
    const fill =
      `mount -t tmpfs -o size=1m none ${disk} && { cat /dev/zero >${disk}/full; TMPDIR=${disk} "$@"; }`;
    const args = folder.argsOf({ x: "cp best {solution}" });
    const { code, stderr } = await execute([
      "unshare",
      "-m",
      "sh",
      "-c",
      fill,
      "sh",
      ...BROUTE,
      ...args,
    ], folder.options);
    Deno.removeSync(disk);
    assert.match(stderr, /temporary folder.*no space left/);
    assert.deepEqual([code, folder.read("out/runs.jsonl")], [2, ""]);
  },
);
