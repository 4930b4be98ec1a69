// Holds the tuned whole solver against `ts`, on each side of every size that it works in.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../../../lib/base/statistics/random.ts";
import { findBenchmark } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { stageInstance } from "../../../lib/languages/runners/staging.ts";
import { withCustomers } from "../../../lib/problem/customers.ts";
import { withDrawnTours } from "../../../lib/problem/generate.ts";
import { type Instance, seedTour } from "../../../lib/problem/instance.ts";
import { instances, routingInstances, SEEDED } from "../../support/arbitraries.ts";
import { succeed, temporary } from "../../support/cli.ts";
import { ROOT } from "../../support/data.ts";
import { programs, testNeeding } from "../../support/needs.ts";
import { searchEach } from "../../support/searches.ts";

const { kernels } = findBenchmark("sisr")!;
const STAGE_LENGTH = 3;
const COMPILERS = programs("g++", "clang++");
/** The second has the narrower vectors, and no intrinsics. */
const CPP = ["cpp-tuned", "cpp-tuned@clang++ -U__AVX2__"];
const around = (...sizes: number[]) => sizes.flatMap((size) => [size - 1, size, size + 1]);

function answersOf(variant: "flat" | "tuned", instance: Instance) {
  const solver = kernels[variant]!(instance, 0);
  return Array.from({ length: instance.seedCount }, (_, seed) => ({
    ...solver.search!(seedTour(instance, seed), STAGE_LENGTH),
    routes: solver.finalRoutes!(),
  }));
}

async function assertAgreement(instance: Instance) {
  const expected = answersOf("flat", instance);
  assert.deepEqual(answersOf("tuned", instance), expected);
  const total = (field: "checksum" | "leastCost") =>
    expected.reduce((sum, one) => sum + one[field], 0);
  for (const name of CPP) {
    const found = await searchEach(name, [{ name: "test", instance, stageLength: STAGE_LENGTH }]);
    assert.deepEqual(found, [{ checksum: total("checksum"), leastCost: total("leastCost") }], name);
  }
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
  async *"about as many customers as there are regions"() {
    for (const count of [1, 2, ...around(32)]) {
      for await (const one of matrices(count + 1)) yield withLoads(one, 12, (v) => 1 + v % 5);
    }
  },
  *"bounds that rounding brings level with the cost of a place"() {
    // With a region for each customer, a bound differs from the true cost only by its rounding.
    for (const longest of [9, ...around(2 ** 14, 2 ** 15), 2 ** 20]) {
      const n = 25, random = new Random(longest);
      const distances = new Int32Array(n * n).map(() => longest - random.below(9));
      yield withLoads(withDrawnTours({ n, distances }, 4, random), 11, (v) => 2 + v % 3);
    }
  },
  *"the most vertices, in long routes and in thousands of routes"() {
    const asymmetric = (n: number) => {
      const distances = new Int32Array(n * n).map((_, arc) => arc * 7919 % 1009);
      return withDrawnTours({ n, distances }, 1, new Random(1));
    };
    // Past 4,096 vertices, ts-tuned makes no transposed copy.
    yield withLoads(asymmetric(4096), 0, () => 0);
    yield withLoads(asymmetric(4097), 0, () => 0);
    yield withLoads(asymmetric(5000), 9, (v) => v % 7 === 0 ? 0 : 9);
  },
};

for (const [name, make] of Object.entries(BOUNDARIES)) {
  testNeeding(COMPILERS, `slow: tuned sisr is exact on ${name}`, async () => {
    for await (const instance of make()) await assertAgreement(instance);
  });
}

const ANY = routingInstances({ sizes: fc.integer({ min: 2, max: 90 }), seeds: 2 });

Deno.test("ts-tuned gives the checksum, least cost and best routes of ts", async () => {
  const agrees = (one: Instance) =>
    assert.deepEqual(answersOf("tuned", one), answersOf("flat", one));
  await fc.assert(fc.property(ANY, agrees), { ...SEEDED, numRuns: 400 });
});

/** The protocol carries no routes, so this prints them for each seed of each file. */
const ROUTES_PROGRAM = `#include "tuned/sisr/search.hpp"
int main(int argc, char** argv) {
  for (int file = 1; file < argc; file++) {
    const std::vector<int> words = read_words(argv[file]);
    const int n = words[0];
    const Matrix d(n, &words[2]);
    std::vector<std::vector<int>> near;
    for (int u = 0; u < n; u++) near.push_back(nearest_customers(d, u, 63));
    tuned::sisr::Annealing<false> solver({&words[2], n}, read_customers(words), near);
    for (int seed = 0; seed < words[1]; seed++) {
      Search request{${STAGE_LENGTH}};
      const int* tour = &words[2 + n * n + seed * (n + 1)];
      std::printf("%lld", (long long)solver.solve_as_asked(tour, request));
      for (const auto& route : solver.best_routes()) for (int v : route) std::printf(",%d", v);
      std::puts("");
    }
  }
}`;

testNeeding(
  COMPILERS,
  "slow: cpp-tuned gives the best routes of ts, and stays within its arrays",
  async () => {
    using folder = temporary();
    const program = folder.path("routes"), source = folder.write("routes.cpp", ROUTES_PROGRAM);
    const flags = [
      "-std=c++17",
      "-O1",
      "-march=native",
      "-fsanitize=address",
      `-I${ROOT}/lib/languages/ports/cpp`,
    ];
    await succeed(["g++", ...flags, source, "-o", program]);
    const sample = await fc.sample(ANY, { ...SEEDED, numRuns: 200 });
    const files = sample.map((one, i) =>
      stageInstance({ name: `${i}`, instance: withCustomers(one) }).path
    );
    assert.deepEqual(
      (await succeed([program, ...files])).stdout.trimEnd().split("\n"),
      sample.flatMap((one) => answersOf("flat", one)).map(({ checksum, routes }) =>
        `${checksum},${routes}`
      ),
    );
  },
);
