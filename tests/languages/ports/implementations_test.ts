import assert from "node:assert/strict";
import { join } from "node:path";
import { BENCHMARKS, groupOf } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { ALL_SEEDS, stageCells } from "../../../lib/languages/comparison/workload.ts";
import { findBuiltIn } from "../../../lib/languages/runners/built_in.ts";
import { Entrant } from "../../../lib/languages/runners/entrant.ts";
import { IMPLEMENTATIONS } from "../../../lib/languages/runners/implementations.ts";
import { stageInstance } from "../../../lib/languages/runners/staging.ts";
import { withCustomers } from "../../../lib/problem/customers.ts";
import { withSeeds } from "../../../lib/problem/instance.ts";
import { generateInstance, type Instance, runBenchmark } from "../../../mod.ts";
import {
  CASES,
  expectedFor,
  load,
  modernCases,
  PUBLISHED,
  PUBLISHED_DATA,
  readRecords,
} from "../../support/data.ts";
import { hugeAmounts, naiveChecksum } from "../../support/naive_routes.ts";
import { labelCase } from "../../support/naive_work.ts";
import { SLOW, testNeeding } from "../../support/needs.ts";

const LABEL_CASE = labelCase();
/** Variants that change how routes are read or stored. */
const ROUTE_VARIANTS = ["rust-unchecked", "julia-checked", "java-static"];

for (
  const { name, toolchain, track, benchmarks, language, isInterpreted, isMain } of IMPLEMENTATIONS
) {
  const runner = (await findBuiltIn(name))!;
  const needs = { [`its toolchain: ${toolchain.install}`]: runner !== undefined };
  const run = async (instance: Instance, benchmark: string, settings = {}) => {
    const wanted = BENCHMARKS.filter((one) => one.name === benchmark);
    const [cell] = stageCells([{ name: "test", instance }], wanted, ALL_SEEDS);
    const entrant = new Entrant(
      runner,
      { ...cell, untimedPasses: 0, labelMegabytes: 512, ...settings },
      {},
    );
    await entrant.runColdPass().finally(() => entrant.server.close());
    return entrant.outcome;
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

  // Each file and benchmark takes a process, and these take seconds to start one.
  const isSlowToStart = language === "Julia" || name === "numba";
  // Without checks a wrong index goes unnoticed, so rust-unchecked is tested as fully as rust.
  const isFullyTested = isMain || name === "rust-unchecked";
  const isWhole = isFullyTested && !isSlowToStart && language !== "Python";
  const cases = isWhole
    ? /./
    : name === "julia" || !isSlowToStart && !isInterpreted
    ? /asymmetric|coincident|far|uniform-(2|65)\./
    : /off-by-one/;
  // sisr_test.ts has the cases of the whole solver.
  if (benchmarks.some((one) => one !== "sisr")) {
    testNeeding(needs, `slow: ${name} matches the cases`, () => assertKnownChecksums(CASES, cases));
  }
  if (isFullyTested && name !== "numba") {
    testNeeding(
      { ...needs, ...PUBLISHED_DATA },
      `slow: ${name} matches files of the paper`,
      () =>
        assertKnownChecksums(
          join(PUBLISHED, "paper"),
          isWhole && !isInterpreted ? /n=20-0[129]/ : /n=20-01/,
        ),
    );
  }

  const modern = runner?.benchmarks.filter((benchmark) => groupOf(benchmark) === "modern") ?? [];
  // python_test.ts holds Numba to these, in one process.
  if (modern.length > 0 && (isMain || ROUTE_VARIANTS.includes(name)) && name !== "numba") {
    testNeeding(
      { ...needs, ...PUBLISHED_DATA },
      `slow: ${name} matches the modern checksums`,
      async () => {
        for (
          const { row, instance } of [...modernCases(language === "Python" ? 20_000 : Infinity)]
            .slice(isSlowToStart ? -3 : 0)
        ) {
          const outcomes = await Promise.all(modern.map((benchmark) => run(instance, benchmark)));
          const found = outcomes.map((one) =>
            one.status === "ok" ? String(one.checksum) : one.cause
          );
          assert.deepEqual(found, modern.map((benchmark) => row[benchmark]), row.file);
        }
      },
    );
    testNeeding(needs, `slow: ${name} keeps loads and times past 32 bits`, async () => {
      const instance = hugeAmounts();
      for (const benchmark of modern) {
        const outcome = await run(instance, benchmark);
        assert.equal(
          outcome.status === "ok" && outcome.checksum,
          naiveChecksum(benchmark, instance),
          benchmark,
        );
      }
    });
  }

  testNeeding(needs, `slow: ${name} keeps 64-bit checksums, also after a warm-up`, async () => {
    const instance = generateInstance({ n: 9, seeds: 60 });
    const benchmark = (["lns", "espprc", "granular", "sisr"] as const).find((one) =>
      benchmarks.includes(one)
    )!;
    instance.distances.forEach((distance, i, all) =>
      all[i] = benchmark === "espprc" ? 35_000 * distance : 499_000_000 + distance
    );
    const { checksum } = runBenchmark(benchmark, instance);
    assert.ok(Math.abs(Number(checksum)) > 2 ** 32);
    const outcome = await run(instance, benchmark, { untimedPasses: 1 });
    assert.equal(outcome.status === "ok" && outcome.checksum, checksum);
  });

  const labelling = benchmarks.filter((benchmark) => benchmark.startsWith("espprc"));
  if (track === "like-for-like" && labelling.length > 0 && (isMain || !isSlowToStart)) {
    testNeeding(needs, `slow: ${name} keeps exactly the labels of the definition`, async () => {
      const { instance, labels } = LABEL_CASE;
      for (const benchmark of labelling) {
        const outcomes = await Promise.all(
          [labels, labels - 1].map((limit) =>
            run(instance, benchmark, {
              labelMegabytes: (limit + 0.5) * (instance.n + 200) / 2 ** 20,
            })
          ),
        );
        assert.deepEqual(outcomes.map(({ status }) => status), ["ok", "refused"], benchmark);
      }
    });
  }

  // The variants of a port share its source, and each takes seconds to build.
  const speed = isMain || language === "TypeScript" ? "" : SLOW;
  testNeeding(needs, `${speed}${name} answers for any seeds, in one process`, async () => {
    const instance = withCustomers(generateInstance({ n: 12, seeds: 30 }));
    const [benchmark] = runner.benchmarks;
    const staged = stageInstance({ name: "test", instance });
    const server = runner.serve({
      benchmark,
      instance: staged,
      untimedPasses: 0,
      labelMegabytes: 512,
    });
    try {
      for (
        const seeds of [{ first: 0, count: 30 }, { first: 17, count: 5 }, { first: 29, count: 1 }, {
          first: 3,
          count: 0,
        }]
      ) {
        const outcome = await server.solve(seeds);
        const expected =
          runBenchmark(benchmark, withSeeds(instance, seeds), { track: "tuned" }).checksum;
        assert.equal(outcome.status === "ok" ? outcome.checksum : outcome.cause, expected);
      }
    } finally {
      await server.close();
    }
  });
}
