import assert from "node:assert/strict";
import { join } from "node:path";
import { InputError } from "../../../lib/base/text/errors.ts";
import {
  BENCHMARKS,
  findBenchmark,
  type KernelVariant,
} from "../../../lib/languages/benchmarks/benchmarks.ts";
import { findObstacle } from "../../../lib/languages/benchmarks/obstacles.ts";
import { generateSuite } from "../../../lib/languages/benchmarks/suites.ts";
import {
  INTERPRETER_SEEDS,
  QUICK_SEEDS,
  stageCells,
} from "../../../lib/languages/comparison/workload.ts";
import { labelLimitFor } from "../../../lib/languages/kernels/pricing.ts";
import { solveAll } from "../../../lib/languages/kernels/solver.ts";
import { knownChecksum } from "../../../lib/languages/results/known_checksums.ts";
import { firstSeeds } from "../../../lib/problem/instance.ts";
import { generateInstance, runBenchmark } from "../../../mod.ts";
import {
  CASES,
  expectedFor,
  load,
  PUBLISHED,
  PUBLISHED_DATA,
  readRecords,
  ROOT,
} from "../../support/data.ts";
import { testNeeding } from "../../support/needs.ts";
import { CYCLES } from "../../support/phrases.ts";

function assertKnownChecksums(folder: string, variant: KernelVariant, names = /./) {
  const rows = readRecords(folder, "checksums.csv").filter((row) => names.test(row.instance));
  assert.ok(rows.length > 0);
  for (const row of rows) {
    const instance = load(join(folder, row.instance));
    for (const { name, kernels } of BENCHMARKS) {
      if (!kernels[variant] || expectedFor(row, name) === "") continue;
      const checksum = solveAll(kernels[variant](instance, labelLimitFor(instance.n)), instance);
      assert.equal(String(checksum), expectedFor(row, name), `${name} on ${row.instance}`);
    }
  }
}

for (const variant of ["flat", "nested", "static", "tuned"] as const) {
  Deno.test(`the ${variant} kernels match every case`, () => assertKnownChecksums(CASES, variant));
}

Deno.test("slow: the tuned kernels match the C++ checksums of the bundled instances", () =>
  assertKnownChecksums(join(ROOT, "instances"), "tuned"));

testNeeding(PUBLISHED_DATA, "slow: the tuned kernels match all of the paper's files", () => {
  assertKnownChecksums(join(PUBLISHED, "paper"), "tuned");
  assertKnownChecksums(join(PUBLISHED, "vrplib"), "tuned");
});

testNeeding(
  PUBLISHED_DATA,
  "slow: the like-for-like kernels match a sample of the paper's files",
  () => {
    assertKnownChecksums(join(PUBLISHED, "paper"), "flat", /n=20-0[19]/);
    assertKnownChecksums(join(PUBLISHED, "vrplib"), "flat", /E016|E021/);
  },
);

Deno.test("the default workloads of sisr have known checksums, which are those of ts", () => {
  const workloads = [[200, 3, QUICK_SEEDS], [200, 3, INTERPRETER_SEEDS], [
    60,
    1,
    QUICK_SEEDS,
  ]] as const;
  for (const [n, count, budget] of workloads) {
    for (const named of generateSuite(count, [n])) {
      const [{ instance: { hash, seeds } }] = stageCells([named], [findBenchmark("sisr")!], budget);
      assert.equal(
        knownChecksum({ benchmark: "sisr", instance: "", n, seeds, instanceHash: hash }),
        runBenchmark("sisr", firstSeeds(named.instance, seeds)).checksum,
      );
    }
  }
});

Deno.test("sisr matches the C++ checksum of the first bundled instance", () => {
  const [row] = readRecords(ROOT, "instances/checksums.csv");
  const instance = load(join(ROOT, "instances", row.instance));
  assert.equal(String(runBenchmark("sisr", instance).checksum), row.sisr);
});

Deno.test("sisr is refused on both tracks with a demand that fits no vehicle", () => {
  const instance = generateInstance({ n: 3, seeds: 1 });
  const loads = { capacity: 2, demands: [0, 1, 3] };
  for (const track of ["like-for-like", "tuned"] as const) {
    assert.throws(
      () => runBenchmark("sisr", { ...instance, loads }, { track }),
      (error) => error instanceof InputError && /demand 3, above the capacity/.test(error.message),
    );
  }
});

Deno.test("a benchmark is ruled out where the costs that it adds up could pass 64 bits", () => {
  // A solution costs up to 2 * 100 * 5e8, and 2^63 is 9.2e7 times that.
  const far = { n: 100, distances: new Int32Array(100 * 100).fill(5e8), tours: new Int32Array() };
  const ruledOut = (seedCount: number) =>
    BENCHMARKS.filter((one) => findObstacle(one, { ...far, seedCount })).map(({ name }) => name);
  assert.deepEqual([9e5, 1.4e6, 1.5e6].map(ruledOut), [[], ["split"], ["split", "sisr"]]);
});

Deno.test("a sum of checksums stays exact past 2^53", () => {
  const instance = generateInstance({ n: 2, seeds: 1000 });
  assert.equal(solveAll({ solve: () => 2 ** 45 + 1 }, instance), 1000n * (2n ** 45n + 1n));
});

Deno.test("2-opt is refused on both tracks where it cycles", () => {
  for (const track of ["like-for-like", "tuned"] as const) {
    const instance = load(join(CASES, "asymmetric-10.txt"));
    assert.throws(() => runBenchmark("2-opt", instance, { track }), CYCLES);
  }
});
