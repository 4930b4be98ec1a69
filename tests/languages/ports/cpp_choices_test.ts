// Another number type, linked routes or a profile must not change any answer of the C++ port.
// sisr_test.ts holds them to sisr's values.
import assert from "node:assert/strict";
import { join } from "node:path";
import { type BenchmarkName, groupOf } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { findBuiltIn } from "../../../lib/languages/runners/built_in.ts";
import type { Runner, StagedInstance } from "../../../lib/languages/runners/runner.ts";
import { stageInstance } from "../../../lib/languages/runners/staging.ts";
import { withCustomers } from "../../../lib/problem/customers.ts";
import { MAX_AMOUNT, MAX_DISTANCE } from "../../../lib/problem/limits.ts";
import type { Instance } from "../../../mod.ts";
import {
  CASES,
  type CsvRecord,
  expectedFor,
  load,
  modernCases,
  PUBLISHED,
  PUBLISHED_DATA,
  readRecords,
} from "../../support/data.ts";
import { hugeAmounts, naiveChecksum } from "../../support/naive_routes.ts";
import { testNeeding } from "../../support/needs.ts";

const NAMES = ["cpp-int64", "cpp-double", "cpp-linked", "cpp-pgo"];
const [plain, ...variants] = await Promise.all(["cpp", ...NAMES].map(findBuiltIn)) as Runner[];
const COMPILER = { "g++ or clang++": variants.every(Boolean) };
/** All of the paper's files are too slow for every run. `BROUTE_PAPER_FILES=.` asks for them. */
const PAPER_FILES = new RegExp(Deno.env.get("BROUTE_PAPER_FILES") ?? "n=20-01");

const stage = (instance: Instance) =>
  stageInstance({ name: "test", instance: withCustomers(instance) });

async function checksumOf(runner: Runner, benchmark: BenchmarkName, instance: StagedInstance) {
  const server = runner.serve({ benchmark, instance, untimedPasses: 0, labelMegabytes: 4096 });
  const outcome = await server.solve({ first: 0, count: instance.seeds })
    .finally(() => server.close());
  return outcome.status === "ok" ? String(outcome.checksum) : outcome.cause;
}

/** Holds each variant to those checksums in a row that it has a benchmark for, and counts them. */
async function assertRow(row: CsvRecord, instance: Instance): Promise<number> {
  const staged = stage(instance);
  const counts = await Promise.all(variants.map(async (runner) => {
    const known = runner.benchmarks.filter((benchmark) => expectedFor(row, benchmark) !== "");
    for (const benchmark of known) {
      const found = await checksumOf(runner, benchmark, staged);
      const place = `${runner.name}, ${benchmark}, ${row.file ?? row.instance}: ${found}`;
      assert.equal(found, expectedFor(row, benchmark), place);
    }
    return known.length;
  }));
  return counts.reduce((sum, count) => sum + count);
}

async function assertFolders(folders: string[], names: RegExp) {
  let checked = 0;
  for (const folder of folders) {
    for (const row of readRecords(folder, "checksums.csv")) {
      if (!names.test(row.instance)) continue;
      checked += await assertRow(row, load(join(folder, row.instance)));
    }
  }
  assert.ok(checked > 0);
}

testNeeding(COMPILER, "slow: the C++ choices match every case", () => assertFolders([CASES], /./));

testNeeding(
  { ...COMPILER, ...PUBLISHED_DATA },
  "slow: the C++ choices match files of the paper",
  () => assertFolders(["paper", "vrplib"].map((name) => join(PUBLISHED, name)), PAPER_FILES),
);

testNeeding(
  { ...COMPILER, ...PUBLISHED_DATA },
  "slow: the C++ choices match the modern checksums",
  async () => {
    for (const { row, instance } of modernCases()) assert.equal(await assertRow(row, instance), 10);
  },
);

testNeeding(COMPILER, "slow: the C++ choices keep loads and times past 32 bits", async () => {
  const instance = hugeAmounts();
  const row = plain.benchmarks.filter((benchmark) => groupOf(benchmark) === "modern")
    .map((benchmark) => [benchmark, String(naiveChecksum(benchmark, instance))]);
  assert.equal(await assertRow(Object.fromEntries(row), instance), 10);
});

testNeeding(
  COMPILER,
  "slow: cpp-double is exact with the largest distances and times",
  async () => {
    const n = 3100, double = variants[NAMES.indexOf("cpp-double")];
    const each = (make: (v: number) => number) => new Float64Array(n).map((_, v) => v && make(v));
    const distances = new Int32Array(n * n).map((_, arc) => MAX_DISTANCE - arc % 1009);
    const opening = each((v) => v % 2 * (MAX_AMOUNT - v));
    const withCapacity = (capacity: number) =>
      stage({
        n,
        distances,
        seedCount: 1,
        tours: new Int32Array(n + 1).map((_, position) => position % n),
        loads: { capacity, demands: each(() => 1) },
        windows: { open: opening, close: opening, service: each((v) => MAX_AMOUNT - v) },
      });

    // Each customer has a route to itself, in each of the n - 1 rotations.
    const trips = each((v) => distances[v] + distances[v * n]).reduce((sum, trip) => sum + trip);
    const expected = BigInt(trips) * BigInt(n - 1);
    assert.notEqual(BigInt(Number(expected)), expected, "a double could hold this checksum");
    assert.equal(await checksumOf(double, "split", withCapacity(1)), String(expected));

    const longRoutes = withCapacity(40);
    const warped = await checksumOf(plain, "time-windows", longRoutes);
    assert.ok(Number(warped) > 2 ** 50, warped);
    assert.equal(await checksumOf(double, "time-windows", longRoutes), warped);
  },
);
