// Starting, checking and debugging an implementation of one's own.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { BENCHMARK_NAMES } from "../../lib/languages/benchmarks/benchmarks.ts";
import { readLaunches } from "../../lib/languages/comparison/folder/line_files.ts";
import { totals } from "../../lib/languages/results/launch.ts";
import { findBuiltIn } from "../../lib/languages/runners/built_in.ts";
import { IMPLEMENTATIONS } from "../../lib/languages/runners/implementations.ts";
import { formatInstance, parseInstance, runBenchmark } from "../../mod.ts";
import { assertRefused, broute, brouteOk, execute, succeed, temporary } from "../support/cli.ts";
import { load, ROOT, rowsOf } from "../support/data.ts";
import { external, printRow, UNIFORM_20 } from "../support/externals.ts";
import { hugeAmounts, naiveChecksum } from "../support/naive_routes.ts";
import { naiveSearches } from "../support/naive_sisr.ts";
import { countLabels } from "../support/naive_work.ts";
import { programs, testNeeding } from "../support/needs.ts";
import { server } from "../support/servers.ts";

const repeatIn = (stderr: string) => /^To repeat .*?: (sh .*)$/m.exec(stderr)![1];

for (
  const { name, benchmarks } of IMPLEMENTATIONS.filter(({ isMain, track, isInterpreted }) =>
    isMain && track !== "tuned" && !isInterpreted
  )
) {
  const needs = { "its toolchain": await findBuiltIn(name) !== undefined };
  testNeeding(needs, `slow: a copy of ${name} builds and answers without BROUTE`, async () => {
    using folder = temporary();
    await brouteOk(["init", folder.path("first"), "--from", name === "cpp" ? "cpp@g++ -O0" : name]);
    Deno.renameSync(folder.path("first"), folder.path("moved"));
    const instance = hugeAmounts();
    folder.write("in.txt", formatInstance(instance));
    const expected = Object.entries({
      "time-windows": naiveChecksum("time-windows", instance),
      "sisr": naiveSearches(instance, 16).checksum,
    }).filter(([benchmark]) => benchmarks.some((one) => one === benchmark));
    const script = [
      "moved/build.sh >&2",
      ...expected.map(([one]) => `echo 0 ${instance.seedCount} | moved/serve.sh in.txt ${one}`),
      "moved/serve.sh in.txt other",
    ].join(" && ");
    const { stdout } = await succeed(["sh", "-c", script], { cwd: folder.path() });
    const answers = expected.map(([, checksum]) => `ready\\n${checksum} \\S+ \\S+ \\d+\\n`);
    assert.match(stdout, new RegExp(`^${answers.join("")}unsupported\\n$`));
  });
}

testNeeding(
  programs("g++"),
  "slow: a changed copy is checked, and its smallest fault is named",
  async () => {
    using folder = temporary();
    const mine = folder.path("mine");
    await brouteOk(["init", mine, "--from", "cpp@g++ -O0"]);
    const tours = folder.read("mine/tours.hpp").replace("cost < best_cost", "cost <= best_cost");
    folder.write("mine/tours.hpp", tours);
    folder.write(
      "mine/split.hpp",
      folder.read("mine/split.hpp").replace("std::int64_t total", "unsigned total"),
    );
    Deno.removeSync(folder.path("mine/build.sh"));
    await assertRefused(["init", mine, "--from", "cpp"], /exists, and nothing is overwritten/);
    assert.deepEqual([folder.read("mine/tours.hpp"), readdirSync(mine).includes("build.sh")], [
      tours,
      false,
    ]);
    folder.write("mine/build.sh", "g++ -std=c++17 main.cpp -o port");

    const { code, stdout, stderr } = await broute(["check", "--external", mine], {
      env: { TMPDIR: folder.path() },
    });
    assert.deepEqual([code, stdout.match(/^mine passes/gm)!.length], [1, 8]);
    assert.match(stdout, /^mine passes sisr /m);
    assert.match(
      stdout,
      /fails split on past-32-bits-n9.txt, seed 0 .* right in its lowest 32 bits/,
    );
    const [, found] =
      /fails lns on \S+-n[3-6].txt, seed \d+ \(0 .* 0\): it gave (\d+), expected \d+$/m.exec(
        stdout,
      )!;
    assert.match(
      (await succeed(["sh", "-c", repeatIn(stderr)])).stdout,
      new RegExp(`^ready\\n${found} `),
    );
  },
);

