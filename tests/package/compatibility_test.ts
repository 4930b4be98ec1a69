// What releases 4f9085e, 9490eb2 and ea1eefc offered. A later release may add to these lists, and never take from them.
import assert from "node:assert/strict";
import { join } from "node:path";
import * as library from "../../mod.ts";
import * as solvers from "../../solvers.ts";
import { broute, brouteOk, succeed, temporary } from "../support/cli.ts";
import { CASES, records, ROOT } from "../support/data.ts";
import { external, UNIFORM_20 } from "../support/externals.ts";

const words = (text: string) => text.trim().split(/[\s,]+/);
const assertHasAll = (found: string[], released: string[]) =>
  assert.deepEqual(released.filter((name) => !found.includes(name)), []);
const assertStartsWith = (found: string[], released: string[]) =>
  assert.deepEqual(found.slice(0, released.length), released);

const SOLVERS =
  "InputError espprc lns maxFlow orOpt twoOpt improveRoutes prepareProblem split solveRoutes";
const SOLVER_TYPES = `EspprcOptions MatrixInput MaxFlowResult Route TourResult Loads TimeWindows
  PreparedProblem Rounding RoutesResult RoutingOptions`;
const LIBRARY = `${SOLVERS} formatInstance generateInstance parseInstance performanceProfiles
  runBenchmark timeRatio`;
const LIBRARY_TYPES = `${SOLVER_TYPES} BenchmarkName DistanceChoice DistanceMatrix GenerateOptions
  Instance Measurement ParseOptions ProfileStep Ratio RunBenchmarkOptions Customers`;

const MEASURING = `benchmark impl external suite seeds seed distance timeout warmup label-memory
  read-as`;
const FLAGS = {
  run: `${MEASURING} format`,
  compare: `${MEASURING} out repeat baseline jobs retry-failed slurm tasks sbatch dry-run precision
    budget cold no-pin`,
  check: "external benchmark timeout",
  report: "out baseline",
  diff: "threshold baseline",
  generate: "n seeds seed count out",
  import: "seeds seed distance out read-as",
  solve: "time iterations seed out plot force ignore-constraints distance capacity read-as",
  init: "from",
  list: "external",
};

const NAMES = `2-opt Or-opt lns espprc espprc-index maxflow ts ts-nested ts-static ts-node ts-bun
  ts-tuned cpp cpp-nested cpp-static cpp-shared rust java java-nested java-static pypy pypy-nested
  python python-flat numpy numba split granular time-windows cpp-tuned csharp go julia julia-square`;

const RESULTS =
  `implementation language matrix version benchmark instance n nsolutions checksum time
  track wall_time peak_memory_kib repeat warmup host instance_hash`;
const COLUMNS = {
  "results.csv": RESULTS,
  "failures.csv": `implementation benchmark instance n nsolutions status cause track repeat warmup
    host instance_hash`,
  "summary.csv": `set benchmark implementation track baseline ratio low high instances
    instances_tried instances_too_short time peak_memory_kib tied_with`,
  "steady.csv": `implementation benchmark n ratio low high launches warmup_seconds settled set track
    baseline cpu settled_launches seconds_per_seed`,
};

Deno.test("slow: both entry points keep their released exports", async () => {
  assertHasAll(Object.keys(solvers), words(SOLVERS));
  assertHasAll(Object.keys(library), words(LIBRARY));
  using folder = temporary();
  const use = (types: string, entry: string) =>
    folder.write(entry, `export type { ${words(types)} } from "${ROOT}/${entry}";`);
  const files = [use(SOLVER_TYPES, "solvers.ts"), use(LIBRARY_TYPES, "mod.ts")];
  await succeed([Deno.execPath(), "check", "--config", "deno.json", ...files], { cwd: ROOT });
  const { exports } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));
  assert.deepEqual([exports["."], exports["./solvers"]], ["./mod.ts", "./solvers.ts"]);
});

