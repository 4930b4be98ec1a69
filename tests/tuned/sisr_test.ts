// Holds the tuned whole solver against `ts`, on each side of every size that it works in.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { findBenchmark } from "../../lib/benchmarks/benchmarks.ts";
import { withDrawnTours } from "../../lib/instance/generate.ts";
import { type Instance, seedTour } from "../../lib/instance/instance.ts";
import { Random } from "../../lib/instance/random.ts";
import { instances, routingInstances, SEEDED } from "../support/arbitraries.ts";

const { kernels } = findBenchmark("sisr")!;
const STAGE_LENGTH = 3;
const around = (...sizes: number[]) => sizes.flatMap((size) => [size - 1, size, size + 1]);

function answersOf(variant: "flat" | "tuned", instance: Instance) {
  const solver = kernels[variant]!(instance, 0);
  return Array.from({ length: instance.seedCount }, (_, seed) => ({
    ...solver.search!(seedTour(instance, seed), STAGE_LENGTH),
    routes: solver.finalRoutes!(),
  }));
}

function assertAgreement(instance: Instance) {
  assert.deepEqual(answersOf("tuned", instance), answersOf("flat", instance));
}

function withLoads(instance: Instance, capacity: number, demand: (customer: number) => number) {
  const demands = new Float64Array(instance.n).map((_, v) => v && demand(v));
  return { ...instance, loads: { capacity, demands } };
}

async function* matrices(n: number) {
  yield* await fc.sample(instances({ sizes: fc.constant(n), seeds: 2 }), { seed: n, numRuns: 4 });
}

/** Distances of one size, of which some are 0 and some the longest. */
function reaching(longest: number, isSymmetric: boolean) {
  const n = 30, random = new Random(longest), distances = new Int32Array(n * n);
  distances.forEach((_, arc) => {
    const [i, j] = [Math.floor(arc / n), arc % n];
    const drawn = [0, longest, longest, random.below(longest)][random.below(4)];
    distances[arc] = isSymmetric && j < i ? distances[j * n + i] : drawn;
  });
  return withDrawnTours({ n, distances }, 2, random);
}

const BOUNDARIES: Record<string, () => AsyncIterable<Instance> | Iterable<Instance>> = {
  async *"routes as long as a vector, a chunk or a neighbour list"() {
    for (const size of around(4, 8, 16, 32, 48, 64, 128)) {
      for await (const one of matrices(size + 1)) yield withLoads(one, size, () => 1);
      for await (const one of matrices(2 * size + 2)) yield withLoads(one, size, () => 1);
    }
  },
  async *"as many routes as a vector or a word has bits"() {
    for (const count of around(16, 32, 64, 128)) {
      for await (const one of matrices(count + 1)) yield withLoads(one, 1, () => 1);
      for await (const one of matrices(2 * count)) yield withLoads(one, 9, (v) => 3 + v % 4);
    }
  },
  async *"capacities that need rounding, with demands that only just fit or fail to"() {
    for (const capacity of [...around(2 ** 7, 2 ** 15, 2 ** 16, 2 ** 31, 2 ** 32), 5e11]) {
      const demand = (v: number) => Math.floor(capacity / (2 + v % 3)) + v % 5 - 2;
      for await (const one of matrices(24)) yield withLoads(one, capacity, demand);
    }
  },
  *"the dearest and the cheapest places that distances allow"() {
    for (const longest of [...around(2 ** 14, 2 ** 15, 2 ** 16), 5e8]) {
      for (const isSymmetric of [true, false]) yield reaching(longest, isSymmetric);
    }
  },
  *"the most vertices, in long routes and in thousands of routes"() {
    const n = 5000, distances = new Int32Array(n * n).map((_, arc) => arc * 7919 % 1009);
    const instance = withDrawnTours({ n, distances }, 1, new Random(1));
    yield withLoads(instance, 9, (v) => v % 7 === 0 ? 0 : 9);
    yield withLoads(instance, 0, () => 0);
  },
};

for (const [name, make] of Object.entries(BOUNDARIES)) {
  Deno.test(`tuned sisr is exact on ${name}`, async () => {
    for await (const instance of make()) assertAgreement(instance);
  });
}

Deno.test("tuned sisr gives the checksum, least cost and best routes of ts", async () => {
  const any = routingInstances({ sizes: fc.integer({ min: 2, max: 90 }), seeds: 2 });
  await fc.assert(fc.property(any, assertAgreement), { ...SEEDED, numRuns: 400 });
});
