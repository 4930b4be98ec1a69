// Numba compiles for seconds at each start, and PyPy has a join of segments that CPython lacks. Here
// one process of each answers for many files, so that both can be held to many checksums.
import assert from "node:assert/strict";
import { join } from "node:path";
import { benchmarksInGroup } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { NUMBA_BENCHMARKS } from "../../../lib/languages/ports/python/benchmarks.ts";
import { findRecipe } from "../../../lib/languages/runners/built_in.ts";
import { stageInstance } from "../../../lib/languages/runners/staging.ts";
import { withCustomers } from "../../../lib/problem/customers.ts";
import { generateInstance, type Instance } from "../../../mod.ts";
import { succeed } from "../../support/cli.ts";
import {
  CASES,
  expectedFor,
  load,
  modernCases,
  PUBLISHED_DATA,
  readRecords,
  ROOT,
} from "../../support/data.ts";
import { hugeAmounts, naiveChecksum } from "../../support/naive_routes.ts";
import { testNeeding } from "../../support/needs.ts";

interface Job {
  readonly name: string;
  readonly instance: Instance;
  readonly benchmark: string;
  readonly expected: string;
}

const MODERN = benchmarksInGroup("modern").map(({ name }) => name);

/** Calls the port's own `main` for each benchmark, file and request, and compiles a kernel once. */
const DRIVER = `import functools, io, os, sys
script, layout, *jobs = sys.argv[1:]
sys.path.insert(0, os.path.dirname(script))
import main
main.load_kernels = functools.cache(main.load_kernels)
if layout == "numba":
    import numba_tools
    numba_tools.on_list_copy = functools.cache(numba_tools.on_list_copy)
for benchmark, path, request in zip(jobs[::3], jobs[1::3], jobs[2::3]):
    sys.stdin = io.StringIO(request)
    main.main(layout, benchmark, path, "1000000")`;

async function assertChecksums(implementation: string, jobs: Job[], env = {}) {
  const command = (await findRecipe(implementation))!.command(
    join(ROOT, "lib/languages/ports/python"),
  );
  const { stdout } = await succeed([
    ...command.toSpliced(-2, 0, "-c", DRIVER),
    ...jobs.flatMap(({ name, instance, benchmark }) => [
      benchmark,
      stageInstance({ name, instance: withCustomers(instance) }).path,
      `0 ${instance.seedCount}`,
    ]),
  ], { env });
  const found = stdout.split("ready\n").slice(1).map((line) => line.split(" ")[0]);
  assert.ok(jobs.length > 0);
  assert.deepEqual(
    jobs.map(({ name, benchmark }, i) => [name, benchmark, found[i]]),
    jobs.map(({ name, benchmark, expected }) => [name, benchmark, expected]),
  );
}

function caseJobs(benchmarks: readonly string[]): Job[] {
  return readRecords(CASES, "checksums.csv").flatMap((row) => {
    const [name, instance] = [row.instance, load(join(CASES, row.instance))];
    return benchmarks.map((benchmark) => (
      { name, instance, benchmark, expected: expectedFor(row, benchmark) }
    ));
  }).filter(({ expected }) => expected !== "");
}

function publishedJobs(benchmarks: readonly string[]): Job[] {
  return [...modernCases()].flatMap(({ row, instance }) =>
    benchmarks.map((benchmark) => (
      { name: row.file, instance, benchmark, expected: row[benchmark] }
    ))
  );
}

/** Round numbers would hide a mask that spoils their lowest bits. */
function hugeOddTimes(): Instance {
  const instance = hugeAmounts();
  const distances = instance.distances.map((distance, arc) => Math.max(0, distance - arc % 17));
  return { ...instance, distances };
}

/** Amounts past 32 bits, and the longest and shortest routes that Numba's rows must hold. */
function awkwardJobs(benchmarks: readonly string[]): Job[] {
  const loaded = (capacity: number, demandOf: (v: number) => number): Instance => ({
    ...generateInstance({ n: 13, seeds: 6 }),
    loads: { capacity, demands: new Float64Array(13).map((_, v) => v && demandOf(v)) },
  });
  return Object.entries({
    "huge amounts": hugeOddTimes(),
    "no demand": loaded(0, () => 0),
    "one customer a route": loaded(5, () => 5),
    "three customers a route": loaded(3, () => 1),
    "empty and full": loaded(5, (v) => v % 2 * 5),
  }).flatMap(([name, instance]) =>
    benchmarks.map((benchmark) => (
      { name, instance, benchmark, expected: String(naiveChecksum(benchmark, instance)) }
    ))
  );
}

const NUMBA = { numba: await findRecipe("numba") !== undefined };
const PYPY = { pypy: await findRecipe("pypy") !== undefined };

testNeeding(
  { ...NUMBA, ...PUBLISHED_DATA },
  "slow: numba gives the checksums of every case, and all the modern ones",
  () =>
    assertChecksums("numba", [
      ...caseJobs(NUMBA_BENCHMARKS),
      ...publishedJobs(MODERN),
      ...awkwardJobs(MODERN),
    ]),
);

// Compiled code does not check its indices. NumPy does, when Numba is told to compile nothing.
testNeeding(NUMBA, "slow: numba's routes stay inside their arrays", () => {
  const jobs = awkwardJobs(MODERN).filter(({ name }) => name !== "huge amounts");
  return assertChecksums("numba", jobs, { NUMBA_DISABLE_JIT: "1" });
});

testNeeding(
  { ...PYPY, ...PUBLISHED_DATA },
  "slow: pypy gives all the checksums of time-windows",
  () =>
    assertChecksums(
      "pypy",
      [caseJobs, publishedJobs, awkwardJobs].flatMap((jobsOf) => jobsOf(["time-windows"])),
    ),
);