Deno.test("the library's results keep their released fields", () => {
  const instance = library.generateInstance({ n: 5, seeds: 1 });
  const loads = { capacity: 2, demands: [0, 1, 1, 1, 1] };
  const results: [object, string][] = [
    [instance, "n distances seedCount tours"],
    [library.twoOpt(instance, instance.tours), "tour length checksum"],
    [library.espprc(instance, [0, 0, 0, 0, 0]), "path reducedCost"],
    [library.runBenchmark("lns", instance), "checksum time wallTime"],
    [library.timeRatio([2, 3], [1, 1]), "ratio interval instances"],
    [library.prepareProblem(instance), "twoOpt orOpt lns espprc split improveRoutes maxFlow"],
    [library.split(instance, instance.tours, loads), "routes length timeWarp"],
  ];
  for (const [result, fields] of results) assertHasAll(Object.keys(result), words(fields));
});

Deno.test("every released command, flag, benchmark and implementation is still there", async () => {
  for (const [command, flags] of Object.entries(FLAGS)) {
    const { stdout } = await brouteOk([command, "--help"]);
    assertHasAll(["", ...stdout.match(/(?<=^ {2}--)[\w-]+/gm) ?? []], words(flags));
  }
  assertHasAll((await brouteOk(["list"])).stdout.match(/^\S+/gm)!, words(NAMES));
});

Deno.test("CSV and JSON keep their released columns, in order", async () => {
  const job = [UNIFORM_20, "--benchmark", "lns", "--impl", "ts"];
  const header = (text: string) => words(text.split("\n")[0]);
  const run = async (format: string) =>
    (await brouteOk(["run", ...job, "--format", format])).stdout;
  assertStartsWith(header(await run("csv")), words(RESULTS));
  const [row] = JSON.parse(await run("json"));
  assertHasAll(Object.keys(row), [...words(RESULTS), "check"]);
  assert.deepEqual([row.checksum, row.instance_hash], [1559028, "h1d8805c39ca5a5c6"]);

  using folder = temporary();
  const flags = ["--external", external(folder, "crash", "exit 1"), "--repeat", "1"];
  assert.equal((await broute(["compare", ...job, ...flags, "--out", folder.path()])).code, 1);
  for (const [file, columns] of Object.entries(COLUMNS)) {
    assertStartsWith(header(folder.read(file)), words(columns));
  }
  assertHasAll(
    Object.keys(JSON.parse(folder.read("manifest.json"))),
    words("formatVersion brouteVersion plan machines"),
  );
});

/** It takes all that the protocol promises for granted, and fails on anything else. */
const SERVE_SCRIPT = `
[ $# = 2 ] && [ "$BROUTE_LABEL_LIMIT" -gt 0 ] && [ -f serve.sh ] || exit 1
case $1 in /*.txt) cp "$1" "input-$2" ;; *) exit 1 ;; esac
case $2 in
  2-opt) answer="6 0.25" ;;
  split) answer="273562 0.5 0.75 1234" ;;
  Or-opt | lns | espprc | espprc-index | maxflow | granular | time-windows) echo unsupported; exit ;;
  *) exit 1 ;;
esac
echo ready
while read -r request; do [ "$request" = "0 1" ] && echo "$answer" || exit 1; done
`;

Deno.test("slow: a serve.sh written for release 9490eb2 is spoken to as it was then", async () => {
  using folder = temporary();
  folder.write("old/serve.sh", SERVE_SCRIPT);
  const args = [
    "compare",
    join(CASES, "uniform-8.txt"),
    "--repeat=1",
    "--impl=old",
    "--external=old",
  ];
  await brouteOk([...args, "--out=usual"], { cwd: folder.path() });
  await brouteOk([...args, "--out=all", "--benchmark=all"], { cwd: folder.path() });
  assert.deepEqual(
    records(folder.read("all/results.csv")).sort((a, b) => a.benchmark < b.benchmark ? -1 : 1)
      .map((row) => [row.benchmark, row.checksum, row.time, row.wall_time]),
    [["2-opt", "6", "0.25", ""], ["split", "273562", "0.5", "0.75"]],
  );
  assert.match(folder.read("all/results.csv"), /,0\.75,1234,/);
  assert.match(folder.read("old/input-2-opt"), /^8 1\n(\d+( \d+){7}\n){8}0( \d+){7} 0\n$/);
  assert.deepEqual(
    folder.read("old/input-split").match(/^#: ?\w+/gm)!.map((line) => line.slice(2).trim()),
    words("capacity demands open close service"),
  );
});
