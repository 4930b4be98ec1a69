import assert from "node:assert/strict";
import { join } from "node:path";
import { BENCHMARKS, type KernelVariant } from "../../lib/benchmarks/benchmarks.ts";
import { labelLimitFor } from "../../lib/kernels/pricing.ts";
import { solveAll } from "../../lib/kernels/solver.ts";
import { generateInstance, runBenchmark } from "../../mod.ts";
import {
  CASES,
  expectedFor,
  load,
  PUBLISHED,
  PUBLISHED_DATA,
  readRecords,
  ROOT,
} from "../support/data.ts";
import { testNeeding } from "../support/needs.ts";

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

Deno.test("the tuned kernels match the C++ checksums of the bundled instances", () =>
  assertKnownChecksums(join(ROOT, "instances"), "tuned"));

testNeeding(PUBLISHED_DATA, "the tuned kernels match all of the paper's files", () => {
  assertKnownChecksums(join(PUBLISHED, "paper"), "tuned");
  assertKnownChecksums(join(PUBLISHED, "vrplib"), "tuned");
});

testNeeding(PUBLISHED_DATA, "the like-for-like kernels match a sample of the paper's files", () => {
  assertKnownChecksums(join(PUBLISHED, "paper"), "flat", /n=20-0[19]/);
  assertKnownChecksums(join(PUBLISHED, "vrplib"), "flat", /E016|E021/);
});

Deno.test("a sum of checksums stays exact past 2^53", () => {
  const instance = generateInstance({ n: 2, seeds: 1000 });
  assert.equal(solveAll({ solve: () => 2 ** 45 + 1 }, instance), 1000n * (2n ** 45n + 1n));
});

Deno.test("2-opt is refused on both tracks where it cycles", () => {
  for (const track of ["like-for-like", "tuned"] as const) {
    const instance = load(join(CASES, "asymmetric-10.txt"));
    assert.throws(() => runBenchmark("2-opt", instance, { track }), /cycles for ever/);
  }
});
