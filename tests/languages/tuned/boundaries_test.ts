// Holds both tuned implementations against `ts` on each side of every lane, word and table size.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../../../lib/base/statistics/random.ts";
import {
  type Benchmark,
  BENCHMARKS,
  findBenchmark,
} from "../../../lib/languages/benchmarks/benchmarks.ts";
import { ALL_SEEDS, stageCells } from "../../../lib/languages/comparison/workload.ts";
import { solveAll } from "../../../lib/languages/kernels/solver.ts";
import { findBuiltIn } from "../../../lib/languages/runners/built_in.ts";
import { tunedEspprc } from "../../../lib/languages/tuned/kernels.ts";
import type { WasmKernel } from "../../../lib/languages/tuned/wasm_kernel.ts";
import { withDrawnTours } from "../../../lib/problem/generate.ts";
import type { Instance } from "../../../lib/problem/instance.ts";
import { generateInstance } from "../../../mod.ts";
import { routingInstances, type Shape } from "../../support/arbitraries.ts";
import { programs, testNeeding } from "../../support/needs.ts";

const LABELS = 1e6;
const SIZES = [3, 8, 16, 22, 32, 48, 64, 96, 128].flatMap((n) => [n - 1, n, n + 1]).concat(66, 130);
const COMPILERS = programs("g++", "g++-11", "clang++");
// Without AVX2, the vectors are narrower and intrinsics.hpp takes its portable path.
const BUILDS = ["", "@clang++", "@g++ -U__AVX2__", "@clang++ -U__AVX2__", "@g++-11"];
const CPP = await Promise.all(BUILDS.map((build) => findBuiltIn(`cpp-tuned${build}`)));

async function answersInCpp(benchmark: Benchmark, instance: Instance, labelMegabytes = 512) {
  const [cell] = stageCells([{ name: "test", instance }], [benchmark], ALL_SEEDS);
  return await Promise.all(CPP.map(async (runner) => {
    const server = runner!.serve({ ...cell, untimedPasses: 0, labelMegabytes });
    const outcome = await server.solve({ first: 0, count: instance.seedCount });
    await server.close();
    return outcome.status === "ok" ? outcome.checksum : outcome.cause;
  }));
}

async function assertAgreement(benchmark: Benchmark, instance: Instance) {
  const [plain, tuned] = [benchmark.kernels.flat!, benchmark.kernels.tuned!]
    .map((make) => make(instance, LABELS));
  const expected = solveAll(plain, instance);
  const found = [solveAll(tuned, instance), ...await answersInCpp(benchmark, instance)];
  assert.deepEqual(found, found.map(() => expected), `n = ${instance.n}`);
  if (!plain.finalTour) return;
  assert.deepEqual(Array.from(tuned.finalTour!()), Array.from(plain.finalTour()));
}

for (const benchmark of BENCHMARKS.filter((one) => one.kernels.tuned && !one.sameAnswerAs)) {
  const isLabelling = benchmark.name === "espprc";
  // On an asymmetric matrix 2-opt may not end, and on a random one labels are past counting.
  const shapes: Shape[] | undefined = benchmark.canCycle
    ? ["plane", "symmetric", "outliers"]
    : isLabelling
    ? ["plane", "off by one"]
    : undefined;
  testNeeding(
    COMPILERS,
    `slow: tuned ${benchmark.name} is exact around every boundary`,
    async () => {
      for (const n of SIZES.filter((n) => !isLabelling || n <= 66)) {
        const instances = routingInstances({
          sizes: fc.constant(n),
          shapes,
          seeds: n < 40 ? 3 : 1,
        });
        const numRuns = benchmark.isHeavy && n > 40 ? 2 : 5;
        for (const instance of await fc.sample(instances, { seed: n, numRuns })) {
          await assertAgreement(benchmark, instance);
        }
      }
    },
  );
}

/** Customers on a line, so that many moves gain or lose far less than one unit of the screen. */
function withNarrowGains(n: number, day: number, seed: number): Instance {
  const random = new Random(seed);
  const places = Array.from({ length: n }, () => 1000 * random.below(40));
  const distances = new Int32Array(n * n).map((_, i) =>
    Math.abs(places[Math.floor(i / n)] - places[i % n]) + random.below(3)
  );
  const each = (draw: (v: number) => number) => new Float64Array(n).map((_, v) => draw(v));
  const open = each((v) => v && random.below(day));
  const close = each((v) => v ? open[v] + random.below(day / 4) : day);
  return {
    ...withDrawnTours({ n, distances }, 40, random),
    loads: { capacity: 30, demands: each((v) => v && random.below(10)) },
    windows: { open, close, service: each((v) => v && random.below(500)) },
  };
}

for (const name of ["granular", "time-windows"]) {
  testNeeding(
    COMPILERS,
    `slow: tuned ${name} is exact where its screen rounds or overflows`,
    async () => {
      for (const n of [32, 33, 64, 65, 96, 97, 128, 129]) {
        await assertAgreement(findBenchmark(name)!, withNarrowGains(n, 200_000, n));
      }
      // Distances this short have 4 coarse units each, so a warp of 2^30 would wrap round to none.
      const instance = withNarrowGains(40, 4, 1);
      instance.distances.forEach((distance, i, all) => all[i] = distance % 7);
      const times = Float64Array.from(instance.loads!.demands, (demand) => demand * 2 ** 30);
      const windows = { open: times, close: times, service: new Float64Array(40) };
      await assertAgreement(findBenchmark(name)!, { ...instance, windows });
    },
  );
}

const ESPPRC = findBenchmark("espprc")!;

/** Far from the depot, only the vertices in `near` are within the length limit. */
function withNearVertices(n: number, near: number[], seed: number) {
  const instance = generateInstance({ n, seeds: 1, seed });
  instance.distances.forEach((distance, i, all) => {
    const ends = [Math.floor(i / n), i % n].filter((v) => v === 0 || near.includes(v));
    if (ends.length === 1) all[i] = distance + 1e6;
  });
  return instance;
}

testNeeding(
  COMPILERS,
  "slow: tuned espprc is exact with several vertices that use no resource",
  async () => {
    for (const n of [128, 129, 193, 200]) {
      const near = [1, 2, 3, 4, 12, 16, 33, 64, 65, 66, 72, 127, 128, 130, 192].filter((v) =>
        v < n
      );
      await assertAgreement(ESPPRC, withNearVertices(n, near, n));
    }
  },
);

testNeeding(
  COMPILERS,
  "slow: tuned espprc falls back on labels where its bounds are weak",
  async () => {
    const near = [64, 128, 192, 256, 320, 384, 448, 512];
    const instance = withNearVertices(513, near, 1);
    const expected = ESPPRC.kernels.flat!(instance, LABELS).solve(instance.tours);
    const labels = 20_000;
    const solver = tunedEspprc(instance, labels) as WasmKernel;
    assert.deepEqual([solver.solve(instance.tours), solver.wasm.failure.value], [expected, 1]);
    assert.equal(solveAll(solver, instance), BigInt(expected));
    const inCpp = await answersInCpp(ESPPRC, instance, labels * 713 / 2 ** 20);
    assert.deepEqual(inCpp, CPP.map(() => BigInt(expected)));
    assert.throws(
      () => tunedEspprc(instance, 10).solve(instance.tours),
      /outgrew the memory limit/,
    );
  },
);
