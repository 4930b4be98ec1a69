import assert from "node:assert/strict";
import * as fc from "fast-check";
import { BENCHMARKS, findBenchmark } from "../../../lib/languages/benchmarks/benchmarks.ts";
import { type Instance, seedTour } from "../../../lib/problem/instance.ts";
import { lns, orOpt, twoOpt } from "../../../mod.ts";
import { instances, routingInstances, SEEDED } from "../../support/arbitraries.ts";
import { rowsOf } from "../../support/data.ts";
import { enteringArcs, exhaustiveEspprc } from "../../support/exhaustive.ts";

const LABELS = 1e6;
const SMALL = fc.integer({ min: 2, max: 18 });
const seedsOf = (instance: Instance) =>
  Array.from({ length: instance.seedCount }, (_, i) => seedTour(instance, i));

/** Follows the definition of 2-opt until it ends or a tour comes back. */
function twoOptCycles(d: number[][], seed: Int32Array) {
  const seen = new Set<string>();
  for (const s = seed.slice(); !seen.has(s.join());) {
    seen.add(s.join());
    const pair = improvingPair(d, s);
    if (!pair) return false;
    s.subarray(pair[0] + 1, pair[1] + 1).reverse();
  }
  return true;
}

function improvingPair(d: number[][], s: ArrayLike<number>) {
  for (let a = 0; a < d.length; a++) {
    for (let b = a + 2; b < d.length; b++) {
      const removed = d[s[a]][s[a + 1]] + d[s[b]][s[b + 1]];
      if (removed > d[s[a]][s[b]] + d[s[a + 1]][s[b + 1]]) return [a, b];
    }
  }
}

for (const { name, kernels, canCycle } of BENCHMARKS.filter(({ kernels }) => kernels.tuned)) {
  const agree = (instance: Instance) => {
    const [plain, tuned] = [kernels.flat!, kernels.tuned!].map((make) => make(instance, LABELS));
    for (const seed of seedsOf(instance)) {
      if (canCycle && twoOptCycles(rowsOf(instance), seed)) {
        assert.throws(() => tuned.solve(seed), /cycles/);
        continue;
      }
      assert.ok(tuned.solve(seed) === plain.solve(seed));
      if (!plain.finalTour) continue;
      assert.deepEqual(Array.from(tuned.finalTour!()), Array.from(plain.finalTour()));
    }
  };
  Deno.test(`tuned ${name} equals like-for-like on small instances`, () =>
    fc.assert(fc.property(instances({ sizes: SMALL }), agree), { ...SEEDED, numRuns: 400 }));
}

for (const name of ["granular", "time-windows"]) {
  const { kernels } = findBenchmark(name)!;
  const sizes = fc.oneof(SMALL, fc.integer({ min: 19, max: 100 }));
  Deno.test(`tuned ${name} equals like-for-like with any demands and windows`, () => {
    const property = fc.property(routingInstances({ sizes }), (instance) => {
      const [plain, tuned] = [kernels.flat!, kernels.tuned!].map((make) => make(instance, LABELS));
      for (const seed of seedsOf(instance)) assert.equal(tuned.solve(seed), plain.solve(seed));
    });
    return fc.assert(property, { ...SEEDED, numRuns: 500 });
  });
}

Deno.test("2-opt, Or-opt and lns end with permutations, the first two at local optima", () => {
  const shapes = ["plane", "symmetric", "outliers"] as const;
  const property = fc.property(instances({ sizes: SMALL, shapes, seeds: 1 }), (instance) => {
    const d = rowsOf(instance);
    const lengthOf = (s: number[]) => s.slice(1).reduce((sum, v, i) => sum + d[s[i]][v], 0);
    const results = [twoOpt, orOpt, lns].map((improve) => improve(instance, instance.tours));
    for (const { tour, length } of results) {
      assert.deepEqual([tour[0], tour.at(-1), length], [0, 0, lengthOf(tour)]);
      assert.deepEqual(tour.slice(1).sort((a, b) => a - b), [...d.keys()]);
    }
    assert.equal(improvingPair(d, results[0].tour), undefined);
    const { tour, length } = results[1];
    for (let i = 1; i < d.length; i++) {
      for (let size = 1; size <= Math.min(3, d.length - i); size++) {
        const rest = tour.toSpliced(i, size);
        for (let p = 1; p < rest.length; p++) {
          assert.ok(lengthOf(rest.toSpliced(p, 0, ...tour.slice(i, i + size))) >= length);
        }
      }
    }
  });
  return fc.assert(property, SEEDED);
});

Deno.test("espprc equals exhaustive search", () => {
  const property = fc.property(instances({ sizes: SMALL, seeds: 1 }), (instance) => {
    const d = rowsOf(instance);
    const found = findBenchmark("espprc")!.kernels.flat!(instance, LABELS).solve(instance.tours);
    assert.ok(found === exhaustiveEspprc(d, enteringArcs(d, instance.tours)));
  });
  return fc.assert(property, { ...SEEDED, numRuns: 300 });
});
