// The names that the user docs show, and the protocol. Breaking one needs a step in CHANGELOG.md.
import assert from "node:assert/strict";
import { join } from "node:path";
import * as library from "../../mod.ts";
import * as solvers from "../../solvers.ts";
import { broute, brouteOk, temporary } from "../support/cli.ts";
import { CASES, records, ROOT } from "../support/data.ts";
import { external, UNIFORM_20 } from "../support/externals.ts";

const words = (text: string) => text.trim().split(/[\s,]+/);
const assertHasAll = (found: string[], documented: string) =>
  assert.deepEqual(words(documented).filter((name) => !found.includes(name)), []);

const SOLVERS = `InputError InfeasibleError espprc lns maxFlow orOpt twoOpt improveRoutes
  prepareProblem split solveRoutes verifyRoutes`;
const LIBRARY = `${SOLVERS} formatInstance generateInstance parseInstance performanceProfiles
  runBenchmark timeRatio`;

const READING = "distance capacity read-as";
const MEASURING = `${READING} benchmark impl external different-work suite seeds seed timeout warmup
  label-memory`;
const STORING =
  "out repeat baseline details jobs no-pin no-report retry-failed dry-run slurm tasks sbatch";
const FLAGS = {
  run: `${MEASURING} format`,
  compare: `${MEASURING} ${STORING} precision budget cold`,
  verify: `${READING} ignore-constraints plot force format`,
  solve: `${READING} ignore-constraints plot force time iterations seed out stream`,
  race: `${READING} ${STORING} ignore-constraints solver time grace`,
  check: "external benchmark timeout",
  report: "out baseline details",
  diff: "threshold baseline",
  generate: "n seeds seed count out",
  import: "seeds distance out",
  init: "from",
};

const NAMES = `2-opt Or-opt lns espprc espprc-index maxflow split granular time-windows sisr
  ts ts-nested ts-static ts-node ts-bun ts-tuned cpp cpp-nested cpp-static cpp-shared cpp-int64
  cpp-double cpp-linked cpp-pgo cpp-tuned rust rust-unchecked java java-nested java-static csharp go
  julia julia-square julia-checked pypy pypy-nested python python-flat numpy numba cython python-cpp
  python-cpp-inner`;

/** Those of the paper's programs, which alone have a fixed place. */
const FIRST_COLUMNS =
  "implementation language matrix version benchmark instance n nsolutions checksum time";
const RESULTS = `${FIRST_COLUMNS} track wall_time peak_memory_kib repeat warmup host instance_hash`;
const COLUMNS = {
  "results.csv": RESULTS,
  "failures.csv": "status cause",
  "steady.csv": `implementation benchmark n ratio low high launches warmup_seconds settled set track
    baseline cpu settled_launches seconds_per_seed interval_for instances instance_low instance_high
    may_be_placement`,
};

Deno.test("both entry points have their documented exports", () => {
  assertHasAll(Object.keys(solvers), SOLVERS);
  assertHasAll(Object.keys(library), LIBRARY);
  const { exports } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));
  assert.deepEqual([exports["."], exports["./solvers"]], ["./mod.ts", "./solvers.ts"]);
});

Deno.test("every documented command, flag, benchmark and implementation is there", async () => {
  for (const [command, flags] of Object.entries(FLAGS)) {
    const { stdout } = await brouteOk([command, "--help"]);
    assertHasAll(stdout.match(/(?<=^ {2}--)[\w-]+/gm)!, flags);
  }
  assertHasAll((await brouteOk(["list"])).stdout.match(/^\S+/gm)!, NAMES);
});

Deno.test("CSV and JSON have their documented columns", async () => {
  const job = [UNIFORM_20, "--benchmark", "lns", "--impl", "ts"];
  const header = (text: string) => words(text.split("\n")[0]);
  const run = async (format: string) =>
    (await brouteOk(["run", ...job, "--format", format])).stdout;
  const printed = header(await run("csv"));
  assertHasAll(printed, RESULTS);
  const [row] = JSON.parse(await run("json"));
  assertHasAll(Object.keys(row), `${RESULTS} check`);
  // Stored folders know their instances by this hash.
  assert.deepEqual([row.checksum, row.instance_hash], [1559028, "h1d8805c39ca5a5c6"]);

  using folder = temporary();
  const flags = ["--external", external(folder, "crash", "exit 1"), "--repeat", "1"];
  assert.equal((await broute(["compare", ...job, ...flags, "--out", folder.path()])).code, 1);
  for (const [file, columns] of Object.entries(COLUMNS)) {
    assertHasAll(header(folder.read(file)), columns);
  }
  for (const columns of [printed, header(folder.read("results.csv"))]) {
    assert.deepEqual(columns.slice(0, 10), words(FIRST_COLUMNS));
  }
});

/** It takes all that the protocol promises for granted, and fails on anything else. */
const SERVE_SCRIPT = `
[ $# = 2 ] && [ "$BROUTE_LABEL_LIMIT" -gt 0 ] && [ -f serve.sh ] || exit 1
case $1 in /*.txt) cp "$1" "input-$2" ;; *) exit 1 ;; esac
case $2 in
  2-opt) answer="6 0.25" ;;
  split) answer="273562 0.5 0.75 1234" ;;
  *) echo unsupported; exit ;;
esac
echo ready
while read -r request; do [ "$request" = "0 1" ] && echo "$answer" || exit 1; done
`;

Deno.test("slow: a serve.sh is spoken to as the manual says", async () => {
  using folder = temporary();
  folder.write("own/serve.sh", SERVE_SCRIPT);
  const args = [
    "compare",
    join(CASES, "uniform-8.txt"),
    "--repeat=1",
    "--impl=own",
    "--external=own",
  ];
  await brouteOk([...args, "--out=usual"], { cwd: folder.path() });
  await brouteOk([...args, "--out=all", "--benchmark=all"], { cwd: folder.path() });
  assert.deepEqual(
    records(folder.read("all/results.csv")).sort((a, b) => a.benchmark < b.benchmark ? -1 : 1)
      .map((row) => [row.benchmark, row.checksum, row.time, row.wall_time]),
    [["2-opt", "6", "0.25", ""], ["split", "273562", "0.5", "0.75"]],
  );
  assert.match(folder.read("all/results.csv"), /,0\.75,1234,/);
  assert.match(folder.read("own/input-2-opt"), /^8 1\n(\d+( \d+){7}\n){8}0( \d+){7} 0\n$/);
  assert.deepEqual(
    folder.read("own/input-split").match(/^#: ?\w+/gm)!.map((line) => line.slice(2).trim()),
    words("capacity demands open close service"),
  );
});
