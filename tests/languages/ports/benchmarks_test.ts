// The table says which benchmarks an implementation has, and its program must agree.
import assert from "node:assert/strict";
import { findProgram } from "../../../lib/base/system/programs.ts";
import {
  BENCHMARK_NAMES,
  type BenchmarkName,
  findBenchmark,
} from "../../../lib/languages/benchmarks/benchmarks.ts";
import { findBuiltIn } from "../../../lib/languages/runners/built_in.ts";
import { IMPLEMENTATIONS } from "../../../lib/languages/runners/implementations.ts";
import { selectRunners } from "../../../lib/languages/runners/select.ts";
import { stageInstance } from "../../../lib/languages/runners/staging.ts";
import { withCustomers } from "../../../lib/problem/customers.ts";
import { formatInstance, generateInstance } from "../../../mod.ts";
import { brouteOk, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { UNIFORM_20 } from "../../support/externals.ts";
import { testNeeding } from "../../support/needs.ts";

for (const { name, toolchain, benchmarks } of IMPLEMENTATIONS) {
  const runner = (await findBuiltIn(name))!;
  const needs = { [`its toolchain: ${toolchain.install}`]: runner !== undefined };
  testNeeding(needs, `slow: ${name} refuses every benchmark that it does not list`, async () => {
    const plain = generateInstance({ n: 5, seeds: 1 });
    for (const other of ["3-opt", ...BENCHMARK_NAMES.filter((one) => !benchmarks.includes(one))]) {
      const instance = findBenchmark(other)?.uses ? withCustomers(plain) : plain;
      const server = runner.serve({
        benchmark: other as BenchmarkName,
        instance: stageInstance({ name: "test", instance }),
        untimedPasses: 0,
        labelMegabytes: 512,
      });
      const outcome = await server.solve({ first: 0, count: 1 }, 120).finally(() => server.close());
      assert.equal(
        outcome.status === "failed" && outcome.cause,
        `exit status 2: this program has no benchmark "${other}"`,
      );
    }
  });
}

const PYTHONS = { pypy: !!await findBuiltIn("pypy"), numba: !!await findBuiltIn("numba") };

testNeeding(PYTHONS, "slow: the default implementations have numba beside pypy", async () => {
  const runners = await selectRunners({ externalFolders: [], onSkip: () => {} });
  assert.deepEqual(
    runners.filter(({ language }) => language === "Python").map(({ name }) => name),
    ["pypy", "numba"],
  );
});

testNeeding(
  PYTHONS,
  "slow: numba joins neither the paper's designs nor, if it is broken, the default",
  async () => {
    using folder = temporary();
    folder.write("broken/numba/__init__.py", 'raise ImportError("it needs another NumPy")');
    folder.write("broken/numba-0.1.dist-info/METADATA", "");
    // With no compiler on the PATH, there is little to build.
    const env = { PATH: "", JAVA_HOME: "", PYPY: findProgram("pypy3")! };
    const plan = (flags: string[], more = {}) =>
      brouteOk([
        "compare",
        UNIFORM_20,
        "--benchmark=lns",
        "--repeat=1",
        "--dry-run",
        `--out=${folder.path("out")}`,
        ...flags,
      ], { env: { ...env, ...more } });
    const [usual, cold] = [await plan([]), await plan(["--cold"])];
    const broken = await plan([], { PYTHONPATH: folder.path("broken") });
    assert.deepEqual([usual, cold, broken].map(({ stdout }) => parseInt(stdout)), [4, 3, 3]);
    assert.match(broken.stderr, /Skipping numba: .*it needs another NumPy/);
  },
);

testNeeding(
  PYTHONS,
  "slow: a probe does not take Numba's compiling for the time of a seed",
  async () => {
    using folder = temporary();
    const flags = ["--benchmark=sisr", "--impl=ts,numba", "--repeat=1", "--out", folder.path()];
    const file = folder.write("in.txt", formatInstance(generateInstance({ n: 5, seeds: 20 })));
    await brouteOk(["compare", file, ...flags]);
    assert.deepEqual(records(folder.read("results.csv")).map((row) => row.nsolutions), [
      "20",
      "20",
    ]);
  },
);
