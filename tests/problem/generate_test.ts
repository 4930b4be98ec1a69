import assert from "node:assert/strict";
import { join } from "node:path";
import { generateSuite, SUITES } from "../../lib/languages/benchmarks/suites.ts";
import { formatInstance, generateInstance } from "../../mod.ts";
import { ROOT, rowsOf } from "../support/data.ts";

Deno.test("the generator still gives the bytes in instances/", () => {
  const suite = [...generateSuite(SUITES.bundled)];
  assert.equal(suite.length, 9);
  for (const { name, instance } of suite) {
    assert.ok(formatInstance(instance) === Deno.readTextFileSync(join(ROOT, "instances", name)));
  }
});

Deno.test("a generated matrix is symmetric, in range, and obeys the triangle inequality", () => {
  const d = rowsOf(generateInstance({ n: 50, seeds: 1, seed: 9 }));
  for (const i of d.keys()) {
    for (const j of d.keys()) {
      assert.equal(d[i][j], d[j][i]);
      assert.ok(d[i][j] <= 100 * Math.hypot(99, 99));
      assert.ok(d.every((row, k) => d[i][j] <= d[i][k] + row[j]));
    }
  }
});

Deno.test("every seed tour is drawn about equally often", () => {
  const { tours } = generateInstance({ n: 4, seeds: 6000 });
  const drawn = Array.from({ length: 6000 }, (_, i) => tours.subarray(5 * i, 5 * i + 5).join(""));
  const counts = [...Map.groupBy(drawn, (tour) => tour).values()].map(({ length }) => length);
  assert.equal(counts.length, 6);
  assert.ok(counts.every((count) => Math.abs(count - 1000) < 120), String(counts));
});