Deno.test("a crash shows its standard error, keeps its input, and can be repeated", async () => {
  using folder = temporary();
  const live = server(folder, "live", 'console.error("first clue\\nsecond clue"); Deno.exit(7);');
  const script = external(folder, "script", 'echo "first clue" >&2; head -2 "$1"/* >&2; exit 7');
  const chatty = external(folder, "chatty", `echo "just saying" >&2; ${printRow(678)}`);
  const args = [
    "compare",
    UNIFORM_20,
    "--benchmark=2-opt",
    "--seeds=20",
    "--cold",
    "--repeat=1",
    "--out",
    folder.path("out"),
  ];
  const { stderr } = await broute([
    ...args,
    "--impl=ts",
    ...live,
    "--external",
    script,
    "--external",
    chatty,
  ]);
  assert.match(stderr, /live wrote to standard error:\n +first clue\n +second clue/);
  assert.match(stderr, /--retry-failed/);
  assert.match(folder.read("out/debug/chatty.log"), /2-opt on uniform-20.txt\njust saying/);
  for (const [name, clue] of [["live", /second clue/], ["script", /^20 20$/m]] as const) {
    const again = await execute([
      "sh",
      "-c",
      repeatIn(stderr.slice(stderr.indexOf(`To repeat 2-opt of ${name}`))),
    ]);
    assert.deepEqual([again.code, clue.test(again.stderr)], [7, true]);
  }
});

Deno.test("a name that a folder shares with a built-in implementation is explained", async () => {
  using folder = temporary();
  const { stderr } = await brouteOk([
    "run",
    UNIFORM_20,
    "--benchmark=2-opt",
    "--impl=ts",
    "--external",
    external(folder, "ts", printRow(678)),
  ]);
  assert.match(
    stderr,
    /ts is the built-in implementation. The external one of that name is ts-external/,
  );
});

Deno.test("the manual's worked instance has the checksums that it states", () => {
  const manual = Deno.readTextFileSync(`${ROOT}/docs/definitions.md`);
  const instance = parseInstance(/```text\n([^`]*)/.exec(manual)![1]);
  for (const name of BENCHMARK_NAMES) {
    const stated = new RegExp(`^\\| \`${name}\` +\\| (\\S+) +\\| (\\S+)`, "m").exec(manual)!.slice(
      1,
    ).map(BigInt);
    const found = [0, 6].map((start) =>
      runBenchmark(name, {
        ...instance,
        seedCount: 1,
        tours: instance.tours.slice(start, start + 6),
      }).checksum
    );
    assert.deepEqual(found, stated, name);
  }
  const harder = load(`${ROOT}/instances/random-n40-s4001.txt`, { seeds: 1 });
  assert.match(manual, new RegExp(`is\\W+${countLabels(rowsOf(harder), harder.tours)}\\b`));
});

testNeeding(
  programs("pypy3"),
  "slow: a copy of pypy warms up on the solver as long as pypy",
  async () => {
    using folder = temporary();
    await brouteOk(["init", folder.path("copy"), "--from=pypy"]);
    await brouteOk([
      ...["compare", UNIFORM_20, "--benchmark=sisr", "--impl=ts,pypy", "--seeds=2", "--repeat=1"],
      ...[`--external=${folder.path("copy")}`, `--out=${folder.path("out")}`],
    ]);
    const warmedLong = readLaunches(folder.path("out")).flatMap(({ traces }) => traces)
      .filter(({ implementation }) => implementation !== "ts")
      .map(({ warmUp }) => totals(warmUp).seconds > 2.99);
    assert.deepEqual(warmedLong, [true, true]);
  },
);
