import assert from "node:assert/strict";
import { join } from "node:path";
import { ALL_SEEDS, stageCells } from "../../lib/campaign/workload.ts";
import { BENCHMARKS } from "../../lib/worker/benchmarks.ts";
import { findBuiltIn } from "../../lib/runners/built_in.ts";
import { IMPLEMENTATIONS } from "../../lib/runners/implementations.ts";
import { generateInstance, type Instance, runBenchmark } from "../../mod.ts";
import {
  CASES,
  expectedFor,
  load,
  PUBLISHED,
  PUBLISHED_DATA,
  readRecords,
} from "../support/data.ts";
import { testNeeding } from "../support/needs.ts";

for (const { name, toolchain } of IMPLEMENTATIONS) {
  const runner = (await findBuiltIn(name))!;
  const needs = { [`its toolchain: ${toolchain.install}`]: runner !== undefined };
  const run = (instance: Instance, benchmark: string, settings = {}) => {
    const wanted = BENCHMARKS.filter((one) => one.name === benchmark);
    const [cell] = stageCells([{ name: "test", instance }], wanted, ALL_SEEDS);
    return runner.run({ ...cell, warmup: 0, labelMegabytes: 512, ...settings });
  };
  const assertKnownChecksums = async (folder: string, names = /./) => {
    const jobs = readRecords(folder, "checksums.csv").filter((row) => names.test(row.instance))
      .flatMap((row) => runner.benchmarks.map((benchmark) => ({ row, benchmark })))
      .filter(({ row, benchmark }) => expectedFor(row, benchmark) !== "");
    assert.ok(jobs.length > 0);
    const queue = jobs.values();
    await Promise.all([1, 2].map(async () => {
      for (const { row, benchmark } of queue) {
        const outcome = await run(load(join(folder, row.instance)), benchmark);
        const found = outcome.status === "ok" ? String(outcome.checksum) : outcome.cause;
        assert.equal(found, expectedFor(row, benchmark), `${benchmark}, ${row.instance}: ${found}`);
      }
    }));
  };

  testNeeding(needs, `${name} matches every case`, () => assertKnownChecksums(CASES));
  testNeeding(
    { ...needs, ...PUBLISHED_DATA },
    `${name} matches a file of the paper`,
    () => assertKnownChecksums(join(PUBLISHED, "paper"), /n=20-01/),
  );

  testNeeding(needs, `${name} keeps 64-bit checksums, also after a warm-up`, async () => {
    const instance = generateInstance({ n: 9, seeds: 20 });
    instance.distances.forEach((distance, i, all) => all[i] = 499_000_000 + distance);
    const benchmark = runner.benchmarks.includes("lns") ? "lns" : "espprc";
    const outcome = await run(instance, benchmark, { warmup: 1 });
    assert.equal(
      outcome.status === "ok" && outcome.checksum,
      runBenchmark(benchmark, instance).checksum,
    );
  });
}
