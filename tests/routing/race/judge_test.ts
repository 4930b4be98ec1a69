// Races under the user's own judge, on a problem that BROUTE cannot read.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { askJudge } from "../../../lib/routing/race/referees/user_judge.ts";
import { assertRefused, broute, brouteOk, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { testNeeding } from "../../support/needs.ts";
import { SLURM, SLURM_ENV, untilQueueIsEmpty } from "../../support/slurm.ts";

/** A solution must have at least as many bytes as its instance says. Each byte costs 1, less a bonus. */
const judgeScript = (bonus = 0) =>
  `size=$(wc -c <"$2")
[ "$size" -ge "$(cat "$1")" ] || { echo "only $size bytes"; exit 1; }
echo "checked 1 file, cost: $((size - ${bonus}))"`;

function prepare(bonus?: number) {
  const folder = temporary(),
    options = { cwd: folder.path(), env: { ...SLURM_ENV, BROUTE_CACHE: folder.path("cache") } };
  folder.write("judge/check.sh", judgeScript(bonus));
  folder.write("set/a.need", "4");
  folder.write("set/a.sol", "1234");
  const argsOf = (solvers: Record<string, string>, ...flags: string[]) => [
    ...[
      "race",
      "set",
      "--repeat=2",
      "--out=out",
      "--judge=sh judge/check.sh {instance} {solution}",
    ],
    ...Object.entries(solvers).map(([name, command]) => `--solver=${name}=${command} # {instance}`),
    ...flags,
  ];
  return Object.assign(folder, {
    options,
    argsOf,
    race: (...args: Parameters<typeof argsOf>) => broute(argsOf(...args), options),
    runs: (...columns: string[]) =>
      records(folder.read("out/runs.csv")).filter(({ seed }) => seed === "1")
        .map((row) => columns.map((column) => row[column]).join(" ").trim()),
  });
}

const BINARY = String.raw`printf '\377\000\r\n\376'`;
const SOLVERS = {
  five: BINARY,
  six: "printf 123456 >{solution}",
  few: "printf 12 >{folder}/a.out",
  mute: "true",
};

Deno.test("slow: the judge's costs make the figures and the report, and a solution is kept byte for byte", async () => {
  using folder = prepare();
  const { code, stdout, stderr } = await folder.race(SOLVERS);
  assert.deepEqual([code, folder.runs("solver", "status", "cost", "gap")], [
    1,
    ["five ok 5 25", "six ok 6 50", "few infeasible", "mute no-solution"],
  ]);
  assert.match(stderr, /few gave infeasible routes .*: only 2 bytes/);
  assert.match(stdout.replaceAll("\n", " "), /five finds cheaper routes than six/);
  assert.deepEqual([...Deno.readFileSync(folder.path("out/runs/five/a.need-10-seed1.sol"))], [
    255,
    0,
    13,
    10,
    254,
  ]);
  assert.match(folder.read("out/report.html"), /sh judge\/check.sh/);

  const check = (...flags: string[]) =>
    broute(["check", folder.path("out"), ...flags], { env: folder.options.env });
  assert.match((await check()).stdout, /cost: 4\. Wrong: 0/);
  folder.write("out/runs/six/a.need-10-seed1.sol", "1234567");
  assert.match((await check()).stdout, /costs 7, but its run is stored with 6/);
});

Deno.test("slow: costs below 0, and a best cost of 0, still rank the right way", async () => {
  for (const [bonus, gaps] of [[14, ["10", "20"]], [4, ["50", "100"]]] as const) {
    using folder = prepare(bonus);
    const { stdout } = await folder.race({ five: BINARY, six: SOLVERS.six });
    assert.deepEqual(folder.runs("gap"), gaps);
    assert.match(stdout.replaceAll("\n", " "), /five finds cheaper routes than six/);
  }
});

Deno.test("slow: a judge that fails stops the race, and one that has changed must rule as before", async () => {
  using folder = prepare();
  const race = (repeats: number) =>
    folder.race({ five: BINARY }, "--no-report", `--repeat=${repeats}`);
  await race(1);
  folder.write("judge/check.sh", `case $2 in *seed2*) exit 3;; esac\n${judgeScript()}`);
  const failed = await race(2), [, kept] = /failed on "(.*?)": exit status 3/.exec(failed.stderr)!;
  assert.deepEqual([
    failed.code,
    existsSync(kept),
    folder.read("out/runs.jsonl").trim().split("\n").length,
  ], [2, true, 1]);
  folder.write("judge/check.sh", judgeScript(1));
  assert.match((await race(2)).stderr, /rules otherwise: .* costs 4, but its run is stored with 5/);
  folder.write("judge/check.sh", `# mended\n${judgeScript()}`);
  assert.deepEqual([(await race(2)).code, existsSync(kept)], [0, false]);
});

Deno.test("slow: check runs no judge that this user has not typed", async () => {
  using folder = prepare();
  await folder.race({ five: BINARY }, "--no-report");
  folder.write(
    "out/manifest.json",
    folder.read("out/manifest.json").replace("sh judge", "touch ran; sh judge"),
  );
  await assertRefused(["check", "out"], /add --judge 'touch ran; sh judge/, folder.options);
  assert.ok(!existsSync(folder.path("ran")));
  await brouteOk(
    ["check", "out", "--judge=sh judge/check.sh {instance} {solution}"],
    folder.options,
  );
});

Deno.test("what needs a reading of the instance is refused with a judge", async () => {
  using folder = prepare();
  for (const flag of ["--time=1n", "--distance=exact", "--objective=vehicles"]) {
    await assertRefused(folder.argsOf({ five: BINARY }, flag), /with --judge/, folder.options);
  }
});

Deno.test("the cost is the last number that the judge prints, and nothing doubtful passes for one", async () => {
  const ask = (script: string) =>
    askJudge({ command: script, files: {}, workingFolder: "/" }, {
      instance: "/a",
      solution: "/b",
    });
  const costs = {
    "echo 'route 3 is fine'; echo 'Cost: 12.5.'": 12.5,
    "echo 'cost=-4e2 for X-n101-k25'; echo 'warning in line 7' >&2": -400,
    "echo 'np.float64(7)'": 7,
  };
  for (const [script, cost] of Object.entries(costs)) assert.deepEqual(await ask(script), { cost });
  for (
    const text of [
      "fine",
      "3 routes, cost nan",
      "3 routes, cost 1,234",
      "3 routes, 12km",
      "3 routes, −5",
    ]
  ) {
    await assert.rejects(ask(`echo '${text}'`), /The judge failed/);
  }
  assert.deepEqual(await ask("echo 5; echo 'too heavy'; exit 1"), { fault: "too heavy" });
});

testNeeding(SLURM, "slow: a race under the user's judge runs on a cluster", async () => {
  using folder = prepare();
  const args = folder.argsOf({ five: BINARY, six: SOLVERS.six }, "--no-report");
  await brouteOk([...args, "--slurm", "--tasks=2"], folder.options);
  await untilQueueIsEmpty();
  await brouteOk(args, folder.options);
  assert.deepEqual(folder.runs("solver", "cost"), ["five 5", "six 6"]);
  assert.deepEqual([...Deno.readFileSync(folder.path("out/runs/five/a.need-10-seed1.sol"))], [
    255,
    0,
    13,
    10,
    254,
  ]);
});
