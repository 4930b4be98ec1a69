import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { seedTour } from "../../lib/problem/instance.ts";
import { maxFlow, runBenchmark } from "../../mod.ts";
import { instances, SEEDED } from "../support/arbitraries.ts";
import { load, PUBLISHED, PUBLISHED_DATA, rowsOf } from "../support/data.ts";
import { enteringArcs } from "../support/exhaustive.ts";
import { testNeeding } from "../support/needs.ts";

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

Deno.test("the flow is feasible, and equals the capacity of the cut", () => {
  const property = fc.property(
    instances({ sizes: fc.integer({ min: 2, max: 25 }) }),
    (instance) => {
      const capacity = rowsOf(instance);
      const [source, sink] = [instance.tours[1], 0];
      const { value, flow, cut } = maxFlow(capacity, source, sink);
      assert.ok(cut.includes(source) && !cut.includes(sink));
      assert.equal(sum(cut.flatMap((i) => capacity[i].filter((_, j) => !cut.includes(j)))), value);
      flow.forEach((row, i) => {
        assert.ok(row.every((amount, j) => amount >= 0 && amount <= capacity[i][j]));
        const surplus = sum(row) - sum(flow.map((other) => other[i]));
        assert.ok(surplus === (i === source ? value : i === sink ? -value : 0));
      });
    },
  );
  return fc.assert(property, { ...SEEDED, numRuns: 300 });
});

Deno.test("flow on a shortest path is undone to make room for two", () => {
  const capacity = Array.from({ length: 6 }, () => [0, 0, 0, 0, 0, 0]);
  for (const [i, j] of [[0, 1], [0, 2], [1, 3], [1, 4], [2, 3], [3, 5], [4, 5]]) {
    capacity[i][j] = 0.5;
  }
  assert.equal(maxFlow(capacity, 0, 5).value, 1);
});

testNeeding(PUBLISHED_DATA, "true maximum flows exceed the benchmark's on a paper file", () => {
  const instance = load(join(PUBLISHED, "paper/instance-n=20-09.txt"));
  const d = rowsOf(instance);
  let total = 0;
  for (let seed = 0; seed < instance.seedCount; seed++) {
    const thresholds = enteringArcs(d, seedTour(instance, seed));
    const capacity = d.map((row) => row.map((length, j) => length > thresholds[j] ? length : 0));
    total += Math.trunc(sum(d.slice(1).map((_, i) => maxFlow(capacity, 0, i + 1).value)) / 1000);
  }
  assert.equal(total, 1035191);
  assert.equal(runBenchmark("maxflow", instance).checksum, 1034776n);
});

Deno.test("maxFlow refuses unsound input", () => {
  assert.throws(() => maxFlow([[0, -1], [0, 0]], 0, 1), /row 0, column 1 has -1/);
  assert.throws(() => maxFlow([[0, 1], [0, 0]], 1, 1), /both 1/);
  assert.throws(() => maxFlow([[0, 1], [0, 0]], 0, 2), /the sink is 2/);
});
