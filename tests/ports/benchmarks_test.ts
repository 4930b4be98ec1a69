// The table says which benchmarks an implementation has, and its program must agree.
import assert from "node:assert/strict";
import {
  BENCHMARK_NAMES,
  type BenchmarkName,
  findBenchmark,
} from "../../lib/benchmarks/benchmarks.ts";
import { withCustomers } from "../../lib/instance/customers.ts";
import { findBuiltIn } from "../../lib/runners/built_in.ts";
import { IMPLEMENTATIONS } from "../../lib/runners/implementations.ts";
import { selectRunners } from "../../lib/runners/select.ts";
import { stageInstance } from "../../lib/runners/staging.ts";
import { generateInstance } from "../../mod.ts";
import { testNeeding } from "../support/needs.ts";

for (const { name, toolchain, benchmarks } of IMPLEMENTATIONS) {
  const runner = (await findBuiltIn(name))!;
  const needs = { [`its toolchain: ${toolchain.install}`]: runner !== undefined };
  testNeeding(needs, `${name} refuses every benchmark that it does not list`, async () => {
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

testNeeding(PYTHONS, "the default implementations have numba beside pypy", async () => {
  const runners = await selectRunners({ externalFolders: [], onSkip: () => {} });
  assert.deepEqual(
    runners.filter(({ language }) => language === "Python").map(({ name }) => name),
    ["pypy", "numba"],
  );
});
