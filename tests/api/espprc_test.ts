import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { seedTour } from "../../lib/problem/instance.ts";
import { espprc } from "../../mod.ts";
import { instances, SEEDED } from "../support/arbitraries.ts";
import { CASES, load, readRecords, rowsOf } from "../support/data.ts";
import { enteringArcs, exhaustiveEspprc } from "../support/exhaustive.ts";

Deno.test("espprc matches the known values at capacities 1 and 2", () => {
  for (const row of readRecords(CASES, "checksums.csv")) {
    const instance = load(join(CASES, row.instance));
    const d = rowsOf(instance);
    for (const [capacity, expected] of [[1, row.espprc], [2, row["espprc-capacity-2"]]] as const) {
      if (expected === "") continue;
      let total = 0;
      for (let seed = 0; seed < instance.seedCount; seed++) {
        total += espprc(d, enteringArcs(d, seedTour(instance, seed)), { capacity }).reducedCost;
      }
      assert.equal(total, Number(expected), `${row.instance} at capacity ${capacity}`);
    }
  }
});

Deno.test("espprc finds the best route for any duals, limit and resources", () => {
  const property = fc.property(
    instances({ sizes: fc.integer({ min: 2, max: 8 }), seeds: 1 }),
    fc.array(fc.integer({ min: -4, max: 12 }), { minLength: 8, maxLength: 8 }),
    fc.record({ resourceCount: fc.nat(3), capacity: fc.nat(3), arcs: fc.nat(6) }),
    (instance, eighths, { arcs, ...resources }) => {
      const d = rowsOf(instance);
      const duals = d.map((_, v) => eighths[v] * d[0][1] / 8 + 0.25);
      const options = { ...resources, lengthLimit: arcs * d[0][1] };
      const { path, reducedCost } = espprc(d, duals, options);
      assert.equal(reducedCost, exhaustiveEspprc(d, duals, options));
      const entered = path.slice(1);
      assert.equal(entered.reduce((sum, v, i) => sum + d[path[i]][v] - duals[v], 0), reducedCost);
      assert.deepEqual([path[0], path.at(-1), new Set(entered).size], [0, 0, entered.length]);
    },
  );
  return fc.assert(property, { ...SEEDED, numRuns: 500 });
});

Deno.test("espprc refuses unsound duals and options", () => {
  const d = [[0, 1], [1, 0]];
  assert.throws(() => espprc(d, [1]), /found 1 duals, expected 2/);
  assert.throws(() => espprc(d, [1, NaN]), /dual 1 is NaN/);
  assert.throws(() => espprc(d, [1, 1], { capacity: 1.5 }), /capacity is 1.5/);
});
